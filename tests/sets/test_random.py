from collections import Counter

import pytest

from sage_primed import FPFInvolutions, Involution, Involutions, PrimedWord, StandardShiftedTableaux

from sage.misc.randstate import set_random_seed

SETS = [
    StandardShiftedTableaux([3, 1]),
    StandardShiftedTableaux([4, 2], primed_diagonal=False),
    Involution([4, 3, 2, 1]).primed_involution_words(),
    Involution([3, 2, 1, 5, 4]).primed_involution_words(),
    Involution([3, 6, 1, 4, 5, 2]).involution_words(),
    Involution([4, 2, 6, 1, 5, 3]).involution_words(),
    PrimedWord("132").coxeter_knuth_class(),
    PrimedWord("121").orthogonal_knuth_class(),
    Involutions(5),
    FPFInvolutions(6),
]


def assert_uniform(samples, size):
    counts = Counter(samples)
    mean = len(samples) / size
    chi_squared = sum((count - mean) ** 2 / mean for count in counts.values())
    assert len(counts) == size and chi_squared < size + 4 * (2 * size) ** 0.5


@pytest.mark.parametrize("members", SETS, ids=str)
def test_uniform(members):
    set_random_seed(0)
    samples = [members.random_element() for _ in range(60 * members.cardinality())]
    assert set(samples) == set(members)
    assert_uniform(samples, members.cardinality())


def test_hook_walk_on_a_shape_with_long_hooks():
    set_random_seed(0)
    tableaux = StandardShiftedTableaux([5, 3, 2, 1])
    size = tableaux.cardinality() // 2**11
    assert_uniform([tableaux.random_element().unprime() for _ in range(100 * size)], size)


@pytest.mark.parametrize(
    "members", [StandardShiftedTableaux(range(39, 0, -2)), Involution(range(40, 0, -1)).primed_involution_words()]
)
def test_large_samples_obey_the_seed(members):
    set_random_seed(5)
    first, second = members.random_element(), members.random_element()
    set_random_seed(5)
    assert members.random_element() == first != second
    assert first in members
