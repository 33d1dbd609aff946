import gc
import hashlib
import os
import pickle
import signal
from functools import cache

import pytest
from filelock import FileLock
from hypothesis import settings

from borewright.rules import design

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")

gc.set_threshold(50_000)  # as the commands do; the rules then take a tenth less time

# A shell starts a background job with Ctrl-C ignored, and the tests that press it would inherit that.
signal.signal(signal.SIGINT, signal.default_int_handler)


@pytest.fixture(scope="session")
def built(tmp_path_factory):
    """built(family, bore, **overrides): each engine is built once a run. Do not mesh or move its shapes."""
    own = tmp_path_factory.getbasetemp()
    shared = own.parent if "PYTEST_XDIST_WORKER" in os.environ else own

    @cache
    def once(family, bore, overrides):
        from borewright.assembly import assemble

        kept = shared / f"{hashlib.sha256(repr((family, bore, overrides)).encode()).hexdigest()}.engine"
        with FileLock(kept.with_suffix(".lock")):
            if not kept.exists():
                kept.write_bytes(pickle.dumps(assemble(design(family, bore, overrides=dict(overrides)))))
        return pickle.loads(kept.read_bytes())

    return lambda family="chainsaw", bore=None, **overrides: once(family, bore, tuple(sorted(overrides.items())))


@pytest.fixture(scope="session")
def engine(built):
    return built()
