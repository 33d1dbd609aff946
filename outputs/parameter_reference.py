"""docs/parameters.md, written from the declarations."""

import sys
from pathlib import Path

from ..rules import design
from ..rules.choices import CHOICES
from ..rules.dimensions import Parameter
from ..rules.families import FAMILIES

_INTRODUCTION = """# Parameters

Every parameter, with its value in each family at the reference bore; a dash means that the family has none
unless a choice brings it.
Any of them can be [set](specs.md) by name, code or everyday name.
`borewright params NAME` gives the rule and the allowed range.

This page is written by `python -m borewright.outputs.parameter_reference docs/parameters.md`.
"""


def reference_page() -> str:
    families = {family: design(family).parameters for family in FAMILIES}
    groups: dict[str, dict[str, Parameter]] = {}
    for parameters in families.values():
        for name, parameter in parameters.items():
            groups.setdefault(parameter.group, {}).setdefault(name, parameter)
    lines = [_INTRODUCTION, *_choices()]
    for group, members in groups.items():
        lines += [f"## {group}\n", _row("Name", "Code", "Unit", *families, "Meaning")]
        lines.append(_row("---", "---", "---", *["--:"] * len(families), "---"))
        for name, parameter in members.items():
            values = (f"{round(own[name].value, 3):g}" if name in own else "-" for own in families.values())
            unit = "" if parameter.unit in ("1", "count") else parameter.unit
            also = next(one.every_dimension[name].also for one in FAMILIES.values() if name in one.every_dimension)
            meaning = parameter.meaning + f"; also {', '.join(f'`{word}`' for word in also)}" * bool(also)
            lines.append(_row(f"`{name}`", parameter.code or "", unit, *values, meaning))
        lines.append("")
    return "\n".join(lines)


def _choices() -> list[str]:
    chosen = [design(family) for family in FAMILIES]
    lines = ["## Choices\n", _row("Name", *FAMILIES, "Meaning"), _row(*["---"] * (len(FAMILIES) + 2))]
    for name, choice in {name: choice for one in chosen for name, choice in one.layout.choices.items()}.items():
        options = f": {', '.join(f'`{option}`' for option in choice.options)}" * (name in CHOICES)
        lines.append(_row(f"`{name}`", *(one.choices.get(name, "-") for one in chosen), choice.meaning + options))
    return [*lines, ""]


def _row(*cells: str) -> str:
    return "| " + " | ".join(cell.replace("|", "\\|") for cell in cells) + " |"


if __name__ == "__main__":
    Path(sys.argv[1]).write_text(reference_page(), encoding="utf-8")
