"""A separate head, finned or water-cooled, where it stands in the engine."""

import math

import cadquery as cq

from ..rules.barrel import Barrel, FinnedBarrel, JacketedBarrel
from ..rules.bought import HeadWasher, Injector
from ..rules.chamber import InjectedChamber
from ..rules.head import FinnedHead, Head, JacketedHead
from .barrel import base_outline, fin_plate, hose_boss, lobed_outline, stud_holes
from .booleans import one_piece, without
from .gas_passages import chamber_void, dome_outline
from .profiles import prism, turned
from .shapes import FAR, bar, both_sides, on_circle, shifted, spun


def _voids(head: Head) -> list[cq.Shape]:
    return [chamber_void(head.d.chamber, head.face - 1), *stud_holes(head.d.of(Barrel))]


def build_finned_head(head: FinnedHead) -> cq.Shape:
    barrel, top = head.d.of(FinnedBarrel), head.face + head.plate_thickness
    plate = prism(base_outline(barrel), "XY", head.face, top)
    dome = turned([(0, top - 1), *dome_outline(head.d.chamber, head.wall, top - 1)])
    pads = [bar(2 * barrel.column_radius, "Z", top - 1, head.nut_seat, place) for place in barrel.stud_places]
    spanner = max(head.d.of(HeadWasher).outer_diameter + 4, 2 * barrel.column_radius + 1)
    sockets = [bar(spanner, "Z", head.nut_seat, FAR, place) for place in barrel.stud_places]
    side = both_sides([(barrel.fin_tip, head.face + height, barrel.fin_radius) for height in (1, head.fin_height)])
    fins = [fin_plate(barrel, x, side) for x in barrel.fin_places]
    return one_piece([plate, dome, *pads, *fins], [*_voids(head), *sockets])


def build_jacketed_head(head: JacketedHead) -> cq.Shape:
    barrel, chamber = head.d.of(JacketedBarrel), head.d.chamber
    body = prism(lobed_outline(barrel, barrel.jacket_radius), "XY", head.face, head.nut_seat)
    boss, outlet = hose_boss(barrel, 1, head.water_outlet)
    water, voids = _water(head), [*_voids(head), outlet]
    voids += [bar(head.water_hole_diameter, "Z", 0, head.water_floor + 1, place) for place in head.water_hole_places]
    if isinstance(chamber, InjectedChamber):
        injector, seat = head.d.of(Injector), chamber.injector_seat
        nose, pocket = injector.nose_diameter / 2, injector.body_diameter / 2 + 0.5
        hole = turned([(0, 0), (nose, 0), (nose, seat), (pocket, seat), (pocket, FAR), (0, FAR)])
        sleeve = turned(
            [(0, 0), (nose + 3, 0), (nose + 3, seat - 7), (pocket + 2.5, seat - 3), (pocket + 2.5, FAR), (0, FAR)]
        )
        water = without(water, _on_injector_axis(chamber, sleeve))
        voids.append(_on_injector_axis(chamber, hole))
    return one_piece([body, boss], [water, *voids])


def _on_injector_axis(chamber: InjectedChamber, shape: cq.Shape) -> cq.Shape:
    return shifted(spun(shape, "Y", -chamber.injector_angle), z=chamber.sphere[1])


def _water(head: JacketedHead) -> cq.Shape:
    """A ring that follows the chamber's dome up to the plug's boss."""
    chamber, outer = head.d.chamber, head.d.of(JacketedBarrel).water_radius
    (sphere, centre), boss = chamber.sphere, chamber.plug_radius + 4
    dome = sphere + head.wall
    foot = math.degrees(math.asin(max(head.water_floor - centre, 0) / dome))
    crest = math.degrees(math.acos(boss / dome))
    start, middle, end = (on_circle((0, centre), dome, angle) for angle in (crest, (foot + crest) / 2, foot))
    section = [(outer, head.water_floor), (outer, head.water_roof), (boss, head.water_roof), start, (middle, end)]
    return turned([*section, (end[0], head.water_floor)])
