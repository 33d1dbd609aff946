"""One trial of the search: a design, its checks by estimate, and its merit."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from ....calc.errors import InputError
from ....rules import Design
from ....rules.dimensions import Value
from ....rules.strength.estimate import estimated
from ...checks.record import Check
from ...checks.suite import run_checks
from ..description import EngineDescription
from ..from_design import describe
from .knobs import LENGTH, TIMINGS, WIDTHS, Knob, turned
from .merit import Pull

_RETREATS = ((1, 1), (0.4, 1), (0, 0.6))  # the shares kept of any widening, and of the changes in timing


class Setting(NamedTuple):
    """A turn for each knob, and the pipe's length over that of its rule."""

    turns: Sequence[float]
    stretch: float = 1.0


class Trial(NamedTuple):
    """`turns` are those that were tried in the end, and `overrides` the design that they gave.

    `stretch` is the one that should put the peak at the wanted speed.
    """

    turns: tuple[float, ...]
    merit: float
    overrides: Mapping[str, Value]
    stretch: float = 1.0


def failing(checks: Iterable[Check]) -> frozenset[str]:
    return frozenset(check.id for check in checks if check.verdict == "fail")


def failing_by_estimate(design: Design) -> frozenset[str]:
    return failing(run_checks(design, estimated(design)))


def _drawn_back(turns: Mapping[Knob, float], widening: float, timing: float) -> tuple[float, ...]:
    return tuple(
        widening * turn if knob in WIDTHS and turn > 0 else timing * turn if knob in TIMINGS else turn
        for knob, turn in turns.items()
    )


@dataclass(frozen=True)
class Trials:
    """`excused` are the checks that the engine failed before it was tuned. `stretchy` if the pipe's length is free."""

    start: Design
    knobs: tuple[Knob, ...]
    stretchy: bool
    peak_rpm: float
    excused: frozenset[str]
    effort: int
    judge: Callable[[EngineDescription, float], Pull]

    def __call__(self, setting: Setting) -> Trial | None:
        """None if it blows up, or cannot be built or fails a check even with its ports drawn back toward the start."""
        wanted = dict(zip(self.knobs, map(float, setting.turns), strict=True))
        length = {LENGTH: setting.stretch - 1} if self.stretchy else {}
        for tried in dict.fromkeys(_drawn_back(wanted, *shares) for shares in _RETREATS):
            turns = dict(zip(self.knobs, tried, strict=True)) | length
            if design := self.sound(turned(self.start, turns, self.effort)):
                if not (pull := self.pull(design)):
                    return None
                merit = pull.once_stretched if self.stretchy else pull.as_it_is
                return Trial(tried, merit, dict(design.overrides), setting.stretch * pull.peak_share)
        return None

    def sound(self, design: Design | None) -> Design | None:
        return design if design and failing_by_estimate(design) <= self.excused else None

    def pull(self, design: Design) -> Pull | None:
        try:
            return self.judge(describe(design), self.peak_rpm)
        except InputError:
            return None
