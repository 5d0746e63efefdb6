"""The kernel that checks the conjectures, against a check of one word at a time, with right and wrong operators."""

import random
from functools import partial

import pytest

from sage_primed import PrimedWord, StandardShiftedTableaux, find_counterexample
from sage_primed.exhaustive.conjectures import CONJECTURES, Conjecture

from support import words_up_to

CLAIMS = [
    Conjecture(operator, *kind)
    for operator in ("okn", "spkn", "ock")
    for kind in [(True, False), (True, True), (False, False)]
]


def holds(claim, w):
    rule, move = "orthogonal_sw" if claim.orthogonal else "symplectic_sw", getattr(PrimedWord, claim.operator)
    P, Q = w.insertion(rule)
    indices = range(-1 if claim.orthogonal else 1, len(w) - 1)
    for i in indices:
        p, q = move(w, i).insertion(rule)
        if (claim.orthogonal and p != P) or (not claim.fibres and q != Q.d(i)):
            return False
    if not claim.fibres or w != P.row_word():
        return True
    found = [w]
    for v in found:
        found += {move(v, i) for i in indices}.difference(found)
    return len(found) == StandardShiftedTableaux(P.shape(), primed_diagonal=True).cardinality()


@pytest.mark.parametrize("claim", CLAIMS, ids=str)
def test_each_word_gets_the_verdict_of_the_definition(claim):
    source = random.Random(0)
    longer = [
        PrimedWord([f"{source.randint(-2, 6)}{source.choice(['', chr(39)])}" for _ in range(9)]) for _ in range(40)
    ]
    for w in [*words_up_to(4, 3), *longer[: 5 if claim.fibres else 40]]:
        assert (claim.check([w._codes])[1] is None) == holds(claim, w), w


@pytest.mark.parametrize("packed", [False, True])
@pytest.mark.parametrize("claim", CLAIMS, ids=str)
def test_a_wrong_operator_is_caught_at_the_same_word(claim, packed, monkeypatch):
    monkeypatch.setitem(CONJECTURES, "claim", claim)
    fast, slow = (
        find_counterexample(s, max_length=4, max_letter=3, packed=packed) for s in ("claim", partial(holds, claim))
    )
    assert (fast.checked, fast.counterexample) == (slow.checked, slow.counterexample)
    right = claim.operator == "okn" or claim == CONJECTURES["sw-conj3"]
    assert (fast.counterexample is None) == right


def test_a_class_smaller_than_its_fibre_is_noticed():
    assert "class" in Conjecture("spkn", True, True).check([PrimedWord("1")._codes])[2]


@pytest.mark.parametrize("packed", [False, True])
def test_words_without_primes(packed):
    seen, totals, bounds = [], [], {"max_length": 4, "max_letter": 3, "packed": packed}
    find_counterexample(lambda w: not seen.append(w), **bounds)
    plain, seen = [w for w in seen if w == w.unprime()], []
    find_counterexample(lambda w: not seen.append(w), primes=False, progress=lambda _, n: totals.append(n), **bounds)
    assert seen == plain and set(totals) == {len(plain)}
    assert find_counterexample("sw-conj2", primes=False, **bounds).checked == len(plain)


@pytest.mark.parametrize("max_letter", [None, 0, 2])
def test_the_packed_words(max_letter):
    seen, totals = [], []
    options = {"max_length": 4, "max_letter": max_letter, "progress": lambda _, total: totals.append(total)}
    find_counterexample(lambda w: not seen.append(w), packed=True, **options)
    words = words_up_to(4, 4 if max_letter is None else max_letter)
    assert seen == [w for w in words if len(set(numbers := w.unprime().integers())) == max(numbers, default=0)]
    assert set(totals) == {len(seen)}
    with pytest.raises(TypeError, match="takes no words"):
        find_counterexample("sw-conj", ["1"], packed=True)
