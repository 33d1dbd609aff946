"""The volume of hollows that overlap, by counting evenly spread points."""

from collections.abc import Callable, Iterable
from typing import NamedTuple

_POINTS = 1500
_ROOT = 1.22074408460576  # of x^4 = x + 1; multiples of its inverse powers fill a cube evenly

Range = tuple[float, float]


class Hollow(NamedTuple):
    """The points of a box for which `holds(x, y, z)` is true, and if it is `mirrored`, their images in y = 0."""

    x: Range
    y: Range
    z: Range
    holds: Callable[[float, float, float], bool]
    mirrored: bool = True

    def has(self, x: float, y: float, z: float) -> bool:
        y = abs(y) if self.mirrored else y
        (x0, x1), (y0, y1), (z0, z1) = self.x, self.y, self.z
        return z0 <= z <= z1 and y0 <= y <= y1 and x0 <= x <= x1 and self.holds(x, y, z)


def added_volume(hollows: Iterable[Hollow], known: Iterable[Hollow] = ()) -> float:
    """What the hollows add to the `known` ones, which must be mirrored. Good to about 1 % of each box.

    >>> ball = Hollow((-1, 1), (0, 1), (-1, 1), lambda x, y, z: x * x + y * y + z * z < 1)
    >>> round(added_volume([ball, ball]), 1), round(added_volume([ball], [ball._replace(z=(0, 1))]), 1)
    (4.2, 2.1)
    """
    before, volume = list(known), 0.0
    cube = [[(0.5 + index / _ROOT**power) % 1 for power in (1, 2, 3)] for index in range(_POINTS)]
    for hollow in sorted(hollows, key=lambda it: not it.mirrored):
        (x0, dx), (y0, dy), (z0, dz) = ((low, max(high - low, 0)) for low, high in (hollow.x, hollow.y, hollow.z))
        points = ((x0 + u * dx, y0 + v * dy, z0 + w * dz) for u, v, w in cube)
        count = sum(hollow.holds(*point) and not any(it.has(*point) for it in before) for point in points)
        volume += (1 + hollow.mirrored) * dx * dy * dz * count / _POINTS
        before.append(hollow)
    return volume
