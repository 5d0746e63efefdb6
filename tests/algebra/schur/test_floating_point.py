"""The sums of Pfaffians are exact on every width of vectors, in every rounding mode and under any flags."""

import ast
import ctypes
import os
import shutil
import subprocess
import sysconfig
from pathlib import Path

import pytest

from sage_primed import shifted_lr_coefficient
from sage_primed.kernels.products import coefficient_over_signs, k_coefficient_in_region

from support import ROOT, known

CASE = known("coefficients")[0]
SHAPES = [tuple(CASE[name]) for name in ("left", "right", "term")]
K_SHAPES = (9, 7, 5, 3, 1), (8, 6, 4, 2), (15, 13, 10, 8, 6, 4, 1)
COMPILERS = [name for name in ("g++", "clang++") if shutil.which(name)]


def flags_of_setup(asked, monkeypatch):
    """The flags that setup.py gives last, when the user asks for some."""
    monkeypatch.setenv("KERNEL_FLAGS", asked)
    statements = ast.parse((ROOT / "setup.py").read_text()).body
    (value,) = [s.value for s in statements if isinstance(s, ast.Assign) and s.targets[0].id == "FLAGS"]
    return eval(ast.unparse(value), {"os": os})


def compile_paths(compiler, flags, target):
    folders = [ROOT / "sage_primed" / "kernels", sysconfig.get_path("include")]
    command = [compiler, "-std=c++17", "-O3", "-shared", "-fPIC", "-pthread", *(f"-I{f}" for f in folders), *flags]
    source = Path(__file__).with_name("vector_paths.cpp")
    return subprocess.run([*command, source, "-o", target], capture_output=True, text=True)


@pytest.mark.slow
@pytest.mark.parametrize("compiler", COMPILERS)
def test_every_width_and_rounding_mode_under_fast_math(compiler, tmp_path, monkeypatch):
    built = compile_paths(compiler, flags_of_setup("-ffast-math", monkeypatch), tmp_path / "paths.so")
    assert not built.returncode, built.stderr
    paths, pairs = ctypes.PyDLL(str(tmp_path / "paths.so")), (ctypes.c_uint64 * 20)()
    cases = [(-1, SHAPES, CASE["coefficient"]), *((g, K_SHAPES, k_coefficient_in_region(*K_SHAPES, g)) for g in (0, 1))]
    widest = paths.limit_width(8)
    try:
        for mode in range(4):
            paths.set_rounding(mode)
            assert shifted_lr_coefficient(*SHAPES, "P") == CASE["coefficient"]
            for width, over_signs in [(width, signs) for width in (2, 4, 8) if width <= widest for signs in (0, 1)]:
                assert paths.limit_width(width) == width
                for g, triple, c in cases:
                    assert paths.residues(*((ctypes.c_int * 20)(*shape) for shape in triple), g, over_signs, pairs) == 3
                    assert [c % prime for prime in pairs[0:6:2]] == pairs[1:6:2]
            one, small = 1.0, 2.0**-60
            assert (one + small > one, one - small < one) == (mode == 1, mode > 1)  # the mode is left as it was
    finally:
        paths.set_rounding(0)


@pytest.mark.parametrize("compiler", COMPILERS)
def test_fast_math_that_gets_through_stops_the_build(compiler, tmp_path):
    assert "need IEEE doubles" in compile_paths(compiler, ["-ffast-math", "-E"], tmp_path / "paths.i").stderr


def test_a_result_outside_its_bound_is_an_error():
    with pytest.raises(ArithmeticError, match="outside its proven bound"):
        coefficient_over_signs(*SHAPES, 28)
