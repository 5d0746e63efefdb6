"""Test data, and the way between our objects and the half-integers that the oracles use."""

import json
import subprocess
import sys
from functools import cache
from importlib.util import find_spec
from itertools import product
from pathlib import Path

import pytest
from hypothesis import strategies as st

from sage_primed import CompatibleSequence, Involutions, PrimedWord, ShiftedTableau

from sage.combinat.partition import Partitions

from oracles import involutions

ROOT = Path(__file__).parent.parent
HAS_SINGULAR = find_spec("sage.rings.polynomial.multi_polynomial_libsingular") is not None


@cache
def _has_gap():
    # Debian's GAP can crash a virtual environment until `sage` has started it once, so ask in another process.
    probe = "import sage_primed; from sage.combinat.root_system.weyl_group import WeylGroup; WeylGroup(['B', 2])"
    return not subprocess.run([sys.executable, "-c", probe], capture_output=True, check=False).returncode


def require_gap():
    if not _has_gap():
        pytest.skip("needs a working GAP, which SageMath has")


def launcher():
    """Return the command that runs what the command ``sage`` of SageMath 10.9 does, in this environment."""
    script = Path(sys.base_prefix, "bin", "sage")
    if not script.exists() or "sage.cli" not in script.read_text():
        pytest.skip("needs the launcher of a current SageMath")
    return sys.executable, script


def known(name):
    return [json.loads(line) for line in (ROOT / "tests" / "values" / f"{name}.jsonl").read_text().splitlines()]


def as_dict(pairs):
    return {tuple(shape): count for shape, count in pairs}


def terms(element):
    return {tuple(shape): count for shape, count in element}


def tab(text):
    """Read rows separated by slashes."""
    return ShiftedTableau(text.split("/"))


def half(entry):
    """Return i for i and i - 0.5 for i'."""
    return int(entry.integer()) - 0.5 * bool(entry.is_primed())


def halves(word):
    return tuple(map(half, word))


def boxes(tableau):
    return {(r, c): half(entry) for r, row in enumerate(tableau) for c, entry in enumerate(row, r) if entry is not None}


def weight(tableau, n):
    """Return the weight with n parts."""
    return (*tableau.weight(), *[0] * n)[:n]


def shapes(size):
    return [tuple(map(int, shape)) for shape in Partitions(size, max_slope=-1)]


def shapes_up_to(size):
    return [shape for n in range(size + 1) for shape in shapes(n)]


def words_up_to(length, max_letter, primed=True):
    alphabet = [k / 2 for k in range(1, 2 * max_letter + 1)] if primed else range(1, max_letter + 1)
    return [PrimedWord(letters) for n in range(length + 1) for letters in product(alphabet, repeat=n)]


def primed_involution_words(n):
    return [w for z in Involutions(n) for w in z.primed_involution_words()]


seeds = st.randoms(use_true_random=True)


@st.composite
def long_involution_words(draw, points=26, length=150):
    """Random walks up the weak order, with letters of both signs."""
    source = draw(seeds)
    low = draw(st.sampled_from([1, -7, 10**12]))
    letters = involutions.random_word(source, source.randint(2, points), length)
    return PrimedWord([letter + low - 1 for letter in letters])


@st.composite
def long_words(draw, primed=True, length=200):
    source = draw(seeds)
    top = source.choice([2, 5, 30])
    return PrimedWord(
        [source.randint(1, top) - primed * source.randint(0, 1) / 2 for _ in range(source.randint(0, length))]
    )


def random_factorization(word, source):
    """Cut a word wherever it must be cut, and at some other places."""
    index, label, letters = [], source.randint(1, 2), halves(word)
    for i, letter in enumerate(letters):
        forced = i > 0 and (letters[i - 1] > letter or letters[i - 1] == letter != int(letter))
        label += forced + (source.random() < 0.2)
        index.append(label)
    return CompatibleSequence(index, word)


def strict_shapes(largest, rows):
    return st.sets(st.integers(1, largest), max_size=rows).map(lambda parts: tuple(sorted(parts, reverse=True)))


def assert_ranks_directly(members, expected):
    """A set of choices has these members, and its counts lead to each of them without a walk."""
    listed = members.list()
    assert listed == expected and members.cardinality() == len(expected) and list(reversed(members)) == listed[::-1]
    for rank in range(0, len(listed), 1 + len(listed) // 25):
        assert members._counted_rank(listed[rank]) == rank and members._element(members._codes_at(rank)) == listed[rank]
    assert not listed or members.random_element() in listed
