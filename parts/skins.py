"""Booleans on the few faces that are known to meet, where the kernel would try every pair whose boxes overlap.

A skin is a list of faces that share their edges. It need not be closed.
"""

from collections.abc import Callable

import cadquery as cq
from OCP.BOPAlgo import BOPAlgo_Builder

from .topology import edges_of, shell_from, solid_from

Skin = list[cq.Face]
Picks = Callable[[cq.Face], bool]


def crossed(one: Skin, picks_one: Picks, other: Skin, picks_other: Picks) -> tuple[Skin, Skin]:
    """Both, with the picked faces split where they meet. A split that runs on into another face opens the skin."""
    builder = BOPAlgo_Builder()
    for skin, picks in ((one, picks_one), (other, picks_other)):
        builder.AddArgument(cq.Compound.makeCompound(filter(picks, skin)).wrapped)
    builder.SetRunParallel(True)
    builder.Perform()

    def pieces(face: cq.Face) -> Skin:
        found = builder.Modified(face.wrapped)
        return [face] if found.IsEmpty() else [cq.Face(piece) for piece in found]

    return [piece for face in one for piece in pieces(face)], [piece for face in other for piece in pieces(face)]


def up_to(other: Skin, skin: Skin, start: cq.Face) -> Skin:
    """The faces of `skin` that are reached from `start` without crossing an edge of `other`."""
    border = {cq.Edge(edge) for face in other for edge in edges_of(face.wrapped)}
    ways = {face: set(map(cq.Edge, edges_of(face.wrapped))) - border for face in skin}
    reached, open_edges = {start}, set(ways[start])
    while beside := [face for face in skin if face not in reached and ways[face] & open_edges]:
        reached.update(beside)
        open_edges.update(*(ways[face] for face in beside))
    return [face for face in skin if face in reached]


def hollowed(outside: Skin, core: Skin) -> cq.Shell:
    """The faces of the `core` are turned inside out."""
    return cq.Shell(shell_from([*(face.wrapped for face in outside), *(face.wrapped.Reversed() for face in core)]))


def filled(skin: Skin) -> cq.Solid | None:
    """None unless the skin is closed."""
    shell = shell_from(face.wrapped for face in skin)
    return cq.Solid(solid_from(shell)) if shell.Closed() else None
