"""The one simulation of a build, which its report, its results.json and its summary share."""

import multiprocessing
import signal
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from multiprocessing.connection import Connection
from typing import NamedTuple
from weakref import WeakKeyDictionary

from ..calc.errors import InputError
from ..rules import Design
from .gas.performance import Performance


class Simulated(NamedTuple):
    """With no `performance`, `failure` says why."""

    performance: Performance | None
    failure: str = ""


_done: WeakKeyDictionary[Design, Simulated] = WeakKeyDictionary()
_under_way: dict[Design, Connection] = {}


def simulated(design: Design, on_compile: Callable[[], None] | None = None) -> Simulated:
    """Over the default speeds. It is worked out once for a design, and processes forked later inherit it."""
    if design not in _done and (line := _under_way.pop(design, None)):
        with suppress(EOFError):
            while (answer := line.recv()) is None:
                if on_compile and not line.poll():
                    on_compile()
            _done[design] = answer
    if design not in _done:
        _done[design] = _simulate(design, on_compile)
    return _done[design]


@contextmanager
def simulating(design: Design) -> Iterator[None]:
    """Gives `simulated` a head start in another process. For a program that runs no threads and has no kernel yet."""
    if sys.platform != "linux":
        yield
        return
    context = multiprocessing.get_context("fork")
    ours, theirs = context.Pipe(duplex=False)
    process = context.Process(target=_answer, args=(design, ours, theirs))
    process.start()
    theirs.close()
    _under_way[design] = ours
    try:
        yield
    finally:
        _under_way.pop(design, None)
        process.kill()
        process.join()
        ours.close()


def _answer(design: Design, parents: Connection, line: Connection) -> None:
    """Whatever goes wrong here goes wrong again in the parent, which reports it."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    parents.close()
    with suppress(Exception):
        line.send(_simulate(design, lambda: line.send(None)))


def _simulate(design: Design, on_compile: Callable[[], None] | None) -> Simulated:
    from .gas.from_design import describe
    from .gas.sweep import simulate

    try:
        return Simulated(simulate(describe(design), on_compile=on_compile))
    except InputError as error:
        return Simulated(None, " ".join(map(str, error.problems)))
