"""A sweep's task. It hands its bore to a builder process, which can crash or hang at no cost to the rest."""

import pickle
import subprocess
import sys
import tempfile
import threading
from contextlib import suppress
from pathlib import Path

from .order import Delivery, Order

BUILDER_COMMAND = [sys.executable, "-P", "-c", f"from {__package__}.builder import serve; serve()"]
# The kernel never gives all of its memory back.
_BORES_PER_BUILDER = 20

_lock = threading.Lock()
_idle: list["_Builder"] = []
_busy: set["_Builder"] = set()


class _Builder:
    def __init__(self) -> None:
        pipe = subprocess.PIPE
        self.process = subprocess.Popen(BUILDER_COMMAND, stdin=pipe, stdout=pipe, stderr=subprocess.DEVNULL)
        self.bores_left = _BORES_PER_BUILDER
        self.released = threading.Event()

    @property
    def fit(self) -> bool:
        return self.bores_left > 0 and self.process.poll() is None

    def build(self, order: Order, timeout_s: float) -> Delivery:
        assert self.process.stdin and self.process.stdout
        self.bores_left -= 1
        watchdog = threading.Timer(timeout_s, self.process.kill)
        watchdog.daemon = True
        with tempfile.TemporaryDirectory(prefix="borewright-", ignore_cleanup_errors=True) as scratch:
            watchdog.start()
            try:
                pickle.dump((order, Path(scratch)), self.process.stdin)
                self.process.stdin.flush()
                return pickle.load(self.process.stdout)
            except (OSError, EOFError, pickle.UnpicklingError):
                if self.process.wait() and watchdog.finished.wait(0.1):
                    return Delivery(order, "failed", f"Not done after {timeout_s:g} s. --timeout allows more.")
                return Delivery(order, "failed", f"The worker crashed (exit status {self.process.returncode}).")
            finally:
                watchdog.cancel()

    def close(self) -> None:
        self.process.kill()
        with suppress(OSError), self.process:
            pass


def deliver(order: Order, timeout_s: float) -> Delivery:
    with _lock:
        builder = _idle.pop() if _idle else _Builder()
        if not builder.fit:
            builder.close()
            builder = _Builder()
        _busy.add(builder)
        builder.released.clear()
    try:
        return builder.build(order, timeout_s)
    finally:
        with _lock:
            _busy.discard(builder)
            if builder.fit:
                _idle.append(builder)
            else:
                builder.close()
        builder.released.set()


def dismiss_builders(busy_too: bool = False) -> None:
    with _lock:
        working = list(_busy) if busy_too else []
        for builder in working:
            builder.process.kill()
        while _idle:
            _idle.pop().close()
    for builder in working:
        builder.released.wait(5)  # its thread removes the scratch folder
