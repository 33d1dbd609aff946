"""Frictionless contact between round pins and their bores, condensed to a few dozen patches of pressure.

The pressures are those of least complementary energy that balance the loads and nowhere pull. That is a
non-negative least-squares problem, which is solved exactly, so no iteration can stop short of the balance.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import ngsolve as ng
import numpy as np
from scipy.linalg import cholesky, solve_triangular
from scipy.optimize import nnls

from .body import Body

_PATCHES_IN_HALF_TURN = 12
_BALANCE = 1e-4


@dataclass(frozen=True)
class Seat:
    """Where a pin along y bears in a bore, about (`x`, `z`).

    Pressure is linear between `stations` along y. `play` is on the diameter, and `bed` the stiffness in MPa/mm of
    whatever lies between the two or is not meshed. `flare` adds to the play at each station.
    A seat that is not `whole` is the half toward +x.
    """

    faces: str
    x: float
    z: float
    stations: tuple[float, ...]
    play: float
    bed: float
    whole: bool = False
    flare: tuple[float, ...] = ()

    def patches(self, body: Body) -> tuple[np.ndarray, np.ndarray]:
        """The load of 1 MPa on each patch, and its area."""
        step, stations = math.pi / _PATCHES_IN_HALF_TURN, self.stations
        across, up = ng.x - self.x, ng.z - self.z
        loads = []
        for index in range(2 * _PATCHES_IN_HALF_TURN if self.whole else _PATCHES_IN_HALF_TURN + 1):
            sin, cos = math.sin(index * step), math.cos(index * step)
            turn = ng.atan2(across * cos - up * sin, across * sin + up * cos) / step
            round_pin = _positive(1 - ng.IfPos(turn, turn, -turn))
            loads += [body.pressure(round_pin * _hat(stations, at), self.faces, 10) for at in range(len(stations))]
        pushes = body.resultant(np.array(loads))
        return np.array(loads), np.hypot(pushes[:, 0], pushes[:, 1])


def _positive(value: ng.CoefficientFunction) -> ng.CoefficientFunction:
    return ng.IfPos(value, value, 0)


def _hat(stations: Sequence[float], at: int) -> ng.CoefficientFunction:
    def flank(neighbour: int) -> ng.CoefficientFunction:
        if not 0 <= neighbour < len(stations):
            return ng.CF(0)
        return _positive((ng.y - stations[neighbour]) / (stations[at] - stations[neighbour]))

    return ng.IfPos(ng.y - stations[at], flank(at + 1), flank(at - 1))


class Bearing:
    """A body with its seats, and how it gives under each patch of them."""

    def __init__(self, body: Body, seats: Sequence[Seat]) -> None:
        self.body = body
        loads, areas = zip(*(seat.patches(body) for seat in seats), strict=True)
        self.loads, counts = np.concatenate(loads), [len(area) for area in areas]
        self.seat_of = np.repeat(range(len(seats)), counts)
        self.displacements = np.array([body.solve(load) for load in self.loads])
        self.compliance = self.loads @ self.displacements.T
        self.resultants = body.resultant(self.loads)
        self.bedding = np.diag(np.concatenate(areas) / np.repeat([seat.bed for seat in seats], counts))
        plays = [seat.play + np.resize(seat.flare or 0, count) for seat, count in zip(seats, counts, strict=True)]
        self.play = np.concatenate(areas) * np.concatenate(plays) / 2

    def lift(self, seat: int) -> np.ndarray:
        """The force along z of each patch, if it belongs to this seat."""
        return self.resultants[:, 1] * (self.seat_of == seat)

    def between_rigid_pins(self, displacement: np.ndarray, forces: Sequence[float]) -> np.ndarray:
        """The whole displacement, when each seat pushes along z with its force and other loads cause `displacement`."""
        rows = np.array([self.lift(seat) for seat in range(len(forces))])
        gaps = self.play + self.loads @ displacement
        return displacement + pressures(self.compliance + self.bedding, gaps, rows, forces) @ self.displacements


def pressures(compliance: np.ndarray, gaps: np.ndarray, rows: np.ndarray, totals: Sequence[float]) -> np.ndarray:
    """Those of no pull that make p·compliance·p / 2 + gaps·p least, with rows·p = totals."""
    upper, wanted = cholesky((compliance + compliance.T) / 2), np.array(totals)
    weights = 1e4 * np.linalg.norm(upper) / np.linalg.norm(rows, axis=1)
    matrix = np.vstack([upper, weights[:, None] * rows])
    found = nnls(matrix, np.r_[-solve_triangular(upper.T, gaps, lower=True), weights * wanted], maxiter=50 * len(gaps))[
        0
    ]
    if abs(rows @ found - wanted).max() > _BALANCE * max(abs(wanted).max(), 100):
        raise ArithmeticError("the contact pressures do not balance the load")
    return found
