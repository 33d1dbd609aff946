"""engine.toml: the spec that rebuilds an engine. Nothing here loads the CAD kernel."""

from __future__ import annotations

import json
from pathlib import Path
from typing import TYPE_CHECKING

from ..calc.errors import as_typed
from ..rules.spec.entries import FORMAT
from ..rules.spec.versions import HEADING

if TYPE_CHECKING:
    from ..assembly.engine import Engine
    from ..rules import Design
    from .writers import Credits


def spec_text(design: Design) -> str:
    """Only what the user chose; everything else follows its rule again when this is built."""
    lines = [HEADING, f"format = {FORMAT}", f'family = "{design.family.name}"']
    if design.title:
        lines.append(f"title = {json.dumps(design.title, ensure_ascii=False)}")
    lines += [f'{name} = "{option}"' for name, option in design.choices.items() if name in design.overrides]
    for name, declared in design.layout.dimensions.items():
        if name in design.overrides:
            unit = "" if declared.unit in ("1", "count") else f"  # {declared.unit}"
            lines.append(f"{name} = {as_typed(design.overrides[name])}{unit}")
    return "\n".join(lines) + "\n"


def write_spec(engine: Engine, folder: Path, credits: Credits) -> None:
    (folder / "engine.toml").write_text(spec_text(engine.design), encoding="utf-8")
