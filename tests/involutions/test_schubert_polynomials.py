from itertools import combinations, product

import pytest

from sage_primed import FPFInvolution, FPFInvolutions, Involution, Involutions, PipeDream, SchurGP

from sage.combinat.permutation import Permutations
from sage.combinat.schubert_polynomial import SchubertPolynomialRing
from sage.rings.integer_ring import ZZ
from sage.typeset.ascii_art import ascii_art

from support import as_dict, halves, known


def product_of(word, n):
    w = list(range(1, n + 1))
    for a in halves(word):
        w[int(a) - 1], w[int(a)] = w[int(a)], w[int(a) - 1]
    return tuple(w)


def parts_of(z, symplectic):
    if symplectic:
        return z.fpf_involution_words(), z.fpf_atoms(), z.fpf_pipe_dreams(), z.fpf_schubert_polynomial()
    return z.involution_words(), z.atoms(), z.involution_pipe_dreams(), z.involution_schubert_polynomial()


def sum_over(atoms, ring):
    polynomials = (SchubertPolynomialRing(ZZ)(list(w)).expand() for w in atoms)
    return sum(ring({(*e, *[0] * ring.ngens())[: ring.ngens()]: c for e, c in f.dict().items()}) for f in polynomials)


@pytest.mark.parametrize("case", known("schubert"))
def test_known_values(case):
    z = (FPFInvolution if case["fixed_point_free"] else Involution)(case["involution"])
    _, atoms, _, polynomial = parts_of(z, case["fixed_point_free"])
    assert sorted(map(list, atoms)) == sorted(case["atoms"]) and polynomial == polynomial.parent()(
        as_dict(case["polynomial"])
    )


@pytest.mark.parametrize(("involutions", "symplectic"), [(Involutions(5), False), (FPFInvolutions(6), True)], ids=str)
def test_against_the_words(involutions, symplectic):
    for z in involutions:
        words, atoms, dreams, _ = parts_of(z, symplectic)
        expected = {product_of(w, len(z)) for w in words}
        assert sorted(map(tuple, atoms)) == sorted(expected) and atoms.cardinality() == len(expected)
        assert {tuple(w) for w in Permutations(len(z))[::5] if w in atoms} <= expected and all(
            list(w) in atoms for w in expected
        )
        cells = [(i, j) for i, j in product(range(len(z)), repeat=2) if i >= j + symplectic and i + j + 1 < len(z)]
        literal = {D for D in map(PipeDream, combinations(cells, len(words.first()))) if D.word() in words}
        assert set(dreams) == literal and dreams.cardinality() == len(literal) and all(D in dreams for D in literal)


@pytest.mark.parametrize(
    ("involutions", "symplectic"), [(Involutions(6), False), (FPFInvolutions(8)[::4], True)], ids=["z", "y"]
)
def test_pipe_dreams_against_the_sum_over_atoms(involutions, symplectic):
    for z in involutions:
        _, atoms, dreams, polynomial = parts_of(z, symplectic)
        ring = polynomial.parent()
        assert ring.ngens() == len(z) and polynomial == sum_over(atoms, ring) == sum(ring(D.weight()) for D in dreams)


def test_the_stable_limit():
    for z in Involutions(5):
        f = Involution([1, 2, 3, 4, 5]).direct_sum(z).involution_schubert_polynomial()
        expected = z.schur_q_expansion().expand(3)
        found = expected.parent()({tuple(e)[:3]: c for e, c in f.dict().items() if not any(list(e)[3:])})
        assert found * 2 ** len(z.two_cycles()) == expected


def test_large_involutions():
    assert Involution("12876543").involution_schubert_polynomial().number_of_terms() == 1526
    z = Involution([*range(1, 21), *range(40, 20, -1)])
    assert z.atoms().first() in z.atoms() and z.involution_pipe_dreams().first() in z.involution_pipe_dreams()
    assert (
        Involution(range(16, 0, -1)).atoms().cardinality() == 2027025
        and Involution([]).involution_schubert_polynomial() == 1
    )


def test_a_pipe_dream_reads_what_it_prints():
    for D in Involution("(3,5)").involution_pipe_dreams():
        assert PipeDream(repr(D)) == PipeDream(str(ascii_art(D))) == D
    with pytest.raises(ValueError, match="below the diagonal"):
        PipeDream([(0, 1)])


def test_polynomials_are_equal_whatever_their_number_of_variables():
    small, large = Involution([2, 1]), Involution([2, 1, 3])
    assert small.involution_schubert_polynomial() == large.involution_schubert_polynomial()
    assert Involution([1, 3, 2]).involution_grothendieck_polynomial() == SchurGP(ZZ)[1].expand(2)
    assert SchurGP(ZZ)[1].expand(2) != SchurGP(ZZ)[1].expand(2, "y")
