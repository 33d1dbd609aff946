"""A spec as it was written, before any name or value in it is understood."""

from dataclasses import dataclass

from ...calc.errors import Problem

FORMAT = 1
SETTINGS = ("format", "version", "family", "title")

MOST_TEXT_BYTES = 1_000_000
MOST_WORKBOOK_BYTES = 20_000_000
MOST_ROWS = 10_000
MOST_NESTING = 10


@dataclass(frozen=True)
class Entry:
    """One name and its value. `place` is where a message should point: "saw.toml, line 4" or "--set".

    `unit` is the one that a table gives beside the value.
    """

    name: str
    value: str | float
    place: str = ""
    unit: str | None = None
    decimal_comma: bool = False


@dataclass(frozen=True)
class Spec:
    """The entries of one file, command line or form, and what was wrong with those that could not be read.

    `earlier` are the choices that a workbook was built with, which give way to the edits in `entries`.
    """

    entries: tuple[Entry, ...] = ()
    problems: tuple[Problem, ...] = ()
    earlier: tuple[Entry, ...] = ()


def at(place: str, message: str, *parameters: str) -> Problem:
    return Problem(f"{place}: {message}" if place else message, parameters)
