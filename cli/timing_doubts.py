"""Warnings for timing figures that are possible, but that no engine has."""

from contextlib import suppress

from ..calc.degree_wheel import wheel_reading
from ..calc.errors import InputError
from ..calc.port_timing import Barrel, Period
from ..calc.quantities import kind_of, parse_quantity
from ..calc.units import convert
from .calculator_options import doubt_of_size

# Our own bounds, set wide of the real engines in tests/data.
_DURATIONS = {"exhaust": (100, 220), "transfer": (70, 160), "inlet": (70, 200), "disc": (120, 260)}
_ROD_OVER_STROKE = (1.4, 3)


def doubts_of_sizes(stroke: float, rod: float, bore: float | None) -> list[str]:
    doubts = [*doubt_of_size("--stroke", stroke), *(doubt_of_size("--bore", bore) if bore else ())]
    if not _ROD_OVER_STROKE[0] <= rod / stroke <= _ROD_OVER_STROKE[1]:
        doubts.append(f"The rod is {rod / stroke:.2g} times the stroke; engines have about 2. Are both in mm?")
    return doubts


def doubt_of_port(port: str, typed: str, period: Period, barrel: Barrel, skirt: float | None) -> list[str]:
    """With the likely slip, if mending it gives a usual duration."""
    low, high = _DURATIONS[port]
    if low <= period.duration_deg <= high:
        return []
    doubt = f"The {port} is open for {period.duration_deg:.0f} deg; engines have {low} to {high}."
    if not typed or wheel_reading(typed):
        return [doubt]
    if kind_of(typed) == "angle":
        angle = period.duration_deg
        meant, mark = (2 * angle, "BTDC") if skirt else (360 - 2 * angle, "ATDC")
        doubt += f" If that is where it opens, write {angle:.4g}{mark}." * (low <= meant <= high)
    elif kind_of(typed) is None:
        number = parse_quantity(typed, "mm")
        with suppress(InputError):
            depth = convert(number, "in", "mm")
            other = barrel.skirt_port(depth, skirt) if skirt else barrel.crown_port(depth)
            doubt += f" If the depth is in inches, write {number:g}in." * (low <= other.duration_deg <= high)
    return [doubt]
