"""The most play that the sheets allow each pin, and how stiffly it is bedded."""

import math

from ...rules.bought import NeedleCage, SmallEndBearing
from ...rules.dimensions import Design
from ...rules.fits import fits
from ...rules.running_gear.rod import BIG_END_PLAY
from ...rules.running_gear.small_end import SmallEndBush
from ...rules.strength.rod import small_end_play
from .contact import Seat


def _needle_bed(cage: NeedleCage, force: float) -> float:
    """Palmgren's line contact, twice, at the load that Stribeck gives the worst needle; spread over its pitch."""
    on_needle = 4.08 * max(force, 1000) / cage.needle_count
    squeeze = 2 * 3.84e-5 * on_needle**0.9 / cage.needle_length**0.8
    return on_needle / squeeze / (cage.needle_length * 2 * math.pi * cage.pitch_radius / cage.needle_count)


def _stations(start: float, end: float, *shares: float) -> tuple[float, ...]:
    return tuple(start + share * (end - start) for share in (0, *shares, 1))


def big_end_seat(design: Design, faces: str, force: float) -> Seat:
    cage = design.big_end_bearing
    return Seat(faces, 0, 0, _stations(0, cage.needle_length / 2), BIG_END_PLAY[1], _needle_bed(cage, force))


def small_end_seat(design: Design, faces: str, force: float, x: float = 0, z: float = 0, whole: bool = False) -> Seat:
    play = small_end_play(design)
    for cage in design.all(SmallEndBearing):
        return Seat(faces, x, z, _stations(0, cage.needle_length / 2), play, _needle_bed(cage, force), whole)
    bush = design.of(SmallEndBush)
    bed = bush.material.youngs_mpa / bush.wall
    return Seat(faces, x, z, _stations(bush.groove_width / 2, bush.length / 2), play, bed, whole)


def boss_seat(design: Design, faces: str, bed: float, x: float = 0, whole: bool = False) -> Seat:
    """With the play that the hot piston has."""
    fit, pin = fits(design)["piston_pin"], design.piston_pin
    stations = _stations(design.piston.boss_gap / 2, pin.length / 2 - pin.chamfer, 0.2, 0.5)
    flare = tuple(design.piston.bore_flare * share for share in (1, 0.6, 0, 0))
    return Seat(faces, x, 0, stations, max(fit.clearance[1] + (fit.opening or 0), 0), bed, whole, flare)
