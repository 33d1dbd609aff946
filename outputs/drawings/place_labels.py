"""Where cutting lines, view arrows, detail rings and balloons go."""

import math
from collections.abc import Iterator
from functools import partial
from itertools import combinations, pairwise, product

import shapely

from .annotations import Balloon, CuttingLine, Pointer
from .marks import Arc, Mark, Path, Point, Text, bearing, bounds, polar
from .room import BODY, CENTRE, CROSSING, LEADER, LEADER_PRICES, RESERVED, THIN, WORDS, Option, Room, padded, priced
from .symbols import LABEL_HEIGHT, arrow, dot

_BALLOON = 4.2
_BALLOON_PRICES = priced({WORDS: 30, LEADER: 5})


def _letter(letter: str, centre: Point) -> Text:
    return Text(letter, (centre[0], centre[1] - LABEL_HEIGHT / 2), LABEL_HEIGHT, 0.5)


def _arrow_marks(tip: Point, direction: float) -> list[Mark]:
    return [arrow(tip, direction, length=4), Path((tip, polar(tip, -7, direction)), "NOTES")]


def place_cutting_line(room: Room, cut: CuttingLine, scale: float) -> None:
    looking, level = 90 * cut.axis + (0 if cut.sign > 0 else 180), cut.level * scale

    def point(along: float) -> Point:
        return (along, level) if cut.axis else (level, along)

    def options(end: float, outward: int) -> Iterator[Option]:
        for gap, alongside in product(range(3, 200, 2), (False, True)):
            inner, outer = point(end + outward * gap), point(end + outward * (gap + 5))
            tip = point(end + outward * (gap + 3.5))
            beside_arrow = polar(point(end + outward * (gap + 8)), -4.5, looking)
            letter = _letter(cut.letter, beside_arrow if alongside else polar(tip, -10.5, looking))
            shaft = polar(tip, -1.5, looking), polar(tip, -7, looking)
            marks = [Path((inner, outer), "CUTTING"), *_arrow_marks(tip, looking), letter]
            boxes = [padded(bounds([letter]), 0.5), padded(bounds([Path(shaft)]), 0.8)]
            in_the_way = 300 * bool(room.under(boxes[0]) & RESERVED) + 3 * alongside
            yield Option(
                (1.1 if cut.local else 0.4) * gap, boxes, [((inner, outer), LEADER_PRICES)], marks.copy, in_the_way
            )

    ends = [
        room.place(options(end * scale, outward))[0].points[0]
        for end, outward in zip(cut.stretch, (-1, 1), strict=True)
    ]
    on_axis = any(
        isinstance(mark, Path) and mark.layer == "CENTRE" and all(abs(p[cut.axis] - level) < 0.01 for p in mark.points)
        for mark in room.marks
    )
    if not on_axis:
        room.marks.append(Path(tuple(ends), "CENTRE"))
        room.note([(ends[0], ends[1])], CENTRE)


def reserve_ring(room: Room, pointer: Pointer, scale: float) -> None:
    room.note(list(pairwise(Arc(pointer.at, pointer.radius).placed(scale, (0, 0)).points)), THIN)


def reserve_dots(room: Room, balloon: Balloon, scale: float) -> None:
    """A balloon's dot cannot move aside, so letters that are placed before it must."""
    for x, y in balloon.targets:
        room.note(list(pairwise(dot((x * scale, y * scale)).points)), LEADER)


def pointer_options(pointer: Pointer, scale: float) -> Iterator[Option]:
    at = pointer.at[0] * scale, pointer.at[1] * scale
    if pointer.radius:
        ring = Arc(at, pointer.radius * scale, layer="THIN")
        for gap in range(0, 60, 4):
            for slant in (45, 135, 315, 225, 20, 160, 70, 110, 250, 290, 200, 340):
                line = polar(at, ring.radius, slant), polar(at, ring.radius + gap, slant)
                letter = _letter(pointer.letter, polar(at, ring.radius + gap + 4.5, slant))
                marks: list[Mark] = [ring, letter, *([Path(line, "NOTES")] if gap else [])]
                yield Option(0.6 * gap, [padded(bounds([letter]), 0.4)], [(line, LEADER_PRICES)], marks.copy)
        return
    for gap in range(3, 90, 3):
        tip = polar(at, -gap, pointer.direction)
        marks = [*_arrow_marks(tip, pointer.direction), _letter(pointer.letter, polar(tip, -10.5, pointer.direction))]
        yield Option(gap, [padded(bounds(marks), 0.5)], [], marks.copy)


def _balloon_marks(number: int, target: Point, centre: Point) -> list[Mark]:
    return [
        dot(target),
        Path((target, polar(centre, _BALLOON, bearing(centre, target))), "NOTES"),
        Arc(centre, _BALLOON, layer="NOTES"),
        Text(str(number), (centre[0], centre[1] - 1.75), 3.5, 0.5),
    ]


def _slots(room: Room, count: int) -> list[Point]:
    """Free places on both sides of the view, row by row, as near to it as may be."""
    _, bottom, _, top = room.extent
    pitch, slots = 2 * _BALLOON + 1.5, []
    rows = max(int((top - bottom) / pitch), count)
    for sign, y in product((-1, 1), ((bottom + top) / 2 + pitch * (k + 0.5 - rows / 2) for k in range(rows))):
        x = room.reach(1, y - 2.5 * pitch, y + 2.5 * pitch, sign) + sign * 9
        while room.under(padded((x, y, x, y), _BALLOON + 0.8)) & ~BODY & ~RESERVED:
            x += 2 * sign
        slots.append((x, y))
    clear = [slot for slot in slots if not room.under(padded((*slot, *slot), _BALLOON + 0.8)) & RESERVED]
    return clear if len(clear) >= count else slots


def place_balloons(room: Room, balloons: list[Balloon], scale: float) -> None:
    """Trading places for as long as that shortens the leaders also uncrosses them."""
    slots, (left, _, right, _) = _slots(room, len(balloons)), bounds(room.marks)
    centres = shapely.points(slots)

    def way(balloon: Balloon, slot: Point) -> tuple[float, Point]:
        targets = [(x * scale, y * scale) for x, y in balloon.targets]
        target = min(targets, key=partial(math.dist, slot))
        level = abs(target[1] - slot[1]) < 0.1 * abs(target[0] - slot[0])
        widening = max(left - slot[0] + _BALLOON, slot[0] + _BALLOON - right, 0)
        toll = room.toll((target, slot), _BALLOON_PRICES) + CROSSING * room.crossings((target, slot), LEADER_PRICES)
        grazed = int(shapely.dwithin(centres, shapely.LineString([target, slot]), _BALLOON + 0.5).sum()) - 1
        return math.dist(target, slot) + toll + 3 * level + 2 * widening + CROSSING / 2 * grazed, target

    ways = [[way(balloon, slot) for slot in slots] for balloon in balloons]
    costs = [[cost for cost, _ in row] for row in ways] + [[0.0] * len(slots)] * (len(slots) - len(balloons))
    held, traded = list(range(len(slots))), True
    while traded:
        traded = False
        for a, b in combinations(range(len(slots)), 2):
            if costs[a][held[b]] + costs[b][held[a]] < costs[a][held[a]] + costs[b][held[b]] - 1e-6:
                held[a], held[b], traded = held[b], held[a], True
    for balloon, row, slot in zip(balloons, ways, held, strict=False):
        target, centre = row[slot][1], slots[slot]
        leader, marks = (target, centre), _balloon_marks(balloon.number, target, centre)
        room.spent += row[slot][0]
        room.take(Option(0, [padded((*centre, *centre), _BALLOON + 0.5)], [(leader, LEADER_PRICES)], marks.copy))
