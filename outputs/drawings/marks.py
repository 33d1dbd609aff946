"""What a sheet is made of: plain 2D marks, which the DXF and the PDF both draw."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Literal, Self

from reportlab.pdfbase.pdfmetrics import stringWidth

Point = tuple[float, float]
Box = tuple[float, float, float, float]

TEXT_HEIGHT = 2.5
CAP_HEIGHT = 0.718
# Advance of each letter in LibreCAD's stroke font, in ninths of its height; those not listed take 7, or 8 if capitals.
_STROKE_ADVANCES = {
    letter: advance
    for letters, advance in (
        (".:;)iI'", 3),
        ("(,j", 4),
        ("1l", 5),
        ("0°frtcJ", 6),
        (" ", 6.75),
        ("4%", 8),
        ("ØmwMAVW", 9),
    )
    for letter in letters
}

# Layer: line width in mm, colour index, and dash pattern. ISO 128-2 line group 0.5.
LAYERS: dict[str, tuple[float, int, tuple[float, ...]]] = {
    "OUTLINE": (0.5, 7, ()),
    "THIN": (0.25, 7, ()),
    "CENTRE": (0.25, 1, (6, 0.75, 0.25, 0.75)),
    "CUTTING": (0.7, 7, ()),
    "PHANTOM": (0.25, 8, (6, 0.75, 0.25, 0.75, 0.25, 0.75)),
    "HATCH": (0.18, 8, ()),
    "DIMENSIONS": (0.25, 5, ()),
    "NOTES": (0.25, 7, ()),
    "PICTORIAL": (0.25, 7, ()),
    "FRAME": (0.7, 7, ()),
    "TITLE": (0.25, 7, ()),
}


def polar(origin: Point, distance: float, degrees: float) -> Point:
    angle = math.radians(degrees)
    return origin[0] + distance * math.cos(angle), origin[1] + distance * math.sin(angle)


def bearing(start: Point, end: Point) -> float:
    return math.degrees(math.atan2(end[1] - start[1], end[0] - start[0]))


def _moved(points: Iterable[Point], scale: float, shift: Point) -> tuple[Point, ...]:
    return tuple((x * scale + shift[0], y * scale + shift[1]) for x, y in points)


@dataclass(frozen=True, slots=True)
class Path:
    """A straight line if it has two points, else a polyline; `filled` for arrowheads and dots."""

    points: tuple[Point, ...]
    layer: str = "OUTLINE"
    filled: bool = False

    def placed(self, scale: float, shift: Point) -> Path:
        return Path(_moved(self.points, scale, shift), self.layer, self.filled)


@dataclass(frozen=True, slots=True)
class Arc:
    """Runs anticlockwise from `start` through `sweep` degrees; a whole circle by default."""

    centre: Point
    radius: float
    start: float = 0
    sweep: float = 360
    layer: str = "OUTLINE"

    def placed(self, scale: float, shift: Point) -> Arc:
        return Arc(_moved([self.centre], scale, shift)[0], self.radius * scale, self.start, self.sweep, self.layer)

    def covers(self, degrees: float) -> bool:
        return (degrees - self.start + 0.01) % 360 <= self.sweep + 0.02

    @property
    def points(self) -> tuple[Point, ...]:
        return _along_arc(self.centre, self.radius, self.start, self.sweep)


@lru_cache(maxsize=4096)
def _along_arc(centre: Point, radius: float, start: float, sweep: float) -> tuple[Point, ...]:
    steps = math.ceil(sweep / 7.5)
    return tuple(polar(centre, radius, start + sweep * k / steps) for k in range(steps + 1))


@dataclass(frozen=True, slots=True)
class Text:
    """One line of capital height `height`, on the baseline through `at`. `align` is 0 left, 0.5 centred, 1 right."""

    text: str
    at: Point
    height: float = TEXT_HEIGHT
    align: float = 0
    angle: float = 0
    layer: str = "NOTES"

    def placed(self, scale: float, shift: Point) -> Self:
        return replace(self, at=_moved([self.at], scale, shift)[0], height=self.height * scale)

    @property
    def points(self) -> tuple[Point, ...]:
        """The corners of the room that it takes."""
        width = text_width(self.text, self.height)
        start = polar(self.at, -self.align * width, self.angle)
        ends = start, polar(start, width, self.angle)
        rises = -0.2 * self.height, 1.05 * self.height
        return tuple(polar(ends[k], rises[j], self.angle + 90) for k, j in ((0, 0), (1, 0), (1, 1), (0, 1)))


@dataclass(frozen=True, slots=True)
class Hatch:
    """A cut face: its outer ring, then its holes. A `spacing` of 0 fills it, as thin sections are shown."""

    rings: tuple[tuple[Point, ...], ...]
    angle: float = 45
    spacing: float = 2
    layer: str = "HATCH"

    def placed(self, scale: float, shift: Point) -> Hatch:
        """The spacing is in paper millimetres, and stays."""
        return replace(self, rings=tuple(_moved(ring, scale, shift) for ring in self.rings))

    @property
    def points(self) -> tuple[Point, ...]:
        return self.rings[0]


@dataclass(frozen=True, slots=True)
class Measure:
    """A dimension: the points that define it, and the marks that show it.

    `defining` is two feature points and a point of the dimension line (linear); the centre and a point of the arc
    (radius); two opposite points (diameter); or the vertex, a point of each leg and one of the arc (angular).
    `scale` is the length between the defining points for each millimetre of the part.
    """

    kind: Literal["linear", "radius", "diameter", "angular"]
    defining: tuple[Point, ...]
    label: Text
    strokes: tuple[Path | Arc, ...]
    scale: float
    angle: float = 0
    layer: str = "DIMENSIONS"

    def placed(self, scale: float, shift: Point) -> Measure:
        strokes = tuple(stroke.placed(scale, shift) for stroke in self.strokes)
        defining, label = _moved(self.defining, scale, shift), self.label.placed(scale, shift)
        return Measure(self.kind, defining, label, strokes, self.scale * scale, self.angle)

    @property
    def points(self) -> tuple[Point, ...]:
        return tuple(point for mark in (self.label, *self.strokes) for point in mark.points)


Curve = Path | Arc
Mark = Path | Arc | Text | Hatch | Measure


def stroke_width(text: str, height: float) -> float:
    return (sum(_STROKE_ADVANCES.get(letter, 7 + letter.isupper()) for letter in text)) * height / 9


@lru_cache(maxsize=4096)
def text_width(text: str, height: float = TEXT_HEIGHT) -> float:
    """The room that it needs in the PDF's Helvetica, in Arial, and in a CAD program's stroke font."""
    return max(1.03 * stringWidth(text, "Helvetica", height / CAP_HEIGHT), stroke_width(text, height))


def wrapped(text: str, width: float, height: float = TEXT_HEIGHT) -> list[str]:
    lines = [""]
    for word in text.split():
        if lines[-1] and text_width(f"{lines[-1]} {word}", height) > width:
            lines.append("")
        lines[-1] = f"{lines[-1]} {word}".lstrip()
    return lines


def fitted(text: str, at: Point, width: float, height: float = TEXT_HEIGHT, layer: str = "TITLE") -> Text:
    """Text made smaller, and past the smallest legible size cut short, until it fits `width`."""
    height = max(min(height, width / max(text_width(text, 1), 1e-9)), 1.8)
    while text_width(text, height) > width + 1e-6:
        text = text[:-2] + "…"
    return Text(text, at, height, layer=layer)


def rectangle(box: Box, layer: str) -> Path:
    left, bottom, right, top = box
    return Path(((left, bottom), (right, bottom), (right, top), (left, top), (left, bottom)), layer)


def bounds(marks: Iterable[Mark]) -> Box:
    xs, ys = zip(*(point for mark in marks for point in mark.points), strict=True)
    return min(xs), min(ys), max(xs), max(ys)


def shifted(marks: Iterable[Mark], shift: Point) -> list[Mark]:
    return [mark.placed(1, shift) for mark in marks]


def flattened(marks: Iterable[Mark]) -> list[Path | Arc | Text | Hatch]:
    return [item for mark in marks for item in ((*mark.strokes, mark.label) if isinstance(mark, Measure) else (mark,))]
