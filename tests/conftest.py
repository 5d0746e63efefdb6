from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

import sage_primed

settings.register_profile(
    "seeded", derandomize=True, database=None, deadline=None, max_examples=40, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")


def pytest_sessionstart():
    if Path(sage_primed.__file__).parent.parent != Path(__file__).parent.parent:
        raise pytest.UsageError(f"these tests belong to another copy of the package than {sage_primed.__file__}")


@pytest.fixture(autouse=True)
def default_settings():
    yield
    sage_primed.set_memory_limit()
    sage_primed.set_thread_count()
