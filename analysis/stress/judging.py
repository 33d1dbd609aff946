"""Reads a solved part at its named places."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ...rules.strength.endurance import Strength
from .meshing import Grid, MeshError, Point, Spots
from .records import Field, Place

_LEAST_READ = 0.7  # of a place's probes must lie on sound elements
_HIGHEST_SAFETY = 99.0
_HOT, _MOST_SPOTS = 0.88, 16


class Zone(NamedTuple):
    """`inside` says which of the grid's probes belong to it. `strength` is given the temperatures there.

    It may have `cycles` of its own.
    """

    name: str
    title: str
    inside: np.ndarray
    strength: Callable[[float], Strength]
    handbook: float | None = None
    part: str = ""
    cycles: "list[tuple[str, Cycle]] | None" = None


class Cycle(NamedTuple):
    """At each vertex, within one load case: the greatest von Mises stress, its amplitude, and the mean stress."""

    peak: np.ndarray
    amplitude: np.ndarray
    mean: np.ndarray


def _deviators(tensors: np.ndarray) -> np.ndarray:
    """Five figures for each tensor, whose length is its von Mises stress."""
    (xx, xy, xz), (_, yy, yz), (_, _, zz) = np.moveaxis(tensors, (-2, -1), (0, 1))
    root = np.sqrt(3)
    return np.stack([xx - (yy + zz) / 2, root / 2 * (yy - zz), root * xy, root * xz, root * yz], axis=-1)


def cycle_of(instants: np.ndarray) -> Cycle:
    """From the tensors at each instant and vertex. The range is the longest chord of the stress's path.

    The mean is the normal stress in the direction that swings most.
    """
    path, vertices = _deviators(instants), np.arange(instants.shape[1])

    def farthest(start: np.ndarray) -> np.ndarray:
        return np.square(path - start).sum(axis=2).argmax(axis=0)

    other = farthest(path[farthest(path.mean(axis=0)), vertices])
    one = farthest(path[other, vertices])
    first, second = np.nan_to_num(instants[one, vertices]), np.nan_to_num(instants[other, vertices])
    swings, directions = np.linalg.eigh(first - second)
    direction = directions[vertices, :, abs(swings).argmax(axis=1)]
    mean = np.einsum("vi,vij,vj->v", direction, (first + second) / 2, direction)
    amplitude = np.linalg.norm(path[one, vertices] - path[other, vertices], axis=1) / 2
    return Cycle(np.linalg.norm(path, axis=2).max(axis=0), amplitude, mean)


@dataclass(frozen=True)
class Solved:
    """One part on one mesh. `cycles` holds each load case's name with its cycle; a name may come more than once."""

    part: str
    grid: Grid
    mirrors: str
    cycles: list[tuple[str, Cycle]]
    zones: list[Zone]
    notes: tuple[str, ...]
    celsius: np.ndarray | None = None

    def places(self, coarse: Mapping[str, Place]) -> dict[str, Place]:
        """With nothing `coarse` to stand beside, a place counts as not converged."""
        return {zone.name: self._read(zone, coarse.get(zone.name)) for zone in self.zones}

    def finer_at(self, name: str) -> Spots:
        """Elements half as large, wherever that place is near its greatest stress or amplitude."""
        (zone,) = (zone for zone in self.zones if zone.name == name)
        worst = np.array([cycle[:2] for _, cycle in zone.cycles or self.cycles]).max(axis=0)
        values = [np.nan_to_num(self.grid.at_probes(one)) * zone.inside for one in worst]
        shares = np.max([one / one.max() for one in values], axis=0)
        spots: list[tuple[Point, float]] = []
        for probe in np.argsort(-shares)[: (shares > _HOT).sum()]:
            point, size = self.grid.probes[probe], float(self.grid.probe_sizes[probe]) / 2
            if len(spots) < _MOST_SPOTS and all(math.dist(point, other) > size for other, _ in spots):
                spots.append((tuple(point.tolist()), size))
        return spots

    def _read(self, zone: Zone, coarse: Place | None) -> Place:
        cycles = zone.cycles or self.cycles
        inside = zone.inside & ~np.char.startswith(self.grid.probe_faces, "cut_")
        sound = np.flatnonzero(inside & np.isfinite(self.grid.at_probes(cycles[0][1].peak)))
        if len(sound) <= _LEAST_READ * inside.sum():
            raise MeshError(f"there are too few sound elements at {zone.name}")
        peak, amplitude, mean = np.array(
            [[self.grid.at_probes(one)[sound] for one in cycle] for _, cycle in cycles]
        ).transpose(1, 0, 2)
        celsius = np.zeros(len(sound)) if self.celsius is None else self.grid.at_probes(self.celsius)[sound].round()
        levels, level_of = np.unique(celsius, return_inverse=True)
        strengths = [zone.strength(level) for level in levels]
        proof, _, endurance = np.array([strength[:3] for strength in strengths])[level_of].T
        slope = np.array([one.slope for one in strengths])[level_of]
        used = peak / proof, (amplitude + slope * np.maximum(mean, 0)) / endurance
        static, fatigue = (np.unravel_index(share.argmax(), share.shape) for share in used)
        safeties = [min(_HIGHEST_SAFETY, 1 / max(float(share.max()), 1e-9)) for share in used]
        limits = strengths[0].least_yield_safety, strengths[0].least_fatigue_safety
        case, probe = static if safeties[0] / limits[0] < safeties[1] / limits[1] else fatigue
        x, y, z = self.grid.probes[sound[probe]].tolist()
        return Place(
            part=zone.part or self.part,
            place=zone.name,
            title=zone.title,
            stress_mpa=float(peak.max()),
            coarse_stress_mpa=coarse.stress_mpa if coarse else 0.0,
            handbook_mpa=zone.handbook,
            yield_mpa=float(proof[static[1]]),
            yield_safety=safeties[0],
            least_yield_safety=limits[0],
            amplitude_mpa=float(amplitude[fatigue]),
            mean_mpa=float(mean[fatigue]),
            endurance_mpa=float(endurance[fatigue[1]]),
            fatigue_safety=safeties[1],
            coarse_fatigue_safety=coarse.fatigue_safety if coarse else _HIGHEST_SAFETY,
            least_fatigue_safety=limits[1],
            celsius=None if self.celsius is None else float(celsius[probe]),
            load_case=cycles[case][0],
            at_mm=(x, y, z),
        )

    @property
    def field(self) -> Field:
        peak, amplitude, _ = np.array([cycle for _, cycle in self.cycles]).max(axis=0)
        values = {"von_mises_mpa": peak, "amplitude_mpa": amplitude}
        if self.celsius is not None:
            values["celsius"] = self.celsius
        grid, on_cut = self.grid, np.isin(self.grid.face_names, [f"cut_{axis}" for axis in self.mirrors])
        return Field(grid.points, grid.tetrahedra, grid.triangles, grid.patches, on_cut, values, self.mirrors)
