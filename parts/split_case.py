"""The halves of a case that splits on the mid-plane, where they stand in the engine."""

import math

import cadquery as cq

from ..rules.barrel import Barrel
from ..rules.bought import CoverScrew, OilNipple
from ..rules.bought.accessories import AirCompressor, CompressorScrew, DowelPin
from ..rules.disc_valve import DiscCover, DiscInlet, DiscValveCase
from ..rules.split_case import OiledSplitCase, SplitCase
from .booleans import joined, one_piece
from .disc_valve import inlet_window
from .gas_passages import transfer_feet
from .profiles import Point, prism
from .shapes import FAR, bar, both_sides, box, rectangle, rounded, shifted, slot, spun, turned_on_y

_RIB_ANGLES = (135, 180, 225)
Features = tuple[list[cq.Shape], list[cq.Shape]]


def build_flywheel_side(case: SplitCase) -> cq.Shape:
    """The screws pass through this half."""
    metal, voids = _half(
        case, -1, case.flywheel_face, case.d.case_screw.clearance_hole, _seal_seat(case, case.flywheel_face)
    )
    return _cast(metal, voids)


def build_drive_side(case: SplitCase) -> cq.Shape:
    """This half is tapped for the screws, and carries the disc valve or the compressor if there is one."""
    face, shaft = case.drive_face, case.d.crankshaft.journal_diameter / 2 + 0.5
    beyond = (
        [(shaft, case.seal_start - 1), (shaft, face + 1)] if isinstance(case, DiscValveCase) else _seal_seat(case, face)
    )
    metal, voids = _half(case, 1, face, case.screw_size, beyond)
    for extra_metal, extra_voids in (_disc_plate(case), _compressor_pad(case)):
        metal, voids = metal + extra_metal, voids + extra_voids
    return _cast(metal, voids)


def _cast(metal: list[cq.Shape], voids: list[cq.Shape]) -> cq.Shape:
    """The crank chamber is cut last and alone, or the kernel would split it by every other void."""
    chamber, *others = voids
    return one_piece([one_piece(metal, others)], [chamber])


def _seal_seat(case: SplitCase, face: float) -> list[Point]:
    seat, lip = case.seal_seat / 2, case.seal_seat / 2 - 2
    return [(lip, case.seal_start - 1), (lip, case.seal_start), (seat, case.seal_start), (seat, face + 1)]


def _half(case: SplitCase, side: int, face: float, screw_hole: float, beyond_bearing: list[Point]) -> Features:
    """The first void is the crank chamber."""
    d, barrel, wall = case.d, case.d.of(Barrel), case.chamber_width / 2 + case.wall
    drum = [(0, 0), (case.outer_radius, 0), (case.outer_radius, wall, case.wall / 2), (case.housing_radius, wall)]
    drum += [(case.housing_radius, face), (0, face)]
    corner = (barrel.base_length / 2, side * barrel.base_width / 2, barrel.column_radius + 1)
    neck = prism(rounded(both_sides([(corner[0], 0), corner])), "XY", case.neck_bottom, case.deck_height)
    bulk = joined(turned_on_y(rounded([(r, side * y, *rest) for r, y, *rest in drum])), neck)
    metal = [bulk, *_lugs(case, side), *_ribs(case, side, wall, face)]

    seat, bottom, shoulder = (
        case.bearing_seat / 2,
        case.bearing_end + case.end_float,
        d.main_bearing.housing_shoulder / 2,
    )
    chamber = [(0, -1), (case.chamber_diameter / 2, -1), (case.chamber_diameter / 2, case.chamber_width / 2)]
    chamber += [(seat, case.chamber_width / 2), (seat, bottom), (shoulder, bottom), (shoulder, case.seal_start - 1)]
    voids: list[cq.Shape] = [turned_on_y([(r, side * y) for r, y in [*chamber, *beyond_bearing, (0, face + 1)]])]
    voids.append(bar(case.mouth_diameter, "Z", d.ports.transfer.mouth_floor, FAR))
    if case.rod_slot > case.mouth_diameter:
        swing = d.connecting_rod.shank_width / 2 + 1.5
        voids.append(box((-case.rod_slot / 2, case.rod_slot / 2), (-swing, swing), (0, barrel.spigot_end + 1)))
    voids += [transfer_feet(duct, barrel.base)[side < 0] for duct in d.ports.transfer_ducts]
    stud_end, dowel = case.deck_height - case.stud_depth - 1.5, d.of(DowelPin)
    voids += [bar(barrel.stud_size, "Z", stud_end, FAR, (x, y)) for x, y in barrel.stud_places if y * side > 0]
    voids += [bar(screw_hole, "Y", -side, side * (case.lug_depth + 1), place) for place in case.screw_places]
    voids += [bar(dowel.diameter, "Y", -side, side * (dowel.length / 2 + 0.5), place) for place in case.dowel_places]
    voids += [bar(case.mount_hole, "Y", -side, side * wall, place) for place in case.mount_places]
    if isinstance(case, OiledSplitCase):
        nipple, place = d.of(OilNipple), (side * case.oil_y, 0)
        metal.append(bar(nipple.across_flats + 1, "X", -seat, -case.nipple_face, place))
        voids.append(bar(nipple.thread, "X", nipple.reach + 0.5 - case.nipple_face, -FAR, place))
        voids.append(bar(case.oil_hole, "X", 0, -case.nipple_face, place))
    return metal, voids


def _lugs(case: SplitCase, side: int) -> list[cq.Shape]:
    def lug(place: Point, radius: float, depth: float, toward: Point) -> cq.Shape:
        """Round-ended, and long enough to bury its other end in the wall."""
        inward = max(2 * radius, math.hypot(*place) - case.outer_radius) if toward == (0, 0) else 2 * radius
        plate = prism(slot(inward + 2 * radius, 2 * radius, (-inward / 2, 0)), "XZ", 0, side * depth)
        lean = math.degrees(math.atan2(place[1] - toward[1], place[0] - toward[0]))
        return shifted(spun(plate, "Y", -lean), x=place[0], z=place[1])

    neck = [lug(place, case.lug_radius, case.lug_depth, (0, place[1])) for place in case.screw_places[:2]]
    rim = [
        lug(place, case.lug_radius, case.lug_depth, (0, 0)) for place in [*case.screw_places[2:], *case.dowel_places]
    ]
    return [
        *neck,
        *rim,
        *(lug(place, case.mount_radius, case.chamber_width / 2, (0, 0)) for place in case.mount_places),
    ]


def _ribs(case: SplitCase, side: int, wall: float, face: float) -> list[cq.Shape]:
    root, half = case.housing_radius - 1, case.rib_thickness / 2
    web = [(side * (wall - 1), root), (side * (face - 2), root), (side * (wall - 1), case.outer_radius - 2)]
    return [spun(prism(web, "YZ", -half, half), "Y", angle) for angle in _RIB_ANGLES]


def _disc_plate(case: SplitCase) -> Features:
    if not isinstance(case, DiscValveCase):
        return [], []
    d, face = case.d, case.drive_face
    cover, inlet, inner_end = d.of(DiscCover), d.of(DiscInlet), d.crankshaft.web_gap / 2
    plate = bar(cover.diameter, "Y", face - case.plate_thickness, face)
    wall = prism(inlet_window(inlet, 4), "XZ", inner_end - 4, face - 1)
    depth = d.of(CoverScrew).length - cover.thickness + 0.5
    holes = [bar(cover.screw_size, "Y", face - depth, face + 1, place) for place in cover.screw_places]
    return [plate, wall], [prism(inlet_window(inlet), "XZ", inner_end, face + 1), *holes]


def _compressor_pad(case: SplitCase) -> Features:
    if not isinstance(case, OiledSplitCase):
        return [], []
    pump, y, face = case.d.of(AirCompressor), case.compressor_y, -case.pad_face
    plan = rectangle(pump.flange_length, pump.flange_width, 0.3 * pump.flange_width, (0, y))
    depth = case.d.of(CompressorScrew).length - pump.flange_thickness + 0.5
    holes = [bar(pump.screw_size, "Z", -FAR, face + depth, (side * pump.screw_spacing / 2, y)) for side in (-1, 1)]
    return [prism(plan, "XY", face, -case.housing_radius - 1)], [
        bar(pump.spigot_diameter, "Z", -FAR, -case.housing_radius, (0, y)),
        *holes,
    ]
