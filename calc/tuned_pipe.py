"""A two-stroke's expansion chamber by G. P. Blair's empirical proportions, and its flat patterns."""

import math
from dataclasses import dataclass
from itertools import pairwise

# Shares of the tuned length, which runs from the piston face to the start of the stinger. The diffuser has the rest.
HEADER_SHARE = 0.10
BELLY_SHARE = 0.11
BAFFLE_SHARE = 0.24
STINGER_SHARE = 0.24
# Shares of the diffuser's length in its first two stages; the third has the rest.
STAGE_SHARES = (1 / 2, 1 / 3)

_HEAT_CAPACITY_RATIO = 1.4
_GAS_CONSTANT = 287.0


def _by_state_of_tune(bmep_mpa: float, *points: tuple[float, float]) -> float:
    """Straight lines between (mean effective pressure, value) points, level beyond the first and the last."""
    for (low, start), (high, end) in pairwise(points):
        if bmep_mpa <= high:
            return start + (end - start) * max(0.0, bmep_mpa - low) / (high - low)
    return points[-1][1]


def exhaust_temperature(bmep_mpa: float) -> float:
    """Mean gas temperature in the pipe in degC, from a road engine at 0.5 MPa to a racer at 1.1 MPa.

    >>> exhaust_temperature(1.176)
    650
    """
    return _by_state_of_tune(bmep_mpa, (0.5, 350), (0.8, 500), (0.95, 600), (1.1, 650))


def header_ratio(bmep_mpa: float) -> float:
    """Header diameter over the exhaust's equivalent diameter; tabulated from 0.8 to 1.1 MPa."""
    return _by_state_of_tune(bmep_mpa, (0.8, 1.125), (1.1, 1.05))


def belly_ratio(bmep_mpa: float) -> float:
    """Belly diameter over the exhaust's equivalent diameter; tabulated from 0.8 to 1.1 MPa."""
    return _by_state_of_tune(bmep_mpa, (0.8, 2.25), (1.1, 3.25))


def stinger_ratio(bmep_mpa: float) -> float:
    """Stinger diameter over the exhaust's equivalent diameter; tabulated from 0.8 to 1.1 MPa."""
    return _by_state_of_tune(bmep_mpa, (0.8, 0.7), (1.1, 0.6))


def horn_diameter(inlet: float, outlet: float, along: float, coefficient: float) -> float:
    """Of a diffuser, at the share `along` of its length. A `coefficient` of 1 gives an exponential horn.

    A larger one, up to 2, starts more gently and ends more steeply. The formula is Blair's as recalled.

    >>> round(horn_diameter(40, 160, 0.5, 1)), round(horn_diameter(40, 160, 0.5, 2))
    (80, 57)
    """
    return inlet * (outlet / inlet) ** (along**coefficient)


def wave_speed(temperature_c: float) -> float:
    """Speed of sound in the gas in m/s, taking it for air.

    >>> round(wave_speed(650))
    609
    """
    return math.sqrt(_HEAT_CAPACITY_RATIO * _GAS_CONSTANT * (temperature_c + 273.15))


def tuned_length(wave_speed_m_s: float, duration_deg: float, speed_rpm: float) -> float:
    """The distance in mm that the pulse travels out and back while the exhaust is open.

    >>> round(tuned_length(609, 180, 9000))
    1015
    """
    open_s = duration_deg / (6 * speed_rpm)
    return 1000 * wave_speed_m_s * open_s / 2


@dataclass(frozen=True)
class Section:
    """A cone or a tube rolled from sheet. Diameters are inside ones; everything is in mm."""

    name: str
    inlet: float
    outlet: float
    length: float
    sheet: float

    @property
    def is_tube(self) -> bool:
        return math.isclose(self.inlet, self.outlet)

    @property
    def included_angle_deg(self) -> float:
        return 2 * math.degrees(math.atan(abs(self.outlet - self.inlet) / 2 / self.length))

    @property
    def seam(self) -> float:
        """Length along the metal, which is the width of the flat pattern."""
        return math.hypot(self.length, (self.outlet - self.inlet) / 2)

    @property
    def girths(self) -> tuple[float, float]:
        """The short and the long edge of the pattern, at the middle of the sheet, which rolling does not stretch."""
        small, large = sorted((self.inlet, self.outlet))
        return math.pi * (small + self.sheet), math.pi * (large + self.sheet)

    @property
    def sector(self) -> tuple[float, float, float]:
        """A cone's pattern: inner radius, outer radius, and angle in degrees.

        >>> [round(figure) for figure in Section("cone", 59, 119, 40, 1).sector]
        [50, 100, 216]
        """
        short, long = self.girths
        angle = (long - short) / self.seam
        return short / angle, long / angle, math.degrees(angle)
