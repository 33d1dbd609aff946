"""The ENGINE arguments that the commands share, and the design that they describe."""

from collections.abc import Iterable
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from ..calc.errors import InputError
from ..calc.quantities import quoted

if TYPE_CHECKING:
    from ..rules import Design
    from ..rules.spec import Choices, Entry, Spec

_PANEL = "Engine"
_RATINGS = {"power", "horsepower"}

SpecFile = Annotated[
    Path | None,
    typer.Argument(metavar="[SPEC_FILE]", help="A TOML spec, parameters.xlsx, or a table of names and values."),
]
FamilyOption = Annotated[
    str | None,
    typer.Option(
        "--family", metavar="NAME", help="chainsaw (the default), moped, scooter or racing.", rich_help_panel=_PANEL
    ),
]
BoreOption = Annotated[
    str | None, typer.Option("--bore", metavar="MM", help="The bore: 52, 52,5 or 2.05in.", rich_help_panel=_PANEL)
]
DisplacementOption = Annotated[
    str | None,
    typer.Option("--displacement", metavar="CM3", help="In place of the bore: 70cc.", rich_help_panel=_PANEL),
]
PowerOption = Annotated[
    str | None,
    typer.Option("--power", metavar="KW", help="In place of the bore: 3kW or 4hp.", rich_help_panel=_PANEL),
]
StrokeOption = Annotated[
    str | None, typer.Option("--stroke", metavar="MM", help="The stroke; else by rule.", rich_help_panel=_PANEL)
]
RodOption = Annotated[
    str | None,
    typer.Option("--rod", metavar="MM", help="The rod's length between centres; else by rule.", rich_help_panel=_PANEL),
]
SetOption = Annotated[
    list[str] | None,
    typer.Option(
        "--set",
        metavar="NAME=VALUE",
        help="Set a parameter or a choice, such as stroke=42 or cooling=water; may be repeated. `params` lists them.",
        rich_help_panel=_PANEL,
    ),
]
JsonOption = Annotated[bool, typer.Option("--json", help="Print only JSON on standard output.")]


def choices_from(
    spec_file: Path | None = None,
    family: str | None = None,
    bore: str | None = None,
    displacement: str | None = None,
    settings: Iterable[str] | None = None,
    power: str | None = None,
    stroke: str | None = None,
    rod: str | None = None,
) -> "Choices":
    """The family, title and overrides that the arguments give. Flags win over the file."""
    from ..rules.spec import Entry, Spec, choose, read_spec
    from ..rules.spec.entries import at

    flags = {"family": family, "bore": bore, "displacement": displacement, "stroke": stroke, "rod": rod}
    entries = [Entry(name, value, f"--{name}") for name, value in flags.items() if value is not None]
    problems = []
    if bore is not None and displacement is not None:
        problems.append(at("--displacement", "Give --bore or --displacement, not both.", "bore", "displacement"))
    if power is not None:
        entries.append(Entry("wanted_power", power, "--power"))
        if bore is not None or displacement is not None:
            problems.append(at("--power", "Give only one of --bore, --displacement and --power.", "wanted_power"))
    for setting in settings or ():
        name, equals, value = setting.partition("=")
        if equals:
            entries.append(Entry(name, value, "--set"))
        else:
            problems.append(at("--set", f"{quoted(setting)} has no value. Write NAME=VALUE, as in stroke=42."))
    file = read_spec(spec_file) if spec_file else Spec()
    return choose(file, Spec(_with_remedies(file, entries), tuple(problems)))


def _with_remedies(file: "Spec", entries: "list[Entry]") -> "tuple[Entry, ...]":
    """A `Try:` line can be added to the command that was refused or failed a check.

    Otherwise a name given twice stays an error.
    """
    from ..rules.spec import Spec, choose
    from ..rules.spec.wheel import name_set_by

    first = {name_set_by(entry): entry for entry in reversed(entries)}
    if len(first) == len(entries):
        return tuple(entries)
    try:
        design = choose(file, Spec(tuple(reversed(first.values())))).design()
        if _passes_by_estimate(design):
            return tuple(entries)
    except InputError:
        pass
    last = {name_set_by(entry): entry for entry in entries}
    for name in (name for name in last if last[name] is not first[name]):
        *earlier, taken = (quoted(str(entry.value)) for entry in entries if name_set_by(entry) == name)
        typer.echo(f"Taking {name} = {taken} in place of {' and '.join(earlier)}.", err=True)
    return tuple(last.values())


def _passes_by_estimate(design: "Design") -> bool:
    from ..analysis.checks.suite import run_checks
    from ..rules.strength.estimate import estimated

    return all(check.verdict != "fail" for check in run_checks(design, estimated(design)))


def design_from(
    spec_file: Path | None = None,
    family: str | None = None,
    bore: str | None = None,
    displacement: str | None = None,
    settings: Iterable[str] | None = None,
    power: str | None = None,
    stroke: str | None = None,
    rod: str | None = None,
) -> "Design":
    design = choices_from(spec_file, family, bore, displacement, settings, power, stroke, rod).design()
    for name in _RATINGS & design.overrides.keys():
        rating, usual = design.engine.mean_effective_pressure, design.proportion("mean_effective_pressure")
        typer.echo(
            f"{name} = {design.overrides[name]:g} has changed the rating: the mean effective pressure is "
            f"{rating:.3g} MPa in place of {usual:g}. To choose the bore for a power, use --power.",
            err=True,
        )
    return design
