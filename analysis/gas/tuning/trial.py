"""One trial of the search: a design, its checks by estimate, and a quick sweep about the wanted speed."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from ....calc.errors import InputError
from ....rules import Design
from ....rules.dimensions import Value
from ....rules.strength.estimate import estimated
from ...checks.record import Check
from ...checks.suite import run_checks
from ..bed import Bed
from ..from_design import describe
from ..network import usual_cell_mm
from ..settling import point_of, settle
from .knobs import WIDTHS, Knob, turned

# Each speed as a share of the wanted one, and the weight of its power.
BAND = {0.85: 0.1, 0.9: 0.15, 0.95: 0.2, 1.0: 0.4, 1.03: 0.15, 1.08: 0.0}
_AT_PEAK = (1.0, 1.03)
_MISPLACED_PEAK = 3.0  # kW taken off for each kW by which another speed beats those at the peak
_COARSER, _TOLERANCE, _MOST_CYCLES = 1.6, 0.01, 16


class Trial(NamedTuple):
    """`turns` are those that were tried in the end, and `overrides` the design that they gave."""

    turns: tuple[float, ...]
    merit: float
    overrides: Mapping[str, Value]


def failing(checks: Iterable[Check]) -> frozenset[str]:
    return frozenset(check.id for check in checks if check.verdict == "fail")


def failing_by_estimate(design: Design) -> frozenset[str]:
    return failing(run_checks(design, estimated(design)))


def merit_of(powers: Mapping[float, float]) -> float:
    """In kW, from the power at each share of `BAND`: the weighted mean, less a fine for a peak elsewhere."""
    excess = max(powers.values()) - max(powers[share] for share in _AT_PEAK)
    return sum(weight * powers[share] for share, weight in BAND.items()) - _MISPLACED_PEAK * excess


@dataclass(frozen=True)
class Trials:
    """`excused` are the checks that the engine failed before it was tuned."""

    start: Design
    knobs: tuple[Knob, ...]
    peak_rpm: float
    excused: frozenset[str]

    def __call__(self, turns: Sequence[float]) -> Trial | None:
        """None if it cannot be built, fails a check, or blows up. Windows that are too wide are first narrowed."""
        wanted = dict(zip(self.knobs, map(float, turns), strict=True))
        tries = (
            tuple(min(turn, share * turn) if knob in WIDTHS else turn for knob, turn in wanted.items())
            for share in (1, 0.5, 0)
        )
        for tried in dict.fromkeys(tries):
            if design := self.sound(turned(self.start, dict(zip(self.knobs, tried, strict=True)))):
                merit = self.merit(design)
                return None if merit is None else Trial(tried, merit, dict(design.overrides))
        return None

    def sound(self, design: Design | None) -> Design | None:
        return design if design and failing_by_estimate(design) <= self.excused else None

    def merit(self, design: Design) -> float | None:
        try:
            engine = describe(design)
            bed, powers = Bed(engine, _COARSER * usual_cell_mm(engine)), {}
            for share in BAND:
                speed = share * self.peak_rpm
                powers[share] = point_of(engine, speed, *settle(bed, speed, _TOLERANCE, _MOST_CYCLES)).power_kw
        except InputError:
            return None
        return merit_of(powers)
