"""The time-area that the ports need. It sizes their durations; `analysis.checks.ports` judges them."""

from collections.abc import Iterator

from ...calc.time_area import JENNINGS_RANGES, specific
from ..top_end.ports import Ports
from .demand import STILL, Demand, at_least


@STILL.of(Ports)
def time_areas(ports: Ports) -> Iterator[Demand]:
    design, engine = ports.d, ports.d.engine
    for name, (least, _) in JENNINGS_RANGES.items():
        if f"ports.{name}.duration" in design.layout.dimensions:
            period = getattr(design.timing, name)
            area = getattr(ports, name).open_area(period.opens_deg + period.duration_deg / 4)
            found = specific(area, period.duration_deg, engine.speed, engine.displacement)
            yield at_least(f"ports.{name}.time_area", found, round(least * design.duty.time_area_share, 5))
