"""Weak K-Knuth classes, against the relations on words and against K-theoretic slides."""

import random
from functools import cache
from itertools import product

import pytest

import sage_primed as sp
from sage_primed import IncreasingShiftedTableau, IncreasingShiftedTableaux, PrimedWord
from sage_primed.words import k_knuth

from sage.misc.persist import dumps, loads

from support import shapes_up_to


@cache
def in_all_letters(n):
    shapes = [shape for shape in shapes_up_to(n * (n + 1) // 2) if max(shape, default=0) <= n]
    return [T for shape in shapes for T in IncreasingShiftedTableaux(shape, [], n) if len(set(T.row_word())) == n]


def moves(w, longest):
    """Yield the words that one relation gives, up to a length."""
    if len(w) > 1:
        yield (w[1], w[0], *w[2:])
    for i, a in enumerate(w):
        if len(w) < longest:
            yield (*w[:i], a, *w[i:])
        if w[i + 1 : i + 2] == (a,):
            yield w[:i] + w[i + 1 :]
    for i, (a, b, c) in enumerate(zip(w, w[1:], w[2:])):
        if a == c:
            yield (*w[:i], b, a, b, *w[i + 3 :])
        if min(a, b) < c < max(a, b):
            yield (*w[:i], b, a, c, *w[i + 3 :])
        if min(b, c) < a < max(b, c):
            yield (*w[:i], a, c, b, *w[i + 3 :])


def reached(w, longest):
    found, waiting = {w}, [w]
    while waiting:
        new = set(moves(waiting.pop(), longest)) - found
        found |= new
        waiting += new
    return found


@pytest.mark.slow
@pytest.mark.parametrize("n", [3, 4, 5])
def test_the_classes_are_those_of_the_relations(n):
    words = {T: tuple(map(int, T.row_word().integers())) for T in in_all_letters(n) if T.size() <= 7}
    for T, word in words.items():
        near = reached(word, 8)
        assert {U for U in words if words[U] in near} == {U for U in T.k_knuth_class() if U in words}


@pytest.mark.parametrize(("n", "counts"), [(3, (3, 3, 3)), (4, (7, 7, 7)), (5, (25, 24, 23)), (6, (113, 82, 63))])
def test_the_numbers_of_classes(n, counts):
    tableaux = in_all_letters(n)
    classes = {T.k_knuth_class() for T in tableaux}
    assert (len(tableaux), len(classes), sum(T.is_unique_rectification_target() for T in tableaux)) == counts


def test_words():
    source = random.Random(0)
    for _ in range(100):
        w = u = tuple(source.choice([-4, 0, 1, 2, 7, 10**18]) for _ in range(source.randrange(1, 10)))
        for _ in range(200):
            u = source.choice([u, *moves(u, 14)])
        assert PrimedWord(w).is_k_knuth_equivalent(u)
    short = [w for n in range(4) for w in product([1, 2, 3], repeat=n)]
    for w in short:
        near = reached(w, 6)
        assert [PrimedWord(w).is_k_knuth_equivalent(u) for u in short] == [u in near for u in short]


def test_slides_keep_the_class():
    orders, differ = IncreasingShiftedTableaux([3, 1], [], 4).list(), 0
    for T in IncreasingShiftedTableaux([5, 4, 2], [3, 1], 5):
        ends = {T.rectify(order) for order in orders}
        assert ends <= set(T.k_knuth_class()) and T.slide().k_knuth_class() == T.k_knuth_class()
        assert all(map(T.is_k_knuth_equivalent, ends)) and not T.is_k_knuth_equivalent("1 2 3 4 5")
        assert len(ends) == 1 or not any(U.is_unique_rectification_target() for U in ends)
        differ += len(ends) > 1
    assert differ


def test_the_shortcuts_change_nothing(monkeypatch):
    tableaux = in_all_letters(6)
    classes = [T.k_knuth_class() for T in tableaux]
    monkeypatch.setattr(k_knuth, "_MOST_SORTED_AT_ONCE", 0)
    monkeypatch.setattr(k_knuth, "_is_known_to_be_alone", lambda rows: False)
    assert [T.k_knuth_class() for T in tableaux] == classes


def test_large_targets():
    minimal = [[r + c + 1 for c in range(r, r + part)] for r, part in enumerate([30, 20, 10])]
    by_rows = [range(1, 31), range(31, 51), range(51, 61)]
    assert all(sp.ShiftedTableau(rows).is_unique_rectification_target() for rows in (minimal, by_rows, []))
    assert not PrimedWord(range(1, 40)).is_k_knuth_equivalent([1, 3, 2, *range(4, 40)])
    sp.set_memory_limit(2**22)
    with pytest.raises(MemoryError):
        IncreasingShiftedTableau([range(1, 40, 2), range(4, 40, 2)]).k_knuth_class()


def test_kinds_and_refusals():
    P = PrimedWord("41235").insertion("shifted_hecke")[0]
    members = P.k_knuth_class()
    assert members.cardinality() == 2 and P in members and loads(dumps(members)) == members
    assert all(isinstance(T, IncreasingShiftedTableau) for T in members)
    for call, cause in [
        (sp.ShiftedTableau("1 1").k_knuth_class, "not increasing"),
        (sp.ShiftedTableau("1 2'").is_unique_rectification_target, "primed"),
        (IncreasingShiftedTableau(". 1").is_unique_rectification_target, "straight"),
        (lambda: PrimedWord("12").is_k_knuth_equivalent("1'2"), "the other word is not unprimed"),
    ]:
        with pytest.raises(ValueError, match=cause):
            call()
