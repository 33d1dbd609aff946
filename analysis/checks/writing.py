"""Writing a check down. In a formula each term is `{name}`: its symbol in the formula, its number when substituted."""

import math
from dataclasses import replace
from typing import NamedTuple

from ...calc.worksheets.record import shown
from ...rules.strength.demand import Demand
from .record import Check

Allowed = tuple[float | None, float | None]


def check(
    id: str, title: str, formula: str, value: float, unit: str, allowed: Allowed, note: str = "", **terms: float
) -> Check:
    symbols = formula.format(**{name: name for name in terms})
    numbers = formula.format(**{name: _operand(number) for name, number in terms.items()})
    return Check(id, title, symbols, numbers, value, unit, allowed, note=note)


def margin(found: Check) -> float:
    """How many times over the check is met, by the nearer of the limits that can fail it."""
    least, most = found.allowed
    above = found.value / least if least else math.inf
    return min(above, most / found.value) if most and found.value > 0 and not found.band else above


class Wording(NamedTuple):
    """Of the check of one demand, whose terms may stand in `formula` and `note`.

    A safety factor over `ample` does not fail: the part is oversized.
    """

    title: str
    formula: str
    unit: str = "1"
    note: str = ""
    ample: float | None = None

    def written(self, demand: Demand) -> Check:
        numbers = {name: term for name, term in demand.terms.items() if not isinstance(term, str)}
        most = max(self.ample, demand.least or 0) if self.ample else demand.most
        note = self.note.format(**demand.terms)
        found = check(
            demand.id, self.title, self.formula, demand.value, self.unit, (demand.least, most), note, **numbers
        )
        return replace(found, band=bool(self.ample))


def local_fatigue(place: str, note: str) -> Wording:
    return Wording(f"{place}: safety against fatigue", "{Se} / ({σa} + {ψ} × {σm})", note=f"{note} By DIN 743.")


def _operand(number: float) -> str:
    """One figure more than a result shows, so that differences of operands still work out by hand."""
    text = shown(number, 5)
    return f"({text})".replace("-", "−") if text.startswith("-") else text
