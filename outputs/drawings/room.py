"""The paper round one view, as a grid that remembers what has been drawn where."""

import math
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from functools import reduce
from itertools import pairwise
from operator import or_

import numpy as np
import shapely

from .body import Array
from .marks import Arc, Box, Hatch, Mark, Measure, Path, Point, Text, bounds, flattened

OUTLINE, THIN, LEADER, WORDS, CUT, BODY, RESERVED, CENTRE = (1 << bit for bit in range(8))
BLOCKED = 1000.0
# Dearer than the longest leader, and cheaper than text on a line.
CROSSING = 150.0
_CELL = 0.5
_MARGIN = 130
_EXTENSIONS_FROM = 3  # among a linear dimension's strokes, after its line and two arrows

Line = tuple[Point, Point]


def priced(prices: dict[int, float]) -> Array:
    return np.array([sum(price for flag, price in prices.items() if flags & flag) for flags in range(256)])


# A box pays once for each kind of thing under it, a line for each cell that it passes.
_BOX = priced({OUTLINE: 4 * BLOCKED, WORDS: 8 * BLOCKED, CUT: BLOCKED, LEADER: BLOCKED, THIN: 700, CENTRE: 30})
_BOX += priced({RESERVED: 60, BODY: 14})
LEADER_PRICES = priced({WORDS: 100, LEADER: 14, THIN: 4, OUTLINE: 1.2, CUT: 0.5, CENTRE: 0.8})
DIMENSION_PRICES = priced({WORDS: 100, LEADER: 25, THIN: 5, OUTLINE: 4, CUT: 0.3, CENTRE: 1.5})
# For the line through the centre that CAD programs add to a radius or diameter when they redraw it.
UNDRAWN_PRICES = priced({WORDS: 5})
EXTENSION_PRICES = priced({WORDS: 100, LEADER: 4, OUTLINE: 0.25, CUT: 0.1})


@dataclass(frozen=True, slots=True)
class Option:
    """One way to place an annotation. `boxes` must stay clear; `marks` is called only for the option chosen."""

    cost: float
    boxes: Sequence[Box]
    lines: Sequence[tuple[Line, Array]]
    marks: Callable[[], list[Mark]]
    penalty: float = 0


class Room:
    """`runs` are the dimension lines so far, each as its axis, its place across that, and its two ends.

    `spent` is the cost of all that has been placed.
    `slanted` are the upright boxes round slanting text, which lines may cross but other text keeps out of.
    """

    def __init__(self, drawn: list[Mark]) -> None:
        self.marks = list(drawn)
        self.slanted: list[Box] = []
        self._claims: dict[int, Sequence[Line]] = {}
        self.runs: list[tuple[int, float, float, float]] = []
        self.spent = 0.0
        self.dimension_lines: list[Line] = []
        self.leaders: list[Line] = []
        self.extent = left, bottom, right, top = bounds(mark for mark in drawn if mark.layer != "CENTRE")
        self._origin = left - _MARGIN, bottom - _MARGIN
        self._grid = np.zeros([math.ceil((size + 2 * _MARGIN) / _CELL) for size in (right - left, top - bottom)], "u1")
        self._trace([mark for mark in drawn if mark.layer not in ("CENTRE", "NOTES")], OUTLINE)
        inside = self._grid[self._window(self.extent)]
        ink = inside > 0
        shut_in = [np.logical_or.accumulate(np.flip(ink, k), k) for k in (0, 1)]
        around = [np.flip(shut_in[k], k) & np.logical_or.accumulate(ink, k) for k in (0, 1)]
        inside[around[0] | around[1]] |= BODY
        self._trace([mark for mark in drawn if mark.layer == "CENTRE"], CENTRE)
        self._trace([mark for mark in drawn if mark.layer == "CENTRE" and isinstance(mark, Arc)], THIN)
        for mark in drawn:
            if isinstance(mark, Hatch):
                self._fill(mark)
            elif mark.layer == "NOTES":
                self._grid[self._window(bounds([mark]))] |= WORDS

    def _window(self, box: Box) -> tuple[slice, slice]:
        x, y = self._origin
        return (
            slice(max(int((box[0] - x) / _CELL), 0), max(int((box[2] - x) / _CELL) + 1, 0)),
            slice(max(int((box[1] - y) / _CELL), 0), max(int((box[3] - y) / _CELL) + 1, 0)),
        )

    def _cells(self, points: Array) -> tuple[Array, Array]:
        cells = ((points - self._origin) / _CELL).astype(int)
        return cells[:, 0] % self._grid.shape[0], cells[:, 1] % self._grid.shape[1]

    def _trace(self, marks: Iterable[Mark], flag: int) -> None:
        self.note([pair for mark in marks if not isinstance(mark, Hatch) for pair in pairwise(mark.points)], flag)

    def note(self, lines: Sequence[Line], flag: int) -> None:
        if not lines:
            return
        starts, ends = np.array(lines).transpose(1, 0, 2)
        counts = (np.hypot(*(ends - starts).T) / (_CELL / 2)).astype(int) + 2
        rows = np.repeat(np.arange(len(counts)), counts)
        shares = (np.arange(len(rows)) - (counts.cumsum() - counts)[rows]) / (counts[rows] - 1)
        self._grid[self._cells(starts[rows] + (ends - starts)[rows] * shares[:, None])] |= flag

    def reserve(self, owner: int, lines: Sequence[Line]) -> None:
        """Keeps text off lines that are yet to be drawn. No lines ends the owner's claim."""
        self._claims[owner] = lines
        if not lines:
            self._grid &= 255 - RESERVED
        self.note(lines or [line for claim in self._claims.values() for line in claim], RESERVED)

    def _fill(self, hatch: Hatch) -> None:
        window = self._window(bounds([hatch]))
        x, y = (np.arange(window[k].start, window[k].stop) * _CELL + self._origin[k] + _CELL / 2 for k in (0, 1))
        face = shapely.Polygon(hatch.rings[0], hatch.rings[1:])
        shapely.prepare(face)
        rough = shapely.contains_xy(face, x[::2, None], y[None, ::2])
        self._grid[window] |= rough.repeat(2, 0).repeat(2, 1)[: len(x), : len(y)] * np.uint8(CUT)

    def under(self, box: Box) -> int:
        return int(np.bitwise_or.reduce(self._grid[self._window(box)], axis=None))

    def reach(self, axis: int, low: float, high: float, sign: int) -> float:
        """How far the view extends across `axis`, toward `sign`, between `low` and `high` along it."""
        box = list(self.extent)
        box[axis], box[axis + 2] = low, high
        window = self._window((box[0], box[1], box[2], box[3]))
        inked = np.flatnonzero((self._grid[window] & OUTLINE).any(axis=axis))
        if not len(inked):
            return self.extent[1 - axis + (2 if sign > 0 else 0)]
        return (window[1 - axis].start + inked[-1 if sign > 0 else 0] + 0.5) * _CELL + self._origin[1 - axis]

    def toll(self, line: Line, prices: Array) -> float:
        (x0, y0), (x1, y1) = line
        if abs(x0 - x1) < 1e-6 or abs(y0 - y1) < 1e-6:
            return float(prices[self._grid[self._window((min(x0, x1), min(y0, y1), max(x0, x1), max(y0, y1)))]].sum())
        steps = int(math.dist(*line) / _CELL) + 2
        points = np.arange(steps)[:, None] * ((x1 - x0) / (steps - 1), (y1 - y0) / (steps - 1)) + (x0, y0)
        return float(prices[self._grid[self._cells(points)]].sum())

    def place(self, options: Iterable[Option]) -> list[Mark]:
        """Draws the cheapest option. They come in order of their own cost, so the search can stop early."""
        best, least = None, math.inf
        for option in options:
            if option.cost >= least:
                break
            if option.cost + option.penalty >= least:
                continue
            cost = option.cost + option.penalty + _BOX[reduce(or_, map(self.under, option.boxes), 0)]
            cost += BLOCKED * any(overlap(box, other) for other in self.slanted for box in option.boxes)
            for line, prices in option.lines:
                if cost < least:
                    cost += self.toll(line, prices) + CROSSING * self.crossings(line, prices)
            if cost < least:
                best, least = option, cost
        self.spent += least if best else 0
        return self.take(best) if best else []

    def crossings(self, line: Line, prices: Array) -> int:
        """Of a leader with dimension lines, or of a dimension line with leaders."""
        if prices is LEADER_PRICES:
            return sum(_cross(line, other) for other in self.dimension_lines)
        return sum(_cross(other, line) for other in self.leaders) if prices is DIMENSION_PRICES else 0

    def take(self, option: Option) -> list[Mark]:
        marks = option.marks()
        for line, prices in option.lines:
            self.note([line], RESERVED if prices is UNDRAWN_PRICES else THIN if prices is EXTENSION_PRICES else LEADER)
        self.leaders += [line for line, prices in option.lines if prices is LEADER_PRICES]
        self.dimension_lines += [line for line, prices in option.lines if prices is DIMENSION_PRICES]
        for box in option.boxes:
            self._grid[self._window(box)] |= WORDS
        for mark in marks:
            if isinstance(mark, Path) and (mark.filled or mark.layer == "CUTTING"):
                self._grid[self._window(padded(bounds([mark]), 0.3 * (not mark.filled)))] |= LEADER
        self.marks += marks
        return marks

    def break_lines_at_text(self) -> None:
        """Centre lines and extension lines give way to text."""
        texts = [mark for mark in flattened(self.marks) if isinstance(mark, Text) and mark.text]
        frames = [mark for mark in self.marks if mark.layer == "NOTES" and len(mark.points) == 5]
        tree = shapely.STRtree([shapely.Polygon(mark.points).buffer(0.5, 1) for mark in (*texts, *frames)])

        def broken(path: Path | Arc) -> list[Path | Arc]:
            line = shapely.LineString(path.points)
            if not len(hits := tree.query(line, "intersects")):
                return [path]
            pieces = shapely.get_parts(line.difference(shapely.union_all(tree.geometries[hits])))
            return [Path(tuple(piece.coords), path.layer) for piece in pieces if piece.length]

        def clear(mark: Mark) -> Sequence[Mark]:
            if isinstance(mark, Measure) and mark.kind == "linear":
                extensions = (piece for stroke in mark.strokes[_EXTENSIONS_FROM:] for piece in broken(stroke))
                return [replace(mark, strokes=(*mark.strokes[:_EXTENSIONS_FROM], *extensions))]
            return broken(mark) if isinstance(mark, Path) and mark.layer == "CENTRE" else [mark]

        self.marks = [piece for mark in self.marks for piece in clear(mark)]


def _cross(leader: Line, dimension: Line) -> bool:
    """A dimension line is priced short of its arrows' tips, so it counts as a little longer."""
    ((x0, y0), (x1, y1)), ((u0, v0), (u1, v1)) = leader, dimension
    dx, dy, du, dv = x1 - x0, y1 - y0, u1 - u0, v1 - v0
    if abs(skew := dx * dv - dy * du) < 1e-9 or not 0 < ((u0 - x0) * dv - (v0 - y0) * du) / skew < 1:
        return False
    along = ((u0 - x0) * dy - (v0 - y0) * dx) / skew
    return (abs(along - 0.5) - 0.5) * math.hypot(du, dv) < 1


def padded(box: Box, margin: float) -> Box:
    return box[0] - margin, box[1] - margin, box[2] + margin, box[3] + margin


def overlap(a: Box, b: Box) -> bool:
    return a[0] < b[2] and b[0] < a[2] and a[1] < b[3] and b[1] < a[3]


def moved(box: Box, shift: Point) -> Box:
    return box[0] + shift[0], box[1] + shift[1], box[2] + shift[0], box[3] + shift[1]
