"""The page's form, from a layout's declarations."""

from typing import Any

from ..rules.core import Layout
from ..rules.family import Family

# What a tuner knows of an engine, by the label that it has at the head of the form. The choices follow.
FIRST = {
    "bore": "Bore",
    "stroke": "Stroke",
    "connecting_rod.length": "Rod length",
    "ports.exhaust.duration": "Exhaust duration",
    "ports.transfer.duration": "Transfer duration",
    "ports.inlet.duration": "Inlet duration",
    "ports.inlet.closes": "Inlet closes, ATDC",
    "compression_ratio": "Compression ratio",
    "speed": "Rated speed",
}


def form_of(family: Family, layout: Layout) -> dict[str, Any]:
    """`first` holds the labels of the fields that are not folded away, in their order."""
    choices = [
        {
            "name": name,
            "group": name.rpartition(".")[0] or "construction",
            "meaning": choice.meaning,
            "also": family.everyday_names.get(name, ()),
            "options": list(choice.options),
        }
        for name, choice in layout.choices.items()
    ]
    fields = [
        {
            "name": name,
            "group": layout.owners[name].name,
            "unit": declared.unit,
            "meaning": declared.meaning.rstrip("."),
            "also": family.everyday_names.get(name, ()),
            "code": declared.code,
            "limits": layout.limits[name],
            "sizes": sorted(declared.give.sizes()) if declared.give.sizes else None,
            "rule": str(layout.rules[name]),
        }
        for name, declared in layout.dimensions.items()
    ]
    first = {name: label for name, label in FIRST.items() if name in layout.dimensions}
    return {"fields": fields, "choices": choices, "first": first}
