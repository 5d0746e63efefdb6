import os
import resource
import sys
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

import sage_primed

settings.register_profile(
    "seeded", derandomize=True, database=None, deadline=None, max_examples=40, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")


def peak_bytes():
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * (1 if sys.platform == "darwin" else 1024)


def pytest_sessionstart():
    """Tests that stand beside sources are for those. A copy of the tests alone may run on an installed package."""
    sources = Path(__file__).parent.parent / "sage_primed"
    if sources.exists() and Path(sage_primed.__file__).parent != sources:
        raise pytest.UsageError(f"these tests belong to another copy of the package than {sage_primed.__file__}")


@pytest.fixture(autouse=True)
def default_settings():
    yield
    sage_primed.set_memory_limit()
    sage_primed.set_thread_count()


@pytest.fixture(autouse=True)
def fits_on_a_laptop():
    """Fail the test that takes its process past 2 GB. The sanitizers need more by themselves."""
    before = peak_bytes()
    yield
    assert "ASAN_OPTIONS" in os.environ or not before <= 2 * 10**9 < peak_bytes()
