"""A casting as its features put it together, and the places at which they add to it."""

from dataclasses import dataclass, field, replace

import cadquery as cq

from ..rules.core import Hook
from .booleans import joined, one_piece, without
from .symmetry.faces import mirrored
from .symmetry.halves import beyond, is_symmetric


@dataclass
class Casting:
    """`bulk` is joined before the rest of the `metal`. `fins` keep out of every `room`; `cores`, which are voids,
    out of every `sleeves`.
    """

    bulk: list[cq.Shape] = field(default_factory=list)
    metal: list[cq.Shape] = field(default_factory=list)
    fins: list[cq.Shape] = field(default_factory=list)
    room: list[cq.Shape] = field(default_factory=list)
    voids: list[cq.Shape] = field(default_factory=list)
    cores: list[cq.Shape] = field(default_factory=list)
    sleeves: list[cq.Shape] = field(default_factory=list)

    def solid(self) -> cq.Shape:
        bulk = [joined(*self.bulk)] if len(self.bulk) > 1 else self.bulk
        fins = [without(fin, *self.room) for fin in self.fins] if self.room else self.fins
        cores = [without(core, *self.sleeves) for core in self.cores] if self.sleeves else self.cores
        return one_piece([*bulk, *self.metal, *fins], [*cores, *self.voids])

    def solid_by_halves(self) -> cq.Shape:
        """The same, sooner where it is its own mirror image in the mid-plane: one half is made, and mirrored."""
        if all(map(is_symmetric, vars(self).values())):
            metal = {name: beyond(0, getattr(self, name)) for name in ("bulk", "metal", "fins")}
            half = replace(self, **metal, voids=beyond(-1, self.voids), cores=beyond(-1, self.cores)).solid()
            if isinstance(half, cq.Solid) and (whole := mirrored(half)):
                return whole
        return self.solid()


BARREL: Hook[[Casting], None] = Hook(__package__)
LINER: Hook[[Casting], None] = Hook(__package__)
BASE_GASKET: Hook[[Casting], None] = Hook(__package__)
HEAD: Hook[[Casting], None] = Hook(__package__)
HEAD_GASKET: Hook[[Casting], None] = Hook(__package__)
CASE_HALF: Hook[[Casting, int], None] = Hook(__package__)
"""Its handlers also take the side: -1 for the flywheel's, +1 for the drive's."""
