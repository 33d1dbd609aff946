"""The least section of a reed's tract on either side of its petals, against the carburettor that it is sized for."""

import math
from collections.abc import Iterator

from ...rules.induction.reed import ReedInduction, ReedStub
from ...rules.induction.reed_valve import ReedBlock
from .specimen import Specimen
from .throats import PATHS, Path, block, gas_in, hollow_at, least_slice


@PATHS.of(ReedInduction)
def _past_reed(housing: ReedInduction, specimen: Specimen) -> Iterator[Path]:
    """At TDC, from the stub to the block's flange, and from the block's nose into the bore's mouth."""
    stub, face, axis = housing.d.of(ReedStub), -housing.reed_face, housing.reed_axis
    start, (width, height) = face - stub.clamped + stub.flange_thickness - stub.length + 0.1, housing.flange
    reach = max(height, stub.bore + 2) / 2
    outside = gas_in(block((start, face - 0.1), (-width / 2, width / 2), (axis - reach, axis + reach)), specimen, 0)
    nose, half = face + housing.d.of(ReedBlock).length + 1, housing.reed_width / 2 + 0.5
    inside = gas_in(block((nose, 0), (-half, half), (0, housing.roof + 0.5)), specimen, 0)
    sections = {
        "in the stub": least_slice(hollow_at(outside, (start + 0.5, 0, axis)), "x", start + 0.1, face - 0.2),
        "behind the reed": least_slice(hollow_at(inside, (nose + 0.5, 0, axis)), "x", nose + 0.1, -specimen.radius / 2),
    }
    where = min(sections, key=sections.__getitem__)
    yield Path("inlet", math.pi / 4 * stub.bore**2, sections[where], where)
