import os
import resource
import sys
from collections import defaultdict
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


def pytest_addoption(parser):
    parser.addoption("--sample", action="store_true", help="run every twentieth case of each test that is not slow")


def pytest_collection_modifyitems(config, items):
    if config.getoption("--sample"):
        cases = defaultdict(list)
        for item in items:
            if not item.get_closest_marker("slow"):
                cases[item.path, item.originalname].append(item)
        items[:] = [item for of_one_test in cases.values() for item in of_one_test[::20]]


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
