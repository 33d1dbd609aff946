"""The simulated curves: power and torque over speed, and the pressure wave at the exhaust port."""

from collections.abc import Sequence
from itertools import groupby, pairwise
from typing import Literal

from markupsafe import Markup

from ...analysis.gas.performance import Performance, Trace
from ...rules import Design
from .plot import Axis, Plot, Point, key, round_ticks
from .wording import quantity

_CURVES = {"power": ("power_kw", "kW"), "torque": ("torque_nm", "N*m")}
_BAR_PER_MPA = 10


def _over_speed(performance: Performance, field: str) -> list[Point]:
    return [(point.speed_rpm, getattr(point, field)) for point in performance.points]


def curve(
    design: Design,
    performance: Performance,
    kind: Literal["power", "torque"],
    baseline: Performance | None = None,
    safe_speed_rpm: float | None = None,
) -> Markup:
    (field, unit), doubt = _CURVES[kind], performance.uncertainty
    points, earlier = _over_speed(performance, field), _over_speed(baseline, field) if baseline else []
    band = [(x, y * (1 + doubt)) for x, y in points] + [(x, y * (1 - doubt)) for x, y in reversed(points)]
    rating = design.engine.speed, design.value(kind)
    speeds, values = zip(*band, *earlier, rating, strict=True)
    margin = 0.03 * (max(speeds) - min(speeds)) or 100
    span = min(speeds) - margin, max(speeds) + margin
    x = Axis("Speed", "rpm", [tick for tick in round_ticks(span, 7) if span[0] <= tick <= span[1]], span)
    peak = max(points, key=lambda point: point[1])
    title = f"Simulated {kind}, peak {_reading(peak, unit)}"
    plot = Plot(title, x, Axis("", unit, round_ticks([0, *values], 8)), height=250)
    plot.area(band, "doubt")
    plot.line(points, "ink", "simulated")
    plot.keys.append(key(f"±{100 * doubt:.0f} %", "wide doubt"))
    if baseline:
        plot.line(earlier, "baseline dashed", "baseline")
        _mark(plot, baseline, earlier, "baseline")
    plot.marker(peak, "ink", "Peak", radius=3.6)
    _mark(plot, performance, points, "ink")
    plot.marker(rating, "orange rating", f"Design rating: {_reading(rating, unit)}", radius=4)
    plot.keys.append(key("design rating", "dot orange"))
    if not all(point.settled for point in (*performance.points, *(baseline.points if baseline else ()))):
        plot.keys.append(key("did not settle", "dot unsettled"))
    if safe_speed_rpm and span[0] < safe_speed_rpm < span[1]:
        plot.line([(safe_speed_rpm, plot.y.start), (safe_speed_rpm, plot.y.end)], "limit dotted", "safe speed")
    return plot.html()


def _reading(point: Point, unit: str) -> str:
    return f"{quantity(point[1], unit, 3)} at {quantity(round(point[0]), 'rpm', 5)}"


def _mark(plot: Plot, performance: Performance, points: Sequence[Point], style: str) -> None:
    for point, run in zip(points, performance.points, strict=True):
        hint = _reading(point, plot.y.unit) + ("" if run.settled else "; did not settle")
        plot.marker(point, style if run.settled else f"{style} unsettled", hint, radius=2 if run.settled else 4)


def _revolution(trace: Trace, pressures_mpa: Sequence[float]) -> list[Point]:
    points = [(angle, _BAR_PER_MPA * value) for angle, value in zip(trace.angles_deg, pressures_mpa, strict=True)]
    return [*points, (360, points[0][1])]


def exhaust_wave(design: Design, performance: Performance, baseline: Performance | None = None) -> Markup:
    trace = performance.peak_trace
    port, case = _revolution(trace, trace.exhaust_port_mpa), _revolution(trace, trace.crankcase_mpa)
    earlier = _revolution(baseline.peak_trace, baseline.peak_trace.exhaust_port_mpa) if baseline else []
    y = Axis("Absolute pressure", "bar", round_ticks(value for _, value in (*port, *case, *earlier)))
    title = f"Pressure at the exhaust port, {quantity(round(trace.speed_rpm), 'rpm', 5)}"
    plot = Plot(title, Axis("Crank angle after TDC", "deg", range(0, 361, 45)), y)
    exhaust, transfer = design.timing.exhaust, design.timing.transfer
    events = pairwise((exhaust.opens_deg, transfer.opens_deg, transfer.closes_deg, exhaust.closes_deg))
    for (start, end), name in zip(events, ("exhaust", "transfer", "exhaust"), strict=True):
        plot.box((start, y.start), (end, y.end), f"open {name}")
    plot.sweep()
    plot.line(port, "orange", "exhaust port", follows=[value for _, value in port])
    plot.line(case, "blue dotted", "crankcase")
    cylinder = _revolution(trace, trace.cylinder_mpa)
    runs = [list(run) for seen, run in groupby(cylinder, lambda point: y.start <= point[1] <= y.end) if seen]
    for run in runs:
        plot.line(run, "limit", "cylinder" if run is runs[0] else "")
    if baseline:
        plot.line(earlier, "baseline dashed", f"baseline, {quantity(round(baseline.peak_trace.speed_rpm), 'rpm', 5)}")
    plot.keys += [key("exhaust open", "wide open exhaust"), key("and transfers", "wide open transfer")]
    return plot.html(
        "At peak power. Suction near BDC draws charge up; pressure as the exhaust closes pushes it back in."
    )
