"""Specific time-area: how much port, for how long, each cm3 of the cylinder gets. In s/m (100 x s cm2/cm3)."""

from collections.abc import Callable
from typing import NamedTuple

# Jennings's ranges for racing engines at peak power, taken at second hand. They go with the halfway area.
JENNINGS_RANGES = {"exhaust": (0.014, 0.015), "transfer": (0.008, 0.010), "inlet": (0.014, 0.016)}
_STEPS = 72
# Slope and offset, for bar. The exhaust's second line is ours, through his saw, to which the first gives only 1.5 bar.
_BLAIRS_LINES = {
    "inlet": ((774, -1.528),),
    "transfer": ((2400, -9.66), (587, 0.128)),
    "exhaust": ((1050, -5.975), (3.7 / 0.0071, 0)),
    "blowdown": ((8187, 1.75),),
}


class TimeArea(NamedTuple):
    """`halfway` takes the area open midway, in degrees, from opening to mid-period; `integral` sums the period."""

    halfway: float
    integral: float


def specific(area_mm2: float, duration_deg: float, rpm: float, swept_cm3: float) -> float:
    """The time-area of a port that has this area for the whole of its period.

    >>> round(specific(500, 180, 10000, 125), 4)
    0.012
    """
    return area_mm2 * duration_deg / (6 * rpm) / swept_cm3


def time_area(
    area_at: Callable[[float], float], opens_deg: float, duration_deg: float, rpm: float, swept_cm3: float
) -> TimeArea:
    """`area_at` gives the open mm2 at a crank angle.

    >>> [round(value, 4) for value in time_area(lambda angle: 500, 90, 180, 10000, 125)]
    [0.012, 0.012]
    """
    per_mm2 = specific(1, duration_deg, rpm, swept_cm3)
    mean = sum(area_at(opens_deg + duration_deg * (step + 0.5) / _STEPS) for step in range(_STEPS)) / _STEPS
    return TimeArea(area_at(opens_deg + duration_deg / 4) * per_mm2, mean * per_mm2)


def supported_mep(port: str, integral: float) -> float:
    """The brake mean effective pressure in MPa that the integral time-area of a port, or of the "blowdown", supports.

    Blair's lines through widely scattered engines of 0.35 to 1.1 MPa (Design and Simulation of Two-Stroke Engines,
    equations 6.1.9 to 6.1.13). Of two lines the higher counts.

    >>> round(supported_mep("blowdown", 0.00124), 2), round(supported_mep("exhaust", 0.0071), 2)
    (1.19, 0.37)
    """
    return max(0, *(slope * integral + offset for slope, offset in _BLAIRS_LINES[port])) / 10
