"""Where a linear dimension goes: on the nearest free tier beside the view, or within it."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache, partial

from .annotations import Linear
from .marks import TEXT_HEIGHT, Box, Mark, Measure, Path, Point, Text, bounds, rectangle, text_width
from .room import BLOCKED, DIMENSION_PRICES, EXTENSION_PRICES, WORDS, Line, Option, Room, padded
from .symbols import ARROW, arrow

FIRST_TIER = 9.0
TIER = 6.5
OVERRUN = 1.5
GAP = 0.9


@dataclass
class Placing:
    """One dimension on paper. A position is (along its axis, across it)."""

    room: Room
    linear: Linear
    scale: float

    def __post_init__(self) -> None:
        self.axis = self.linear.axis
        self.low, self.high = (end * self.scale for end in self.linear.ends)
        self.width = text_width(self.linear.text) + 2 * self.linear.boxed
        self.side = 0

    def point(self, along: float, across: float) -> Point:
        return (across, along) if self.axis else (along, across)

    def edge(self, sign: int) -> float:
        return self.room.extent[1 - self.axis + (2 if sign > 0 else 0)]

    def feet(self, across: float) -> list[float]:
        """Where each extension line leaves the part, for a dimension line at `across`."""
        nearest = [
            [min(max(across, low * self.scale), high * self.scale) for low, high in stretches]
            for stretches in self.linear.features
        ]
        return [min(feet, key=lambda foot: abs(foot - across)) for feet in nearest]

    def choose_side(self, load: dict[tuple[int, int], int]) -> None:
        """Settles the side, and keeps other text off the way that the extension lines will take."""
        if self.linear.side == 0:
            return

        def burden(sign: int) -> float:
            length = sum(abs(foot - self.edge(sign)) for foot in self.feet(self.edge(sign)))
            return length + 4 * load.get((self.axis, sign), 0) + (sign > 0) * 0.1

        self.side = self.linear.side or min((-1, 1), key=burden)
        load[self.axis, self.side] = load.get((self.axis, self.side), 0) + 1
        far = self.edge(self.side) + self.side * (FIRST_TIER + TIER * (load[self.axis, self.side] + 1))
        ends = zip((self.low, self.high), self.feet(far), strict=True)
        self.room.reserve(id(self), [(self.point(end, foot), self.point(end, far)) for end, foot in ends])

    def give_way(self) -> None:
        self.room.reserve(id(self), [])

    def _tiers(self) -> Iterator[tuple[float, float]]:
        if not self.side:
            near = self.linear.near
            stretches = self.linear.features[0]
            middle = (sum(stretches[0]) / 2 if near is None else near) * self.scale
            yield from ((0.5 * abs(step), middle + step) for step in range(-24, 25))
        for sign in (-1, 1):
            surcharge = 0 if sign == self.side else 500 if self.linear.side else 45 if self.side else 70
            clear = self.room.reach(self.axis, self.low, self.high, sign) + sign * (FIRST_TIER - 2)
            first = self.edge(sign) + sign * FIRST_TIER
            inward = max(int(sign * (first - clear) // TIER), 0)
            for tier in range(-inward, 12):
                yield surcharge + 2.5 * (tier + inward), first + sign * tier * TIER

    def _text_positions(self) -> Iterator[tuple[float, float]]:
        middle, half = (self.low + self.high) / 2, self.width / 2
        slack = (self.high - self.low) / 2 - half - 0.8
        if slack >= 0:
            yield 0, middle
            for shift in (half + 1.5, slack / 2, slack * 0.75, slack):
                if 1 < shift <= slack:
                    yield from ((1 + 0.04 * shift, middle + sign * shift) for sign in (1, -1))
        for extra in (0, 4, 9, 16):
            cost = (0 if slack < 0 else 12 if self.side else 45) + 0.5 * extra
            yield cost, self.high + ARROW + 1.2 + half + extra
            yield cost + 0.1, self.low - ARROW - 1.2 - half - extra

    def options(self) -> Iterator[Option]:
        positions = list(self._text_positions())
        ways = sorted((cost + more, across, along) for cost, across in self._tiers() for more, along in positions)
        at_ends = cache(self._at_ends)

        def option(cost: float, across: float, along: float, low_first: bool) -> Option:
            return self._option(cost, across, along, low_first, *at_ends(across, low_first))

        for cost, across, along in ways:
            if len(self.linear.tails) < 2 or self.low < along < self.high:
                yield option(cost, across, along, along > self.high)
                if self.linear.tails and self.low < along < self.high:
                    yield option(cost, across, along, True)

    def _label(self, across: float, along: float) -> Text:
        rise = (GAP + 0.8 * self.linear.boxed) * (-1 if self.axis else 1)
        return Text(self.linear.text, self.point(along, across + rise), TEXT_HEIGHT, 0.5, 90 * self.axis, "DIMENSIONS")

    def _run(self, along: float) -> tuple[float, float]:
        """The dimension line, which runs on under text and arrowheads that stand outside."""
        stub = ARROW + 1.5 if self._narrow else 0
        return min(self.low - stub, along - self.width / 2), max(self.high + stub, along + self.width / 2)

    @property
    def _narrow(self) -> bool:
        return self.high - self.low < 2 * ARROW + 1.5

    def _tails(self, across: float, low_first: bool) -> list[list[Mark]]:
        ends = [(self.high, 90 * self.axis), (self.low, 90 * self.axis + 180)][:: -1 if low_first else 1]
        return [
            tail.marks(self.point(end, across), direction, 6)
            for tail, (end, direction) in zip(self.linear.tails, ends, strict=False)
        ]

    def _at_ends(self, across: float, low_first: bool) -> tuple[list[Box], list[Line], bool]:
        """The room of the tails, the extension lines, and whether a tail's stem runs into text."""
        tails = self._tails(across, low_first)
        on_text = any(self.room.under(bounds(tail[:2])) & WORDS for tail in tails)
        extensions = [
            (self.point(position, foot), self.point(position, across - (0.8 if across > foot else -0.8)))
            for position, foot in zip((self.low, self.high), self.feet(across), strict=True)
            if abs(foot - across) > 1.5
        ]
        return [padded(bounds(tail[2:]), 0.4) for tail in tails], extensions, on_text

    def _option(
        self,
        cost: float,
        across: float,
        along: float,
        low_first: bool,
        tails: list[Box],
        extensions: list[Line],
        on_text: bool,
    ) -> Option:
        rise = (GAP + TEXT_HEIGHT + 0.5 + 1.6 * self.linear.boxed) * (-1 if self.axis else 1)
        near, far = sorted((across + rise / 10, across + rise))
        half = self.width / 2 + 0.3
        boxes: list[Box] = [(*self.point(along - half, near), *self.point(along + half, far)), *tails]
        start, end = self._run(along)
        cost_beside = 400 * any(
            axis == self.axis and 0.1 < abs(level - across) < 5.5 and low < end and start < high
            for axis, level, low, high in self.room.runs
        )
        lines = [((self.point(start + 0.8, across), self.point(end - 0.8, across)), DIMENSION_PRICES)]
        lines += [(line, EXTENSION_PRICES) for line in extensions]
        return Option(
            cost, boxes, lines, partial(self._marks, across, along, low_first), cost_beside + BLOCKED * on_text
        )

    def _marks(self, across: float, along: float, low_first: bool) -> list[Mark]:
        start, end = self._run(along)
        self.room.runs.append((self.axis, across, start, end))
        strokes = [Path((self.point(start, across), self.point(end, across)), "DIMENSIONS")]
        feet = self.feet(across)
        for position, outward in ((self.low, 180), (self.high, 0)):
            pointing = 90 * self.axis + outward + 180 * self._narrow
            strokes.append(arrow(self.point(position, across), pointing, "DIMENSIONS"))
        for position, foot in zip((self.low, self.high), feet, strict=True):
            if abs(foot - across) > 1e-6:
                past = across + (OVERRUN if across > foot else -OVERRUN)
                strokes.append(Path((self.point(position, foot), self.point(position, past)), "DIMENSIONS"))
        label = self._label(across, along)
        defining = self.point(self.low, feet[0]), self.point(self.high, feet[1]), self.point(self.high, across)
        marks: list[Mark] = [Measure("linear", defining, label, tuple(strokes), self.scale, 90 * self.axis)]
        if self.linear.boxed:
            marks.append(rectangle(padded(bounds([label]), 0.6), "DIMENSIONS"))
        return marks + [mark for tail in self._tails(across, low_first) for mark in tail]


def plan_linears(room: Room, linears: list[Linear], scale: float) -> list[Placing]:
    """In the order to place them: short ones first, so that no extension line crosses a dimension line."""
    placings = sorted((Placing(room, linear, scale) for linear in linears), key=lambda one: one.high - one.low)
    load: dict[tuple[int, int], int] = {}
    for placing in sorted(placings, key=lambda one: one.linear.side is None):
        placing.choose_side(load)
    return placings
