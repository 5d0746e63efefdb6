from collections import Counter

import pytest

from sage_primed import (
    CompatibleSequences,
    FPFInvolution,
    FPFInvolutions,
    Involution,
    Involutions,
    PrimedWord,
    PrimedWords,
    SemistandardShiftedTableaux,
    SetValuedShiftedTableaux,
    SkewShiftedTableaux,
    StandardShiftedTableaux,
    WeakSetValuedShiftedTableaux,
    queer_crystals,
    shifted_lr_tableaux,
    stembridge_tableaux,
    symplectic_lr_tableaux,
)

from sage.misc.randstate import set_random_seed

from support import shapes

SETS = [
    PrimedWords().up_to(3, packed=True),
    PrimedWords().up_to(4, 2, packed=True, primes=False),
    PrimedWords().up_to(2, 2),
    CompatibleSequences().up_to(3, 2, 1),
    CompatibleSequences().up_to(2, 2, 2, primes=False),
    StandardShiftedTableaux(4, primed_diagonal=False),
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
    StandardShiftedTableaux(6, primes=False),
    SemistandardShiftedTableaux([3, 1], 2),
    SemistandardShiftedTableaux([2], 5, False),
    SemistandardShiftedTableaux(3, 2),
    SemistandardShiftedTableaux([4, 2], weight=[2, 2, 2], primed_diagonal=False),
    SkewShiftedTableaux([4, 2], [3], 2),
    SetValuedShiftedTableaux([2], 2),
    SetValuedShiftedTableaux([2], 4, False, 3),
    WeakSetValuedShiftedTableaux([2, 1], 2, False, 5),
    WeakSetValuedShiftedTableaux([1], 4, True, 2),
    PrimedWord("1'32").increasing_factorizations(5),
    FPFInvolution("(1,4)(2,3)(5,8)(6,7)").fpf_involution_words(),
    FPFInvolution("(1,4)(2,3)(5,7)(6,8)").symplectic_hecke_words(4),
    FPFInvolution("(1,4)(2,3)(5,8)(6,7)").symplectic_hecke_tableaux(),
    Involution([4, 2, 6, 1, 5, 3, 9, 8, 7]).insertion_tableaux(),
    shifted_lr_tableaux([3, 1], [3, 1]),
    shifted_lr_tableaux([4, 2], [4, 2, 1], [7, 4, 2]),
    symplectic_lr_tableaux([3, 1], [3, 1]),
    stembridge_tableaux([8, 6, 4, 1], [5, 3, 1]),
    Involution(range(6, 0, -1)).atoms(),
    Involution("(3,5)").involution_pipe_dreams(),
    queer_crystals.Factorizations(2, "(1,3)(4,5)"),
    queer_crystals.SymplecticFactorizations(3, "(1,4)(2,3)(5,7)(6,8)"),
    queer_crystals.Words(3, 3).component("132"),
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


def test_large_sets_are_sampled_without_a_walk():
    set_random_seed(0)
    y = FPFInvolution(range(12, 0, -1))
    sets = [y.fpf_involution_words(), y.symplectic_hecke_words(36), shifted_lr_tableaux([7, 5, 3, 1], [7, 5, 3, 1])]
    sets += [symplectic_lr_tableaux([6, 4, 2], [6, 4, 2]), PrimedWord(range(1, 50)).increasing_factorizations(10**17)]
    for members in sets:
        assert members.cardinality() > 10**4 and members.random_element() in members


@pytest.mark.parametrize("options", [{}, {"primed_diagonal": False}, {"primes": False}])
def test_standard_tableaux_of_a_size_are_counted_and_drawn_by_their_shapes(options):
    for size in [0, 1, 2, 9, 45]:
        counts = [StandardShiftedTableaux(shape, **options).cardinality() for shape in shapes(size)]
        assert StandardShiftedTableaux(size, **options).cardinality() == sum(counts)
    set_random_seed(0)
    tableaux = StandardShiftedTableaux(7, **options)
    drawn = Counter(tuple(tableaux.random_element().shape()) for _ in range(2000))
    for shape in shapes(7):
        expected = 2000 * StandardShiftedTableaux(shape, **options).cardinality() / tableaux.cardinality()
        assert abs(drawn[shape] - expected) < 4 * float(expected) ** 0.5


def test_a_size_that_is_out_of_reach_is_refused_at_once():
    tableaux = StandardShiftedTableaux(1000)
    for method in [tableaux.random_element, tableaux.cardinality]:
        with pytest.raises(ValueError, match="give a shape"):
            method()
    assert tableaux and tableaux.first() in tableaux and tableaux.rank(tableaux[3]) == 3
