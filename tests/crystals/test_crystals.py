from collections import Counter

import pytest

from sage_primed import (
    CompatibleSequence,
    FPFInvolution,
    FPFInvolutions,
    Involution,
    Involutions,
    PrimedWord,
    ShiftedTableau,
    queer_crystals,
)

from sage.combinat.shifted_primed_tableau import ShiftedPrimedTableaux
from sage.misc.randstate import set_random_seed

from support import known, words_up_to

C = queer_crystals
Z, Y = Involution("(1,4)(3,6)"), FPFInvolution("(1,5)(2,4)(3,7)(6,8)")
CRYSTALS = [
    C.Words(3, 4),
    C.Words(1, 2),
    C.Tableaux(4, [3, 2, 1]),
    C.Tableaux(3, [4, 2], False),
    C.Tableaux(2, [3, 2, 1]),
    C.Factorizations(3, Z),
    C.SymplecticFactorizations(3, Y),
    C.Tableaux(3, [2, 1]).tensor(C.Tableaux(3, [2])),
    C.Tableaux(3, [2], False).tensor(C.SymplecticFactorizations(3, "4321")),
    C.Words(2, 1).tensor(C.Factorizations(2, "321"), C.Words(2, 2)),
]


def images(x, n, **options):
    return [operator(i, **options) for operator in (x.f, x.e) for i in range(-1, n) if i or not options]


@pytest.mark.parametrize("case", known("crystals"))
def test_known_values(case):
    read = {"word": PrimedWord, "tableau": ShiftedTableau, "factorization": CompatibleSequence.from_factorization}[
        case["kind"]
    ]
    assert images(read(case["element"]), case["n"]) == [None if x is None else read(x) for x in case["f"] + case["e"]]


@pytest.mark.parametrize("shape", [(3,), (3, 1), (4, 2), (3, 2, 1), (4, 2, 1)], ids=str)
def test_against_sage(shape):
    for T in ShiftedPrimedTableaux(shape, max_entry=3 + (len(shape) == 3)):
        ours = ShiftedTableau(T)
        for i in (-1, 1, 2, 3)[: 3 + (len(shape) == 3)]:
            for found, expected in [(ours.f(i), T.f(i)), (ours.e(i), T.e(i))]:
                assert found is expected is None or found == expected


def assert_intertwines(x, rule, moving, n, **options):
    pair = x.insertion(rule)
    tableaux = images(pair[moving], n)
    if options:
        tableaux = [T for k, T in enumerate(tableaux) if k % (n + 1) != 1]
    for image, T in zip(images(x, n, **options), tableaux, strict=True):
        expected = None if T is None else ((pair[0], T) if moving else (T, pair[1]))
        assert (None if image is None else image.insertion(rule)) == expected


def test_insertion_is_a_morphism_in_small_cases():
    for w in words_up_to(4, 3):
        assert_intertwines(w, "orthogonal_mixed", 0, 3)
    for z in Involutions(4):
        for w in z.primed_involution_words():
            for phi in w.increasing_factorizations(3):
                assert_intertwines(phi, "orthogonal_eg", 1, 3)
    for y in FPFInvolutions(6):
        for w in y.fpf_involution_words():
            for phi in w.increasing_factorizations(3):
                assert_intertwines(phi, "symplectic_eg", 1, 3, symplectic=True)


def test_insertion_is_a_morphism_in_large_cases():
    set_random_seed(0)
    for _ in range(40):
        assert_intertwines(C.Words(6, 60).random_element().value, "orthogonal_mixed", 0, 6)
        assert_intertwines(
            C.Factorizations(7, Involutions(10).random_element()).random_element().value, "orthogonal_eg", 1, 7
        )
        phi = C.SymplecticFactorizations(6, FPFInvolutions(10).random_element()).random_element().value
        assert_intertwines(phi, "symplectic_eg", 1, 6, symplectic=True)


@pytest.mark.parametrize("B", CRYSTALS, ids=str)
def test_structure(B):
    members, n = B.list(), B.weight_lattice_realization().dimension()
    assert len(set(members)) == len(members) == B.cardinality()
    polynomial = B.character().expand(n)
    assert (
        polynomial.parent()(dict(Counter(tuple(int(x.weight()[i]) for i in range(n)) for x in members))) == polynomial
    )
    for x in members[:: 1 + len(members) // 200]:
        assert x in B and B(x.value) == x
        for i in [*B.index_set(), *range(-2, -n, -1)]:
            assert x.f(i) is None or x.f(i).e(i) == x
            assert x.e(i) is None or x.e(i).f(i) == x
            assert i <= 0 or x.phi(i) - x.epsilon(i) == x.weight()[i - 1] - x.weight()[i]
    highest = B.highest_weight_vectors()
    assert sorted(highest) == sorted(x for x in members if x.is_highest_weight())
    pieces = {frozenset(piece) for piece in B.digraph().connected_components(sort=False)} if members else set()
    assert {frozenset(component) for component in B.connected_components()} == pieces and len(pieces) == len(highest)


@pytest.mark.parametrize("primed_diagonal", [True, False])
def test_highest_weights_of_a_tensor_product_too_large_to_search(primed_diagonal):
    B = C.Tableaux(5, [5, 3, 1], primed_diagonal).tensor(C.Tableaux(5, [4, 2], primed_diagonal))
    highest, ring = set(B.highest_weight_vectors()), B.character().parent()
    assert all(x.is_highest_weight() for x in highest)
    shapes = ([part for part in x.weight().to_vector() if part] for x in highest)
    assert ring.sum_of_monomials(shapes) == ring[5, 3, 1] * ring[4, 2]


def test_words_are_tensor_products():
    for lengths in [(1, 1, 1), (2, 2), (1, 3)]:
        first, *rest = (C.Words(3, length) for length in lengths)
        for x in first.tensor(*rest):
            w = sum((factor.value for factor in x.value), PrimedWord(""))
            joined = [y and sum((factor.value for factor in y.value), PrimedWord("")) for y in images(x, 3)]
            assert joined == images(w, 3)


def test_factorizations_are_those_of_the_words():
    for B, words in [
        (C.Factorizations(3, Z), Z.primed_involution_words()),
        (C.SymplecticFactorizations(3, Y), Y.fpf_involution_words()),
    ]:
        assert {x.value for x in B} == {phi for w in words for phi in w.increasing_factorizations(3)}


def test_large_crystals_need_no_search():
    B = C.Tableaux(30, [20, 15, 10, 5])
    assert B.random_element().to_highest_weight()[0] == B.highest_weight_vectors()[0]
    z = Involution(range(16, 0, -1))
    (top,) = C.Factorizations(50, z).highest_weight_vectors()
    assert top.is_highest_weight() and top.value.value().involution() == z


def test_refusals():
    x, phi = C.Words(3, 2)("12"), CompatibleSequence.from_factorization(["2", "2"])
    for call, message in [
        (lambda: x.f(3), "at most 2"),
        (lambda: x.e(-3), "at least -2"),
        (lambda: PrimedWord("12").f(-2), "at least -1"),
        (lambda: PrimedWord("01").f(1), "positive letters"),
        (lambda: ShiftedTableau([[2, 1]], check=False).f(1), r"box \(0, 1\)"),
        (lambda: phi.f(1), "not a primed involution word"),
        (lambda: C.Words(3, 2)("14"), "is not in the Queer crystal"),
        (lambda: C.Factorizations(1, "321")("1 | 2"), "2 factors"),
        (lambda: CRYSTALS[6].first().f(0), "no index 0"),
        (lambda: C.Words(3, 1).tensor(C.Words(2, 1)), "different indices"),
    ]:
        with pytest.raises(ValueError, match=message):
            call()


def test_what_is_inherited_from_sages_crystals():
    B = C.Tableaux(3, [2, 1])
    x = B("1 2' / 3")
    assert x.f_string([-2, 2]) == (x.f(-2) and x.f(-2).f(2)) and x.e_string([2, -1]) == B("1 1 / 2")
    assert x.phi_minus_epsilon(2) == 0 and B.is_connected() and x.index_set() == B.index_set()
    assert {y.value for y in x.subcrystal()} == set(B) and B.subcrystal(index_set=[1, 2]).cardinality() == 8
    assert all(x.e_string(path) == B("1 1 / 2") for path in x.all_paths_to_highest_weight())
    assert B.Lambda()[1] == B("1 1 / 2").weight() - B.Lambda()[2]
