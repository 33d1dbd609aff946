"""A separate barrel, finned or water-jacketed, and its liner, where they stand in the engine."""

import math
from collections.abc import Sequence
from itertools import product

import cadquery as cq

from ..rules.barrel import Barrel, FinnedBarrel, JacketedBarrel, Liner
from ..rules.bought import HoseFitting
from ..rules.ducts import Duct
from .booleans import joined, one_piece, without
from .gas_passages import duct_metal, duct_voids, transfer_metal, transfer_voids, window_void
from .profiles import Arc, Point, prism, tube, turned
from .shapes import FAR, Corner, bar, on_circle, rectangle, rounded


def base_outline(barrel: Barrel) -> list[Point | Arc]:
    return rectangle(barrel.base_length, barrel.base_width, barrel.column_radius + 1)


def lobed_outline(barrel: Barrel, radius: float) -> list[Point | Arc]:
    """A circle with a round-ended arm out to each stud."""
    reach, arm = barrel.stud_spacing / math.sqrt(2), barrel.column_radius
    half = math.degrees(math.asin(arm / radius))
    steps: list[Point | Arc] = []
    for angle in (45, 135, 225, 315):
        stud = on_circle((0, 0), reach, angle)
        steps += [on_circle(stud, arm, angle - 90), (on_circle(stud, arm, angle), on_circle(stud, arm, angle + 90))]
        start, middle, end = (on_circle((0, 0), radius, angle + turn) for turn in (half, 45, 90 - half))
        steps += [start, (middle, end)]
    return steps


def stud_holes(barrel: Barrel) -> list[cq.Shape]:
    return [bar(barrel.stud_hole, "Z", 0, FAR, place) for place in barrel.stud_places]


def fin_plate(barrel: FinnedBarrel, x: float, side: Sequence[Corner]) -> cq.Solid:
    """`side` is its outline in Y and Z."""
    return prism(rounded(side), "YZ", x - barrel.fin_thickness / 2, x + barrel.fin_thickness / 2)


def _fin_banks(barrel: FinnedBarrel) -> list[cq.Shape]:
    """Each fin starts on a diagonal through the studs. Fins right across would shut in air that no mould could form."""
    bottom, top, tip, radius = barrel.foot - 1, barrel.height - 1, barrel.fin_tip, barrel.fin_radius
    fins: list[cq.Shape] = []
    for x, way in product(barrel.fin_places, (-1, 1)):
        root = way * min(abs(x) + 1, barrel.stud_spacing / 2)
        fins.append(
            fin_plate(barrel, x, [(root, bottom), (way * tip, bottom, radius), (way * tip, top, radius), (root, top)])
        )
    return fins


def hose_boss(barrel: JacketedBarrel, side: int, height: float) -> tuple[cq.Solid, cq.Solid]:
    """The boss for a hose fitting on the X axis, and its tapped hole."""
    fitting, start = barrel.d.of(HoseFitting), side * (barrel.outer_radius + 0.5)
    boss = bar(fitting.thread + 6, "X", start, side * barrel.fitting_face, (0, height))
    return boss, bar(fitting.thread, "X", start, side * FAR, (0, height))


def _core(barrel: Barrel) -> tuple[list[cq.Shape], list[cq.Shape], list[cq.Shape]]:
    """What both kinds of barrel have: the bulk of the metal, the walls of the ducts, and the voids."""
    d, lined = barrel.d, barrel.d.has(Liner)
    walls: list[cq.Shape] = []
    bulk: list[cq.Shape] = [
        prism(lobed_outline(barrel, barrel.outer_radius), "XY", barrel.base, barrel.height),
        prism(base_outline(barrel), "XY", barrel.base, barrel.foot),
    ]
    voids = stud_holes(barrel)
    if lined:
        voids.append(turned([(0, 0), (barrel.spigot_diameter / 2, 0), *_collar(d.of(Liner)), (0, barrel.height)]))
    else:
        bulk.append(bar(barrel.spigot_diameter, "Z", barrel.spigot_end, barrel.base))
        voids.append(bar(barrel.bore, "Z", 0, FAR))
    for duct in (window for window in d.ports.windows if isinstance(window, Duct)):
        walls += duct_metal(duct)
        voids += duct_voids(duct)
    for transfer in d.ports.transfer_ducts:
        walls += transfer_metal(transfer, barrel.base)
        voids += transfer_voids(transfer, None if lined else d.ports.transfer.inner_radius, bent_foot=False)
    return bulk, walls, voids


def build_finned_barrel(barrel: FinnedBarrel) -> cq.Shape:
    bulk, walls, voids = _core(barrel)
    deck = prism(base_outline(barrel), "XY", barrel.height - barrel.deck_thickness, barrel.height)
    return one_piece([joined(*bulk, *walls, deck), *_fin_banks(barrel)], voids)


def build_jacketed_barrel(barrel: JacketedBarrel) -> cq.Shape:
    bulk, walls, voids = _core(barrel)
    inner, outer, under = barrel.outer_radius - 1, barrel.jacket_radius, barrel.water_floor - barrel.jacket_wall
    shell = turned(
        [(inner, under - (outer - inner) / 2), (outer, under), (outer, barrel.height), (inner, barrel.height)]
    )
    boss, inlet = hose_boss(barrel, -1, barrel.water_inlet)
    return one_piece([joined(*bulk, shell, boss), *walls], [*voids, barrel_water(barrel), inlet])


def barrel_water(barrel: JacketedBarrel) -> cq.Shape:
    """Open at the top, and drawn round the exhaust's wall."""
    ring = tube(barrel.outer_radius, barrel.water_radius, barrel.water_floor, barrel.height + 1)
    return without(ring, duct_metal(barrel.d.ports.exhaust)[-1])


def _collar(liner: Liner) -> list[Point]:
    top, radius = liner.d.cylinder.height, liner.outer_diameter / 2
    under, rim = top - liner.collar_height, radius + liner.collar_width
    return [(radius, under), (rim, under), (rim, top)]


def build_liner(liner: Liner) -> cq.Shape:
    """With its windows, and cut-outs in its foot where that reaches down to the transfers' mouths."""
    d, bore, outer = liner.d, liner.bore / 2, liner.outer_diameter / 2
    bottom = d.of(Barrel).spigot_end
    blank = turned([(bore, bottom), (outer, bottom), *_collar(liner), (bore, d.cylinder.height)])
    voids = [window_void(window) for window in d.ports.windows if isinstance(window, Duct)]
    return one_piece(
        [blank],
        [*voids, *(v for duct in d.ports.transfer_ducts for v in transfer_voids(duct, outer + 1, bent_foot=False))],
    )
