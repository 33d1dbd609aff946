"""A linear elastic body. Its stiffness is factored once, and each load then costs one substitution."""

from collections.abc import Sequence
from functools import cached_property
from typing import Any

import ngsolve as ng
import numpy as np

from .meshing import Grid, Point

POSITION = ng.CF((ng.x, ng.y, ng.z))
NORMAL = ng.specialcf.normal(3)
UP = ng.CF((0, 0, 1))


class Body:
    """`held` names, as patterns, the faces that cannot move in x, y and z.

    Each of `pinned` is an axis and a point near which one vertex is held along it. That only stops a free body from
    drifting: the loads must balance. Loads and displacements are arrays, and their product is work.
    """

    def __init__(
        self,
        grid: Grid,
        youngs: float,
        poisson: float,
        held: tuple[str, str, str],
        pinned: Sequence[tuple[int, Point]] = (),
        held_edges: tuple[str, str, str] = ("", "", ""),
    ) -> None:
        self.grid, self._shear = grid, youngs / (2 * (1 + poisson))
        self._lame = youngs * poisson / ((1 + poisson) * (1 - 2 * poisson))
        self._space = ng.VectorH1(grid.mesh, order=2)
        trial, self._test = self._space.TnT()
        self._stiffness = ng.BilinearForm(self._space, symmetric=True)
        energy = ng.InnerProduct(self._stress(trial), ng.Sym(ng.Grad(self._test)))
        self._stiffness += energy.Compile() * ng.dx(intrules={ng.TET: ng.IntegrationRule(ng.TET, 3)})
        self._stiffness.Assemble()
        self._field, self._load = ng.GridFunction(self._space), ng.GridFunction(self._space).vec
        self.hold(held, pinned, held_edges)

    def hold(
        self,
        held: tuple[str, str, str],
        pinned: Sequence[tuple[int, Point]] = (),
        held_edges: tuple[str, str, str] = ("", "", ""),
    ) -> None:
        """Changes the supports, and factors again."""
        mesh, count = self.grid.mesh, self._space.ndof // 3
        free = ng.BitArray(3 * count)
        free.Set()
        for axis, (faces, edges) in enumerate(zip(held, held_edges, strict=True)):
            scalar = ng.H1(mesh, order=2, dirichlet=faces, dirichlet_bbnd=edges)
            loose = scalar.FreeDofs()
            for index in (index for index in range(count) if not loose[index]):
                free.Clear(axis * count + index)
        for axis, point in pinned:
            free.Clear(axis * count + int(np.linalg.norm(self.grid.points - point, axis=1).argmin()))
        self._inverse = self._stiffness.mat.Inverse(free, inverse="sparsecholesky")

    def _stress(self, displacement: Any) -> Any:
        strain = ng.Sym(ng.Grad(displacement))
        return 2 * self._shear * strain + self._lame * ng.Trace(strain) * ng.Id(3)

    def _assembled(self, density: Any, where: Any) -> np.ndarray:
        return ng.LinearForm(density * self._test * where).Assemble().vec.FV().NumPy().copy()

    def traction(self, stress: Any, faces: str, order: int = 4) -> np.ndarray:
        rule = {ng.TRIG: ng.IntegrationRule(ng.TRIG, order)}
        return self._assembled(stress, ng.ds(definedon=self.grid.mesh.Boundaries(faces), intrules=rule))

    def pressure(self, pressure: Any, faces: str, order: int = 4) -> np.ndarray:
        return self.traction(-pressure * NORMAL, faces, order)

    def body_force(self, force: Any) -> np.ndarray:
        return self._assembled(force, ng.dx)

    @cached_property
    def _rigid(self) -> np.ndarray:
        x, z = (ng.GridFunction(ng.H1(self.grid.mesh, order=2)) for _ in range(2))
        x.Set(ng.x, dual=True)
        z.Set(ng.z, dual=True)
        x, z = x.vec.FV().NumPy(), z.vec.FV().NumPy()
        one, none = (np.arange(len(x)) < len(self.grid.points)) * 1.0, np.zeros(len(x))
        return np.array([np.r_[one, none, none], np.r_[none, none, one], np.r_[z, none, -x]])

    def resultant(self, load: np.ndarray) -> np.ndarray:
        """The force along x, the force along z and the moment about the y axis; of one load, or of each row."""
        return load @ self._rigid.T

    def solve(self, load: np.ndarray) -> np.ndarray:
        self._load.FV().NumPy()[:] = load
        self._field.vec.data = self._inverse * self._load
        return self._field.vec.FV().NumPy().copy()

    def stresses(self, displacement: np.ndarray) -> np.ndarray:
        """A tensor at each vertex."""
        self._field.vec.FV().NumPy()[:] = displacement
        gradient = self.grid.at_vertices(ng.Grad(self._field)).reshape(-1, 3, 3)
        swelling = np.trace(gradient, axis1=1, axis2=2)[:, None, None] * np.eye(3)
        return self._shear * (gradient + gradient.transpose(0, 2, 1)) + self._lame * swelling

    def at_vertices(self, displacement: np.ndarray) -> np.ndarray:
        return displacement.reshape(3, -1)[:, : len(self.grid.points)].T


def conducted(grid: Grid, conductivity: float, held: str, held_at: Any, film: Any, gas_at: Any) -> np.ndarray:
    """Steady temperature at each vertex. The faces `held` are at `held_at`; the rest see gas through `film`."""
    space = ng.H1(grid.mesh, order=2, dirichlet=held)
    trial, test = space.TnT()
    flow = ng.BilinearForm(conductivity * ng.grad(trial) * ng.grad(test) * ng.dx + film * trial * test * ng.ds)
    heat, celsius = ng.LinearForm(film * gas_at * test * ng.ds).Assemble(), ng.GridFunction(space)
    celsius.Set(held_at, definedon=grid.mesh.Boundaries(held))
    inverse = flow.Assemble().mat.Inverse(space.FreeDofs(), inverse="sparsecholesky")
    celsius.vec.data += inverse * (heat.vec - flow.mat * celsius.vec)
    return celsius.vec.FV().NumPy()[: len(grid.points)].copy()
