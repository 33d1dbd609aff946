"""A page as DXF: in model space, with the main views at true size and the frame scaled round them."""

import io
import math
import re
from dataclasses import replace
from pathlib import Path as File

from ezdxf.document import Drawing
from ezdxf.enums import InsertUnits, TextEntityAlignment
from ezdxf.filemanagement import new
from ezdxf.layouts.base import BaseLayout
from ezdxf.layouts.layout import Modelspace
from ezdxf.lldxf import const

from .dxf_strokes import strokes_text, with_strokes
from .frame import Page
from .marks import LAYERS, TEXT_HEIGHT, Arc, Hatch, Mark, Measure, Path, Point, Text, polar, stroke_width, text_width
from .place_linear import GAP, OVERRUN
from .symbols import ARROW

# LibreCAD picks its font by the style's name, other programs by the style's font file.
_TEXT_STYLE = "UNICODE"
_DIMENSION_STYLE = "ISO-129"
_ALIGNMENTS = {0: TextEntityAlignment.LEFT, 0.5: TextEntityAlignment.CENTER, 1: TextEntityAlignment.RIGHT}
_KINDS = {
    "linear": const.DIM_LINEAR,
    "radius": const.DIM_RADIUS,
    "diameter": const.DIM_DIAMETER,
    "angular": const.DIM_ANGULAR,
}
_WITHIN_CODE = re.compile(r"(?<=%)(?=[%<])|(?<=[\\{])")


def _diameter_signs(text: str) -> str:
    return re.sub(r"Ø(?=\d)", "%%c", text)


def _literal_pieces(text: Text) -> list[Text]:
    """A user's text in as many pieces as part its control codes: no way of escaping them works in every program."""
    pieces, at = [], text.at
    for piece in filter(None, _WITHIN_CODE.split(text.text)):
        pieces.append(replace(text, text=piece.replace("^", "^ "), at=at))
        at = polar(at, text_width(piece, text.height), text.angle)
    return pieces


def _document(unit: float) -> Drawing:
    document = new("R2013", units=InsertUnits.Millimeters)
    for name, (width, colour, dashes) in LAYERS.items():
        if dashes:
            pattern = [dash * (-1) ** k for k, dash in enumerate(dashes)]
            document.linetypes.add(_linetype(name), [sum(dashes), *pattern], description=f"ISO 128 {name.lower()}")
        linetype = _linetype(name) if dashes else "Continuous"
        document.layers.add(name, color=colour, linetype=linetype, lineweight=round(width * 100))
    document.styles.add(_TEXT_STYLE, font="arial.ttf")
    style = document.dimstyles.add(_DIMENSION_STYLE)
    settings = {"dimscale": unit, "dimtxt": TEXT_HEIGHT, "dimasz": ARROW, "dimexe": OVERRUN, "dimexo": 0}
    settings |= {"dimgap": GAP, "dimtad": 1, "dimtih": 0, "dimtoh": 0, "dimtofl": 1, "dimlfac": 1}
    settings |= {"dimdec": 2, "dimadec": 1, "dimzin": 8, "dimazin": 2, "dimdsep": ord("."), "dimtxsty": _TEXT_STYLE}
    for name, value in settings.items():
        style.dxf.set(name, value)
        document.header[f"${name.upper()}"] = value
    for name, value in {"$DIMSTYLE": _DIMENSION_STYLE, "$LTSCALE": unit, "$LWDISPLAY": 1, "$MEASUREMENT": 1}.items():
        document.header[name] = value
    return document


def _linetype(layer: str) -> str:
    """Under the names that CAD programs know."""
    return {"CENTRE": "CENTER2", "PHANTOM": "DIVIDE2"}[layer]


def _add_path(space: BaseLayout, path: Path) -> None:
    attributes, points = {"layer": path.layer}, path.points
    if path.filled and len(points) == 3:
        space.add_solid(points, dxfattribs=attributes)
    elif path.filled:
        space.add_hatch(const.BYLAYER, attributes).paths.add_polyline_path(points)
    elif len(points) == 2:
        space.add_line(*points, dxfattribs=attributes)
    else:
        closed = points[0] == points[-1]
        space.add_lwpolyline(points[:-1] if closed else points, "xy", close=closed, dxfattribs=attributes)


def _add_hatch(space: BaseLayout, hatch: Hatch, unit: float) -> None:
    entity = space.add_hatch(const.BYLAYER, {"layer": hatch.layer})
    if hatch.spacing:
        # ANSI31 is lines at 45 degrees, 3.175 mm apart.
        lines = [[hatch.angle, (0, 0), polar((0, 0), hatch.spacing * unit, hatch.angle + 90), []]]
        entity.set_pattern_fill("ANSI31", const.BYLAYER, definition=lines)
        entity.dxf.pattern_angle, entity.dxf.pattern_scale = hatch.angle - 45, hatch.spacing * unit / 3.175
    for k, ring in enumerate(hatch.rings):
        entity.paths.add_polyline_path(ring[:-1], flags=const.BOUNDARY_PATH_DEFAULT if k else 1)


def _span(measure: Measure) -> tuple[Point, Point]:
    """The tips of the arrows; for a radius, the centre and the tip."""
    if measure.kind != "linear":
        return measure.defining[0], measure.defining[1]
    return measure.strokes[1].points[0], measure.strokes[2].points[0]


def _librecad_push(measure: Measure, unit: float) -> float:
    """LibreCAD redraws dimensions, and pushes text that is wider than its dimension this far from its stated place."""
    if measure.kind not in ("linear", "diameter"):
        return 0
    width, length = stroke_width(measure.label.text, measure.label.height), math.dist(*_span(measure))
    return (width + length) / 2 + GAP * unit if width > length else 0


def _overhangs(measure: Measure, unit: float) -> list[Path]:
    """The run of the dimension line under text that stands outside, which such a redrawing leaves out."""
    tips, ends = _span(measure), measure.strokes[0].points
    if measure.kind != "linear":
        return [Path(ends, measure.layer)]
    runs = zip(tips, ends, strict=True)
    return [Path(run, measure.layer) for run in runs if math.dist(*run) > (ARROW + 2) * unit]


def _add_dimension(space: Modelspace, measure: Measure, unit: float) -> None:
    """Its block holds the picture, as CAD programs write it; the points let them redraw and edit it."""
    assert space.doc
    block = space.doc.blocks.new_anonymous_block("D")
    label, points = measure.label, measure.defining
    for mark in (*measure.strokes, label):
        _add(block, mark, unit)
    if measure.kind == "linear":
        defining = {"defpoint2": points[0], "defpoint3": points[1], "defpoint": points[2], "angle": measure.angle}
    elif measure.kind == "angular":
        vertex, first, second, on_arc = points
        defining = {"defpoint2": vertex, "defpoint3": first, "defpoint4": vertex, "defpoint": second}
        defining["defpoint5"] = on_arc
    else:
        defining = {"defpoint": points[0], "defpoint4": points[1]}
    push = _librecad_push(measure, unit)
    attributes = {
        "layer": measure.layer,
        "dimstyle": _DIMENSION_STYLE,
        "geometry": block.name,
        "dimtype": _KINDS[measure.kind] | const.DIM_BLOCK_EXCLUSIVE | (0 if push else const.DIM_USER_LOCATION_OVERRIDE),
        "text": label.text.replace("Ø", "%%c"),
        "text_midpoint": polar(polar(label.at, label.height / 2, label.angle + 90), -push, label.angle),
        "attachment_point": const.MTEXT_MIDDLE_CENTER,
    }
    dimension = space.new_entity("DIMENSION", attributes | defining)
    if measure.kind != "angular":
        for overhang in _overhangs(measure, unit):
            _add_path(space, overhang)
    if not math.isclose(measure.scale, 1):
        override = dimension.override()  # pyright: ignore[reportAttributeAccessIssue]
        override["dimlfac"] = 1 / measure.scale
        override.commit()


def _add(space: BaseLayout, mark: Mark, unit: float) -> None:
    attributes = {"layer": mark.layer}
    match mark:
        case Path():
            _add_path(space, mark)
        case Arc() if mark.sweep >= 360:
            space.add_circle(mark.centre, mark.radius, attributes)
        case Arc():
            space.add_arc(mark.centre, mark.radius, mark.start, mark.start + mark.sweep, dxfattribs=attributes)
        case Text():
            attributes["style"] = _TEXT_STYLE
            for piece in [mark] if mark.align else _literal_pieces(mark):
                words = _diameter_signs(piece.text)
                text = space.add_text(words, height=mark.height, rotation=mark.angle, dxfattribs=attributes)
                text.set_placement(piece.at, align=_ALIGNMENTS[mark.align])
        case Hatch():
            _add_hatch(space, mark, unit)
        case Measure():
            assert isinstance(space, Modelspace)
            _add_dimension(space, mark, unit)


def write_dxf(page: Page, file: File) -> None:
    unit = 1 / page.scale
    document = _document(unit)
    for name in ("project", "number", "author", "company"):
        document.header.custom_vars.append(name.capitalize(), " ".join(getattr(page.heading, name).split()))
    space, strokes = document.modelspace(), []
    for mark in (mark.placed(unit, (0, 0)) for mark in page.marks):
        if isinstance(mark, Arc) or (isinstance(mark, Path) and not mark.filled):
            strokes.append(mark)
        else:
            _add(space, mark, unit)
    width, height = page.paper.width * unit, page.paper.height * unit
    space.reset_limits((0, 0), (width, height))
    space.reset_extents((0, 0, 0), (width, height, 0))
    document.set_modelspace_vport(height * 1.05, (width / 2, height / 2))
    plain, written = strokes_text(document, strokes), io.StringIO()
    document.write(written)
    file.write_text(with_strokes(written.getvalue(), plain), document.output_encoding, errors="dxfreplace")
