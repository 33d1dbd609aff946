"""Air, burnt gas and their mixtures. `air` is the share of fresh air by mass.

Both are ideal gases of one gas constant, whose heat capacity rises in a straight line with temperature. The ratio of
heat capacities is 1.40 for cold air, and for burnt gas 1.32 at 1000 K and 1.26 at 2000 K.
"""

import math

from .compiling import compiled

GAS_CONSTANT = 287.0
PRANDTL = 0.7
AMBIENT_PA = 101325.0
AMBIENT_K = 293.15
AMBIENT_DENSITY = AMBIENT_PA / (GAS_CONSTANT * AMBIENT_K)


@compiled
def _capacity_line(air: float) -> tuple[float, float]:
    return 690.0 - 30.0 * air, 0.21 - 0.02 * air


@compiled
def heat_capacity(kelvin: float, air: float) -> float:
    """At constant volume."""
    base, slope = _capacity_line(air)
    return base + slope * kelvin


@compiled
def capacity_ratio(kelvin: float, air: float) -> float:
    return 1.0 + GAS_CONSTANT / heat_capacity(kelvin, air)


@compiled
def internal_energy(kelvin: float, air: float) -> float:
    base, slope = _capacity_line(air)
    return (base + 0.5 * slope * kelvin) * kelvin


@compiled
def enthalpy(kelvin: float, air: float) -> float:
    return internal_energy(kelvin, air) + GAS_CONSTANT * kelvin


@compiled
def temperature(energy: float, air: float) -> float:
    """The inverse of `internal_energy`."""
    base, slope = _capacity_line(air)
    return 2.0 * energy / (base + math.sqrt(base * base + 2.0 * slope * energy))


@compiled
def viscosity(kelvin: float) -> float:
    return 1.0e-5 + 3.2e-8 * kelvin
