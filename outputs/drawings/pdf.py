"""Pages as one vector PDF, with real text, each page the size of its paper."""

from collections.abc import Iterable
from pathlib import Path as File

import numpy as np
from reportlab import rl_config
from reportlab.lib.units import mm
from reportlab.pdfbase.pdfmetrics import stringWidth
from reportlab.pdfgen.canvas import Canvas
from reportlab.pdfgen.pdfgeom import bezierArc

from ... import __version__
from ..lettering import font_for
from .frame import Page
from .marks import CAP_HEIGHT, LAYERS, Arc, Hatch, Path, Point, Text, flattened, polar, text_width


def _draw_text(canvas: Canvas, text: Text) -> None:
    font, size = font_for(text.text), text.height / CAP_HEIGHT
    width = stringWidth(text.text, font, size)
    squeeze = min(1, text_width(text.text, text.height) / width) if width else 1
    cos, sin = polar((0, 0), 1, text.angle)
    line = canvas.beginText()
    line.setFont(font, size)
    start = polar(text.at, -text.align * width * squeeze, text.angle)
    line.setTextTransform(cos * squeeze, sin * squeeze, -sin, cos, *start)
    line.textOut(text.text)
    canvas.drawText(line)


def _trace(points: Iterable[Point]) -> str:
    return " ".join(f"{x:.3f} {y:.3f} {'l' if k else 'm'}" for k, (x, y) in enumerate(points))


def _hatching(hatch: Hatch) -> str:
    boundary = " ".join(_trace(ring) + " h" for ring in hatch.rings)
    if not hatch.spacing:
        return f"{boundary} f*"
    frame = np.array([polar((0, 0), 1, hatch.angle), polar((0, 0), 1, hatch.angle + 90)])
    local = np.array(hatch.rings[0]) @ frame.T
    (start, low), (end, high) = local.min(axis=0), local.max(axis=0)
    levels = np.arange(np.ceil(low / hatch.spacing), high / hatch.spacing) * hatch.spacing
    lines = " ".join(_trace(np.array([(start, level), (end, level)]) @ frame) for level in levels)
    return f"q {boundary} W* n {lines} S Q" if lines else ""


def _operators(mark: Path | Arc | Hatch) -> str:
    """Written out directly: ReportLab's path objects take ten times as long."""
    if isinstance(mark, Hatch):
        return _hatching(mark)
    if isinstance(mark, Path):
        return _trace(mark.points) + (" h f" if mark.filled else " S")
    (x, y), r = mark.centre, mark.radius
    pieces = bezierArc(x - r, y - r, x + r, y + r, mark.start, mark.sweep)  # pyright: ignore[reportArgumentType]
    curves = " ".join(" ".join(f"{value:.3f}" for value in piece[2:]) + " c" for piece in pieces)
    return f"{pieces[0][0]:.3f} {pieces[0][1]:.3f} m {curves} S"


def write_pdf(pages: Iterable[Page], file: File, title: str = "", author: str = "") -> None:
    canvas = Canvas(str(file), invariant=True, pageCompression=1)
    canvas.setTitle(title)
    canvas.setAuthor(author)
    canvas.setCreator(f"borewright {__version__}")
    canvas.setViewerPreference("PrintScaling", "None")
    for page in pages:
        canvas.setPageSize((page.paper.width * mm, page.paper.height * mm))
        canvas.bookmarkPage(page.name)
        canvas.addOutlineEntry(page.title, page.name)
        canvas.scale(mm, mm)
        canvas.setLineCap(1)
        canvas.setLineJoin(1)
        marks = flattened(page.marks)
        for layer, (width, _, dashes) in LAYERS.items():
            canvas.setLineWidth(width)
            canvas.setDash(list(dashes))
            on_layer = (mark for mark in marks if mark.layer == layer and not isinstance(mark, Text))
            canvas.addLiteral("\n".join(map(_operators, on_layer)))
        for mark in marks:
            if isinstance(mark, Text):
                _draw_text(canvas, mark)
        canvas.showPage()
    _save_as_binary(canvas)


def _save_as_binary(canvas: Canvas) -> None:
    """Spelling the pages in ASCII takes as long as drawing them. The setting is the whole process's."""
    theirs, rl_config.useA85 = rl_config.useA85, 0
    try:
        canvas.save()
    finally:
        rl_config.useA85 = theirs
