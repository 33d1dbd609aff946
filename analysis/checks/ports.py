"""The ports' open areas round the revolution, and the checks of their size."""

from collections.abc import Iterator
from functools import partial

from ...calc import port_geometry
from ...calc.time_area import JENNINGS_RANGES, TimeArea, specific, time_area
from ...rules import Design
from .record import Check
from .writing import check


def open_area(design: Design, port: str, angle: float) -> float:
    """Of all the windows of the exhaust, the transfer or the inlet, in mm2."""
    return getattr(design.ports, port).open_area(angle)


def time_areas(design: Design) -> dict[str, TimeArea]:
    """At top speed, of those that have a fixed timing."""
    engine = design.engine
    periods = {port: period for port, period in design.timing.periods.items() if port in JENNINGS_RANGES}
    return {
        port: time_area(
            partial(open_area, design, port), period.opens_deg, period.duration_deg, engine.speed, engine.displacement
        )
        for port, period in periods.items()
    }


def ports(design: Design) -> Iterator[Check]:
    engine, share = design.engine, design.duty.time_area_share
    for port, period in design.timing.periods.items():
        if port not in JENNINGS_RANGES:
            continue
        (least, most), area = JENNINGS_RANGES[port], open_area(design, port, period.opens_deg + period.duration_deg / 4)
        found = specific(area, period.duration_deg, engine.speed, engine.displacement)
        scale = "" if share >= 1 else f"; this engine's mean effective pressure needs {share:.0%} of that"
        yield check(
            f"ports.{port}.time_area", f"{port.capitalize()}: specific time-area", "{A} × {θ} / (6 × {n}) / {V}",
            found, "s/m", (round(least * share, 5), None),
            f"A is the area open halfway to full opening. Jennings gives {least:g} to {most:g} s/m for racing{scale}. "
            "For an engine that exists, give its own power and speed.",
            A=area, θ=period.duration_deg, n=engine.speed, V=engine.displacement,
        )  # fmt: skip
    exhaust = design.ports.exhaust
    spans = [window.width for window in design.ports.windows if window.port == "transfer"]
    spans.append((exhaust.width - exhaust.bridge) / 2 if exhaust.bridge else exhaust.width)
    widest = port_geometry.chord(max(spans), engine.cast_bore)
    yield check(
        "ports.ring_span", "Widest window that the ring crosses, over the bore", "{c} / {D}",
        widest / engine.bore, "1", (None, 0.7), "c is a chord. A wider window catches the ring.",
        c=widest, D=engine.bore,
    )  # fmt: skip
