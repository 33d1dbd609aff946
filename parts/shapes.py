"""Outlines with rounded corners, and simple stock placed along any axis."""

import math
from collections.abc import Sequence

import cadquery as cq

from ..calc.plane_figures import fillet_points
from .booleans import one_piece as one_piece  # released under this module too
from .profiles import Arc, Point, outline, prism

Corner = tuple[float, float] | tuple[float, float, float]
"""A point of an outline, with the radius that rounds it if any."""

FAR = 400.0
"""Beyond any engine; cutters overshoot to here."""


def rounded(corners: Sequence[Corner]) -> list[Point | Arc]:
    """The steps of a closed polygon. Rounding in the outline never fails, as a fillet on a solid can."""
    points = [(corner[0], corner[1]) for corner in corners]
    steps: list[Point | Arc] = []
    for index, corner in enumerate(corners):
        if len(corner) == 3 and corner[2] > 0:
            before, after = points[index - 1], points[(index + 1) % len(points)]
            start, middle, end, _ = fillet_points(before, points[index], after, corner[2])
            steps += [start, (middle, end)]
        else:
            steps.append(points[index])
    return steps


def both_sides(corners: Sequence[Corner]) -> list[Corner]:
    """A half outline followed by its mirror image in the second axis."""
    return [*corners, *((-u, *rest) for u, *rest in reversed(corners))]  # pyright: ignore[reportReturnType]


def rectangle(width: float, height: float, radius: float = 0, centre: Point = (0, 0)) -> list[Point | Arc]:
    signs = ((1, -1), (1, 1), (-1, 1), (-1, -1))
    return rounded([(centre[0] + u * width / 2, centre[1] + v * height / 2, radius) for u, v in signs])


def slot(length: float, width: float, centre: Point = (0, 0)) -> list[Point | Arc]:
    """Round-ended, `length` overall along the first axis."""
    (u, v), half, radius = centre, (length - width) / 2, width / 2
    return [
        (u + half, v - radius),
        ((u + half + radius, v), (u + half, v + radius)),
        (u - half, v + radius),
        ((u - half - radius, v), (u - half, v - radius)),
    ]


def on_circle(centre: Point, radius: float, degrees: float) -> Point:
    return centre[0] + radius * math.cos(math.radians(degrees)), centre[1] + radius * math.sin(math.radians(degrees))


def box(x: Point, y: Point, z: Point) -> cq.Solid:
    return prism([(x[0], y[0]), (x[1], y[0]), (x[1], y[1]), (x[0], y[1])], "XY", *z)


def bar(diameter: float, axis: str, start: float, end: float, at: Point = (0, 0)) -> cq.Solid:
    """A cylinder along "X", "Y" or "Z"; `at` gives the other two coordinates in alphabetical order."""
    origin, direction = list(at), [0.0, 0.0, 0.0]
    origin.insert("XYZ".index(axis), min(start, end))
    direction["XYZ".index(axis)] = 1
    return cq.Solid.makeCylinder(diameter / 2, abs(end - start), cq.Vector(*origin), cq.Vector(*direction))


def turned_on_y(steps: Sequence[Point | Arc], angle: float = 360) -> cq.Solid:
    """Turns a (radius, y) outline about the crank axis; half a turn lies below it."""
    return cq.Solid.revolve(outline(steps, "XY"), angle, (0, 0, 0), (0, 1, 0))


def spun(shape: cq.Shape, axis: str, degrees: float) -> cq.Shape:
    direction = cq.Vector(*(float(axis == name) for name in "XYZ"))
    return shape.moved(cq.Location(cq.Vector(), direction, degrees))


def shifted(shape: cq.Shape, x: float = 0, y: float = 0, z: float = 0) -> cq.Shape:
    return shape.moved(cq.Location(cq.Vector(x, y, z)))
