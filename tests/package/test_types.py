"""The types that we ship, as a user's mypy sees them, and the stubs by which our own sees Sage."""

import ast
import doctest
import re
import subprocess
import sys
import textwrap
from importlib import import_module

import pytest

import sage_primed

from sage.categories.tensor import tensor
from sage.rings.rational_field import QQ

from support import ROOT

STUBS = ROOT / "tools/stubs"
# Examples use Sage's global names, bind a name twice, and do not check for None. That says nothing of our types.
USERS_SETTINGS = f"""
[mypy]
mypy_path = {ROOT}
follow_imports = silent
ignore_missing_imports = True
disable_error_code = name-defined, assignment, union-attr, func-returns-value
[mypy-sage.*,numpy.*,matplotlib.*]
follow_imports = skip
follow_imports_for_stubs = True
"""


@pytest.mark.parametrize("stub", sorted(STUBS.rglob("*.pyi")), ids=lambda stub: stub.stem)
def test_sage_has_what_the_stubs_name(stub):
    module = import_module(".".join(stub.relative_to(STUBS).with_suffix("").parts))
    ring = sage_primed.LagrangianGrassmannian(2).cohomology(QQ)
    examples = [ring, ring[1], tensor([ring, ring]), sage_primed.ShiftedRule()]
    for node in ast.parse(stub.read_text()).body:
        if isinstance(node, ast.ClassDef):
            example = next(x for x in examples if isinstance(x, getattr(module, node.name)))
            names = [line.name for line in node.body if isinstance(line, ast.FunctionDef)]
            names += [line.target.id for line in node.body if isinstance(line, ast.AnnAssign)]
            assert [name for name in names if not hasattr(example, name)] == []


def documented_examples():
    """Yield each docstring and page that has examples, as a program without the lines that are meant to fail."""
    texts = [path.read_text() for path in [ROOT / "README.rst", *sorted((ROOT / "docs").rglob("*.rst"))]]
    for path in sorted((ROOT / "sage_primed").rglob("*.py")):
        nodes = ast.walk(ast.parse(path.read_text()))
        texts += [ast.get_docstring(node) or "" for node in nodes if isinstance(node, ast.FunctionDef | ast.ClassDef)]
    for text in texts:
        examples = doctest.DocTestParser().get_examples(text.replace("sage: ", ">>> ").replace("....:", "..."))
        lines = [example.source.replace("^", "**") for example in examples if example.exc_msg is None]
        if program := "".join(filter(can_be_checked, lines)):
            yield program


def can_be_checked(line):
    """Whether a line is plain Python, as ``R.<x> = ZZ[]`` is not, and has no star that hides names or arguments."""
    try:
        nodes = ast.walk(ast.parse(line))
    except SyntaxError:
        return False
    return "import *" not in line and not any(isinstance(node, ast.Starred) for node in nodes)


def complaints(program, folder):
    """Return the lines that a user's mypy rejects, with its reasons."""
    lines = f"from sage_primed import *\n{program}".splitlines()
    (folder / "program.py").write_text("\n".join(lines))
    (folder / "mypy.ini").write_text(USERS_SETTINGS)
    result = subprocess.run([sys.executable, "-m", "mypy", "program.py"], cwd=folder, capture_output=True, text=True)
    assert "source file" in result.stdout, result.stdout + result.stderr
    errors = re.findall(r"(?m)^program.py:(\d+): error: (.*)", result.stdout)
    return [(lines[int(number) - 1].strip(), reason) for number, reason in errors]


@pytest.mark.slow
def test_the_documented_examples_pass_and_wrong_calls_do_not(tmp_path):
    wrong = ["Involution(3.5)", "SchurQ()", "LagrangianGrassmannian('3')", "SchurGQ(ZZ, gamma=1)", "Involutions(3, 4)"]
    wrong += ["ShiftedTableau(1)", "SetValuedShiftedTableaux([2], 'two')", "queer_crystals.Factorizations(3)"]
    bodies = [textwrap.indent(program, "    ") for program in documented_examples()]
    program = "".join(f"def example_{n}() -> None:\n{body}" for n, body in enumerate(bodies)) + "\n".join(wrong)
    assert [name for name in sage_primed.__all__ if name not in program] == ["SearchResult"]  # which is returned
    # mypy takes 2 * f for an integer, as it lets a class with an untyped base pass for one. The manual says so.
    rejected = [(line, why) for line, why in complaints(program, tmp_path) if not why.startswith('"int" has no attr')]
    assert [(line, reason) for line, reason in rejected if line not in wrong] == []
    assert {line for line, _ in rejected} == set(wrong)


MISSPELT = """
from sage_primed.insertion.rule import ShiftedRule
from sage_primed.schubert.rules import MaximalRule

def right(rule: MaximalRule, insertion: ShiftedRule) -> object:
    return rule.ring._theory.k, rule.ring._space._keys()._degree, rule.ring.one()._terms, insertion._kernel()

def wrong(rule: MaximalRule, insertion: ShiftedRule) -> object:
    ring = rule.ring
    return ring._theroy, ring._space._kyes, ring._indices._degre, ring.one()._trems, insertion._kenrel
"""


@pytest.mark.slow
def test_our_own_mypy_finds_a_misspelt_attribute(tmp_path):
    (tmp_path / "program.py").write_text(MISSPELT)
    command = [sys.executable, "-m", "mypy", f"--cache-dir={tmp_path}", str(tmp_path / "program.py")]
    report = subprocess.run(command, cwd=ROOT, capture_output=True, text=True).stdout
    missing = re.findall(r'has no attribute "(\w+)"', report)
    assert sorted(missing) == ["_degre", "_kenrel", "_kyes", "_theroy", "_trems"], report
