"""Takes the kernel's shapes apart, and puts them together.

CadQuery's own lists take a millisecond each, however short: iterating over the kernel's ends in a C++ exception.
"""

from collections.abc import Iterable, Iterator
from functools import cache

import cadquery as cq
from OCP.BRep import BRep_Builder, BRep_Tool
from OCP.TopAbs import TopAbs_ShapeEnum
from OCP.TopExp import TopExp_Explorer
from OCP.TopoDS import TopoDS, TopoDS_Edge, TopoDS_Shape, TopoDS_Shell, TopoDS_Solid
from OCP.TopTools import TopTools_ListOfShape

_BUILDER = BRep_Builder()


def pieces(shape: TopoDS_Shape, kind: TopAbs_ShapeEnum) -> Iterator[TopoDS_Shape]:
    """Each as often as it is used: a seam twice."""
    explorer = TopExp_Explorer(shape, kind)
    while explorer.More():
        yield explorer.Current()
        explorer.Next()


def edges_of(shape: TopoDS_Shape) -> list[TopoDS_Edge]:
    return [TopoDS.Edge(edge) for edge in pieces(shape, TopAbs_ShapeEnum.TopAbs_EDGE)]


def corners_of(shape: cq.Shape) -> list[tuple[float, float, float]]:
    ends = pieces(shape.wrapped, TopAbs_ShapeEnum.TopAbs_VERTEX)
    return [BRep_Tool.Pnt_s(TopoDS.Vertex(end)).Coord() for end in ends]


def copy_to_mesh(shape: cq.Shape) -> cq.Shape:
    """A mesh loosens a shape's bounding box. In the copy a bearing's balls are still one solid, and meshed once."""
    copied = cache(cq.Shape.copy)
    solids = (copied(solid.located(cq.Location())).located(solid.location()) for solid in shape.Solids())
    return cq.Compound.makeCompound(solids)


def listed(shapes: Iterable[TopoDS_Shape]) -> TopTools_ListOfShape:
    found = TopTools_ListOfShape()
    for shape in shapes:
        found.Append(shape)
    return found


def unlisted(shapes: TopTools_ListOfShape) -> Iterator[TopoDS_Shape]:
    left = TopTools_ListOfShape(shapes)
    while not left.IsEmpty():
        yield left.First().Oriented(left.First().Orientation())  # a copy, which outlives its place in the list
        left.RemoveFirst()


def shell_from(faces: Iterable[TopoDS_Shape]) -> TopoDS_Shell:
    shell = TopoDS_Shell()
    _BUILDER.MakeShell(shell)
    for face in faces:
        _BUILDER.Add(shell, face)
    shell.Closed(BRep_Tool.IsClosed_s(shell))
    return shell


def solid_from(shell: TopoDS_Shape) -> TopoDS_Solid:
    solid = TopoDS_Solid()
    _BUILDER.MakeSolid(solid)
    _BUILDER.Add(solid, shell)
    return solid
