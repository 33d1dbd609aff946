"""The one place where an exception becomes a message and an exit status."""

import os
import sys
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import typer

from ..calc.errors import InputError, Notice

CHECK_FAILED, BAD_INPUT, BUILD_FAILED, INTERRUPTED, PIPE_CLOSED = 1, 2, 3, 130, 141
_MOST_PROBLEMS = 50


@contextmanager
def reported() -> Iterator[None]:
    try:
        with _notices_shown():
            yield
    except InputError as error:
        _stop(_listed(error), BAD_INPUT)
    except KeyboardInterrupt:
        typer.echo("Stopped.", err=True)
        raise typer.Exit(INTERRUPTED) from None
    except BrokenPipeError:
        # As in `borewright params | head`. Python would complain again when it flushes at exit.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        raise typer.Exit(PIPE_CLOSED) from None
    except Exception as error:
        if _is_typers_own(error) or os.environ.get("BOREWRIGHT_TRACEBACK"):
            raise
        _stop(_cause(error), BUILD_FAILED)


@contextmanager
def _notices_shown() -> Iterator[None]:
    """Each once, as a plain line."""
    shown: set[str] = set()
    usual = warnings.showwarning

    def show(message: Warning | str, category: type[Warning], *place: Any) -> None:
        if not issubclass(category, Notice):
            usual(message, category, *place)
        elif str(message) not in shown:
            shown.add(str(message))
            typer.echo(f"{typer.style('Warning:', fg='yellow', bold=True)} {message}", err=True)

    with warnings.catch_warnings(action="always", category=Notice):
        warnings.showwarning = show
        yield


def _stop(message: str, status: int) -> None:
    typer.echo(f"{typer.style('Error:', fg='red', bold=True)} {message}", err=True)
    raise typer.Exit(status)


def _listed(error: InputError) -> str:
    count = len(error.problems)
    if count == 1:
        return str(error)
    lines = [f"{count} problems with the input.", *(f"  - {problem}" for problem in error.problems[:_MOST_PROBLEMS])]
    lines += [f"  and {count - _MOST_PROBLEMS} more."] * (count > _MOST_PROBLEMS)
    return "\n".join(filter(None, (*lines, error.advice)))


def _is_typers_own(error: Exception) -> bool:
    """Exit, Abort and usage errors; Typer has taken them from Click in some releases and not in others."""
    return type(error).__module__.partition(".")[0] in ("typer", "click")


def _cause(error: Exception) -> str:
    # Looked up, not imported: a BuildError can only come from an assembly package that is already loaded.
    build_error = getattr(sys.modules.get(f"{__name__.partition('.')[0]}.assembly"), "BuildError", ())
    if isinstance(error, ImportError | OSError) and "libGL" in str(error):
        return f"The CAD kernel needs OpenGL's library ({error}). On Debian or Ubuntu: sudo apt install libgl1"
    if isinstance(error, build_error):
        return str(error)
    if isinstance(error, OSError):
        return f"{error.filename}: {error.strerror}." if error.filename else f"{error.strerror or error}."
    if isinstance(error, MemoryError):
        return "The machine ran out of memory."
    return f"borewright failed: {type(error).__name__}: {error}\nSet BOREWRIGHT_TRACEBACK=1 to see where."
