"""A process that keeps its libraries loaded and does one job at a time, and is replaced if it crashes or hangs."""

import multiprocessing
import signal
import threading
import time
from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import AbstractContextManager, suppress
from multiprocessing.connection import Connection
from typing import Any

from ..calc.errors import InputError

Tell = Callable[[str, float], None]
"""Is told the stage that a job has reached, and the share of the job that is done."""
Job = Callable[[Tell], Any]
"""Must pickle, and so must its result."""

_LOOK_EVERY_S = 0.02
_DROP = "drop"


class JobFailed(Exception):
    """The job ended without a result, through no fault of the input."""


class _Dropped(BaseException):
    """Unwinds a job that nobody waits for, past any `except Exception` in it."""


class Worker:
    """The process starts with the first job, and runs all of them inside `setting()`.

    A job hangs if it says nothing for `silence_s`, or is still running `grace_s` after it was dropped.
    """

    def __init__(
        self,
        setting: Callable[[], AbstractContextManager[Any]],
        silence_s: float = 120,
        grace_s: float = 15,
        name: str = "CAD kernel",
    ) -> None:
        self._setting, self.silence_s, self.grace_s, self.name = setting, silence_s, grace_s, name
        self._queue = ThreadPoolExecutor(1)
        self._process: Any = None
        self._closed = False

    def warm(self) -> None:
        self._queue.submit(self._start)

    def submit(self, job: Job, tell: Tell, dropped: threading.Event) -> Future[Any]:
        """Setting `dropped` skips the job if it has not started, and else stops it the next time that it tells."""
        return self._queue.submit(self._run, job, tell, dropped)

    def close(self) -> None:
        """Ends the process, and fails the jobs that still wait for it."""
        self._closed = True
        self._queue.submit(self._stop).result()

    def _start(self) -> None:
        if self._closed or (self._process and self._process.is_alive()):
            return
        self._stop()
        context = multiprocessing.get_context("spawn")
        self._line, theirs = context.Pipe()
        self._process = context.Process(target=_work, args=(theirs, self._setting))
        self._process.start()
        theirs.close()

    def _stop(self) -> None:
        if self._process:
            self._process.kill()
            self._process.join()
            self._line.close()
        self._process = None

    def _run(self, job: Job, tell: Tell, dropped: threading.Event) -> Any:
        if dropped.is_set() or self._closed:
            raise JobFailed("The job was dropped.")
        self._start()
        try:
            self._line.send(job)
            outcome = self._outcome(tell, dropped)
        except OSError as error:
            outcome = self._replaced("stopped answering" if isinstance(error, TimeoutError) else "crashed")
        except EOFError:
            outcome = self._replaced("crashed")
        if isinstance(outcome, Exception):
            raise outcome
        return outcome

    def _outcome(self, tell: Tell, dropped: threading.Event) -> Any:
        deadline, told_to_drop = time.monotonic() + self.silence_s, False
        while time.monotonic() < deadline and not self._closed:
            if dropped.is_set() and not told_to_drop:
                self._line.send(_DROP)
                deadline, told_to_drop = min(deadline, time.monotonic() + self.grace_s), True
            if self._line.poll(_LOOK_EVERY_S):
                finished, content = self._line.recv()
                if finished:
                    return content
                tell(*content)
                deadline = deadline if told_to_drop else time.monotonic() + self.silence_s
        raise TimeoutError

    def _replaced(self, what_happened: str) -> JobFailed:
        self._stop()
        self._start()
        return JobFailed(f"The {self.name} {what_happened} and was restarted. Try slightly different dimensions.")


def _work(line: Connection, setting: Callable[[], AbstractContextManager[Any]]) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the server hears Ctrl-C too, and ends us

    def tell(stage: str, share: float) -> None:
        if line.poll():
            raise _Dropped
        line.send((False, (stage, share)))

    def serve(answer: Callable[[Job], Any]) -> None:
        with suppress(EOFError, ConnectionError):
            while True:
                if (job := line.recv()) != _DROP:
                    line.send((True, answer(job)))

    try:
        with setting():
            serve(lambda job: _attempt(job, tell))
    except (ImportError, OSError) as error:
        hint = " On Debian or Ubuntu: sudo apt install libgl1" * ("libGL" in str(error))
        failure = JobFailed(f"The CAD kernel could not be loaded: {error}.{hint}")
        serve(lambda _: failure)


def _attempt(job: Job, tell: Tell) -> Any:
    """The result, or an error that the server can unpickle without loading the kernel."""
    try:
        return job(tell)
    except _Dropped:
        return JobFailed("The job was dropped.")
    except InputError as error:
        return InputError(error.problems, error.remedy)
    except Exception as error:
        plain = type(error).__name__ == "BuildError" or isinstance(error, OSError)
        return JobFailed(str(error) if plain else f"borewright failed: {type(error).__name__}: {error}")
