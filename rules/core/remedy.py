"""Finds the least change to a user's values that has been tried and is accepted."""

import math
from collections.abc import Callable, Iterable, Mapping

from .lever import usual_step

Given = Mapping[str, float | str]
Attempt = Callable[[Given], Callable[[str], float | str] | None]
"""Tries some values. If they are accepted, it gives the way to read any parameter of the result."""

_HALVINGS = 5


def remedy(
    given: Given, suspects: Iterable[str], attempt: Attempt, unit_of: Callable[[str], str]
) -> dict[str, float | str]:
    """New values for as few of the `suspects` as will do, which come likeliest first. Empty if none was found."""
    dropped: list[str] = []

    def without(names: list[str]) -> dict[str, float | str]:
        return {name: value for name, value in given.items() if name not in names}

    for suspect in suspects:
        dropped.append(suspect)
        if read := attempt(without(dropped)):
            break
    else:
        return {}
    for name in dropped[:-1]:
        fewer = [other for other in dropped if other != name]
        if other_read := attempt(without(fewer)):
            dropped, read = fewer, other_read
    for digits in (4, 9):
        changes = {name: _typed(read(name), digits) for name in dropped}
        if attempt({**given, **changes}):
            for name in dropped:
                changes[name] = _nearest(name, given, changes, attempt, unit_of)
            return {name: value for name, value in changes.items() if value != given[name]}
    return {}


def _typed(value: float | str, digits: int) -> float | str:
    return value if isinstance(value, str) else float(f"{value:.{digits}g}")


def _nearest(name: str, given: Given, changes: Given, attempt: Attempt, unit_of: Callable[[str], str]) -> float | str:
    """Moves one accepted value back toward what the user asked for."""
    good, bad = changes[name], given[name]
    if isinstance(good, str) or isinstance(bad, str) or not math.isfinite(bad):
        return good
    unit = unit_of(name)
    step = (
        usual_step(abs(good), unit)
        if unit in ("mm", "deg", "count")
        else 10 ** math.floor(math.log10(abs(good) or 1) - 2)
    )
    whole = float(round(bad))  # as most catalogue sizes are
    if whole != bad and abs(whole - bad) < abs(good - bad) and attempt({**given, **changes, name: whole}):
        good = whole
    for _ in range(_HALVINGS):
        middle = round(round((good + bad) / 2 / step) * step, 9)
        if not min(good, bad) < middle < max(good, bad):
            break
        good, bad = (middle, bad) if attempt({**given, **changes, name: middle}) else (good, middle)
    return good
