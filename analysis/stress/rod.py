"""A quarter of the rod, pulled and pushed by two round pins and by its own inertia."""

from collections.abc import Sequence
from pathlib import Path

import ngsolve as ng
import numpy as np

from ...rules.strength import endurance
from ...rules.strength.loads import Run
from ...rules.strength.rod import INSERT
from .body import UP, Body
from .contact import Bearing
from .handbook import handbook_stress
from .judging import Solved, Zone, cycle_of
from .meshing import FAR, Grid, Spots, cut_to, meshed, mirrors, name_faces, near, read
from .seats import big_end_seat, small_end_seat

_CLEAR = 1.0  # of square inside corners


def solve(path: Path, runs: Sequence[Run], scale: float, finer: Spots = ()) -> Solved:
    design, masses = runs[0].design, runs[0].measured.masses
    rod, steel = design.connecting_rod, design.connecting_rod.material
    grid = _meshed(path, runs[0], scale, finer)
    body = Body(grid, steel.youngs_mpa, steel.poisson, ("cut_x", "cut_y", ""), [(2, (0, 0, rod.length / 2))])
    ends = [[_on_pins(run, at) for at in _extremes(run)] for run in runs]
    most = abs(np.array(ends)).max(axis=(0, 1))
    seats = big_end_seat(design, "big", most[0]), small_end_seat(design, "small", most[1], z=rod.length)
    bearing = Bearing(body, seats)

    # Acceleration is linear along a rigid rod, so these two make up any inertia load.
    inertia = [body.body_force(share * UP) for share in (1 - ng.z / rod.length, ng.z / rod.length)]
    inertia = [load / body.resultant(load)[1] for load in inertia]
    fit = sum(bush.pressure for bush in INSERT(design)) * body.pressure(1, "small")
    unbalanced = body.resultant(fit)[1]  # across the oil slot; the bush carries that itself
    fitted, (by_big, by_small) = body.solve(fit), map(body.solve, inertia)
    cycles = []
    for run, instants in zip(runs, ends, strict=True):
        stresses = []
        for big, small, shank in np.array(instants) / 4:
            moved = fitted + (-big - small - shank) * by_big + shank * by_small
            stresses.append(body.stresses(bearing.between_rigid_pins(moved, (big, small - unbalanced))))
        cycles.append((run.case.name, cycle_of(np.array(stresses))))
    notes = (
        f"Rigid round pins, with {seats[0].play:.3f} mm of play in the big end and {seats[1].play:.3f} in the small.",
        f"Up to {most[0]:.0f} N on the big end and {most[1]:.0f} N on the small end; the rod weighs "
        f"{masses.rod_rotating + masses.rod_reciprocating:.0f} g.",
    )
    return Solved("connecting_rod", grid, "xy", cycles, _zones(grid, runs), notes)


def _extremes(run: Run) -> list[int]:
    pushes = run.rod_forces(run.measured.masses.reciprocating)
    return [int(np.argmin(pushes)), int(np.argmax(pushes))]


def _on_pins(run: Run, at: int) -> tuple[float, float, float]:
    """Up the rod: the big end's pin, the small end's, and the inertia of the rod's reciprocating share."""
    masses = run.measured.masses
    small, neck = run.rod_forces(masses.on_small_end)[at], run.rod_forces(masses.reciprocating)[at]
    return run.rod_forces(masses.reciprocating, masses.rod_rotating)[at], -small, small - neck


def _meshed(path: Path, run: Run, scale: float, finer: Spots) -> Grid:
    rod = run.design.connecting_rod
    quarter = cut_to(read(path), (0, 0, -FAR))
    name_faces(
        quarter,
        **mirrors("xy"),
        big=lambda p: near(np.hypot(p[0], p[2]), rod.big_end_bore / 2),
        small=lambda p: near(np.hypot(p[0], p[2] - rod.length), rod.small_end_bore / 2),
    )
    size = scale * rod.big_end_bore / 8
    walls = (rod.big_end_diameter - rod.big_end_bore) / 2, (rod.small_end_diameter - rod.small_end_bore) / 2
    spots = [
        ((point.real, y, point.imag), min(0.55 * size, 0.6 * scale * wall))
        for blend, wall in zip(rod.outline[:2], walls, strict=True)
        for point in (blend.on_eye, blend.middle)
        for y in (0, rod.shank_width / 2)
    ]
    eyes = (0, rod.big_end_bore / 2, rod.big_end_width), (rod.length, rod.small_end_bore / 2, rod.small_end_width)
    spots += [
        ((radius * np.cos(turn), y, z + radius * np.sin(turn)), 0.5 * scale * wall)
        for (z, radius, width), wall in zip(eyes, walls, strict=True)
        for turn in (-0.25, 0, 0.25)
        for y in np.linspace(0, width / 2, 4)
    ]
    return meshed(quarter, size, [*spots, *finer], per_radius=0.8 / scale)


def _zones(grid: Grid, runs: Sequence[Run]) -> list[Zone]:
    """An eye is the machined ring within its outside diameter. All else has the shank's skin."""
    rod, (x, _, z) = runs[0].design.connecting_rod, grid.probes.T
    clear, lean = grid.from_sharp_corner > _CLEAR, rod.shank_end - rod.shank_start
    big, small = (
        np.hypot(x, z) < rod.big_end_diameter / 2 + 0.3,
        np.hypot(x, z - rod.length) < rod.small_end_diameter / 2 + 0.3,
    )
    low, high = rod.shank_start + lean / 4, rod.shank_end - lean / 4
    skin = endurance.rod_shank(rod)

    def zone(name: str, title: str, inside: np.ndarray, strength: endurance.Strength, check: str) -> Zone:
        stress = handbook_stress(rod, runs, f"connecting_rod.{check}")
        return Zone(name, title, inside & clear, lambda _: strength, stress)

    return [
        zone("small_end", "Small end", small, endurance.rod_eye(rod), "small_end"),
        zone("small_end_blend", "Blend into the small end", ~small & (z > high), skin, "small_end_blend"),
        zone("shank", "Shank", (z > low) & (z < high), skin, "fatigue"),
        zone("big_end_blend", "Blend into the big end", ~big & (z < low), skin, "big_end_blend"),
        zone("big_end", "Big end", big, endurance.rod_eye(rod), "big_end"),
    ]
