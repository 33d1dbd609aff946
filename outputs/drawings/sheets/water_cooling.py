"""The water jackets, on the sheets of barrel, head and gasket."""

from ....rules.bought import HoseFitting
from ....rules.top_end.barrel import Barrel
from ....rules.top_end.water_cooling import BarrelJacket, HeadJacket
from ..sheet import Sheet
from ..view import View
from . import ports
from .hooks import ON_BARREL, ON_HEAD, ON_HEAD_GASKET, Sections


def hose_boss(section: View, jacket: BarrelJacket, way: int, height: float, datum: float) -> None:
    fitting, face, out = jacket.d.of(HoseFitting), way * jacket.fitting_face, "+x" if way > 0 else "-x"
    section.centre("z", height, between=(way * jacket.water_radius, face))
    section.thread((way * (jacket.water_radius - 2), height), (face, height), fitting.thread, fitting.pitch, True)
    section.diameter("hose_fitting.thread", "z", height, side=out, text="M{}×{hose_fitting.pitch}-6H")
    section.between("z", datum, height, side=out)
    section.between("x", 0, face, side="+z")
    section.sheet.note(
        f"Face the hose boss, Ø{fitting.thread + 6:g}, to Ra 3.2. The water space must hold 2 bar, and be free of sand."
    )


@ON_BARREL.of(BarrelJacket)
def _on_barrel(jacket: BarrelJacket, sheet: Sheet, views: Sections, plan: View) -> None:
    barrel, (across, along, _) = jacket.barrel, views
    along.diameter(2 * barrel.outer_radius, "y", side="+z", shows="wall")
    along.diameter(2 * jacket.water_radius, "y", side="+z", shows="jacket_gap")
    along.diameter(2 * jacket.jacket_radius, "y", side="+z", shows="jacket_wall")
    along.length("jacket_depth", "-z", barrel.height, side="+y")
    hose_boss(across, jacket, -1, jacket.water_inlet, barrel.height)


@ON_HEAD_GASKET.of(HeadJacket)
def water_holes(space: HeadJacket, plan: View) -> None:
    barrel, jacket = space.d.of(Barrel), space.d.of(BarrelJacket)
    radius, first = barrel.outer_radius + jacket.jacket_gap / 2, space.water_hole_places[0]
    plan.pitch_circle((0, 0), radius)
    plan.circle(2 * radius)
    plan.circle("cylinder_head.water_hole_diameter", text="{cylinder_head.water_holes}× Ø{} equally spaced")
    plan.centre_line((0, 0), first)
    plan.angle((0, 0), (radius / 2, 0), (first[0] / 2, first[1] / 2))
    plan.circle(2 * jacket.jacket_radius)
    plan.radius(barrel.column_radius, text="4× R{}")


@ON_HEAD.of(HeadJacket)
def _on_head(space: HeadJacket, sheet: Sheet, views: Sections) -> None:
    head, jacket, chamber, (across, along, plan) = space.head, space.d.of(BarrelJacket), space.d.chamber, views
    along.between("z", head.face, space.water_floor, side="-y")
    along.between("z", head.face, space.water_roof, side="-y")
    along.diameter(2 * jacket.water_radius, "y", side="+z")
    along.diameter(2 * chamber.plug_radius + 8, "y", side="+z")
    ports.dome_radius(along, chamber, space.wall)
    along.finish((jacket.water_radius - 6, head.nut_seat), 3.2)
    hose_boss(across, jacket, 1, space.water_outlet, head.face)
    water_holes(space, plan)
