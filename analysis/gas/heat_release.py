"""How much of the trapped fuel's heat is released.

From Blair, Design and Simulation of Two-Stroke Engines, equations 4.3.23 to 4.3.26.
"""

from .description import STOICHIOMETRIC_AIR_FUEL

HEATING_VALUE_J_KG = 43e6
LATENT_HEAT_J_KG = 420e3
BURN_EFFICIENCY = 0.875  # the middle of his 0.85 to 0.90
_MIXTURE = (-1.6082, 4.6509, -2.0746)
_PURITY = (-12.558, 70.108, -135.67, 114.77, -35.542)
_FOUL, _PURE = 0.51, 0.9


def _polynomial(coefficients: tuple[float, ...], x: float) -> float:
    return sum(coefficient * x**power for power, coefficient in enumerate(coefficients))


def mixture_factor(air_fuel: float) -> float:
    """A rich mixture lacks the oxygen to burn all its fuel.

    >>> round(mixture_factor(13), 2)
    0.91
    """
    return max(_polynomial(_MIXTURE, air_fuel / STOICHIOMETRIC_AIR_FUEL), 0.0)


def purity_factor(purity: float) -> float:
    """Burnt gas left in the charge hinders the flame. `purity` is the share of fresh air by mass.

    >>> [round(purity_factor(purity), 2) for purity in (0.3, 0.8, 0.95)]
    [0.73, 0.91, 1.0]
    """
    return _polynomial(_PURITY, min(max(purity, _FOUL), _PURE)) / _polynomial(_PURITY, _PURE)


def heat_per_kg_of_fuel(air_fuel: float, purity: float) -> float:
    """In J, less what it takes to evaporate."""
    return HEATING_VALUE_J_KG * BURN_EFFICIENCY * mixture_factor(air_fuel) * purity_factor(purity) - LATENT_HEAT_J_KG
