"""Both ends of every set: against its listing where that is short, and in sets that no walk could cross."""

import random

import pytest

import sage_primed as sp
from sage_primed import queer_crystals as crystals
from sage_primed.sets import listing

from examples_of_everything import PARENTS

Y = sp.FPFInvolution("(1,4)(2,3)(5,8)(6,7)")
FINITE = [S for S in PARENTS.values() if isinstance(S, listing.Listing) and S.is_finite()] + [
    sp.Involution("(1,5)(2,4)(3,6)").primed_involution_words(),
    Y.symplectic_hecke_words(6),
    sp.shifted_lr_tableaux([4, 2, 1], [3, 2]),
    sp.symplectic_lr_tableaux([3, 1], [4, 2]),
    sp.PrimedWord("1234").increasing_factorizations(6),
    sp.StandardShiftedTableaux(7, False),
    sp.SemistandardShiftedTableaux([4, 2, 1], 4, False),
    sp.OrthogonalGrassmannian(7).shapes(),
    crystals.Factorizations(3, "(1,3)(4,6)"),
    crystals.SymplecticFactorizations(3, Y),
    crystals.Words(2, 2).tensor(crystals.Words(2, 3).component("121"), crystals.Words(2, 1)),
]
LARGE = [
    sp.PrimedWords().of_length(40, 3),
    sp.LagrangianGrassmannian(70).shapes(),
    sp.PrimedWord(range(1, 21)).increasing_factorizations(22),
    sp.PrimedWord(range(1, 61)).coxeter_knuth_class(),
    sp.Involution(range(12, 0, -1)).involution_words(),
    sp.Involution(range(12, 0, -1)).primed_involution_words(),
    sp.FPFInvolution(range(10, 0, -1)).symplectic_hecke_words(23),
    sp.shifted_lr_tableaux([11, 9, 7, 5, 3, 1], [11, 9, 7, 5, 3, 1]),
    sp.symplectic_lr_tableaux([8, 6, 4, 2], [8, 6, 4, 2]),
    sp.SemistandardShiftedTableaux([20, 15, 10, 5], 30),
    sp.StandardShiftedTableaux(range(39, 0, -2)),
    sp.Involution(range(18, 0, -1)).atoms(),
    crystals.Words(5, 12),
    crystals.Factorizations(6, list(range(9, 0, -1))),
    crystals.Words(5, 12).tensor(crystals.Tableaux(5, [7, 4, 2])),
]


@pytest.mark.parametrize(("near", "steps"), [(1000, 10**4), (2, 10**4), (2, 1)])
@pytest.mark.parametrize("S", FINITE, ids=str)
def test_slices_against_the_listing(S, near, steps, monkeypatch):
    monkeypatch.setattr(listing, "_NEAR", near)
    monkeypatch.setattr(listing, "_STEPS_PER_UNRANK", steps)
    members, source = S.list(), random.Random(0)
    size = len(members)
    assert list(reversed(S)) == members[::-1] and S.last() == members[-1] and S.first() == members[0]
    for i in {0, size - 1, *(source.randrange(size) for _ in range(4))}:
        assert S[i] == S[i - size] == members[i] and S.rank(members[i]) == i
    for _ in range(12):
        start, stop = (source.choice([None, 1, -1, -3, source.randint(-size - 2, size + 2)]) for _ in range(2))
        part = slice(start, stop, source.choice([1, -1, 2]) * (1 + size // 8))
        assert S[part] == members[part]
    assert S[-3:] == members[-3:] and S[-1:-4:-1] == members[-1:-4:-1] and S[-size - 5 : 2] == members[:2]
    with pytest.raises(IndexError, match="before the start"):
        S[-size - 1]


@pytest.mark.parametrize("S", LARGE, ids=str)
def test_the_far_end_of_large_sets(S):
    size, end = S.cardinality(), S[-3:]
    assert size > 10**7 and len(set(end)) == 3 and all(x in S for x in end)
    assert end == S[size - 3 : size] == S[:-4:-1][::-1] == [S[-3], S[size - 2], S.last()]
    assert S.rank(end[0]) == size - 3 and S[:: size - 1] == [S.first(), S.last()]


def test_the_last_tableau_of_a_size_needs_no_count():
    assert sp.StandardShiftedTableaux(210).last().shape() == list(range(20, 0, -1))
    assert sp.LagrangianGrassmannian(3000).shapes()[-2] == list(range(3000, 1, -1))


def test_an_infinite_set_refuses_an_endless_walk():
    S = sp.SemistandardShiftedTableaux([2, 1])
    for call in (lambda: S[2**63], lambda: S.iterator_range(2**63), lambda: S[0 : 2**70 : 2**63]):
        with pytest.raises(ValueError, match="out of reach"):
            call()
    assert S[2**63 : 5] == [] and S[: 3 : 2**63] == [S[0]]
