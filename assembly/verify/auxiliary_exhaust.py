"""The least section of the auxiliary exhaust's way from its windows to the main duct."""

import math
from collections.abc import Iterator

import numpy as np
from manifold3d import Manifold

from ...rules.top_end.auxiliary_exhaust import AuxiliaryExhaust
from .specimen import Specimen
from .throats import PATHS, Path, block, gas_in, least_slice

_CUTS = 6


@PATHS.of(AuxiliaryExhaust)
def _round_to_duct(ports: AuxiliaryExhaust, specimen: Specimen) -> Iterator[Path]:
    """The narrower side counts twice, and for no more than its windows."""
    (front, back), (inner, outer), heights = ports.sides, ports.gallery, (ports.floor - 0.5, ports.roof + 0.5)
    drum = Manifold.cylinder(heights[1] - heights[0], outer + 0.5, quality=90).translate((0, 0, heights[0]))
    gas, start = gas_in(drum, specimen, 180), math.sqrt((specimen.radius + 0.2) ** 2 - max(front, 0) ** 2)
    last = ports.aim + math.degrees(math.atan2(front, ports.passage_end))
    sections = {}
    for side, seen in (("drive", gas), ("flywheel", gas.mirror((0, 1, 0)))):
        passage = seen.rotate((0, 0, -ports.aim)) ^ block((0, outer), (front - 0.1, back + 0.1), heights)
        sections[f"in the auxiliary passage, {side} side"] = least_slice(passage, "x", start, ports.passage_end)
        spoke = block((inner - 0.5, outer + 1), (-1, 1), heights)
        cuts = (seen.rotate((0, 0, -angle)) ^ spoke for angle in np.linspace(0, last, _CUTS + 1)[1:])
        sections[f"in the auxiliary gallery, {side} side"] = min(least_slice(cut, "y", 0, 0) for cut in cuts)
    where, window = min(sections, key=sections.__getitem__), ports.area_uncovered(ports.height)
    yield Path("auxiliary_exhaust", window, min(2 * sections[where], window), where)
