"""Figures by which tuners judge how an engine breathes. They need neither the kernel nor a simulation."""

from typing import NamedTuple

from ..calc import squish
from ..calc.time_area import time_area
from ..rules import Design
from ..rules.case.space import crankcase_ratio


class Breathing(NamedTuple):
    """At top speed. The names are the keys under `engine` in results.json."""

    crankcase_compression_ratio: float
    blowdown_time_area_s_m: float
    squish_velocity_m_s: float


def breathing(design: Design) -> Breathing:
    engine, chamber = design.engine, design.chamber
    sizes = engine.bore, 2 * chamber.radius, chamber.squish_gap, engine.clearance_volume
    velocity = squish.greatest_velocity(design.mechanism, *sizes, engine.speed)
    return Breathing(crankcase_ratio(design), flow_time_areas(design)["blowdown"], velocity)


def flow_time_areas(design: Design) -> dict[str, float]:
    """In s/m as Blair counts them: the integral of the area square to the stream. A reed has none."""
    engine, ports, timing = design.engine, design.ports, design.timing
    transfer = max(timing.transfer, timing.others.get("boost", timing.transfer), key=lambda it: it.duration_deg)
    opening = {
        "blowdown": (ports.under_crown("exhaust"), timing.exhaust.opens_deg, timing.blowdown_deg),
        "exhaust": (ports.under_crown("exhaust"), timing.exhaust.opens_deg, timing.exhaust.duration_deg),
        "transfer": (ports.under_crown("transfer"), transfer.opens_deg, transfer.duration_deg),
    }
    if inlet := ports.inlet:
        opening["inlet"] = inlet.open_area, inlet.event.opens_deg, inlet.duration
    return {port: time_area(*period, engine.speed, engine.displacement).integral for port, period in opening.items()}
