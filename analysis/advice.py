"""What is sound but will disappoint. Advice never fails an engine."""

from collections.abc import Iterator
from dataclasses import dataclass

from ..calc.rounding import up_to_step
from ..calc.time_area import supported_mep
from ..rules import Design
from ..rules.exhaust.silencer import Silencer
from .breathing import flow_time_areas
from .gas.performance import Performance
from .simulated import Simulated

WELL_SHORT = 0.8
"""Of the rating, by time-areas alone. They give Blair's own saw 81 % of what it makes."""
UNTUNED_MPA = 0.624
"""The most that a published engine was measured to make with no tuned pipe: the QUB 400."""

_LIMITS = {
    "blowdown": ("the exhaust port's blowdown", "Raise ports.exhaust.duration or ports.exhaust.width"),
    "exhaust": ("the exhaust port", "Raise ports.exhaust.duration or ports.exhaust.width"),
    "transfer": ("the transfer ports", "Raise ports.transfer.duration or ports.transfer.width"),
    "inlet": ("the inlet port", "Raise ports.inlet.duration"),
    "silencer": ("the silencer", "Set exhaust_system = tuned_pipe"),
}


@dataclass(frozen=True)
class Advice:
    id: str
    text: str


def advice(design: Design, simulated: Simulated | None = None) -> list[Advice]:
    """With no simulation, the power is judged by time-areas, and the peak pressure not at all."""
    if simulated and (performance := simulated.performance):
        return [*_short_by_simulation(design, performance), *_peak_pressure(design, performance)]
    failed = [Advice("simulation.failed", f"There is no power curve. {simulated.failure}")] if simulated else []
    return [*failed, *_short_by_time_area(design)]


def _tightest(design: Design) -> tuple[str, float]:
    """What supports the least mean effective pressure, and that as a share of the rating."""
    supported = {port: supported_mep(port, found) for port, found in flow_time_areas(design).items()}
    supported |= {box.name: UNTUNED_MPA for box in design.all(Silencer)}
    limit = min(supported, key=supported.__getitem__)
    return limit, supported[limit] / design.engine.mean_effective_pressure


def _rating(design: Design) -> str:
    return f"its rating of {design.engine.power:.3g} kW at {design.engine.speed:g} rpm"


def _held_back(limit: str, share: float) -> str:
    what, remedy = _LIMITS[limit]
    evidence = "engines with no tuned pipe reach" if limit == Silencer.name else "by Blair's time-areas that supports"
    return f"It is held back by {what}: {evidence} about {share:.0%} of the rating. {remedy}, or lower the rating."


def _short_by_time_area(design: Design) -> Iterator[Advice]:
    limit, share = _tightest(design)
    if share < WELL_SHORT:
        text = f"The engine is likely to fall well short of {_rating(design)}. {_held_back(limit, share)}"
        yield Advice(f"power.{limit}", f"{text} `borewright simulate` gives the power curve.")


def _short_by_simulation(design: Design, performance: Performance) -> Iterator[Advice]:
    """Judged by the peak, since a tuned engine's power at one speed can hang on a few degrees of gas temperature."""
    peak, (limit, share) = performance.peak, _tightest(design)
    if peak.power_kw >= (1 - performance.uncertainty) * design.engine.power:
        return
    text = (
        f"The simulated peak, {peak.power_kw:.3g} kW at {peak.speed_rpm:.0f} rpm, is well short of {_rating(design)}."
    )
    search = "`borewright tune` searches for more."
    if share < 1:
        yield Advice(f"power.{limit}", f"{text} {_held_back(limit, share)} {search}")
    else:
        why = "The ports have time-area enough, so look to the crankcase's compression, the intake and the exhaust."
        yield Advice("power.breathing", f"{text} {why} {search}")


def _peak_pressure(design: Design, performance: Performance) -> Iterator[Advice]:
    fired = [point for point in performance.points if point.speed_rpm <= design.duty.overrun_speed]
    worst, loading = max(fired, key=lambda point: point.peak_pressure_mpa, default=None), design.engine.peak_pressure
    if worst and round(worst.peak_pressure_mpa, 1) > loading:
        yield Advice(
            "peak_pressure",
            f"The simulated peak pressure, {worst.peak_pressure_mpa:.1f} MPa at {worst.speed_rpm:.0f} rpm, exceeds the "
            f"{loading:g} MPa that the parts are sized and checked for. Set peak_pressure = "
            f"{up_to_step(worst.peak_pressure_mpa, 0.1):g} to size them for it, or lower ignition.advance.",
        )
