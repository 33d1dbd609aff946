"""How the gas heats the piston's crown."""

import math
from functools import lru_cache

from ...calc.combustion import FiredCylinder, Trace
from ...calc.cycle import AMBIENT_MPA
from ...calc.main_figures import displacement
from ...calc.piston_strength import crown_resistance
from ..dimensions import Design
from ..running_gear.piston import Piston
from ..temperatures import temperatures
from .loads import pressure_trace

CONDUCTIVITY = 0.155
"""Of piston alloy, in W/(mm K)."""

_TRAPPED_K, _FLAME_K, _KELVIN = 450, 2500, 273


def gas_side(design: Design) -> tuple[float, float]:
    """The mean film coefficient in W/(mm2 K) at full load, and the gas temperature in °C that goes with it."""
    return _gas_side(design.engine.fired, pressure_trace(design), design.engine.mean_piston_speed)


def crown_temperature(piston: Piston) -> float:
    """In °C, in the middle of its top."""
    (film, gas), ring = gas_side(piston.d), temperatures(piston.d).ring
    ratio = film * crown_resistance(piston.diameter / 2, piston.crown_at_centre, piston.top_land, CONDUCTIVITY)
    return (ring + ratio * gas) / (1 + ratio)


def crankcase_side(design: Design) -> tuple[float, float]:
    """As `gas_side`, under the piston."""
    celsius = temperatures(design).case
    return _film(design.engine.mean_piston_speed, AMBIENT_MPA, celsius + _KELVIN), celsius


def _film(piston_speed: float, pressure: float, kelvin: float) -> float:
    """Eichelberg's correlation, from m/s and MPa."""
    return 7.8e-6 * piston_speed ** (1 / 3) * math.sqrt(pressure * kelvin)


@lru_cache(maxsize=8)
def _gas_side(cylinder: FiredCylinder, trace: Trace, piston_speed: float) -> tuple[float, float]:
    """The gas warms with p V from exhaust closing, up to the flame's heat. With the exhaust open it is as trapped."""

    def pressure_volume(angle: float) -> float:
        volume = cylinder.clearance_cm3 + displacement(cylinder.bore, cylinder.crank.travel(angle % 360))
        return trace.at(angle) * volume

    angles, trapped = range(-177, 180, 6), pressure_volume(-cylinder.exhaust_opens)
    rises = [pressure_volume(angle) / trapped if abs(angle) < cylinder.exhaust_opens else 1 for angle in angles]
    step = min(_TRAPPED_K, (_FLAME_K - _TRAPPED_K) / max(max(rises) - 1, 1))
    kelvins = [_TRAPPED_K + step * (rise - 1) for rise in rises]
    films = [_film(piston_speed, trace.at(angle), kelvin) for angle, kelvin in zip(angles, kelvins, strict=True)]
    weighted = sum(film * kelvin for film, kelvin in zip(films, kelvins, strict=True))
    return sum(films) / len(films), weighted / sum(films) - _KELVIN
