"""From the best trials of the search to the few engines worth building, best first."""

from collections.abc import Callable, Iterable, Mapping

from ....calc.errors import InputError
from ....calc.rounding import to_step, up_to_step
from ....rules import Design
from ..from_design import describe
from ..sweep import default_speeds, simulate
from .knobs import LENGTH, is_free
from .trial import Trial, Trials

Values = Mapping[str, float]

_RUNNERS_UP = (0, 2, 10, 30)  # by rank; the later ones differ enough to pass a check that the best fails
_LENGTHS = (0.95, 0.97, 0.98, 0.986, 0.991, 0.996, 1.001, 1.006, 1.012, 1.02)
_SHORT_OF_THE_CLIFF = 0.985
_IN_HAND = 1.02
_OF_THE_RISE = (1, 0.8, 0.6, 0.3)
_WORTH_OF_STRENGTH = 1.05  # an engine sized for its simulated pressures may give this much less


def final_count(trials: Trials) -> int:
    return 1 + len(_RUNNERS_UP) + (len(_LENGTHS) if trials.stretchy else 1)


def finalists(
    trials: Trials, found: list[Trial], run: Callable[[list[Values]], Iterable[Trial | None]]
) -> list[Values]:
    """The start always is one. The best trial comes with the pipe's length that proves best at settled speeds."""
    if not found:
        return [{}]
    best = found[0]
    rating = _rating(trials, _stretched(best, _SHORT_OF_THE_CLIFF))
    first = [{**_stretched(best, share), **rating} for share in (_LENGTHS if trials.stretchy else (1,))]
    others = [_stretched(found[min(rank, len(found) - 1)], _SHORT_OF_THE_CLIFF) for rank in _RUNNERS_UP]
    results = list(run([*first, *others, {}]))
    ranked = [trial for trial in results[len(first) :] if trial]
    if winner := max(filter(None, results[: len(first)]), key=lambda trial: trial.merit, default=None):
        ranked.insert(0, winner._replace(merit=winner.merit * (_WORTH_OF_STRENGTH if rating else 1)))
    listed = [*(trial.values for trial in sorted(ranked, key=lambda trial: -trial.merit)), {}]
    return [values for index, values in enumerate(listed) if values not in listed[:index]]


def bore_held(design: Design) -> dict[str, float]:
    """A bore that was chosen for a power would change with the speed or the rating."""
    return {"bore": design.stock.engine.bore} if "wanted_power" in design.overrides else {}


def _stretched(trial: Trial, share: float) -> Values:
    length = trial.values.get(LENGTH.name)
    return {**trial.values, LENGTH.name: to_step(length * trial.peak_share * share)} if length else trial.values


def _rating(trials: Trials, values: Values) -> Values:
    """The simulated pressures where they exceed those that size the parts, as far as the parts can bear them."""
    if not (design := trials.sound(values)):
        return {}
    try:
        speeds = [speed for speed in default_speeds(trials.peak_rpm) if speed <= design.duty.overrun_speed]
        curve = simulate(describe(design), speeds)
    except InputError:
        return {}
    simulated = (
        ("mean_effective_pressure", curve.peak.bmep_mpa, 0.01),
        ("peak_pressure", _IN_HAND * max(point.peak_pressure_mpa for point in curve.points), 0.1),
    )
    rating: dict[str, float] = {}
    for name, wanted, step in simulated:
        now = design.value(name)
        for share in _OF_THE_RISE if is_free(trials.start, name) and wanted > now else ():
            raised = rating | {name: up_to_step(now + share * (wanted - now), step)} | bore_held(design)
            if stronger := trials.sound({**values, **raised}):
                rating, design = raised, stronger
                break
    return rating
