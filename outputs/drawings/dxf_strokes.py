"""Plain lines and arcs as DXF text. They are most of a sheet, and ezdxf is slow over each."""

from collections.abc import Iterable

from ezdxf.document import Drawing

from .marks import Arc, Curve, Point

_ENTITIES, _SECTION_END = "  0\nSECTION\n  2\nENTITIES\n", "  0\nENDSEC\n"


def strokes_text(document: Drawing, curves: Iterable[Curve]) -> str:
    """As entities of the model space. Call it before the document is written, which records the handles used."""
    owner, handles = document.modelspace().layout_key, document.entitydb.handles
    return "".join(
        f"  0\n{kind}\n  5\n{handles.next()}\n330\n{owner}\n100\nAcDbEntity\n  8\n{curve.layer}\n{groups}"
        for curve in curves
        for kind, groups in [_entity(curve)]
    )


def with_strokes(written: str, strokes: str) -> str:
    """They go last, and so over any hatching."""
    end = written.index(_SECTION_END, written.index(_ENTITIES))
    return written[:end] + strokes + written[end:]


def _entity(curve: Curve) -> tuple[str, str]:
    if isinstance(curve, Arc):
        circle = f"100\nAcDbCircle\n{_flat(curve.centre)} 30\n0.0\n 40\n{curve.radius}\n"
        if curve.sweep >= 360:
            return "CIRCLE", circle
        return "ARC", f"{circle}100\nAcDbArc\n 50\n{curve.start}\n 51\n{curve.start + curve.sweep}\n"
    points = curve.points
    if len(points) == 2:
        return "LINE", f"100\nAcDbLine\n{_flat(points[0])} 30\n0.0\n{_flat(points[1], 1)} 31\n0.0\n"
    closed = points[0] == points[-1]
    corners = points[:-1] if closed else points
    return "LWPOLYLINE", f"100\nAcDbPolyline\n 90\n{len(corners)}\n 70\n{closed:d}\n{''.join(map(_flat, corners))}"


def _flat(point: Point, number: int = 0) -> str:
    return f" 1{number}\n{point[0]}\n 2{number}\n{point[1]}\n"
