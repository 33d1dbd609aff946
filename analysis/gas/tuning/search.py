"""Looks for the best of a costly function of many knobs, each from -1 to 1, in a few hundred trials.

A radial-basis surface through the trials so far picks the next ones from random steps about the best. The steps
shrink, and move ever fewer knobs at once: Regis and Shoemaker's dynamic coordinate search. The seed and the size of a
round are fixed, so the answer does not depend on how many processes run the trials.
"""

import math
from collections.abc import Callable, Iterable

import numpy as np
from scipy.interpolate import RBFInterpolator
from scipy.spatial.distance import cdist

from .trial import Setting, Trial

ROUND = 8
_FIRST_SPREAD = 0.6
_FIRST_STEP, _LAST_STEP = 0.5, 0.2
_CANDIDATES = 1000
_GREED = (1.0, 0.95, 0.85, 0.7)  # the weight of the surface's promise, against that of being far from other trials

Run = Callable[[list[Setting]], Iterable[Trial | None]]


def search(run: Run, knobs: int, rounds: int) -> list[Trial]:
    """The sound trials, best first. The first of all is with every knob at 0."""
    if not knobs:
        return [trial for trial in run([Setting([])]) if trial]
    random = np.random.default_rng(0)
    opening = min(math.ceil(1.5 * (knobs + 1) / ROUND), rounds)
    levels = np.linspace(-_FIRST_SPREAD, _FIRST_SPREAD, opening * ROUND)
    spread = np.column_stack([random.permutation(levels) for _ in range(knobs)])
    spread[0] = 0
    sound: list[Trial] = []
    refused: list[list[float]] = []
    for done in range(rounds):
        if done < opening:
            batch = spread[done * ROUND : (done + 1) * ROUND].tolist()
        else:
            batch = _next_round(random, sound, refused, knobs, done / rounds).tolist()
        best = (sound[0].stretch, sound[0].merit) if sound else ()
        for turns, trial in zip(batch, run([Setting(turns, *best) for turns in batch]), strict=True):
            if trial:
                sound.append(trial)
            else:
                refused.append(turns)
        sound.sort(key=lambda trial: -trial.merit)
    return sound


def _next_round(
    random: np.random.Generator, sound: list[Trial], refused: list[list[float]], knobs: int, progress: float
) -> np.ndarray:
    step = _FIRST_STEP * (_LAST_STEP / _FIRST_STEP) ** progress
    moved = random.random((_CANDIDATES, knobs)) < 0.7 - 0.5 * progress
    moved[np.arange(_CANDIDATES), random.integers(knobs, size=_CANDIDATES)] = True
    centre = np.array(sound[0].turns) if sound else np.zeros(knobs)
    candidates = np.clip(centre + step * moved * random.standard_normal((_CANDIDATES, knobs)), -1, 1)
    tried = np.array([*(trial.turns for trial in sound), *refused])
    promise = _to_unit(_surface(tried, [trial.merit for trial in sound], candidates))
    distance = cdist(candidates, tried).min(axis=1)
    chosen = []
    for index in range(ROUND):
        greed = _GREED[index % len(_GREED)]
        worth = greed * promise + (1 - greed) * _to_unit(distance) - (distance < step / 2)
        chosen.append(candidates[worth.argmax()])
        distance = np.minimum(distance, cdist(candidates, [chosen[-1]])[:, 0])
    return np.array(chosen)


def _surface(tried: np.ndarray, merits: list[float], at: np.ndarray) -> np.ndarray:
    """Refused trials count as poor ones, and the poorest are raised to that level so that a cliff bends nothing."""
    if not merits:
        return np.zeros(len(at))
    poor = np.quantile(merits, 0.25)
    values = np.maximum([*merits, *[poor] * (len(tried) - len(merits))], poor)
    try:
        return RBFInterpolator(tried, values, kernel="cubic", smoothing=1e-2)(at)
    except (np.linalg.LinAlgError, ValueError):  # too few trials yet, or all in one plane
        return np.zeros(len(at))


def _to_unit(values: np.ndarray) -> np.ndarray:
    return (values - values.min()) / (np.ptp(values) or 1)
