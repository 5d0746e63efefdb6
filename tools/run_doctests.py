"""Run Sage's doctester on the given paths, in the same way under SageMath and under passagemath."""

import sys
import tempfile
from pathlib import Path

import sage_primed  # noqa: F401  (starts Sage)

from sage.doctest.control import DocTestController, DocTestDefaults
from sage.rings import lazy_series_ring

files = [file for path in map(Path, sys.argv[1:]) for file in (sorted(path.rglob("*.py")) if path.is_dir() else [path])]
files = [str(file) for file in files if "sage: " in file.read_text()]
with tempfile.TemporaryDirectory() as scratch:
    options = DocTestDefaults(
        environment="sage_globals",
        optional={"sage", "lazy_series", "key_polynomials"}
        if hasattr(lazy_series_ring, "LazySymmetricFunctions")
        else {"sage"},
        force_lib=True,
        nthreads=2,
        random_seed=0,
        warn_long=0,
        stats_path=f"{scratch}/times.json",
    )
    sys.exit(DocTestController(options, files).run() if files else "no doctests found")
