"""Numbers, units and names as an engineer writes them."""

import math
import re
from collections.abc import Mapping, Sequence
from typing import Any

from ...analysis.checks.record import Check
from ...calc.worksheets.record import Cell, shown

_UNITS = {"1": "", "count": "", "deg": "°", "degC": "°C"}
_POWERS = {"2": "²", "3": "³", "4": "⁴"}


def unit(name: str) -> str:
    """
    >>> unit("kg/m3"), unit("N*m"), unit("1")
    ('kg/m³', 'N·m', '')
    """
    return _UNITS[name] if name in _UNITS else prose(name)


def prose(text: str) -> str:
    """Sets the units inside one of our own sentences."""
    return re.sub(r"\b([mc]?m|k?m/s)([234])\b", lambda found: found[1] + _POWERS[found[2]], text).replace("N*m", "N·m")


def number(value: Cell, digits: int = 4) -> str:
    if value is None or isinstance(value, str):
        return value or "–"
    return shown(value, digits).replace("-", "−").replace("inf", "∞")


def decimals(value: float, places: int) -> str:
    """
    >>> decimals(-1.26, 1), decimals(-0.001, 1)
    ('−1.3', '0.0')
    """
    return f"{value:z.{places}f}".replace("-", "−")


def aligned(rows: Sequence[Sequence[Cell]]) -> list[tuple[str, ...]]:
    """A table's cells, with the decimal points of each column under one another.

    >>> aligned([("a", 38, 0.1013), (None, 38.25, 4.444)])
    [('a', '38.00', '0.101'), ('–', '38.25', '4.444')]
    """

    def column(cells: Sequence[Cell]) -> list[str]:
        values = [cell for cell in cells if isinstance(cell, int | float) and 0 < abs(cell) < math.inf]
        needed = max((len(shown(value).partition(".")[2]) for value in values), default=0)
        places = min(needed, max(0, 3 - math.floor(math.log10(max(map(abs, values), default=1)))))
        return [decimals(cell, places) if isinstance(cell, int | float) else number(cell) for cell in cells]

    return list(zip(*map(column, zip(*rows, strict=True)), strict=True))


def with_unit(text: str, name: str) -> str:
    written = unit(name)
    return text + written if written in ("", "°", ":1") else f"{text}\N{NO-BREAK SPACE}{written}"


def quantity(value: float, name: str, digits: int = 4) -> str:
    return with_unit(number(value, digits), name)


def words(name: str) -> str:
    """
    >>> words("connecting_rod"), words("ports.exhaust")
    ('Connecting rod', 'Ports, exhaust')
    """
    return name.replace("_", " ").replace(".", ", ").capitalize()


def result(check: Check) -> str:
    """Three figures, or as many as it takes to tell the value from a limit that it misses."""
    limits = [limit for limit in check.allowed if limit is not None and not math.isclose(limit, check.value)]
    apart = (n for n in range(3, 10) if all(shown(check.value, n) != shown(limit, n) for limit in limits))
    return quantity(check.value, check.unit, next(apart, 3))


def limit(check: Check) -> str:
    least, most = check.allowed
    if least is None:
        return "any" if most is None else f"≤ {quantity(most, check.unit)}"
    return f"≥ {quantity(least, check.unit)}" if most is None else f"{number(least)} to {quantity(most, check.unit)}"


def peak_caveat(performance: Mapping[str, Any]) -> str:
    """Why the simulated peak may not be the engine's, or nothing. `performance` is as results.json has it."""
    points, speed = performance["points"], performance["peak"]["speed_rpm"]
    caveats = {
        "did not settle": any(point["speed_rpm"] == speed and not point["settled"] for point in points),
        "the lowest speed simulated": speed == points[0]["speed_rpm"],
        "still rising": speed == points[-1]["speed_rpm"],
    }
    return ", ".join(text for text, holds in caveats.items() if holds)
