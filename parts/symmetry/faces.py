"""A whole solid from its half on the +Y side, with no joint left on the mid-plane.

The kernel can fuse the two halves, but it corrupts a bore with windows when it merges the faces afterwards. So each
face that crosses the mid-plane is put together here, on the surface of its first half.
"""

from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import suppress
from itertools import groupby
from typing import cast

import cadquery as cq
from OCP.BRep import BRep_Builder, BRep_Tool
from OCP.BRepAdaptor import BRepAdaptor_Curve2d, BRepAdaptor_Surface
from OCP.BRepBuilderAPI import BRepBuilderAPI_Transform
from OCP.BRepTools import BRepTools_ReShape, BRepTools_WireExplorer
from OCP.Geom2d import Geom2d_Curve
from OCP.GeomAbs import GeomAbs_SurfaceType
from OCP.gp import gp_Ax2, gp_Ax2d, gp_Dir, gp_Dir2d, gp_Pnt, gp_Pnt2d, gp_Trsf, gp_Vec2d
from OCP.Standard import Standard_ConstructionError, Standard_Failure, Standard_NoSuchObject
from OCP.TopAbs import TopAbs_Orientation, TopAbs_ShapeEnum
from OCP.TopoDS import TopoDS, TopoDS_Edge, TopoDS_Face, TopoDS_Shape, TopoDS_Wire

from ..topology import corners_of, edges_of, pieces, shell_from, solid_from
from .edges import edges_joined, faces_at_edges

_ON_PLANE_MM = 1e-6
_NEAR_PLANE_MM = 1e-3  # for corners, which the kernel places less exactly than surfaces
_FORWARD, _REVERSED = TopAbs_Orientation.TopAbs_FORWARD, TopAbs_Orientation.TopAbs_REVERSED
_BUILDER = BRep_Builder()


def mirrored(half: cq.Shape) -> cq.Solid | None:
    """The `half` is a solid, or a shell that is open on the mid-plane.

    None unless the whole is valid, as it is not where the half only grazes the mid-plane.
    """
    with suppress(Standard_Failure, Standard_ConstructionError, Standard_NoSuchObject):
        if (whole := _put_together(half)).isValid():
            return whole
    return None


def uncapped(half: cq.Shape) -> list[cq.Face]:
    """Its faces but for those on the mid-plane."""
    return [face for face in half.Faces() if not _is_cap(face)]


def _put_together(half: cq.Shape) -> cq.Solid:
    faces = half.Faces()
    caps = [face for face in faces if _is_cap(face)]
    on_plane = [edge for cap in caps for edge in cap.Edges()] or _open_edges(faces)
    corners = [TopoDS.Vertex(end) for edge in on_plane for end in pieces(edge.wrapped, TopAbs_ShapeEnum.TopAbs_VERTEX)]
    image, rims = _Image(half, [*(edge.wrapped for edge in on_plane), *corners]), _rims(half, set(on_plane))
    skin: list[TopoDS_Shape] = []
    for face in faces:
        if face in caps:
            continue
        rim = rims.get(face, [])
        if rim and (fold := _fold(face, rim)):
            skin.append(_unfolded(face, rim, fold, image))
        else:
            skin += [face.wrapped, image.face(face.wrapped, rim)]
    return cq.Solid(edges_joined(solid_from(shell_from(skin)), corners))


def _open_edges(faces: Sequence[cq.Face]) -> list[cq.Edge]:
    """Those that bound one face alone, and end on the mid-plane. Any other is a gap, which leaves the whole invalid."""
    uses = Counter(cq.Edge(edge) for face in faces for edge in edges_of(face.wrapped))
    alone = (edge for edge, count in uses.items() if count == 1 and not BRep_Tool.Degenerated_s(edge.wrapped))
    return [edge for edge in alone if all(abs(y) < _NEAR_PLANE_MM for _, y, _ in corners_of(edge))]


class _Image:
    """The mirror image of each piece of the half. What lies on the mid-plane is its own image."""

    def __init__(self, half: cq.Shape, on_plane: Sequence[TopoDS_Shape]) -> None:
        mirror = gp_Trsf()
        mirror.SetMirror(gp_Ax2(gp_Pnt(), gp_Dir(0, 1, 0)))
        self._copy, self._shared = BRepBuilderAPI_Transform(half.wrapped, mirror, True), BRepTools_ReShape()
        for piece in on_plane:
            self._shared.Replace(self._copied(piece), piece.Oriented(_FORWARD))

    def _copied(self, shape: TopoDS_Shape) -> TopoDS_Shape:
        return self._copy.ModifiedShape(shape).Oriented(_FORWARD)

    def edge(self, edge: TopoDS_Edge) -> TopoDS_Edge:
        """It runs the other way, as it must round the same face."""
        return TopoDS.Edge(self._shared.Apply(self._copied(edge)).Oriented(edge.Orientation()).Reversed())

    def face(self, face: TopoDS_Face, rim: Sequence[TopoDS_Edge]) -> TopoDS_Shape:
        copy = TopoDS.Face(self._copied(face))
        for edge in rim:
            _BUILDER.UpdateEdge(edge, _trace(edge, face), copy, BRep_Tool.Tolerance_s(edge))
        return self._shared.Apply(copy).Oriented(face.Orientation()).Reversed()


def _rims(half: cq.Shape, on_plane: set[cq.Edge]) -> dict[cq.Face, list[TopoDS_Edge]]:
    """The edges that each face has on the mid-plane, each as it runs round that face."""
    faces_at = faces_at_edges(half.wrapped)
    pairs = (faces_at.FindFromKey(edge.wrapped) for edge in on_plane)
    faces = {cq.Face(face) for pair in pairs for face in (pair.First(), pair.Last())}
    return {face: [edge for edge in edges_of(face.wrapped) if cq.Edge(edge) in on_plane] for face in faces}


def _is_cap(face: cq.Face) -> bool:
    surface = BRepAdaptor_Surface(face.wrapped, False)
    if surface.GetType() != GeomAbs_SurfaceType.GeomAbs_Plane:
        return False
    plane = surface.Plane()
    return abs(plane.Axis().Direction().Y()) > 1 - 1e-12 and abs(plane.Location().Y()) < _ON_PLANE_MM


def _trace(edge: TopoDS_Edge, face: TopoDS_Face) -> Geom2d_Curve:
    """The edge in the parameters of the face's surface."""
    return BRep_Tool.CurveOnSurface_s(edge, face, 0.0, 0.0)


def _along(edge: TopoDS_Edge, face: TopoDS_Face, share: float) -> gp_Pnt2d:
    trace = BRepAdaptor_Curve2d(edge, face)
    return trace.Value(trace.FirstParameter() + share * (trace.LastParameter() - trace.FirstParameter()))


def _fold(face: cq.Face, rim: Sequence[TopoDS_Edge]) -> gp_Ax2d | None:
    """The line in the surface's parameters about which the surface mirrors itself, if there is one.

    Half a tube has two. The later is taken, and the other becomes the seam.
    """
    own = face.wrapped
    edge = max(rim, key=lambda edge: _along(edge, own, 0.5).X())
    start, end = _along(edge, own, 0), _along(edge, own, 1)
    fold, surface = gp_Ax2d(start, gp_Dir2d(gp_Vec2d(start, end))), BRepAdaptor_Surface(own, False)
    for sample in (_along(edge, own, 0.37) for edge in edges_of(own)):
        here, there = (surface.Value(at.X(), at.Y()) for at in (sample, sample.Mirrored(fold)))
        if there.Distance(gp_Pnt(here.X(), -here.Y(), here.Z())) > _ON_PLANE_MM:
            return None
    return fold


def _unfolded(face: cq.Face, rim: Sequence[TopoDS_Edge], fold: gp_Ax2d, image: _Image) -> TopoDS_Shape:
    own = TopoDS.Face(face.wrapped.Oriented(_FORWARD))
    whole = TopoDS.Face(own.EmptyCopied())

    def on_fold(edge: TopoDS_Edge) -> bool:
        middle = _along(edge, own, 0.5)
        return any(map(edge.IsSame, rim)) and middle.Distance(middle.Mirrored(fold)) < 1e-4

    def folded(edge: TopoDS_Edge) -> Geom2d_Curve:
        return cast(Geom2d_Curve, _trace(edge, own).Mirrored(fold))

    def twin(edge: TopoDS_Edge) -> TopoDS_Edge:
        other, tolerance = image.edge(edge), BRep_Tool.Tolerance_s(edge)
        forward, backward = (TopoDS.Edge(edge.Oriented(way)) for way in (_FORWARD, _REVERSED))
        if other.IsSame(edge):
            sides = _trace(edge, own), folded(edge)
            first, second = sides if edge.Orientation() == _FORWARD else sides[::-1]
            _BUILDER.UpdateEdge(forward, first, second, own, tolerance)
        elif BRep_Tool.IsClosed_s(edge, own):
            seam = TopoDS.Edge(other.Oriented(_FORWARD))
            _BUILDER.UpdateEdge(seam, folded(backward), folded(forward), own, tolerance)
        else:
            _BUILDER.UpdateEdge(other, folded(edge), own, tolerance)
        _BUILDER.Range(other, own, *BRep_Tool.Range_s(edge))
        return other

    for wire in pieces(own, TopAbs_ShapeEnum.TopAbs_WIRE):
        edges = list(_in_order(TopoDS.Wire(wire), own))
        dropped = [on_fold(edge) for edge in edges]
        if not any(dropped):
            loops = [edges, [twin(edge) for edge in reversed(edges)]]
        else:
            first = dropped.index(True)
            pairs = list(zip(dropped, edges, strict=True))
            runs = groupby(pairs[first:] + pairs[:first], key=lambda pair: pair[0])
            chains = [[edge for _, edge in run] for gone, run in runs if not gone]
            loops = [[*chain, *map(twin, reversed(chain))] for chain in chains]
        for loop in loops:
            _BUILDER.Add(whole, _wire(loop))
    return whole.Oriented(face.wrapped.Orientation())


def _in_order(wire: TopoDS_Wire, face: TopoDS_Face) -> Iterator[TopoDS_Edge]:
    explorer = BRepTools_WireExplorer(wire, face)
    while explorer.More():
        yield explorer.Current()
        explorer.Next()


def _wire(edges: Sequence[TopoDS_Edge]) -> TopoDS_Wire:
    wire = TopoDS_Wire()
    _BUILDER.MakeWire(wire)
    for edge in edges:
        _BUILDER.Add(wire, edge)
    wire.Closed(True)
    return wire
