"""Work spread over forked workers gives what a plain loop gives, and fails as loudly."""

import os

import cadquery as cq
import pytest

from borewright.assembly.errors import BuildError
from borewright.assembly.jobs import CAN_FORK, beside, spread, workers
from borewright.calc.errors import InputError

needs_fork = pytest.mark.skipif(not CAN_FORK, reason="workers are forked on Linux only")


def drilled(diameter):
    return cq.Workplane().box(10, 10, 1).faces(">Z").hole(diameter).val()


def test_a_library_call_starts_no_process():
    assert spread(lambda _: os.getpid(), range(3)) == [os.getpid()] * 3


@needs_fork
def test_workers_forked_after_a_boolean_return_the_same_solids_in_order():
    expected = [drilled(size).Volume() for size in (1, 2, 3, 4)]
    with workers(2):
        results = spread(lambda size: (drilled(size), os.getpid()), (1, 2, 3, 4))
    assert [solid.Volume() for solid, _ in results] == pytest.approx(expected)
    assert len({pid for _, pid in results} - {os.getpid()}) == 2


@needs_fork
def test_an_error_in_a_worker_keeps_its_kind():
    def refuse(_):
        raise InputError("too thin")

    with workers(2), pytest.raises(InputError, match="too thin"):
        spread(refuse, range(2))


@needs_fork
def test_work_beside_starts_at_once_and_ends_with_its_block():
    reading, writing = os.pipe()
    with workers(2), beside(lambda word: os.write(writing, word) and os.getpid(), b"begun") as result:
        assert os.read(reading, 5) == b"begun"
        worker = result()
    with pytest.raises(ProcessLookupError):
        os.kill(worker, 0)
    with beside(lambda _: os.getpid(), None) as result:
        assert result() == os.getpid()


@needs_fork
def test_a_crashed_worker_is_a_build_error():
    with workers(2), pytest.raises(BuildError, match="exit status 7"):
        spread(lambda _: os._exit(7), range(2))
