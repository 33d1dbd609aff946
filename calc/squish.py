"""The squish band: a flat ring of the head that the crown nearly touches. Lengths in mm."""

import math

from .main_figures import displacement, piston_area
from .slider_crank import SliderCrank


def area_share(bore: float, bowl: float) -> float:
    """The band's share of the bore area; 0.3 to 0.6 is usual.

    >>> round(area_share(72, 50), 4)
    0.5177
    """
    return 1 - (bowl / bore) ** 2


def band_width(bore: float, share: float) -> float:
    """Radial width of the band that has this share of the bore area.

    >>> round(band_width(40, 0.5), 2)
    5.86
    """
    return bore / 2 * (1 - math.sqrt(1 - share))


def chamber_volume(bore: float, gap: float, bowl_cm3: float) -> float:
    """Clearance volume in cm3 over a flat crown: the bowl and the whole disc of the gap.

    >>> round(chamber_volume(72, 1.2, 18), 2)
    22.89
    """
    return bowl_cm3 + displacement(bore, gap)


def least_gap(stroke: float) -> float:
    """The gap that rod stretch and bearing play need: 1.25 % of the stroke.

    Our line through Jennings's minima, 0.4 mm for small engines (32 mm stroke) to 1.1 mm for large ones (88 mm).

    >>> least_gap(32)
    0.4
    """
    return max(0.4, 0.0125 * stroke)


def greatest_velocity(
    crank: SliderCrank, bore: float, bowl: float, gap: float, clearance_cm3: float, rpm: float
) -> float:
    """In m/s, of the gas that the band drives over the rim of a central bowl of diameter `bowl`.

    The density is taken as even throughout. Blair's worked case gives 20.9, and he aims at 15 to 20 at peak power.

    >>> round(greatest_velocity(SliderCrank(35, 125), 70, 49.5, 1.2, 31.0, 5000))
    21
    """
    area = piston_area(bore)

    def velocity(angle: float) -> float:
        travel = crank.travel(angle)
        rising = (crank.travel(angle - 0.5) - crank.travel(angle + 0.5)) * 6 * rpm / 1000
        into_bowl = 1 - area * (gap + travel) / (1000 * clearance_cm3 + area * travel)
        return rising * area_share(bore, bowl) * area * into_bowl / (math.pi * bowl * (gap + travel))

    return max(map(velocity, range(-40, 0)))
