"""The gaskets above and below a separate barrel, as clamped and where they stand in the engine."""

import cadquery as cq

from ..rules.barrel import Barrel, JacketedBarrel
from ..rules.head import BaseGasket, HeadGasket, JacketedHead
from .barrel import base_outline, lobed_outline, stud_holes
from .booleans import one_piece
from .gas_passages import transfer_feet
from .profiles import prism
from .shapes import FAR, bar


def build_base_gasket(gasket: BaseGasket) -> cq.Shape:
    d, barrel = gasket.d, gasket.d.of(Barrel)
    sheet = prism(base_outline(barrel), "XY", barrel.base - gasket.thickness, barrel.base)
    transfers = [void for duct in d.ports.transfer_ducts for void in transfer_feet(duct, barrel.base)]
    return one_piece([sheet], [bar(d.value("crankcase.mouth_diameter"), "Z", 0, FAR), *transfers, *stud_holes(barrel)])


def build_head_gasket(gasket: HeadGasket) -> cq.Shape:
    d, barrel = gasket.d, gasket.d.of(Barrel)
    holes = [bar(barrel.bore, "Z", 0, FAR), *stud_holes(barrel)]
    if isinstance(barrel, JacketedBarrel):
        head = d.of(JacketedHead)
        holes += [bar(head.water_hole_diameter, "Z", 0, FAR, place) for place in head.water_hole_places]
    plan = lobed_outline(barrel, barrel.jacket_radius if isinstance(barrel, JacketedBarrel) else barrel.outer_radius)
    return one_piece([prism(plan, "XY", barrel.height, barrel.height + gasket.thickness)], holes)
