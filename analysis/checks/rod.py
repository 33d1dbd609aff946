"""The wording of the checks of the connecting rod."""

from .writing import Wording, local_fatigue


def _buckling(plane: str) -> Wording:
    return Wording(
        f"Shank in compression, buckling {plane} the plane of swing: safety",
        "{Re} / ({F} × (1 / {A} + {Re} × {L}² / ({k} × π² × {E} × {J})))",
        note="Rankine's stress is {stress:.0f} MPa. The section is the solid's, where it is thinnest.", ample=2.5,
    )  # fmt: skip


def _eye(end: str, ample: float | None) -> Wording:
    return Wording(
        f"{end} end pulled by its pin: safety against yield", "{Re} / ({K} × {F} / (2 × {a} × {h}) + {σfit})",
        note="{stress:.0f} MPa in the bore. K, for the bending that {play:.3f} mm of play on a round pin allows, is "
        "fitted to finite elements. σfit is from a pressed bush.",
        ample=ample,
    )  # fmt: skip


def _blend(end: str) -> Wording:
    note = "Up to {stress:.0f} MPa where the eye bends into the shank, by a fit to finite elements. The skin is peened."
    return local_fatigue(f"Shank's blend into the {end} end", note)


_EYE = "In the bore, with its finish and its heat treatment."

WORDINGS = {
    "connecting_rod.buckling_in_plane": _buckling("in"),
    "connecting_rod.buckling_out_of_plane": _buckling("out of"),
    "connecting_rod.tension": Wording(
        "Shank in tension: safety against yield", "{Re} / ({F} / {A})",
        note="The whole reciprocating mass pulls on the thinnest section.", ample=2.5,
    ),
    "connecting_rod.fatigue": local_fatigue("Shank", "Its peened skin leaves {surface:g} of the steel's strength."),
    "connecting_rod.small_end_blend": _blend("small"),
    "connecting_rod.big_end_blend": _blend("big"),
    "connecting_rod.small_end": _eye("Small", 3.5),
    "connecting_rod.small_end_fatigue": local_fatigue("Small end", _EYE),
    "connecting_rod.big_end": _eye("Big", None),
    "connecting_rod.big_end_fatigue": local_fatigue("Big end", _EYE),
    "connecting_rod.bush_fit": Wording(
        "Small end round the warm bush: hoop stress", "{p} × ({D}² + {d}²) / ({D}² − {d}²)", "MPa",
        "With {cold:.3f} mm of interference, and {warm:.3f} mm more when warm.",
    ),
}  # fmt: skip
