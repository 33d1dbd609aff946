"""A boolean from the kernel's own steps, less the one that makes a solid of every piece only to throw most away."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence

import cadquery as cq
from OCP.BOPAlgo import BOPAlgo_Builder, BOPAlgo_ShellSplitter, BOPAlgo_Tools
from OCP.BRep import BRep_Tool
from OCP.IntTools import IntTools_Context
from OCP.TopAbs import TopAbs_Orientation, TopAbs_ShapeEnum
from OCP.TopoDS import TopoDS_Shape
from OCP.TopTools import TopTools_IndexedDataMapOfShapeListOfShape, TopTools_IndexedMapOfShape

from .topology import listed, pieces, solid_from, unlisted

Fills = Callable[[set[int]], bool]
"""Whether the result fills a place, given the indices of the shapes that do."""

_FORWARD, _REVERSED = TopAbs_Orientation.TopAbs_FORWARD, TopAbs_Orientation.TopAbs_REVERSED


def combined(shapes: Sequence[cq.Shape], fills: Fills) -> cq.Solid | None:
    """None unless the result, and each of the shapes, is one solid with no cavity."""
    shells = [list(pieces(shape.wrapped, TopAbs_ShapeEnum.TopAbs_SHELL)) for shape in shapes]
    if any(len(own) != 1 for own in shells):
        return None
    builder = BOPAlgo_Builder()
    builder.SetArguments(listed(shell for (shell,) in shells))
    builder.SetToFillHistory(False)
    builder.SetRunParallel(True)
    builder.Perform()
    if builder.HasErrors():
        return None
    images = builder.Images()
    split = [solid_from(images.Find(shell).First() if images.IsBound(shell) else shell) for (shell,) in shells]
    return _enclosed(list(_bounding(split, fills, builder.Context())))


def _bounding(solids: Sequence[TopoDS_Shape], fills: Fills, context: IntTools_Context) -> Iterator[TopoDS_Shape]:
    """The faces with the result on one side alone, each facing out of it. No face of the `solids` crosses another."""
    faces, inside = TopTools_IndexedMapOfShape(), TopTools_IndexedDataMapOfShapeListOfShape()
    sides: dict[int, tuple[set[int], set[int]]] = defaultdict(lambda: (set(), set()))
    for index, solid in enumerate(solids):
        for face in pieces(solid, TopAbs_ShapeEnum.TopAbs_FACE):
            sides[faces.Add(face)][face.Orientation() == _REVERSED].add(index)
    BOPAlgo_Tools.ClassifyFaces_s(listed(map(faces.FindKey, sides)), listed(solids), True, context, inside)
    for index, solid in enumerate(solids):
        for face in unlisted(inside.FindFromKey(solid)) if inside.Contains(solid) else ():
            for side in sides[faces.FindIndex(face)]:
                side.add(index)
    for number, (behind, before) in sides.items():
        if fills(behind) != fills(before):
            yield faces.FindKey(number).Oriented(_FORWARD if fills(behind) else _REVERSED)


def _enclosed(faces: Sequence[TopoDS_Shape]) -> cq.Solid | None:
    splitter = BOPAlgo_ShellSplitter()
    for face in faces:
        splitter.AddStartElement(face)
    splitter.Perform()
    if splitter.Shells().Extent() != 1:
        return None
    shell = splitter.Shells().First()
    return cq.Solid(solid_from(shell)) if BRep_Tool.IsClosed_s(shell) and shell.NbChildren() == len(faces) else None
