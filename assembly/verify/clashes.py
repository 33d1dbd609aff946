"""Finds pieces that share space anywhere in a revolution.

Mating parts touch, and their facets would cut each other. So every mesh is shrunk by the facets' error: what still
crosses is a suspect, and the kernel measures its volume on the true solids.
"""

import itertools
from collections.abc import Iterator

import numpy as np

from ..engine import Engine, Instance, movement
from .reach import STEP_DEG as STEP_DEG
from .reach import Moving, patches
from .record import Clash
from .specimen import Specimen
from .surface import Surface

LEAST_VOLUME_MM3 = 0.01
_SHRINK = 0.7  # of a facet's error; only the hollow one of two mating faces errs toward the other
_MOST_CROSSINGS = 2000


def find_clashes(engine: Engine) -> list[Clash]:
    """Every pair of pieces that overlap by more than 0.003 mm between flat faces, or 0.05 mm between curved ones."""
    return list(clashes(Specimen(engine)))


class _Piece(Moving):
    def __init__(self, specimen: Specimen, instance: Instance) -> None:
        surface = specimen.surfaces[instance.name]
        super().__init__(specimen, surface.grown(-_SHRINK * surface.errors), instance.motion)
        self.instance = instance


def clashes(specimen: Specimen) -> Iterator[Clash]:
    pieces = [_Piece(specimen, instance) for instance in specimen.instances.values()]
    for first, second in itertools.combinations(pieces, 2):
        for step in _suspect_steps(first, second):
            angle = step * STEP_DEG
            one, other = (
                it.part.shape.moved(movement(specimen.mechanism, it.motion, angle) * it.location)
                for it in (first.instance, second.instance)
            )
            shared = (a.intersect(b) for a in one.Solids() for b in other.Solids())
            if (volume := sum(solid.Volume() for common in shared for solid in common.Solids())) > LEAST_VOLUME_MM3:
                yield Clash(first.instance.name, second.instance.name, volume, angle)
                break


def _suspect_steps(first: _Piece, second: _Piece) -> list[int]:
    """A few crank positions at which the meshes cross, the worst first."""
    low = np.maximum(first.boxes[:, 0], second.boxes[:, 0])
    high = np.minimum(first.boxes[:, 1], second.boxes[:, 1])
    steps = np.flatnonzero((low < high).all(axis=1))
    motions = {first.instance.motion, second.instance.motion}
    if len(motions) == 1:
        steps = steps[steps == 0]
    elif motions == {"fixed", "piston"}:  # the way up repeats the way down
        steps = steps[steps <= 180 // STEP_DEG]
    if not steps.size:
        return []
    if near := patches(first, second):
        one, other = near
        crossings = {
            int(step): one.crossings(first.places[step], other, second.places[step], _MOST_CROSSINGS) for step in steps
        }
        if any(crossings.values()):
            return sorted(filter(crossings.get, crossings), key=lambda step: -crossings[step])[:3]
    return [0] if _buried(first.surface, second.surface) or _buried(second.surface, first.surface) else []


def _buried(inner: Surface, outer: Surface) -> bool:
    """Surfaces that do not cross can still lie one inside the other."""
    within_box = (inner.box[0] > outer.box[0]).all() and (inner.box[1] < outer.box[1]).all()
    return bool(within_box and outer.solid.winding_number(inner.points[:1])[0])
