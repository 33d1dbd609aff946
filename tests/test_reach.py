"""`verify` leaves out only the facets that can never meet."""

from types import SimpleNamespace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from manifold3d import Manifold

from borewright.assembly.engine import movement
from borewright.assembly.verify.reach import Moving, patches
from borewright.assembly.verify.surface import Surface, matrix_of
from borewright.calc.slider_crank import SliderCrank

CRANK = SliderCrank(20, 80, -1)
SPECIMEN = SimpleNamespace(mechanism=CRANK, place=lambda motion, angle: matrix_of(movement(CRANK, motion, angle)))
MOTIONS = st.sampled_from(["fixed", "crank", "rod", "piston"])
PLACES = st.tuples(st.floats(-15, 15), st.floats(-8, 8), st.floats(5, 45))


def lump(place, motion):
    solid = Manifold.sphere(9, 12).scale((1.5, 0.7, 1)).rotate((20, 30, 40)).translate(place)
    return Moving(SPECIMEN, Surface.from_solid(solid), motion)


def least_gap(one, other, surfaces):
    return min(surfaces[0].distance(a, surfaces[1], b) for a, b in zip(one.places, other.places, strict=True))


@settings(max_examples=40)
@given(PLACES, MOTIONS, PLACES, MOTIONS, st.sampled_from([0, 3]))
def test_the_patches_come_as_near_as_the_whole_pieces(here, our_motion, there, their_motion, gap):
    one, other = lump(here, our_motion), lump(there, their_motion)
    least, near = least_gap(one, other, (one.surface, other.surface)), patches(one, other, gap)
    if least <= gap:
        assert least_gap(one, other, near) == pytest.approx(least)
    else:
        assert near is None or least_gap(one, other, near) >= least - 1e-9


@pytest.mark.parametrize(("radius", "may_meet"), [(9.9, False), (10.05, True)])
def test_a_journal_is_ruled_out_only_while_it_is_smaller_than_its_bearing(radius, may_meet):
    def on_crank_axis(solid, motion):
        return Moving(SPECIMEN, Surface.from_solid(solid.rotate((90, 0, 0))), motion)

    bearing = on_crank_axis(Manifold.cylinder(8, 20, quality=60) - Manifold.cylinder(8, 10, quality=60), "fixed")
    journal = on_crank_axis(Manifold.cylinder(30, radius, quality=60, center=True), "crank")
    assert (patches(bearing, journal) is not None) == may_meet


def test_a_point_within_lies_under_the_surface():
    shell = Surface.from_solid(Manifold.cube((10, 20, 0.5)))
    assert shell.solid.winding_number(np.array([shell.point_within(0.1)]))[0] == 1
