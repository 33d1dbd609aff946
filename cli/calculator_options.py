"""What the calculators share: options that take values as people type them, and the printing of a worksheet."""

import json
import textwrap
from collections.abc import Sequence
from typing import Annotated, Any

import typer

from ..calc.degree_wheel import wheel_reading
from ..calc.errors import InputError, notify
from ..calc.port_timing import Barrel
from ..calc.quantities import kind_of, parse_quantity, quoted
from ..calc.slider_crank import SliderCrank
from ..calc.worksheets.record import Worksheet
from .failures import reported

_METAVARS = {"1": "NUMBER", "count": "N", "mix": "RATIO", "degC": "C", "N*m": "NM", "N": "NEWTONS"}
_WIDTH = 100
_SMALLEST_MM = 5.5  # under the bore and stroke of a model engine, and over any single's in inches


def read(flag: str, text: str | float, unit: str, least: float = 0.001, most: float = 1e6) -> float:
    try:
        value = parse_quantity(text, unit)
    except InputError as error:
        raise InputError(f"{flag}: {error}") from None
    if not least <= value <= most:
        cause = "is negative" if value < 0 <= least else "is too small" if value < least else "is too large"
        suffix = "" if unit in ("1", "count", "mix") else f" {unit}"
        raise InputError(f"{flag}: {quoted(str(text))} {cause}. Give a value from {least:g} to {most:.10g}{suffix}.")
    return value


def _parsed(flag: str, text: str, unit: str, least: float, most: float) -> float:
    """Typer would reword a parser's error, or drop its cause."""
    with reported():
        return read(flag, text, unit, least, most)


def quantity(flag: str, unit: str, meaning: str, least: float = 0.001, most: float = 1e6) -> Any:
    """An option whose value arrives as a float in `unit`, within the limits."""
    return typer.Option(
        flag,
        parser=lambda text: _parsed(flag, text, unit, least, most),
        metavar=_METAVARS.get(unit, unit.upper()),
        help=meaning,
    )


def doubt_of_size(flag: str, size: float) -> list[str]:
    doubt = f"No engine has a {flag[2:]} of {size:g} mm. For inches write {flag} {size:g}in, and so for each size."
    return [doubt] * (size < _SMALLEST_MM)


def _engine_size(flag: str, meaning: str) -> Any:
    def parse(text: str) -> float:
        size = _parsed(flag, text, "mm", 1, 2000)
        for doubt in doubt_of_size(flag, size):
            notify(doubt)
        return size

    return typer.Option(flag, parser=parse, metavar="MM", help=meaning)


def one_of(**options: object) -> None:
    given = [f"--{name}" for name, value in options.items() if value is not None]
    if len(given) > 1:
        raise InputError(f"{' and '.join(given)} say the same thing in two ways; give only one.")
    if not given:
        raise InputError(f"Give {' or '.join(f'--{name}' for name in options)}.")


def needs(flag: str, given: object, **options: object) -> None:
    """Refuses an option that would be ignored for want of others."""
    missing = [f"--{name.replace('_', '-')}" for name, value in options.items() if value is None]
    if given is not None and missing:
        raise InputError(f"{flag} needs {' and '.join(missing)} as well.")


def depth_or_duration(flag: str, text: str, barrel: Barrel, skirt: float | None = None) -> float:
    """The depth of a port's timing edge, given as that depth, as a duration or as a degree-wheel reading."""
    try:
        reading = wheel_reading(text)
    except InputError as error:
        raise InputError(f"{flag}: {error}") from None
    if reading:
        if not 0 < reading.from_tdc < 180:
            raise InputError(f"{flag}: {quoted(text)} is a dead centre. Give the reading at which the port opens.")
        return barrel.deck + (skirt or 0) + barrel.crank.travel(reading.after_tdc)
    if kind_of(text) != "angle":
        return read(flag, text, "mm")
    duration = read(flag, text, "deg", 0.1, 359.9)
    return barrel.crown_port_depth(duration) if skirt is None else barrel.skirt_port_depth(duration, skirt)


def exhaust_travel(text: str | None, stroke: float, rod: float | None, deck: float) -> float | None:
    """How far the piston falls from TDC before it opens the exhaust. A depth needs no rod."""
    if text is None:
        return None
    if kind_of(text) == "angle":
        needs("--exhaust in degrees", text, rod=rod)
    barrel = Barrel(SliderCrank(stroke / 2, rod or 2 * stroke), deck)
    depth = depth_or_duration("--exhaust", text, barrel)
    barrel.crown_port(depth, "exhaust")
    return depth - deck


Bore = Annotated[float, _engine_size("--bore", "Cylinder bore.")]
Stroke = Annotated[float, _engine_size("--stroke", "Piston stroke.")]
Speed = Annotated[float, quantity("--speed", "rpm", "Engine speed.", 100, 50000)]
MaybeSpeed = Annotated[float | None, quantity("--speed", "rpm", "Engine speed.", 100, 50000)]
Displacement = Annotated[float, quantity("--displacement", "cm3", "Swept volume.", 0.1)]
Ratio = Annotated[float, quantity("--ratio", "1", "Geometric compression ratio, as 9.2 or 9.2:1.", 1.1, 50)]
MaybeRatio = Annotated[float | None, quantity("--ratio", "1", "Geometric compression ratio, as 9.2 or 9.2:1.", 1.1, 50)]
MaybeRod = Annotated[float | None, quantity("--rod", "mm", "Rod length between the eye centres.")]
Deck = Annotated[
    float,
    quantity("--deck", "mm", "Crown edge BELOW the top of the barrel at TDC; negative if it stands proud.", -100, 100),
]
Exhaust = Annotated[
    str | None,
    typer.Option(
        "--exhaust",
        metavar="MM|DEG",
        help="Top of the barrel down to the port's top edge, a duration (166deg) or a reading (97ATDC).",
    ),
]


def aligned(rows: Sequence[Sequence[str]], left: Sequence[int] = (0,)) -> list[str]:
    """Rows as columns, set to the right but for those in `left`."""
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return [
        "  ".join(
            ["", *(cell.ljust(widths[at]) if at in left else cell.rjust(widths[at]) for at, cell in enumerate(row))]
        ).rstrip()
        for row in rows
    ]


def echo_blocks(title: str, *blocks: Sequence[str], notes: Sequence[str] = ()) -> None:
    typer.secho(title, bold=True)
    wrapped = [textwrap.fill(note, _WIDTH) for note in notes]
    typer.echo("\n\n".join("\n".join(block) for block in (*blocks, wrapped) if block))


def show(sheet: Worksheet, as_json: bool) -> None:
    if as_json:
        typer.echo(json.dumps(sheet.record(), indent=2))
        return
    lines = [(figure.label, f"{figure.shown} {figure.unit}".replace(" :1", ":1")) for figure in sheet.figures]
    figures = aligned(lines, left=(0, 1))
    table = []
    if sheet.table:
        heads = [f"{column.label} ({column.unit})" if column.unit else column.label for column in sheet.table.columns]
        table = aligned([heads, *sheet.table.shown_rows])
    echo_blocks(sheet.title, figures, table, notes=sheet.notes)
