"""What is asked of the connecting rod: its shank, its blends and both eyes."""

from collections.abc import Iterator
from typing import NamedTuple

from ...calc import fatigue
from ...calc.rod_eye import BIG_END, SMALL_END, PulledEye
from ...calc.rod_shank import CLAMPED, PINNED, column_stress
from ...calc.sections import Tube
from ...calc.small_end import Fibres, embedding_angle
from ...calc.stress import direct_stress, safety
from ...calc.thick_tube import PressFit
from ..core import Hook
from ..dimensions import Design
from ..running_gear.rod import BIG_END_PLAY, SMALL_END_PLAY, Rod
from ..running_gear.small_end import SmallEndBush
from . import endurance
from .demand import LOADED, Demand, at_least
from .estimate import shank_section
from .loads import Run
from .press_fits import interference

_YIELD_SAFETY, _FATIGUE_SAFETY = 2, 1.5
_LEAST_BLEND_NOTCH = 1.25  # on the shank's own stress, where the eye is stout and the shank slim
_PUSHED_BORE = 0.5  # of the mean stress: a pushed eye hardly bends

INSERT: Hook[[], PressFit] = Hook(__package__)
"""What is pressed into the small end."""


def small_end_play(design: Design) -> float:
    """The most that the sheets allow, on the diameter."""
    if design.all(SmallEndBush):
        return -interference(design, "small_end_bush.bore", "piston_pin.outer_diameter")[0]
    return SMALL_END_PLAY[1]


@LOADED.of(Rod)
def shank(rod: Rod, run: Run) -> Iterator[Demand]:
    neck, steel = run.measured.neck, rod.material
    pull, push = run.along_rod()
    for name, moment, ends in (("in_plane", neck.strong_moment, PINNED), ("out_of_plane", neck.weak_moment, CLAMPED)):
        stress = column_stress(push, neck.area, moment, rod.length, steel.yield_mpa, steel.youngs_mpa, ends)
        yield at_least(
            f"connecting_rod.buckling_{name}", safety(steel.yield_mpa, stress), _YIELD_SAFETY,
            Re=steel.yield_mpa, F=push, A=neck.area, L=rod.length, k=ends, E=steel.youngs_mpa, J=moment, stress=stress,
        )  # fmt: skip
    if pull > 1:
        found = safety(steel.yield_mpa, direct_stress(pull, neck.area))
        yield at_least("connecting_rod.tension", found, _YIELD_SAFETY, Re=steel.yield_mpa, F=pull, A=neck.area)
    cycle = fatigue.StressCycle(pull / neck.area, -push / neck.area)
    surface = rod.d.duty.shank_surface_factor
    yield endurance.rod_shank(rod).demand("connecting_rod.fatigue", cycle, _FATIGUE_SAFETY, surface=surface)


class _End(NamedTuple):
    """`depth` and `area` are the shank's there. `pushed_share` of its stress under a push reaches the hot spot."""

    name: str
    eye: PulledEye
    push: float
    fit: Fibres
    depth: float
    area: float
    pushed_share: float


@LOADED.of(Rod)
def big_end(rod: Rod, run: Run) -> Iterator[Demand]:
    pull, push = run.along_rod(run.measured.masses.rod_rotating)
    ring, area = Tube(rod.big_end_diameter, rod.big_end_bore), shank_section(rod, rod.shank_depth).area
    eye = PulledEye(BIG_END, ring, rod.big_end_width, BIG_END_PLAY[1], rod.material.youngs_mpa, pull)
    yield from _end(rod, _End("big_end", eye, push, Fibres(0, 0), rod.shank_depth, area, 0.4 if pull > push else 1))


@LOADED.of(Rod)
def small_end(rod: Rod, run: Run) -> Iterator[Demand]:
    pull, push = run.through(run.measured.masses.on_small_end)
    ring, play = Tube(rod.small_end_diameter, rod.small_end_bore), small_end_play(rod.d)
    eye = PulledEye(SMALL_END, ring, rod.small_end_width, play, rod.material.youngs_mpa, pull)
    fit = next((Fibres(*bush.hoop_stress) for bush in INSERT(rod.d)), Fibres(0, 0))
    yield from _end(rod, _End("small_end", eye, push, fit, rod.neck_depth, run.measured.neck.area, 1))


def _end(rod: Rod, end: _End) -> Iterator[Demand]:
    eye, duty, id = end.eye, rod.d.duty, f"connecting_rod.{end.name}"
    if eye.pull > 1:
        stress = eye.bore_factor * eye.mean_stress + end.fit.inner
        yield at_least(
            id, safety(rod.yield_strength, stress), duty.eye_yield_safety, Re=rod.yield_strength,
            K=eye.bore_factor, F=eye.pull, a=eye.width, h=eye.eye.wall, σfit=end.fit.inner, stress=stress,
            play=eye.play,
        )  # fmt: skip
        cycle = fatigue.StressCycle(stress, end.fit.inner - _PUSHED_BORE * end.push / (2 * eye.width * eye.eye.wall))
        yield endurance.rod_eye(rod).demand(f"{id}_fatigue", cycle, duty.eye_fatigue_safety)
    factor = eye.blend_factor(embedding_angle(eye.eye.outer, end.depth, rod.blend_radius) - 90, rod.shank_width)
    pulled = max(factor * eye.mean_stress, _LEAST_BLEND_NOTCH * eye.pull / end.area)
    cycle = fatigue.StressCycle(end.fit.outer + pulled, end.fit.outer - end.pushed_share * end.push / end.area)
    yield endurance.rod_shank(rod).demand(f"{id}_blend", cycle, duty.rod_blend_safety)
