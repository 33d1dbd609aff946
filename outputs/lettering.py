"""The fonts of drawings.pdf, and the letters that they lack. Nothing here loads the CAD kernel."""

import unicodedata
from functools import cache
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from ..calc.errors import notify
from ..calc.quantities import quoted


def font_for(text: str) -> str:
    """Helvetica, or for letters that it lacks DejaVu Sans, which comes with Matplotlib."""
    return "Helvetica" if text.encode("cp1252", "replace").decode("cp1252") == text else _wide_font().fontName


def warn_of_unprintable(**texts: str) -> None:
    """By the name of each of the user's texts."""
    for name, text in texts.items():
        if font_for(text) == "Helvetica":
            continue
        start, way_out = f"drawings.pdf cannot print the {name} {quoted(text)}", "The DXF files have it whole."
        known = _wide_font().face.charToGlyph
        if lacking := "".join(dict.fromkeys(char for char in text if ord(char) not in known and not char.isspace())):
            notify(f"{start}: its font lacks {quoted(lacking)}, which will show as boxes. {way_out}")
        elif any(unicodedata.bidirectional(char) in ("R", "AL") for char in text):
            notify(f"{start}: it sets all text from left to right. {way_out}")


@cache
def _wide_font() -> Any:
    from reportlab.pdfbase.pdfmetrics import registerFont
    from reportlab.pdfbase.ttfonts import TTFont

    package = find_spec("matplotlib")
    assert package and package.origin
    font = TTFont("DejaVuSans", Path(package.origin).parent / "mpl-data/fonts/ttf/DejaVuSans.ttf")
    registerFont(font)
    return font
