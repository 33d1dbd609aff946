"""The highest speed at which an engine, as it is built, fails no check."""

import math
from collections.abc import Iterable
from functools import cache
from itertools import count

from ..rules import Design
from .checks.record import Check
from .checks.suite import run_checks
from .loads import Measured

_STEP, _SLOWEST, _FASTEST = 100, 500, 30000
_FIRST_LEAP = 12
_GUESSES = 3  # halving follows, which always ends


def safe_speed(design: Design, measured: Measured) -> float:
    """In rpm, in steps of 100 from `speed`; 0 if something fails however slowly it runs.

    No part changes, the pressures stay, and the overrun keeps its ratio to the speed.
    """
    rated, overrun = design.engine.speed, design.duty.overrun_speed
    built = {name: design.value(name) for name, declared in design.layout.dimensions.items() if not declared.solves}

    @cache
    def checks_at(steps: int) -> tuple[Check, ...]:
        speed = rated + steps * _STEP
        run = design.with_settled(built | {"speed": speed, "duty.overrun_speed": overrun * speed / rated})
        return run_checks(run, measured)

    def passes(steps: int) -> bool:
        return all(check.verdict != "fail" for check in checks_at(steps))

    if passes(0):
        good, bad, most = 0, _FIRST_LEAP, int((_FASTEST - rated) // _STEP)
        while (bad := min(bad, most + 1)) <= most and passes(bad):
            good, bad = bad, 4 * bad
        if bad > most:
            if most <= good or passes(most):
                return rated + max(most, good) * _STEP
            bad = most
    else:
        good, bad = -int((rated - _SLOWEST) // _STEP), 0
        if not passes(good):
            return 0.0
    for tries in count():
        if bad - good <= 1:
            break
        share = _share_to_failure(checks_at(good), checks_at(bad)) if tries < _GUESSES else 0.5
        middle = min(max(good + int(share * (bad - good)), good + 1), bad - 1)
        good, bad = (middle, bad) if passes(middle) else (good, middle)
    return rated + good * _STEP


def _share_to_failure(good: Iterable[Check], bad: Iterable[Check]) -> float:
    """How far from the one speed toward the other the first check fails, if each value changes evenly."""
    shares, values = [], {check.id: check.value for check in good}
    for after in (check for check in bad if check.verdict == "fail" and check.id in values):
        before, (least, most) = values[after.id], after.allowed
        limit = least if least is not None and after.value < least else most
        if limit is not None and math.isfinite(before - after.value) and before != after.value:
            shares.append((before - limit) / (before - after.value))
    return min(shares, default=0.5)
