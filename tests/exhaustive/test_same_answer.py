"""A search gives on an executor what it gives without one."""

import subprocess
import sys
from pathlib import Path

import pytest

SESSION = Path(__file__).with_name("prompt_session.py").read_text()


@pytest.mark.slow
@pytest.mark.parametrize("kind", ["fork", "forkserver", "threads", "dask"])
def test_a_session_at_the_prompt(kind, tmp_path):
    command = [sys.executable, "-c", SESSION, kind]
    result = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, timeout=300, check=False)
    assert "All the same." in result.stdout, result.stderr
