"""Our boolean gives what the kernel's own gives, or stands back."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from borewright.parts.booleans import joined, one_piece, without
from borewright.parts.combining import combined
from borewright.parts.shapes import bar, box

# On so coarse a grid most faces coincide or touch, which is where a boolean goes wrong.
spans = st.lists(st.integers(0, 4), min_size=2, max_size=2, unique=True).map(sorted)
blocks = st.lists(st.tuples(spans, spans, spans), min_size=2, max_size=4)


def only_first(filling):
    return filling == {0}


@settings(max_examples=60)
@given(blocks, st.sampled_from([(bool, joined), (only_first, without)]))
def test_blocks_combine_as_in_the_kernel(sizes, ways):
    fills, kernels = ways
    ours, theirs = combined([box(*size) for size in sizes], fills), kernels(*(box(*size) for size in sizes))
    if ours is None:
        assert len(theirs.Shells()) != 1 or not theirs.isValid()
    else:
        assert len(theirs.Shells()) == 1
        assert (ours.Volume(), ours.Area()) == pytest.approx((theirs.Volume(), theirs.Area()))


def test_holes_that_cross_are_cut_at_once():
    def shapes():
        return box((-5, 5), (-5, 5), (-5, 5)), bar(4, "Z", -6, 6), bar(3, "X", -6, 6)

    ours, theirs = combined(shapes(), only_first), without(*shapes())
    assert ours.isValid() and len(ours.Faces()) == len(theirs.Faces())
    assert ours.Volume() == pytest.approx(theirs.Volume())


def test_a_sealed_void_and_a_loose_piece_are_left_for_the_caller_to_find():
    block = box((0, 9), (0, 9), (0, 9))
    assert len(one_piece([block], [box((3, 6), (3, 6), (3, 6))]).Shells()) == 2
    assert len(one_piece([block], [box((3, 6), (-1, 10), (-1, 10))]).Solids()) == 2
