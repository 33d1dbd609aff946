"""Tunes a design for a speed."""

import signal
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from functools import partial
from typing import NamedTuple

from joblib import cpu_count
from joblib.externals.loky import ProcessPoolExecutor

from ....calc.errors import InputError
from ....calc.rounding import to_step, up_to_step
from ....rules import Design, design
from ...checks.record import Check
from ..from_design import describe
from ..performance import Performance
from ..sweep import default_speeds, simulate
from .knobs import KNOBS, LENGTH, TUNED_SPEED, changed, effort_for, free_knobs, is_free
from .merit import on_a_ramp, when_settled
from .search import ROUND, search
from .trial import Setting, Trial, Trials, failing, failing_by_estimate

_ROUNDS_PER_KNOB = 1.8
_RUNNERS_UP = (1, 2, 5, 12, 30)  # by rank; the later ones differ enough to pass a check that the best fails
_LENGTHS = (0.95, 0.97, 0.98, 0.986, 0.992, 0.996, 1, 1.004, 1.008, 1.014, 1.02, 1.03)
_SHORT_OF_THE_CLIFF = 0.99
_KEPT_MERIT = 0.99
_IDLE_S = 60  # after which a worker whose parent was killed goes too

Confirm = Callable[[Design], Iterable[Check] | None]


class Progress(NamedTuple):
    """`best_kw` is the merit of the best trial so far: about its mean power over the band."""

    done: int
    total: int
    best_kw: float | None


class Change(NamedTuple):
    name: str
    before: float
    after: float
    unit: str


@dataclass(frozen=True)
class Tuned:
    """`failing` are the checks that `design` fails: those that the engine failed already, as a rule."""

    original: Design
    design: Design
    before: Performance
    after: Performance
    failing: frozenset[str]

    @property
    def changes(self) -> list[Change]:
        return [
            Change(name, self.original.stock.value(name), self.design.stock.value(name), declared.unit)
            for name, declared in self.design.layout.dimensions.items()
            if name in self.design.overrides and self.design.stock.value(name) != self.original.stock.value(name)
        ]


def tune(
    original: Design,
    peak_rpm: float,
    *,
    confirm: Confirm | None = None,
    rounds: int | None = None,
    processes: int | None = None,
    on_compile: Callable[[], None] | None = None,
    on_progress: Callable[[Progress], None] | None = None,
) -> Tuned:
    """Moves the timings, widths, inlet length and pipe that the user has not set. The same input gives the same answer.

    The search judges the checks by estimate. `confirm` gives a finalist's checks on its solids, or None if it cannot
    be built. Raises InputError if there is nothing to move, or the engine cannot be made to bear the speed.
    """
    if not (free := free_knobs(original)):
        names = ", ".join(knob.name for knob in KNOBS if knob.name in original.layout.dimensions)
        raise InputError(f"There is nothing left to tune: you have set {names}. Leave some of them to their rules.")
    excused = failing_by_estimate(original)
    start = _for_speed(original, peak_rpm, excused)
    knobs = tuple(knob for knob in free if knob != LENGTH)
    trials = Trials(start, knobs, LENGTH in free, peak_rpm, excused, effort_for(start), on_a_ramp)
    speeds = _speeds_about(peak_rpm)
    before = simulate(describe(original), speeds, on_compile=on_compile)
    rounds = rounds or 4 + round(_ROUNDS_PER_KNOB * len(knobs))
    finals = replace(trials, judge=when_settled)
    total = (rounds * ROUND if knobs else 1) + len(_final_settings(trials, []))
    with _running(total, processes or min(cpu_count(), ROUND), on_progress) as run:
        found = search(partial(run, trials), len(knobs), rounds)
        ranked = sorted(filter(None, run(finals, _final_settings(trials, found))), key=lambda trial: -trial.merit)

    for finalist in _finalists(finals, ranked):
        checks = confirm(finalist) if confirm else None
        if confirm and checks is None:
            continue
        failed = failing_by_estimate(finalist) if checks is None else failing(checks)
        if not failed <= excused and confirm and finalist is not trials.start:
            continue
        return Tuned(original, finalist, before, simulate(describe(finalist), speeds), failed)
    raise InputError(f"No engine was found that can be built for {peak_rpm:g} rpm. Ask for a lower speed.")


def _speeds_about(peak_rpm: float) -> list[float]:
    """The usual twenty, and two more close by, since a pipe's peak is sharp."""
    return [*default_speeds(peak_rpm), *(to_step(share * peak_rpm, 10) for share in (1.01, 1.02))]


def _for_speed(original: Design, peak_rpm: float, excused: frozenset[str]) -> Design:
    """The top speed is raised to the peak if need be, so that the parts are sized for it. It is never lowered."""
    values = {TUNED_SPEED: peak_rpm} if is_free(original, TUNED_SPEED) else {}
    if peak_rpm > (top := original.engine.speed):
        if not is_free(original, "speed"):
            raise InputError(
                f"A peak at {peak_rpm:g} rpm is above the top speed that you set, {top:g} rpm. "
                "Ask for a lower peak, or raise speed."
            )
        values |= {"speed": peak_rpm, **_bore_held(original)}
    start = changed(original, values)
    broken = {name for name in failing_by_estimate(start) - excused if not name.startswith("ports.")} if start else ()
    if start is None or broken:
        why = f"would fail {', '.join(sorted(broken))}" if start else "cannot be built"
        raise InputError(f"Made for {peak_rpm:g} rpm, this engine {why}. Ask for a peak nearer {top:g} rpm.")
    return start


def _bore_held(engine: Design) -> dict[str, float]:
    """A bore that was chosen for a power would change with the speed or the rating."""
    return {"bore": engine.stock.engine.bore} if "wanted_power" in engine.overrides else {}


def _final_settings(trials: Trials, found: list[Trial]) -> list[Setting]:
    """To be judged at settled speeds: the start, the best with pipes of several lengths, and some runners-up."""
    start = Trial((0.0,) * len(trials.knobs), 0, {})
    best, *others = (found[min(rank, len(found) - 1)] if found else start for rank in (0, *_RUNNERS_UP))
    return [
        Setting(start.turns),
        *(Setting(best.turns, share * best.stretch) for share in (_LENGTHS if trials.stretchy else (1,))),
        *(Setting(other.turns, _SHORT_OF_THE_CLIFF * other.stretch) for other in others),
    ]


@contextmanager
def _running(
    total: int, processes: int, on_progress: Callable[[Progress], None] | None
) -> Iterator[Callable[[Trials, list[Setting]], Iterator[Trial | None]]]:
    pool = ProcessPoolExecutor(processes, timeout=_IDLE_S, initializer=_deaf) if processes > 1 else None
    done, merits = 0, []

    def run(trials: Trials, batch: list[Setting]) -> Iterator[Trial | None]:
        nonlocal done
        for trial in pool.map(trials, batch) if pool else map(trials, batch):
            done += 1
            merits.extend([trial.merit] if trial else [])
            if on_progress:
                on_progress(Progress(done, total, max(merits, default=None)))
            yield trial

    try:
        yield run
    finally:
        if pool:
            pool.shutdown(kill_workers=True)


def _deaf() -> None:
    """The parent hears Ctrl-C too, and ends the workers."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)


def _finalists(trials: Trials, ranked: list[Trial]) -> Iterator[Design]:
    """The best, then the others that differ from it in more than the pipe's length, and last the start."""
    start, shapes = trials.start, {}
    for trial in ranked:
        shapes.setdefault(trial.turns, trial)
    for trial in shapes.values():
        found = design(start.family.name, overrides=trial.overrides, title=start.title)
        if stronger := _rated_higher(trials, found, trial.merit):
            yield stronger
        yield found
    yield start


def _rated_higher(trials: Trials, found: Design, merit: float) -> Design | None:
    """Sized for the simulated pressures where they exceed the rating's, if that costs no check and little power."""
    points = simulate(describe(found), _speeds_about(trials.peak_rpm))
    reached = [point for point in points.points if point.speed_rpm <= found.duty.overrun_speed]
    simulated = {
        "mean_effective_pressure": up_to_step(points.peak.bmep_mpa, 0.01),
        "peak_pressure": up_to_step(max(point.peak_pressure_mpa for point in reached), 0.1),
    }
    higher = {name: value for name, value in simulated.items() if is_free(found, name) and value > found.value(name)}
    for names in dict.fromkeys((tuple(higher), tuple(higher.keys() - {"mean_effective_pressure"}))):
        values = {name: higher[name] for name in names}
        stronger = trials.sound(changed(found, values | _bore_held(found))) if values else None
        if not stronger or stronger.engine.peak_pressure < found.engine.peak_pressure:
            continue
        if (pull := trials.pull(stronger)) and pull.merit >= _KEPT_MERIT * merit:
            return stronger
    return None
