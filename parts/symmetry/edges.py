"""Makes one edge of a line or an arc and its mirror image. Splines stay in two."""

from collections.abc import Iterable

from OCP.BRep import BRep_Builder, BRep_Tool
from OCP.BRepAdaptor import BRepAdaptor_Curve, BRepAdaptor_Curve2d, BRepAdaptor_Surface
from OCP.BRepTools import BRepTools_ReShape
from OCP.Geom import Geom_Circle, Geom_Line
from OCP.Geom2d import Geom2d_Line
from OCP.GeomAbs import GeomAbs_CurveType, GeomAbs_SurfaceType
from OCP.TopAbs import TopAbs_Orientation, TopAbs_ShapeEnum
from OCP.TopExp import TopExp
from OCP.TopoDS import TopoDS, TopoDS_Edge, TopoDS_Face, TopoDS_Shape, TopoDS_Vertex
from OCP.TopTools import TopTools_IndexedDataMapOfShapeListOfShape as Neighbours

_LINE, _CIRCLE = GeomAbs_CurveType.GeomAbs_Line, GeomAbs_CurveType.GeomAbs_Circle
_FORWARD, _REVERSED = TopAbs_Orientation.TopAbs_FORWARD, TopAbs_Orientation.TopAbs_REVERSED


def faces_at_edges(shape: TopoDS_Shape) -> Neighbours:
    found = Neighbours()
    TopExp.MapShapesAndUniqueAncestors_s(shape, TopAbs_ShapeEnum.TopAbs_EDGE, TopAbs_ShapeEnum.TopAbs_FACE, found)
    return found


def edges_joined(solid: TopoDS_Shape, corners: Iterable[TopoDS_Vertex]) -> TopoDS_Shape:
    """At each of the `corners` where just two edges meet, and the one carries on as the other."""
    faces_at, edges_at, changes = faces_at_edges(solid), Neighbours(), BRepTools_ReShape()
    TopExp.MapShapesAndUniqueAncestors_s(solid, TopAbs_ShapeEnum.TopAbs_VERTEX, TopAbs_ShapeEnum.TopAbs_EDGE, edges_at)
    for corner in corners:
        if not edges_at.Contains(corner) or (pair := edges_at.FindFromKey(corner)).Extent() != 2:
            continue
        one, other = (TopoDS.Edge(edge.Oriented(_FORWARD)) for edge in (pair.First(), pair.Last()))
        faces = faces_at.FindFromKey(one)
        if changes.IsRecorded(one) or changes.IsRecorded(other):
            continue
        if whole := _carried_on(one, corner, other, map(TopoDS.Face, (faces.First(), faces.Last()))):
            changes.Replace(one, whole)
            changes.Remove(other)
    return changes.Apply(solid, TopAbs_ShapeEnum.TopAbs_EDGE)


def _far_end(edge: TopoDS_Edge, corner: TopoDS_Vertex) -> TopoDS_Vertex:
    first = TopExp.FirstVertex_s(edge)
    return TopExp.LastVertex_s(edge) if first.IsSame(corner) else first


def _carried_on(
    edge: TopoDS_Edge, corner: TopoDS_Vertex, image: TopoDS_Edge, faces: Iterable[TopoDS_Face]
) -> TopoDS_Edge | None:
    if BRep_Tool.Degenerated_s(edge) or (course := BRepAdaptor_Curve(edge)).GetType() not in (_LINE, _CIRCLE):
        return None
    first, last = course.FirstParameter(), course.LastParameter()
    ends = [_far_end(edge, corner), _far_end(image, corner)]
    if TopExp.FirstVertex_s(edge).IsSame(corner):
        first, ends = 2 * first - last, ends[::-1]
    else:
        last = 2 * last - first
    curve = Geom_Line(course.Line()) if course.GetType() == _LINE else Geom_Circle(course.Circle())
    for at, end in zip((first, last), ends, strict=True):
        if curve.Value(at).Distance(BRep_Tool.Pnt_s(end)) > BRep_Tool.Tolerance_s(end):
            return None
    whole, builder, tolerance = TopoDS_Edge(), BRep_Builder(), BRep_Tool.Tolerance_s(edge)
    builder.MakeEdge(whole, curve, tolerance)
    for face in faces:
        if BRepAdaptor_Surface(face, False).GetType() != GeomAbs_SurfaceType.GeomAbs_Plane:
            if (trace := BRepAdaptor_Curve2d(edge, face)).GetType() != _LINE or BRep_Tool.IsClosed_s(edge, face):
                return None
            builder.UpdateEdge(whole, Geom2d_Line(trace.Line()), face, tolerance)
    builder.Add(whole, ends[0].Oriented(_FORWARD))
    builder.Add(whole, ends[1].Oriented(_REVERSED))
    builder.Range(whole, first, last)
    return whole
