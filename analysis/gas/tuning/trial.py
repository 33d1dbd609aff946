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
from .knobs import TIMINGS, WIDTHS, Knob, turned

_RETREATS = ((1, 1), (0.4, 1), (0, 0.6))  # the shares kept of any widening, and of the changes in timing


class Trial(NamedTuple):
    """`turns` are those that were tried in the end, and `overrides` the design that they gave."""

    turns: tuple[float, ...]
    merit: float
    overrides: Mapping[str, Value]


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
    """`excused` are the checks that the engine failed before it was tuned."""

    start: Design
    knobs: tuple[Knob, ...]
    peak_rpm: float
    excused: frozenset[str]
    effort: int
    judge: Callable[[EngineDescription, float], float]

    def __call__(self, turns: Sequence[float]) -> Trial | None:
        """None if it blows up, or cannot be built or fails a check even with its ports drawn back toward the start."""
        wanted = dict(zip(self.knobs, map(float, turns), strict=True))
        for tried in dict.fromkeys(_drawn_back(wanted, *shares) for shares in _RETREATS):
            if design := self.sound(turned(self.start, dict(zip(self.knobs, tried, strict=True)), self.effort)):
                merit = self.merit(design)
                return None if merit is None else Trial(tried, merit, dict(design.overrides))
        return None

    def sound(self, design: Design | None) -> Design | None:
        return design if design and failing_by_estimate(design) <= self.excused else None

    def merit(self, design: Design) -> float | None:
        try:
            return self.judge(describe(design), self.peak_rpm)
        except InputError:
            return None
