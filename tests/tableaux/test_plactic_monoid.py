from itertools import permutations

import pytest

from sage_primed import PrimedWord, ShiftedPlacticMonoid, shifted_lr_product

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
