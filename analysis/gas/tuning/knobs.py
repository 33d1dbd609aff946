"""What the search may move, and the design that a setting of those knobs gives."""

from collections.abc import Mapping
from typing import NamedTuple

from ....calc.errors import InputError
from ....calc.rounding import to_step
from ....rules import Design, RuleError
from ....rules.settle import fitted, restates

_EFFORT = 150  # a setting for which room is hard to make is not worth the time
TUNED_LENGTH = "tuned_pipe.tuned_length"
TUNED_SPEED = "tuned_pipe.tuned_speed"


class Knob(NamedTuple):
    """At -1 it takes `down` of its rule's value away, and at +1 it adds `up` of it."""

    name: str
    down: float
    up: float
    step: float

    def factor(self, turn: float) -> float:
        return 1 + turn * (self.up if turn > 0 else self.down)


TIMINGS = (
    Knob("ports.exhaust.duration", 0.14, 0.16, 1),
    Knob("ports.transfer.duration", 0.14, 0.12, 1),
    Knob("ports.boost.duration", 0.14, 0.08, 1),
    Knob("ports.inlet.duration", 0.18, 0.28, 1),
    Knob("ports.inlet.closes", 0.3, 0.25, 1),
)
WIDTHS = tuple(
    Knob(f"ports.{port}.width", 0.15, 0.25, 0.1) for port in ("exhaust", "transfer", "rear_transfer", "inlet")
)
# These follow the ports by their rules, so they are set second.
DUCTS = (
    Knob("intake.length", 0.45, 1.0, 1),
    Knob(TUNED_LENGTH, 0.2, 0.25, 1),
    Knob("tuned_pipe.header_length", 0.3, 2.5, 1),
    Knob("tuned_pipe.belly_length", 0.5, 0.7, 1),
    Knob("tuned_pipe.baffle_length", 0.3, 0.3, 1),
    Knob("tuned_pipe.header_diameter", 0.04, 0.12, 0.5),
    Knob("tuned_pipe.belly_diameter", 0.2, 0.25, 1),
    Knob("tuned_pipe.stinger_diameter", 0.1, 0.15, 0.5),  # a narrower one overheats the piston, which is not simulated
    Knob("tuned_pipe.horn_coefficient", 0.35, 0.6, 0.05),
)


def is_free(design: Design, name: str) -> bool:
    """The engine has it, and the user has not set it, by this name or in other terms."""
    given = design.overrides
    return name in design.layout.dimensions and not restates(design.family, name, given, given)


def free_knobs(design: Design) -> tuple[Knob, ...]:
    held = () if is_free(design, TUNED_SPEED) else (TUNED_LENGTH,)
    return tuple(knob for knob in (*TIMINGS, *WIDTHS, *DUCTS) if is_free(design, knob.name) and knob.name not in held)


def turned(start: Design, turns: Mapping[Knob, float]) -> Design | None:
    """None if there is no such engine."""
    values = _values(start.stock, {knob: turn for knob, turn in turns.items() if knob not in DUCTS})
    if not (ported := _fitted(start, values)):
        return None
    ducts = {knob: turn for knob, turn in turns.items() if knob in DUCTS}
    if length := _values(ported, {knob: turn for knob, turn in ducts.items() if knob.name == TUNED_LENGTH}):
        ported = ported.with_settled(length)
    values |= length | _values(ported, {knob: turn for knob, turn in ducts.items() if knob.name != TUNED_LENGTH})
    return changed(start, values)


def changed(design: Design, values: Mapping[str, float]) -> Design | None:
    """As `design.replace`, but None in place of a refusal, whose remedy takes long to find."""
    try:
        return design.replace(values) if _fitted(design, values) else None
    except (InputError, RuleError):
        return None


def _values(ruled: Design, turns: Mapping[Knob, float]) -> dict[str, float]:
    """Those that differ from their rules."""
    values = {}
    for knob, turn in turns.items():
        now, (least, most) = ruled.value(knob.name), ruled.layout.limits[knob.name]
        value = now * knob.factor(turn)
        if abs(value - now) >= knob.step / 2:
            values[knob.name] = float(min(max(round(to_step(value, knob.step), 6), least), most))
    return values


def _fitted(start: Design, values: Mapping[str, float]) -> Design | None:
    try:
        return fitted(start.family, {**start.stock.overrides, **values}, effort=_EFFORT)[0]
    except (InputError, RuleError):
        return None
