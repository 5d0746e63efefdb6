import random
from collections import Counter
from itertools import product

import pytest

from sage_primed import (
    SemistandardShiftedTableaux,
    SkewShiftedTableau,
    SkewShiftedTableaux,
    shifted_lr_skew,
    stembridge_tableaux,
)

from sage.combinat.shifted_primed_tableau import ShiftedPrimedTableau
from sage.combinat.tableau import Tableaux
from sage.misc.latex import latex
from sage.misc.randstate import set_random_seed
from sage.typeset.ascii_art import ascii_art
from sage.typeset.unicode_art import unicode_art

from support import halves, shapes_up_to, tab, words_up_to

SKEW = [
    ((4, 2, 1), (2,)),
    ((5, 3, 1), (3, 1)),
    ((4, 3, 2), (3, 1)),
    ((3, 2, 1), (1,)),
    ((5, 4, 1), (4, 2, 1)),
    ((2, 1), (2, 1)),
]


def samples():
    set_random_seed(0)
    for outer, inner in SKEW:
        yield from SkewShiftedTableaux(outer, inner, 2)
    for outer, inner, n in [((9, 7, 6, 3, 1), (5, 4, 1), 5), ((8, 7, 6, 5, 4), (6, 3), 6), ((12, 8, 3), (7, 2), 3)]:
        yield from (SkewShiftedTableaux(outer, inner, n).random_element() for _ in range(40))


def test_the_order_of_the_slides_does_not_matter():
    source = random.Random(0)
    for T in samples():
        expected = T.rectify()
        assert expected == T.row_word().insertion("symplectic_sw")[0]
        while T.inner_corners():
            corner = source.choice(T.inner_corners())
            slid, vacated = T.slide(corner, return_vacated=True)
            slid.check()
            assert slid == T.slide(corner) and slid.reverse_slide(vacated, return_vacated=True) == (T, corner)
            T = slid
        assert T == expected == T and hash(T) == hash(expected)


def test_a_word_on_an_antidiagonal():
    for w in words_up_to(4, 2):
        rows = [[None] * (2 * i) + [letter] for i, letter in enumerate(w)][::-1]
        assert SkewShiftedTableau(rows).rectify() == w.insertion("symplectic_sw")[0]


def test_evacuation():
    for shape in shapes_up_to(6):
        for T in SemistandardShiftedTableaux(shape, 3):
            image = T.evacuation(3)
            assert image.shape() == T.shape() and image.is_semistandard() and image.evacuation(3) == T
            assert (*image.weight(), 0, 0, 0)[:3] == (*T.weight(), 0, 0, 0)[:3][::-1]
    with pytest.raises(ValueError, match="max_entry must be at least 4"):
        tab("1 4").evacuation(3)


def test_stembridges_tableaux_by_their_definitions():
    for outer, inner in SKEW:
        tableaux = SkewShiftedTableaux(outer, inner, 3).list()
        expected = {T for T in tableaux if all(set(halves(row)) == {k} for k, row in enumerate(T.rectify(), 1))}
        assert (
            {T for T in tableaux if T.is_littlewood_richardson()} == expected == set(stembridge_tableaux(outer, inner))
        )


def test_stembridges_tableaux_count_the_skew_functions():
    for outer, inner in [*product(shapes_up_to(11), shapes_up_to(6)), ((10, 8, 6, 4, 2), (6, 3, 1))]:
        if expected := shifted_lr_skew(outer, inner):
            tableaux = stembridge_tableaux(outer, inner)
            listed = set(tableaux)
            assert Counter(T.weight() for T in listed) == expected and all(T in tableaux for T in listed)
            weight = max(expected, key=expected.get)
            assert len(stembridge_tableaux(outer, inner, weight).list()) == expected[weight]
    assert stembridge_tableaux([4, 2], [2], [2, 2]).list() == stembridge_tableaux([4, 2], [2], [3]).list() == []
    assert stembridge_tableaux([40, 30, 20, 10], [25, 15, 5]).first().is_littlewood_richardson()


@pytest.mark.parametrize("convention", ["English", "French"])
def test_skew_tableaux_read_what_they_print(convention):
    Tableaux.options.convention = convention
    try:
        for T in list(samples())[::9]:
            for text in [repr(T), T._repr_diagram(), str(ascii_art(T)), str(unicode_art(T)), T.ytableau(), latex(T)]:
                assert SkewShiftedTableau(str(text)) == T
    finally:
        Tableaux.options._reset()


def test_skew_tableaux_and_sage():
    plain = ShiftedPrimedTableau([["2'", 3], [1, 4], [5]], skew=[2])
    T = SkewShiftedTableau(plain)
    assert plain == T == SkewShiftedTableau(r"\young(::{2'}3,:14,::5)") and hash(T) == hash(plain)
    for name, arguments in [
        ("shape", ()),
        ("weight", ()),
        ("max_entry", ()),
        ("to_chain", ()),
        ("restriction_shape", (2,)),
    ]:
        assert getattr(T, name)(*arguments) == getattr(plain, name)(*arguments)


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: SkewShiftedTableau(". 2 1"), r"box \(0, 2\)"),
        (lambda: SkewShiftedTableau([[None, 1, 2], [None, 3]]), "inner shape is not a strict partition"),
        (lambda: SkewShiftedTableau([[1, None]]), "after a letter"),
        (lambda: SkewShiftedTableau(". . 1").slide((0, 0)), r"not among the inner corners \[\(0, 1\)\]"),
        (lambda: SkewShiftedTableau("1").reverse_slide((1, 1)), "outside corners"),
        (lambda: SkewShiftedTableaux([3], [2, 1]), "row 1"),
    ],
)
def test_refusals(call, message):
    with pytest.raises(ValueError, match=message):
        call()
