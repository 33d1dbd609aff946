"""Writes a proof into a folder, which may also hold a build."""

import os
from collections.abc import Sequence
from pathlib import Path

from ...analysis.stress.records import Proof
from ...rules import Design
from ..folder import require_usable
from ..results import as_json
from .page import stress_page
from .record import stress_record
from .vtu import vtu


def write_stress(design: Design, proofs: Sequence[Proof], folder: Path) -> Path:
    """Returns the page. A part that could not be solved loses the VTU file of an earlier run."""
    require_usable(folder, whole=False)
    files = {f"{proof.part}.vtu": vtu(proof.mesh) for proof in proofs if proof.mesh}
    files |= {"stress.json": as_json(stress_record(design, proofs)) + "\n", "stress.html": stress_page(design, proofs)}
    folder.mkdir(parents=True, exist_ok=True)
    for proof in (proof for proof in proofs if not proof.mesh):
        (folder / f"{proof.part}.vtu").unlink(missing_ok=True)
    for name, text in files.items():
        draft = folder / f".{name}.{os.getpid()}"
        try:
            draft.write_text(text, encoding="utf-8")
            draft.replace(folder / name)
        finally:
            draft.unlink(missing_ok=True)
    return folder / "stress.html"
