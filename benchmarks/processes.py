"""Times whole processes. Needs a system with wait4: Linux or macOS."""

import os
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Sequence
from dataclasses import dataclass

BOREWRIGHT = [sys.executable, "-c", "from borewright.cli.main import main; main()"]
UNIT = [sys.executable, "-c", "import cadquery"]
# An installed package is compiled once, not at every start.
_ENVIRONMENT = {name: value for name, value in os.environ.items() if name != "PYTHONDONTWRITEBYTECODE"}
_RSS_BYTES = 1 if sys.platform == "darwin" else 1024


@dataclass(frozen=True)
class Cost:
    """Times are in seconds as measured. `memory_gb` is the peak of the largest single process, workers included."""

    wall: float
    cpu: float
    memory_gb: float


def cost_of(command: Sequence[str]) -> Cost:
    """Runs the command in an empty folder. Any exit status but 0 stops the benchmark."""
    with tempfile.TemporaryDirectory() as folder, tempfile.TemporaryFile("w+") as log:
        started = time.perf_counter()
        process = subprocess.Popen(command, cwd=folder, env=_ENVIRONMENT, stdout=log, stderr=log)
        _, status, usage = os.wait4(process.pid, 0)
        wall = time.perf_counter() - started
        process.returncode = os.waitstatus_to_exitcode(status)
        if process.returncode:
            log.seek(0)
            sys.exit(f"{' '.join(command)} ended with status {process.returncode}:\n{log.read()[-2000:]}")
    return Cost(wall, usage.ru_utime + usage.ru_stime, usage.ru_maxrss * _RSS_BYTES / 1e9)


def typical(costs: Sequence[Cost]) -> Cost:
    """The median times and the greatest memory."""
    wall, cpu = statistics.median(cost.wall for cost in costs), statistics.median(cost.cpu for cost in costs)
    return Cost(wall, cpu, max(cost.memory_gb for cost in costs))
