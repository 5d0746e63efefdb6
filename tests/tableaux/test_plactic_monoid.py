from itertools import permutations

import pytest

from sage_primed import PrimedWord, ShiftedPlacticMonoid, ShiftedTableau, shifted_lr_product

from sage.categories.sets_with_grading import SetsWithGrading
from sage.combinat.shifted_primed_tableau import ShiftedPrimedTableau
from sage.rings.integer_ring import ZZ

from support import words_up_to

RELATIONS = "1243~1423 1342~1324 4132~1432 2143~2413 3241~3421 4231~2431 2341~2314 3142~3412"
MOVES = {a: b for relation in RELATIONS.split() for a, b in permutations(relation.split("~"))}


def serrano_class(word):
    found = [tuple(word)]
    for w in found:
        for i in range(len(w) - 3):
            order = sorted(range(i, i + 4), key=w.__getitem__)
            if image := MOVES.get("".join(str(order.index(j) + 1) for j in range(i, i + 4))):
                moved = (*w[:i], *(w[order[int(rank) - 1]] for rank in image), *w[i + 4 :])
                found += [moved] * (moved not in found)
    return set(found)


def test_classes_are_those_of_serranos_relations():
    M = ShiftedPlacticMonoid(4)
    for x in [*M.subset(4), *M.subset(6)[::37]]:
        words = x.equivalence_class()
        assert {tuple(w.integers()) for w in words} == serrano_class(x.to_word().integers())
        assert M(x.to_tableau()) == M(str(x)) == M(x.to_word().insertion("decomposition")[0]) == x


def test_classes_with_primes_divide_the_words():
    M = ShiftedPlacticMonoid(2, primes=True)
    words = [w for x in M.subset(4) for w in x.equivalence_class()]
    assert sorted(words) == [w for w in words_up_to(4, 2) if len(w) == 4]
    assert all(M(w[:2]) * M(w[2:]) == M(w) for w in words)


@pytest.mark.parametrize("primes", [False, True])
@pytest.mark.parametrize(("la", "mu"), [((2, 1), (2,)), ((3, 1), (2, 1)), ((1,), (3,))])
def test_sums_of_classes_multiply_as_schur_functions(la, mu, primes):
    M = ShiftedPlacticMonoid(3, primes)
    A = M.algebra(ZZ)
    total = A.sum(c * A.sum_of_monomials(M.subset(nu)) for nu, c in shifted_lr_product(la, mu, "PQ"[primes]).items())
    assert A.sum_of_monomials(M.subset(la)) * A.sum_of_monomials(M.subset(mu)) == total


def test_refusals():
    M = ShiftedPlacticMonoid(3)
    for word, message in [("14", "does not lie between"), (PrimedWord("1'"), "primed"), ("10", "does not lie between")]:
        with pytest.raises(ValueError, match=message):
            M(word)
    with pytest.raises(ValueError, match="inverse"):
        M("1") ** -1


def test_an_element_is_a_graded_word():
    M = ShiftedPlacticMonoid(3)
    x = M("1213")
    assert x in x.equivalence_class() and all(type(w) is PrimedWord for w in x.equivalence_class())
    assert PrimedWord(x) == x.to_word() == PrimedWord(list(x)) and (x.grade(), x.weight()) == (4, (2, 1, 1))
    assert M in SetsWithGrading() and all(M.grading(y) == 2 for y in M.graded_component(2))
    assert M(ShiftedPrimedTableau([[1, 1], [2]])) == M("121")
    for left in (x, 2, M.algebra(ZZ)(x)):
        with pytest.raises(TypeError):
            left * PrimedWord("2")


@pytest.mark.parametrize("key", ["12", "1 2", (1, 2), PrimedWord("12"), ShiftedTableau([[1, 2]])], ids=repr)
def test_the_algebra_reads_its_keys(key):
    M = ShiftedPlacticMonoid(3)
    A, x = M.algebra(ZZ), M("12")
    ways = [A(key), A.basis()[key], A.monomial(key), A.term(key), A.sum_of_monomials([key]), A({key: 1})]
    ways += [A.sum_of_terms([(key, 1)], distinct=True), A.one().map_support(lambda _: key)]
    assert all(f.monomial_coefficients() == {x: 1} and f[key] == f.coefficient(key) == 1 and key in f for f in ways)
    with pytest.raises(ValueError, match="does not lie between"):
        A.basis()["14"]
