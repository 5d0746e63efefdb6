"""Our objects behave as Sage's own."""

import inspect
import subprocess
import sys

import pytest

import sage_primed
from sage_primed import FPFInvolution, Involution, PrimedWord, PrimedWords, ShiftedTableau

from sage.combinat.permutation import Permutation, Permutations
from sage.combinat.shifted_primed_tableau import PrimedEntry, ShiftedPrimedTableau, ShiftedPrimedTableaux
from sage.combinat.words.word import Word
from sage.combinat.words.words import FiniteWords
from sage.misc.sage_unittest import TestSuite as Suite
from sage.rings.infinity import Infinity

import sage_globals
from examples_of_everything import ELEMENTS, PARENTS
from support import ROOT

w = PrimedWord("41'354'2")
TWINS = [
    (w, Word([PrimedEntry(x) for x in ["4", "1'", "3", "5", "4'", "2"]])),
    (w.QO(), ShiftedPrimedTableau([[1, "2'", 4, "6'"], ["3'", 5]], primed_diagonal=True)),
    (w.PO(), ShiftedPrimedTableau([[1, 2, 4, 5], [3, "5'"]])),
    (Involution([3, 2, 1, 5, 4]), Permutation([3, 2, 1, 5, 4])),
    (FPFInvolution([2, 1, 5, 6, 3, 4]), Permutation([2, 1, 5, 6, 3, 4])),
]


@pytest.mark.slow
@pytest.mark.parametrize("name", PARENTS)
def test_suites_of_parents(name):
    Suite(PARENTS[name]).run(raise_on_failure=True, max_runs=40)


@pytest.mark.parametrize("name", [name for name in ELEMENTS if name != "search result"])
def test_suites_of_elements(name):
    Suite(ELEMENTS[name]).run(raise_on_failure=True)


def test_parents_are_subclasses():
    assert isinstance(PrimedWords(), FiniteWords) and isinstance(PARENTS["involutions"], Permutations)
    assert all(
        isinstance(PARENTS[name], ShiftedPrimedTableaux) for name in ["standard tableaux", "semistandard tableaux"]
    )


@pytest.mark.parametrize(("ours", "plain"), TWINS, ids=str)
def test_equal_to_the_plain_object(ours, plain):
    assert ours == plain and plain == ours and hash(ours) == hash(plain)
    assert (ours != plain) is False and (plain != ours) is False
    assert all(ours != other for other in [None, "x", 1.5, Word("xyz"), [["x"]]])


def test_operations_on_words_give_primed_words():
    plain = TWINS[0][1]
    results = [w[1:4], w[::-1], w * w, w + plain, w**2, w.reversal(), w.conjugate(2), w.primitive()]
    assert all(type(result) is PrimedWord for result in results)
    assert plain * w == w * w and (w**Infinity)[7] == w[1]
    assert w[1] in w and "1'" in w and 1 not in w and "x" not in w
    assert sorted([w, w[1:], w[:2]]) == [w[1:], w[:2], w]


def test_star_import_shadows_nothing():
    assert not set(sage_primed.__all__) & sage_globals.SAGE_NAMES
    assert {"Permutation", "RSK", "QQ", "Graph"} <= sage_globals.SAGE_NAMES


def test_public_docstrings_have_examples():
    objects = [getattr(sage_primed, name) for name in sage_primed.__all__] + [*PARENTS.values(), *ELEMENTS.values()]
    missing = {x.__name__ for x in objects if hasattr(x, "__qualname__") and "sage: " not in (x.__doc__ or "")}
    for x in objects:
        for cls in (x if isinstance(x, type) else type(x)).__mro__:
            if cls.__module__.startswith("sage_primed"):
                methods = {name: getattr(cls, name) for name in vars(cls) if name[0] != "_"}
                missing |= {
                    n for n, m in methods.items() if inspect.isfunction(m) and "sage: " not in (m.__doc__ or "")
                }
    assert not missing


def run_python(code):
    return subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, cwd=ROOT, check=False)


@pytest.mark.slow
def test_import_loads_no_plotting_or_graph_library():
    result = run_python(
        "import runpy, sys; runpy.run_path('sage_primed/_sage.py'); before = set(sys.modules)\n"
        "import sage_primed as sp; sp.PrimedWord('21').insertion(); sp.shifted_lr_product([2], [1])\n"
        "print(*set(sys.modules) - before)"
    )
    loaded = result.stdout.split()
    assert "sage_primed.kernels.products" in loaded, result.stderr
    heavy = ("sage.plot", "sage.graphs", "matplotlib", "networkx", "distributed", "sage_primed.pictures")
    assert not [name for name in loaded if name.startswith(heavy)]


def test_without_sage_the_import_says_what_to_install():
    result = run_python("import sys; sys.modules['sage'] = None; import sage_primed")
    assert result.stderr.splitlines()[-1].startswith("ImportError: sage_primed needs Sage: install it")


def test_kernels_import_nothing_from_sage():
    for path in (ROOT / "sage_primed" / "kernels").rglob("*.p[xy][dix]"):
        assert "from sage." not in path.read_text() and "import sage." not in path.read_text()


def test_tableaux_accept_sages():
    assert ShiftedTableau(TWINS[1][1]) == w.QO() and isinstance(w.QO(), ShiftedPrimedTableau)


def test_every_public_name_has_an_entry_in_the_manual():
    listed = {word for page in (ROOT / "docs" / "api").glob("*.rst") for word in page.read_text().split()}
    assert set(sage_primed.__all__) - listed == {"queer_crystals"}
