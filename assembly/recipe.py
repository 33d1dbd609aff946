"""What it takes to make a part and put its pieces in the engine."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

import cadquery as cq

from ..rules.core import Hook
from ..rules.part import PartRules
from .engine import Motion, Point

CASTING = (0.72, 0.73, 0.75)
DARK_CASTING = (0.55, 0.57, 0.60)
ALUMINIUM = (0.86, 0.87, 0.89)
STEEL = (0.45, 0.50, 0.57)
FORGING = (0.60, 0.50, 0.38)
GROUND_STEEL = (0.70, 0.75, 0.82)
BLACK_STEEL = (0.20, 0.21, 0.23)
IRON = (0.44, 0.43, 0.42)
BRONZE = (0.80, 0.58, 0.25)
COPPER = (0.78, 0.43, 0.27)
RUBBER = (0.45, 0.20, 0.12)
FIBRE = (0.25, 0.47, 0.38)
CERAMIC = (0.95, 0.94, 0.90)

_AIMS = {"+X": ((0, 1, 0), 90), "-X": ((0, 1, 0), -90), "+Y": ((1, 0, 0), -90), "-Y": ((1, 0, 0), 90)}
_AIMS |= {"+Z": ((0, 0, 1), 0), "-Z": ((0, 1, 0), 180)}


@dataclass(frozen=True)
class Recipe:
    """`builder` takes `rules`. `places` are in the frame of the body that the part moves with: the piston's own,
    the rod's own, the crank's with its throw up +Z, or the engine's.
    """

    name: str
    rules: PartRules
    builder: Callable[[Any], cq.Shape]
    colour: Point
    motion: Motion = "fixed"
    places: Sequence[cq.Location] = (cq.Location(),)


@lru_cache(maxsize=512)  # CadQuery takes a millisecond to make one, and every sheet asks for all
def at(x: float = 0, y: float = 0, z: float = 0, aim: str = "+Z", spin: float = 0) -> cq.Location:
    """Spins a part about its own Z axis, points that axis along `aim`, and moves it to (x, y, z)."""
    axis, angle = _AIMS[aim]
    return cq.Location(cq.Vector(x, y, z), cq.Vector(*axis), angle) * cq.Location((0, 0, 0), (0, 0, 1), spin)


def outward(distance: float) -> list[cq.Location]:
    """On the crank axis either side of the mid-plane, each facing away from it."""
    return [at(y=-distance, aim="-Y"), at(y=distance, aim="+Y")]


PARTS: Hook[[], Recipe] = Hook(f"{__package__}.features")
CRANK_HALVES = ("crank_half_flywheel", "crank_half_drive")
