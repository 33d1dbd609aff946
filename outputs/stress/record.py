"""A proof as JSON. Nothing here loads a kernel or the solver."""

from collections.abc import Sequence
from dataclasses import asdict
from typing import Any

from ...analysis.stress.records import Place, Proof
from ...rules import Design
from ..results import FORMAT, design_record


def stress_record(design: Design, proofs: Sequence[Proof]) -> dict[str, Any]:
    """It `passes` only if every part was solved and every place passes."""
    places = [_place(place) for proof in proofs for place in proof.places]
    return {
        "format": FORMAT,
        "engine": design_record(design)["engine"],
        "passes": all(place["verdict"] == "pass" for place in places) and not any(proof.error for proof in proofs),
        "places": places,
        "parts": [
            {"part": proof.part, "elements": proof.elements, "notes": proof.notes, "error": proof.error or None}
            for proof in proofs
        ],
    }


def _place(place: Place) -> dict[str, Any]:
    derived = ("safety", "converged", "yield_verdict", "fatigue_verdict", "verdict")
    return asdict(place) | {name: getattr(place, name) for name in derived}
