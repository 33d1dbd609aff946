"""Runs each part's proof in a process of its own, so that a mesher that crashes or hangs costs only that part."""

import os
import pickle
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Mapping
from importlib.util import find_spec
from pathlib import Path
from typing import NamedTuple

from ...calc.errors import InputError
from ...rules.dimensions import Design
from ...rules.strength.loads import Measured
from .records import Proof

TIME_LIMIT = 600.0
"""Seconds for one part."""

WORKER = (sys.executable, "-m", f"{__package__}.worker")
_ONE_THREAD = dict.fromkeys(("OPENBLAS_NUM_THREADS", "OMP_NUM_THREADS", "NGS_NUM_THREADS"), "1")
_POLL_SECONDS = 0.05


def require_solver() -> None:
    if not (find_spec("ngsolve") and find_spec("netgen")):
        raise InputError(
            'Finite elements need Netgen and NGSolve. Install them with: pip install "borewright[stress]" '
            '(in a checkout: pip install -e ".[stress]").'
        )


class _Job(NamedTuple):
    process: subprocess.Popen[bytes]
    deadline: float
    answer: Path
    log: Path


def prove(
    design: Design,
    measured: Measured,
    solids: Mapping[str, Path],
    jobs: int = 1,
    time_limit: float = TIME_LIMIT,
    tell: Callable[[str], None] = lambda _: None,
) -> list[Proof]:
    """`solids` gives a BREP or STEP file for any of `records.PARTS`. The proofs come in that order."""
    require_solver()
    waiting, running, done = list(solids), dict[str, _Job](), dict[str, Proof]()
    with tempfile.TemporaryDirectory(prefix="borewright-") as folder:
        try:
            while waiting or running:
                if waiting and len(running) < jobs:
                    part = waiting.pop(0)
                    running[part] = _started(Path(folder, part), (part, solids[part], design, measured), time_limit)
                    count = f"{len(solids) - len(waiting)} of {len(solids)}"
                    tell(f"Meshing and solving the {part.replace('_', ' ')} ({count})")
                    continue
                time.sleep(_POLL_SECONDS)
                for part, job in list(running.items()):
                    if job.process.poll() is not None or time.monotonic() > job.deadline:
                        done[part] = _finished(part, running.pop(part), time_limit)
        finally:
            for job in running.values():
                _stop(job)
    return [done[part] for part in solids]


def _started(stem: Path, arguments: tuple[object, ...], time_limit: float) -> _Job:
    job, answer, log = (stem.with_suffix(suffix) for suffix in (".job", ".proof", ".log"))
    job.write_bytes(pickle.dumps(arguments))
    # The worker must find the same packages, even if the caller has changed sys.path.
    environment = {**os.environ, **_ONE_THREAD, "PYTHONPATH": os.pathsep.join(filter(None, sys.path))}
    with log.open("wb") as errors:
        process = subprocess.Popen(
            [*WORKER, job, answer], stdin=subprocess.DEVNULL, stdout=subprocess.DEVNULL, stderr=errors, env=environment,
            cwd=stem.parent,
        )  # fmt: skip
    return _Job(process, time.monotonic() + time_limit, answer, log)


def _stop(job: _Job) -> None:
    job.process.kill()
    job.process.wait()


def _finished(part: str, job: _Job, time_limit: float) -> Proof:
    if job.process.returncode is None:
        _stop(job)
        return Proof(part, error=f"it was stopped after {time_limit:g} s; allow more with --time-limit")
    if job.process.returncode == 0 and job.answer.exists():
        return pickle.loads(job.answer.read_bytes())
    last_words = job.log.read_text(errors="replace").strip().rpartition("\n")[2][:200]
    return Proof(
        part, error=f"the solver ended with status {job.process.returncode}" + f" ({last_words})" * bool(last_words)
    )
