"""The sums of Pfaffians as GCC and as clang compile them, in one run."""

import ctypes
import json
import shutil
import subprocess
import sysconfig
import tempfile
from pathlib import Path

from timing import duration, name, number, side_by_side, table

ROOT = Path(__file__).parent.parent


def compiled(compiler, folder):
    source, target = ROOT / "tests/algebra/schur/vector_paths.cpp", f"{folder}/{compiler}.so"
    includes = [f"-I{ROOT / 'sage_primed/kernels'}", f"-I{sysconfig.get_path('include')}"]
    flags = ["-std=c++17", "-O3", "-fno-fast-math", "-shared", "-fPIC", "-pthread"]
    subprocess.run([compiler, *flags, *includes, source, "-o", target], check=True)
    return ctypes.PyDLL(target)


if shutil.which("g++") and shutil.which("clang++"):
    cases = [json.loads(line) for line in (ROOT / "tests/values/coefficients.jsonl").read_text().splitlines()]
    with tempfile.TemporaryDirectory() as scratch:
        builds, rows = [compiled(compiler, scratch) for compiler in ("g++", "clang++")], []
    for case in cases:
        if case["right"][0] <= 30:
            shapes = [(ctypes.c_int * 30)(*case[key]) for key in ("left", "right", "term")]
            signs, pairs = case["right"][0] < 3 * len(case["right"]), (ctypes.c_uint64 * 20)()
            (gcc, _), (clang, _) = side_by_side(*((build.residues, *shapes, signs, pairs) for build in builds))
            points = "signs" if signs else "shapes"
            rows.append([name(case["right"]), points, duration(gcc), duration(clang), number(clang / gcc)])
    table("Three primes of one coefficient", ["Factor", "Points", "GCC", "Clang", "Clang/GCC"], rows)
else:
    print("\nThe comparison of compilers needs both g++ and clang++.")
