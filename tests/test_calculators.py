"""`borewright timing` and `borewright calc`, as a user runs them."""

import json
import re
import subprocess
import sys

import pytest
from typer.testing import CliRunner

from borewright.cli.calculators import calc_app
from borewright.cli.main import app
from borewright.cli.timing import timing

COMMANDS = [timing, *(command.callback for command in calc_app.registered_commands)]
EXAMPLES = {command.__name__: re.search("Example: borewright (.*)", command.__doc__)[1] for command in COMMANDS}
JAWA = "timing --stroke 44 --rod 100"


def run(line):
    return CliRunner().invoke(app, line.split())


def answer(line):
    result = run(f"{line} --json")
    assert result.exit_code == 0, result.output
    return json.loads(result.stdout, parse_constant=pytest.fail)


@pytest.mark.parametrize(
    ("name", "path", "expected"),
    [
        ("timing", ("exhaust", "depth_mm"), 36.17),
        ("premix", ("oil_ml",), 100),
        ("overbore", ("table", 8, "displacement_cm3"), 55.292),
        ("compression", ("trapped_ratio",), 6.535),
        ("balance", ("factor",), 0.3609),
        ("cycle", ("effective_ratio",), 7.79),
        ("small_end", ("yield_safety",), 2.654),
        ("intake", ("length_mm",), 198),
        ("carburettor", ("air_speed_m_s",), 20.442),
        ("silencer", ("constant",), 78155),
        ("injection", ("pulse_ms",), 3.783),
        ("clutch", ("clamp_force_n",), 535),
        ("gears", ("table", 0, "overall_ratio"), 27.731),
    ],
)
def test_the_example_in_each_help_gives_the_reference_figure(name, path, expected):
    found = answer(EXAMPLES[name])
    for key in path:
        found = found[key]
    assert found == pytest.approx(expected, rel=3e-3)
    assert run(EXAMPLES[name]).exit_code == 0
    assert "Example:" in run(EXAMPLES[name].split(" --")[0] + " --help").output


def test_premix_prints_millilitres_however_the_ratio_is_written():
    for ratio in ("30", "30:1", "1:30"):
        assert "100 ml" in run(f"calc premix --fuel 3 --ratio {ratio}").output


def test_timing_of_the_measured_jawa():
    found = answer(f"{JAWA} --exhaust 29,7 --transfer 3.63cm --inlet 67.7 --piston-length 54")
    durations = [found[port]["duration_deg"] for port in ("exhaust", "transfer", "inlet")]
    assert durations == pytest.approx([151.586, 109.678, 124.659], abs=1e-3)
    assert found["blowdown_deg"] == pytest.approx(20.954, abs=1e-3)
    assert found["inlet"]["opens_deg"] == pytest.approx(360 - 62.33, abs=0.01)


def test_deck_is_positive_when_the_crown_stays_below_it():
    assert answer(f"{JAWA} --deck 1 --exhaust 29.7")["exhaust"]["duration_deg"] == pytest.approx(157.2, abs=0.02)
    assert "1 mm below" in run(f"{JAWA} --deck 1 --exhaust 29.7").output
    assert "1 mm above" in run(f"{JAWA} --deck -1 --exhaust 29.7").output


def test_four_stroke_cycle_of_the_skoda():
    engine = "--bore 72 --stroke 72 --ratio 8.5 --speed 5000 --four-stroke --cylinders 4"
    found = answer(f"calc cycle {engine} --pressure 101kPa --heat-share 32% --exponent 1.41")
    assert (found["peak_pressure_mpa"], found["power_kw"]) == pytest.approx((5.8889, 35.497), rel=1e-4)


def test_compression_from_each_of_its_three_forms():
    engine = "calc compression --bore 38 --stroke 44 --exhaust 29.7"
    for given in ("--trapped 6.535", "--chamber 6.0855cc", "--chamber 4.9514 --gap 1"):
        assert answer(f"{engine} {given}")["geometric_ratio"] == pytest.approx(9.2, abs=1e-3)


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        (f"{JAWA} --exhaust 45", "below the stroke"),
        (f"{JAWA} --exhaust 166", "add 'deg'"),
        (f"{JAWA} --exhaust 400deg", "too large"),
        (f"{JAWA} --exhaust -3", "negative"),
        (f"{JAWA} --exhaust 30kg", "is a mass"),
        (f"{JAWA} --inlet 67", "--piston-length"),
        (f"{JAWA} --inlet 50 --piston-length 54", "above the stroke"),
        (f"{JAWA} --exhaust 30 --chord 40 --bore 38", "does not fit"),
        (JAWA, "at least one port"),
        ("timing --stroke 44 --rod 20 --exhaust 30", "cannot follow a crank"),
        ("calc premix --fuel 3 --ratio 0", "too small"),
        ("calc premix --fuel nan --ratio 30", "not a number"),
        ("calc compression --bore 38 --stroke 44", "--chamber or --ratio"),
        ("calc compression --bore 38 --stroke 44 --ratio 9 --exhaust 150deg", "--rod"),
        ("calc compression --bore 38 --stroke 44 --ratio 9 --bowl 40", "wider than"),
        ("calc cycle --bore 38 --stroke 44 --ratio 9 --speed 5000", "--four-stroke"),
        ("calc small-end --outer 20 --inner 22 --width 20 --pull 1 --push 1", "no wall"),
        ("calc clutch --torque 4 --outer 50 --inner 60 --faces 4", "must be less"),
        ("calc gears --gear 3:2", "DRIVING/DRIVEN"),
        ("calc gears --gear 0/23", "too small"),
    ],
)
def test_an_impossible_value_gets_exit_2_and_the_cause(line, cause):
    result = run(line)
    assert (result.exit_code, result.stdout) == (2, "")
    assert cause in result.stderr


@pytest.mark.parametrize("example", EXAMPLES.values(), ids=EXAMPLES)
def test_no_extreme_value_breaks_a_calculator(example):
    words = example.split()
    for at in (index + 1 for index, word in enumerate(words) if word.startswith("--")):
        for value in ("-200", "0.001", "1000000"):
            result = run(" ".join([*words[:at], value, *words[at + 1 :], "--json"]))
            assert result.exit_code in ((2,) if value == "-200" else (0, 2)), (words[at - 1], value, result.output)


def test_the_calculators_load_no_kernel():
    script = (
        "import sys; from borewright.cli.main import app\n"
        f"for line in {list(EXAMPLES.values())}: app(line.split(), standalone_mode=False)\n"
        "assert not {'cadquery', 'OCP', 'numpy'} & set(sys.modules)"
    )
    assert subprocess.run([sys.executable, "-c", script], capture_output=True, check=False).returncode == 0
