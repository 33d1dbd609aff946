"""The boost port, on the sheets of barrel, liner, base gasket and case."""

from ....rules.top_end.boost_port import BoostPort
from ..sheet import Sheet
from ..view import View
from .hooks import ON_BARREL, ON_BASE_GASKET, ON_BORE, ON_CASE_HALF, ON_LINER, Sections


def _window(boost: BoostPort, sheet: Sheet, across: View) -> None:
    name, radius = boost.full_name, boost.d.engine.bore / 2
    across.between("z", boost.d.cylinder.height, boost.roof, side="-x", tolerance="±0.1", shows=name("depth"))
    across.length(name("height"), "-z", boost.roof, side="-x", tolerance="±0.2", near=-radius)
    sheet.show(name("width"), name("chord"))
    sheet.note(
        f"The boost window is {sheet.free(boost.chord)} across, with corners R{{{name('corner_radius')}}}. "
        f"Its roof and floor run straight back from its edges, {{{name('tilt')}}}° down."
    )


@ON_BORE.of(BoostPort)
def _in_bore(boost: BoostPort, sheet: Sheet, views: Sections) -> None:
    if boost.d.lining.running_part is boost.d.cylinder:
        _window(boost, sheet, views.across)
    else:
        sheet.note("The boost port's passage carries on from the liner's window, {ports.boost.tilt}° down.")


@ON_LINER.of(BoostPort)
def _in_liner(boost: BoostPort, sheet: Sheet, across: View, plan: View) -> None:
    _window(boost, sheet, across)


@ON_BARREL.of(BoostPort)
def _duct(boost: BoostPort, sheet: Sheet, views: Sections, plan: View) -> None:
    views.across.length("ports.boost.duct_depth", "-x", -boost.inner_radius, side="-z")
    views.across.between("x", 0, -boost.inner_radius, side="-z")
    sheet.note(f"The boost duct is {sheet.free(boost.duct_width)} wide, with a wall of {{ports.boost.wall}}.")


@ON_BASE_GASKET.of(BoostPort)
def _opening(boost: BoostPort, plan: View) -> None:
    plan.width(boost.duct_width, "y", side="-x", near=-boost.inner_radius)
    plan.radius(boost.outer_radius)


@ON_CASE_HALF.of(BoostPort)
def _channel(boost: BoostPort, sheet: Sheet, section: View, outside: View, way: int) -> None:
    depth, reach = sheet.free(boost.duct_width / 2), sheet.free(boost.outer_radius)
    sheet.note(f"The boost channel is {depth} deep from A, out to R{reach}.")
