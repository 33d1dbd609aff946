"""The tuned pipe, on the chainsaw's barrel with a round exhaust and a racer's speed."""

import math

import cadquery as cq
import ezdxf
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from borewright.calc import tuned_pipe as blair
from borewright.outputs.pipe import write_pipe
from borewright.parts.tuned_pipe import build_tuned_pipe
from borewright.rules.dimensions import Design
from borewright.rules.exhaust.tuned_pipe import TunedPipe
from borewright.rules.families import FAMILIES

RACER = {
    "speed": 9000,
    "mean_effective_pressure": 1.176,
    "ports.exhaust.duration": 180,
    "ports.exhaust.outlet_diameter": 32,
    "ports.exhaust.length": 50,
}


def piped(values=None):
    values = RACER | (values or {})
    return Design(FAMILIES["chainsaw"], {"exhaust_system": "tuned_pipe"}, values)


def missed(design):
    return [name for name in TunedPipe.constraints() if design.fault(name)]


def test_the_worked_125_gets_blairs_proportions():
    pipe = piped().of(TunedPipe)
    assert (pipe.gas_temperature, pipe.wave_speed) == (650, 609)
    assert pipe.tuned_length == pytest.approx(83.3 * 609 * 180 / 9000, abs=1)
    sizes = [(one.inlet, one.outlet, one.length) for one in pipe.sections]
    stages = [(33.5, 54, 279), (54, 82.5, 186), (82.5, 104, 92)]
    assert sizes == [(33.5, 33.5, 52), *stages, (104, 104, 112), (104, 19, 244), (19, 19, 244)]
    assert [length / pipe.tuned_length for *_, length in stages] == pytest.approx([0.275, 0.183, 0.092], abs=0.002)
    assert (50 + pipe.bore_line[-1][0]) / pipe.tuned_length == pytest.approx(1.24, abs=0.001)


def test_the_state_of_tune_is_interpolated_and_held_at_its_ends():
    assert [blair.exhaust_temperature(bmep) for bmep in (0.3, 0.65, 0.8, 0.95, 2)] == pytest.approx(
        [350, 425, 500, 600, 650]
    )
    assert [blair.stinger_ratio(0.95), blair.belly_ratio(0.5), blair.header_ratio(0.8)] == pytest.approx(
        [0.65, 2.25, 1.125]
    )


@settings(max_examples=40, derandomize=True, deadline=None, database=None)
@given(st.floats(7000, 14000), st.floats(0.6, 1.4), st.floats(165, 205), st.floats(22, 42))
def test_the_wave_returns_as_the_port_closes_and_the_patterns_roll_into_the_cones(speed, bmep, duration, outlet):
    pipe = piped(dict(zip(RACER, (speed, bmep, duration, outlet), strict=False))).of(TunedPipe)
    assert missed(pipe.d) == []
    there_and_back_s = 2 * (50 + pipe.bore_line[-2][0]) / 1000 / pipe.wave_speed
    assert there_and_back_s * speed * 6 == pytest.approx(duration, abs=0.2)
    for cone in (*pipe.sections[1:4], pipe.sections[5]):
        inner, outer, angle = cone.sector
        rolled = [radius * angle / 180 - cone.sheet for radius in (inner, outer)]
        assert rolled == pytest.approx(sorted((cone.inlet, cone.outlet)))
        assert (outer - inner) * math.cos(math.asin(angle / 360)) == pytest.approx(cone.length)


def test_the_solid_is_one_open_shell_of_the_patterns_metal():
    pipe = piped().of(TunedPipe)
    solid = build_tuned_pipe(pipe)
    assert solid.isValid() and len(solid.Solids()) == 1
    length = pipe.bore_line[-1][0]
    assert solid.intersect(cq.Solid.makeCylinder(9.4, length + 2, (-1, 0, 0), (1, 0, 0))).Volume() == 0
    behind_flange = solid.intersect(cq.Solid.makeBox(2000, 400, 400, (pipe.flange_thickness, -200, -200)))
    area = (
        sum(sum(one.girths) / 2 * one.seam for one in pipe.sections)
        - pipe.flange_thickness * pipe.sections[0].girths[0]
    )
    assert behind_flange.Volume() == pytest.approx(area * pipe.sheet_thickness, rel=0.01)
    bolt = pipe.d.value("ports.exhaust.bolt_spacing") / 2
    assert not solid.isInside((3, bolt, 0)) and solid.isInside((3, bolt + 3, 0))


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("belly_diameter", 35),
        ("header_diameter", 25),
        ("header_diameter", 50),
        ("baffle_length", 900),
        ("header_length", 8),
        ("first_stage_diameter", 30),
        ("second_stage_diameter", 110),
        ("first_stage_length", 380),
    ],
)
def test_an_impossible_pipe_misses_a_constraint_that_rests_on_the_parameter(name, value):
    design = piped({f"tuned_pipe.{name}": value})
    assert any(f"tuned_pipe.{name}" in design.upstream(constraint) for constraint in missed(design))


@pytest.mark.parametrize("values", [{}, {"speed": 7500, "ports.exhaust.outlet_diameter": 52}])
def test_the_files_hold_the_solid_and_true_size_patterns(values, tmp_path):
    design = piped(values)
    pipe = design.of(TunedPipe)
    write_pipe(design, tmp_path)
    read = cq.importers.importStep(str(tmp_path / "tuned_pipe.step")).val()
    assert read.BoundingBox().xlen == pytest.approx(pipe.bore_line[-1][0])

    space = ezdxf.readfile(tmp_path / "drawings" / "tuned_pipe.dxf").modelspace()
    arcs = [(arc.dxf.radius, (arc.dxf.end_angle - arc.dxf.start_angle) % 360) for arc in space.query("ARC")]
    lines = [(line.dxf.end - line.dxf.start).magnitude for line in space.query("LINE[layer=='OUTLINE']")]
    for one in pipe.sections:
        if one.is_tube:
            assert pytest.approx(one.girths[0], abs=0.01) in lines
        else:
            inner, outer, angle = one.sector
            assert pytest.approx((inner, angle), abs=0.01) in arcs and pytest.approx((outer, angle), abs=0.01) in arcs
    assert len(space.query("DIMENSION")) == 42
