"""The least section of the boost port's duct, from the case up to its slope."""

from collections.abc import Iterator

from manifold3d import Manifold

from ...rules.top_end.boost_port import BoostPort
from .specimen import Specimen
from .throats import PATHS, Path, gas_in, least_slice


@PATHS.of(BoostPort)
def _behind_bore(boost: BoostPort, specimen: Specimen) -> Iterator[Path]:
    low, high = boost.d.value("crankcase.deck_height") - 2, boost.roof_at(boost.outer_radius) - 0.1
    behind = Manifold.cube((boost.outer_radius + 1, boost.duct_width + 1, high - low + 2))
    behind = behind.translate((-boost.outer_radius - 1, -boost.duct_width / 2 - 0.5, low - 1))
    gas = gas_in(behind - Manifold.cylinder(high + 2, boost.inner_radius - 0.5, quality=180), specimen, 180)
    yield Path(boost.port, boost.area_uncovered(boost.height), least_slice(gas, "z", low, high), "in the boost duct")
