"""The fins, on the sheets of barrel, head and assembly."""

import shapely
from shapely.geometry.base import BaseGeometry

from ....rules.top_end.air_cooling import BarrelFins, HeadFins
from ....rules.top_end.barrel import Barrel
from ..sheet import Sheet
from ..view import View
from . import ports
from .barrel import base_outline
from .hooks import ON_BARREL, ON_HEAD, ON_HEAD_GASKET, RIBS, Sections


def barrel_fin(banks: BarrelFins) -> BaseGeometry:
    """Where a section along the crank axis cuts it; an even count of fins has none."""
    barrel = banks.barrel
    transfer, top, flange, wall = barrel.d.ports.transfer, barrel.height, barrel.base_width / 2, barrel.outer_radius
    bend, side = transfer.bend_radius, [(transfer.outer_radius, 0), (transfer.outer_radius, transfer.outer_roof)]
    side.append((barrel.bore / 2, transfer.roof))
    ducts = shapely.Polygon([*side, *((-y, z) for y, z in reversed(side))]).buffer(-bend).buffer(bend + transfer.wall)
    flanges = [
        shapely.box(-flange, low, flange, high) for low, high in ((0, barrel.foot), (top - banks.deck_thickness, top))
    ]
    core = shapely.union_all([ducts, shapely.box(-wall, 0, wall, top), *flanges])
    fin = shapely.box(-banks.fin_tip - 1, barrel.foot - 1.01, banks.fin_tip + 1, top - 0.99)
    return fin.difference(core) if banks.fin_count % 2 else shapely.Polygon()


@ON_BARREL.of(BarrelFins)
def _on_barrel(banks: BarrelFins, sheet: Sheet, views: Sections, plan: View) -> None:
    barrel, (across, along, above) = banks.barrel, views
    across.length("deck_thickness", "-z", barrel.height, side="-x")
    along.rib(barrel_fin(banks))
    along.width(2 * banks.fin_tip, "y", side="+z", shows="fin_height")
    along.radius("fin_radius", text="4× R{}")
    under_deck = barrel.height - banks.deck_thickness - 2
    across.diameter(2 * barrel.outer_radius, "x", side="in", near=under_deck, shows="wall")
    first = banks.fin_places[0] - banks.fin_thickness / 2
    gap = above.length("fin_thickness", "+x", first, side="+y", near=banks.fin_tip)
    above.length("fin_gap", "+x", gap, side="+y", near=banks.fin_tip)
    above.width(banks.fin_stack, "x", side="+y", near=banks.fin_tip, text="{} over {fin_count} fins")


def head_fin(fins: HeadFins) -> BaseGeometry:
    """Where a section along the crank axis cuts it; an even count of fins has none."""
    head, barrel, banks, chamber = fins.head, fins.d.of(Barrel), fins.d.of(BarrelFins), fins.d.chamber
    plate = shapely.box(-barrel.base_width / 2, 0, barrel.base_width / 2, head.face + fins.plate_thickness)
    fin = shapely.box(-banks.fin_tip - 1, head.face + 0.99, banks.fin_tip + 1, head.face + fins.fin_height + 1)
    return (
        fin.difference(plate.union(ports.dome(chamber, head.wall, fins.plate_top - 1)))
        if banks.fin_count % 2
        else shapely.Polygon()
    )


@ON_HEAD.of(HeadFins)
def _on_head(fins: HeadFins, sheet: Sheet, views: Sections) -> None:
    head, barrel, banks, (across, along, plan) = fins.head, fins.d.of(Barrel), fins.d.of(BarrelFins), views
    across.length("plate_thickness", "+z", head.face, side="+x")
    across.length("fin_height", "+z", head.face, side="+x")
    along.rib(head_fin(fins))
    along.width(2 * banks.fin_tip, "y", side="+z")
    along.radius(banks.fin_radius, text="4× R{}")
    base_outline(plan, barrel)
    ports.dome_radius(across, fins.d.chamber, head.wall)
    x, y = barrel.stud_places[0]
    seats = f"4× spot-face Ø{fins.socket_diameter:g},", "{nut_height} above A, Ra 3.2"
    plan.note((x + barrel.stud_hole / 2, y), *seats)
    sheet.note(
        "{cylinder.fin_count} fins, {cylinder.fin_thickness} thick and {cylinder.fin_gap} apart, as on the barrel. "
        "They are notched square over the nuts and the plug."
    )


@ON_HEAD_GASKET.of(BarrelFins)
def _gasket_outline(banks: BarrelFins, plan: View) -> None:
    plan.circle(2 * banks.body_radius)
    plan.radius(banks.barrel.column_radius, text="4× R{}")


@RIBS.of(BarrelFins)
def _middle_fins(banks: BarrelFins) -> list[BaseGeometry]:
    return [barrel_fin(banks), head_fin(banks.d.of(HeadFins))]
