"""First estimates for carburettor, intake tract and silencer."""

import math
from typing import NamedTuple

from .cycle import AIR_GAS_CONSTANT
from .main_figures import clearance_volume, piston_area

VENTURI_SPEEDS = (20.0, 40.0)
ZERO_CELSIUS = 273.15


class Stretch(NamedTuple):
    """Part of a duct: its length in mm, and its section at either end in mm2."""

    length: float
    start: float
    end: float


def round_bore(area_mm2: float) -> float:
    """The diameter that has this area.

    >>> round(round_bore(314.16), 2)
    20.0
    """
    return math.sqrt(4 / math.pi * area_mm2)


def venturi_speed(
    venturi_mm: float, swept_cm3: float, ratio: float, rpm: float, scavenging: float = 0.85, filling: float = 0.9
) -> float:
    """Air speed in m/s of a two-stroke single, averaged over the whole revolution; from the Jawa design.

    VENTURI_SPEEDS holds for this definition only.

    >>> round(venturi_speed(17, 49.9, 9.2, 6500), 2)
    20.44
    """
    breath_cm3 = scavenging * filling * (swept_cm3 + clearance_volume(swept_cm3, ratio))
    return breath_cm3 * rpm / 60 / piston_area(venturi_mm)


def venturi_for(
    speed_m_s: float, swept_cm3: float, ratio: float, rpm: float, scavenging: float = 0.85, filling: float = 0.9
) -> float:
    """The diameter in mm that gives this air speed.

    >>> round(venturi_for(20.44, 49.9, 9.2, 6500), 1)
    17.0
    """
    return math.sqrt(venturi_speed(1, swept_cm3, ratio, rpm, scavenging, filling) / speed_m_s)


def sound_speed(celsius: float) -> float:
    """In dry air, in m/s.

    >>> round(sound_speed(20), 1)
    343.2
    """
    return math.sqrt(1.4 * AIR_GAS_CONSTANT * (celsius + ZERO_CELSIUS))


def resonant_length(rpm: float, sound_m_s: float) -> float:
    """Intake length in mm that returns the wave in a quarter revolution; from the racing design.

    It ignores port timing and crankcase volume.

    >>> round(resonant_length(13000, 343.2))
    198
    """
    return 1000 * sound_m_s / (8 * rpm / 60)


def ram_length(bore_mm: float, crankcase_cm3: float, open_deg: float, rpm: float) -> float:
    """Intake length in mm whose air, on the crankcase as a spring, swings in and stops just as the inlet shuts.

    That is half a period of Helmholtz's resonator.

    >>> round(ram_length(17, 250, 125, 6500))
    111
    """
    half_period_s = open_deg / (6 * rpm)
    return piston_area(bore_mm) / (1000 * crankcase_cm3) * (1000 * sound_speed(20) * half_period_s / math.pi) ** 2


def silencer_volume(constant: float, swept_cm3: float, rpm: float) -> float:
    """Litres behind the first baffle for a single cylinder, by V = K V_swept / n; from the Jawa design.

    K is 50,000 for cars and 78,000 to 91,000 on the Jawa. It says nothing of a tuned pipe.

    >>> round(silencer_volume(78155, 49.9, 6500), 2)
    0.6
    """
    return constant * swept_cm3 / rpm / 1000


def silencer_constant(litres: float, swept_cm3: float, rpm: float) -> float:
    """K of an existing silencer, in 1/min.

    >>> round(silencer_constant(0.6, 49.9, 6500))
    78156
    """
    return litres / silencer_volume(1, swept_cm3, rpm)
