"""Endless-life fatigue of steel: Marin's factors and the Goodman line, with Shigley's constants. MPa and mm."""

import math
from typing import NamedTuple

FINISHES = {"ground": (1.58, -0.085), "machined": (4.51, -0.265), "forged": (272.0, -0.995)}
RELIABILITY_99 = 0.814
AXIAL_LOAD = 0.85


def specimen_limit(tensile: float) -> float:
    """Endurance limit of a polished bar; it stops rising at a tensile strength of 1400 MPa.

    >>> specimen_limit(725)
    362.5
    """
    return min(tensile, 1400) / 2


def surface_factor(tensile: float, finish: str = "machined") -> float:
    """For one of FINISHES.

    >>> round(surface_factor(725), 2), round(surface_factor(725, "forged"), 2)
    (0.79, 0.39)
    """
    coefficient, exponent = FINISHES[finish]
    return min(1.0, coefficient * tensile**exponent)


def size_factor(diameter: float) -> float:
    """For a rotating round bar of up to 51 mm; a thin one gets no credit.

    >>> round(size_factor(23), 2)
    0.89
    """
    return min(1.0, 1.24 * diameter**-0.107)


def rectangle_diameter(width: float, height: float) -> float:
    """The round bar that has as much highly stressed metal as this rectangle in bending.

    >>> round(rectangle_diameter(23, 4), 2)
    7.75
    """
    return 0.808 * math.sqrt(width * height)


def endurance_limit(tensile: float, *marin_factors: float) -> float:
    """Of the part: the specimen's, times the factors for surface, size, load, temperature and reliability.

    >>> round(endurance_limit(725, 0.7874, 0.8866, 1.02, 0.8), 1)
    206.5
    """
    return specimen_limit(tensile) * math.prod(marin_factors)


class StressCycle(NamedTuple):
    """The two extremes, in either order.

    >>> round(StressCycle(169.5, -9.9).goodman_safety(206.5, 725), 2)
    1.84
    """

    one: float
    other: float

    @property
    def amplitude(self) -> float:
        return abs(self.one - self.other) / 2

    @property
    def mean(self) -> float:
        return (self.one + self.other) / 2

    def goodman_safety(self, endurance: float, tensile: float) -> float:
        """A compressive mean stress gets no credit."""
        used = self.amplitude / endurance + max(self.mean, 0) / tensile
        return 1 / used if used else math.inf


def wall_endurance(tensile: float, finish: str, width: float, wall: float) -> float:
    """Endurance limit of a rectangular wall in bending, at 99 % reliability.

    >>> round(wall_endurance(725, "machined", 23, 4))
    231
    """
    size = size_factor(rectangle_diameter(width, wall))
    return endurance_limit(tensile, surface_factor(tensile, finish), size, RELIABILITY_99)


def push_pull_strength(tensile: float) -> float:
    """Fully reversed fatigue strength of a polished steel bar without a stress gradient (DIN 743-3).

    >>> push_pull_strength(1000)
    400.0
    """
    return 0.4 * min(tensile, 1400)


def mean_stress_slope(endurance: float, tensile: float) -> float:
    """The amplitude that each MPa of tensile mean stress costs a part of this fatigue strength (DIN 743-1).

    >>> mean_stress_slope(400, 1000)
    0.25
    """
    return endurance / (2 * tensile - endurance)


def press_fit_notch(tensile: float) -> float:
    """Fatigue notch factor in bending of a shaft where it leaves a pressed hub (DIN 743-2).

    >>> round(press_fit_notch(1200), 1)
    2.9
    """
    return 2.7 * (tensile / 1000) ** 0.43
