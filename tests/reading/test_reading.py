"""Input as people type it."""

from decimal import Decimal
from fractions import Fraction
from itertools import count, repeat

import numpy
import pytest
from hypothesis import given
from hypothesis import strategies as st

from sage_primed import (
    CompatibleSequence,
    Involution,
    PrimedWord,
    SchurQ,
    SetValuedShiftedTableau,
    ShiftedTableau,
    StandardShiftedTableaux,
    shifted_lr_product,
)

from sage.combinat.partition import Partition
from sage.combinat.permutation import Permutation
from sage.combinat.shifted_primed_tableau import PrimedEntry, ShiftedPrimedTableau
from sage.combinat.tableau import Tableaux
from sage.combinat.words.word import Word
from sage.misc.latex import latex
from sage.rings.infinity import Infinity
from sage.rings.integer_ring import ZZ
from sage.rings.rational_field import QQ
from sage.rings.real_double import RDF
from sage.typeset.ascii_art import ascii_art
from sage.typeset.unicode_art import unicode_art

from support import halves, long_words

HALVES = [4, 0.5, 3, 5, 3.5, 2]


def rational(x):
    return QQ(int(2 * x)) / 2


@pytest.mark.parametrize(
    "data",
    [
        *("41'354'2", "41′354′2", "41’354’2", "41p354p2", r"41^\prime354^{\prime}2", r"$41^{\prime}354'2$"),
        *("4 1' 3 5 4' 2", "4,1',3,5,4',2", "4, 1', 3, 5, 4', 2,", "4\t1'\t3\r\n5\n4'\u00a02\n", " 41'354'2\n"),
        *("[4, 1', 3, 5, 4', 2]", "(41'354'2)", "{4 1p 3 5 4p 2}", "$$[4,1',3,5,4',2]$$", "\ufeff41'354'2"),
        *(r"\(4\,1^\prime\,3\ 5~4^{ \prime }\quad 2\)", r"4 1^\prime 3 5 4^\prime 2", "word: 41'354'2"),
        *(HALVES, tuple(HALVES), numpy.array(HALVES), numpy.array(HALVES, dtype="float32")),
        *([kind(x) for x in HALVES] for kind in (rational, RDF, Fraction, Decimal, lambda x: PrimedEntry(rational(x)))),
        [numpy.int8(4), "1'", ZZ(3), numpy.uint64(5), "4^\\prime", " 2 "],
        *(Word([rational(x) for x in HALVES]), Word(["4", "1'", "3", "5", "4'", "2"]), Word("41'354'2")),
    ],
    ids=ascii,
)
def test_forms_of_a_word(data):
    assert halves(PrimedWord(data)) == tuple(HALVES)


def test_other_forms():
    assert halves(PrimedWord(x for x in HALVES)) == tuple(HALVES)
    assert halves(PrimedWord("−2 −1′ 0' 10")) == halves(PrimedWord([-2, -1.5, "0p", "10"])) == (-2, -1.5, -0.5, 10)
    assert halves(PrimedWord("-2")) == (-2,) and halves(PrimedWord("12")) == (1, 2)
    assert all(len(PrimedWord(empty)) == 0 for empty in ["", " ", "[]", "∅", r"$\emptyset$", "word: ", [], Word()])


@given(st.lists(st.integers(-30, 30) | st.integers(-(10**18), 10**18), max_size=60), st.randoms())
def test_words_read_what_they_print(numbers, source):
    for letters in [numbers, numbers[:1]]:
        w = PrimedWord([f"{n}'" if source.random() < 0.5 else n for n in letters])
        assert PrimedWord(str(w)) == PrimedWord(repr(w)) == PrimedWord(str(latex(w))) == w


@given(long_words(length=25), st.sampled_from([0, -12, 100]), st.sampled_from(["English", "French"]))
def test_tableaux_read_what_they_print(w, shift, convention):
    Tableaux.options.convention = convention
    try:
        P, Q = w.shift_letters(shift).insertion("symplectic_sw")[0], w.unprime().insertion("shifted_hecke")[1]
        for T, kind in [(P, ShiftedTableau), (Q, SetValuedShiftedTableau)]:
            for text in [repr(T), T._repr_diagram(), str(ascii_art(T)), str(unicode_art(T)), T.ytableau(), latex(T)]:
                assert kind(str(text)) == T
    finally:
        Tableaux.options._reset()


def test_other_objects_read_what_they_print():
    phi = CompatibleSequence([1, 12], [-3, "10'"])
    assert CompatibleSequence(repr(phi)) == phi
    z = Involution([(1, 11), (2, 3)])
    assert Involution(repr(z)) == Involution(z.cycle_string()) == z


@pytest.mark.parametrize(
    ("data", "error", "message"),
    [
        ("34''", ValueError, "position 2.*at most one prime"),
        (r"3 4^{\prime\prime}", ValueError, "position 2.*at most one prime"),
        ("3 4″", ValueError, "at most one prime"),
        ([1, 2.3], ValueError, "2.3 at position 2.*half-integer"),
        ("1 2.5", ValueError, "position 2"),
        ([1, True], TypeError, "position 2.*truth value"),
        ([numpy.True_], TypeError, "truth value"),
        ([float("nan")], ValueError, "position 1"),
        ([float("inf")], ValueError, "position 1"),
        ([1e17], ValueError, "floating-point"),
        ([None], TypeError, "position 1"),
        ("1,,2", ValueError, "position 2.*missing"),
        ("1 2 x", ValueError, "'x' at position 3"),
        ("'1", ValueError, "position 1"),
        ("[1, 2", ValueError, "position 1"),
        ("__import__('os')", ValueError, "position 1"),
        ("word: 1234...", ValueError, "cut short"),
        (123, TypeError, "sequence"),
        (ZZ(123), TypeError, "sequence"),
        (None, TypeError, "sequence"),
        ({1, 2}, TypeError, "ordered"),
        (b"12", TypeError, "sequence"),
        ([10**18 + 1], ValueError, "letters lie between"),
        ([10**5000], ValueError, "letters lie between"),
        ("9" * 5000 + ",", ValueError, "letters lie between"),
        (range(10**12), ValueError, "too long"),
        (count(), ValueError, "too long"),
        (Word([1, 2]) ** Infinity, ValueError, "too long"),
    ],
    ids=lambda value: type(value).__name__,
)
def test_bad_words(data, error, message):
    with pytest.raises(error, match=message):
        PrimedWord(data)


@pytest.mark.parametrize(
    "rows",
    [["1 2′ 4", "3p"], ["12'4", "3'", ""], ((1, 1.5, 4), iter([2.5])), "[[1, 2', 4], [3']]", "1 2' 4\r\n3'\r\n"],
    ids=type,
)
def test_forms_of_a_tableau(rows):
    assert ShiftedTableau(rows) == ShiftedPrimedTableau([[1, "2'", 4], ["3'"]], primed_diagonal=True)


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        ([[3], [1, 2]], "last row first"),
        ([[1, 2], [3, 4]], "not a strict partition"),
        ([[1, 2], [], [3]], "not a strict partition"),
        ([[None, 1, 2], [3]], "skew"),
        (ShiftedPrimedTableau([[1, 2], [3]], skew=[1]), "skew"),
        ([[1, "2''"]], "position 2 of row 0"),
        ([["1'", "1'"]], r"box \(0, 1\)"),
        ("[[1, 2], [3]", "closing"),
        (r"\ytab{\none & 1 & 2 \\ \none & 3}", "skew"),
        (r"\begin{array}{cc} 1 & 2 \end{array}", "LaTeX array"),
        (repeat([1]), "too long"),
    ],
    ids=type,
)
def test_bad_tableaux(rows, message):
    with pytest.raises(ValueError, match=message):
        ShiftedTableau(rows)


def test_a_space_in_a_set_valued_box_is_ambiguous():
    with pytest.raises(ValueError, match=r"after the comma in box \(0, 0\)"):
        SetValuedShiftedTableau(["1, 2 3"])


def test_shapes():
    for shape in [(3, 1), [3, 1, 0, 0], Partition([3, 1]), numpy.array([3, 1]), range(3, 0, -2), "[3, 1]", "3 1"]:
        assert StandardShiftedTableaux(shape) is StandardShiftedTableaux([3, 1])
    for shape, message in [
        ([2, 2], "part 2 is 2"),
        ([1, 3], "part 2 is 3"),
        ([3, 0, 1], "part 3"),
        ([3, -1], "part 2"),
    ]:
        with pytest.raises(ValueError, match=message):
            shifted_lr_product(shape, [1])
    for shape in [[2.0], [True], 3, None, ["a"]]:
        with pytest.raises(TypeError, match="the second shape"):
            shifted_lr_product([1], shape)


def test_limits_are_refused_at_once():
    Q = SchurQ(ZZ)
    for call in [
        lambda: Q[10**9] * Q[10**9],
        lambda: Q[10**7] * Q[10**7],
        lambda: Q[1] ** 10**9,
        lambda: Involution([(1, 10**9)]),
        lambda: PrimedWord([10**9]).involution(),
        lambda: PrimedWord("12") ** 10**9,
        lambda: StandardShiftedTableaux([10**9]),
    ]:
        with pytest.raises(ValueError, match=r"limit|at most"):
            call()


def test_involutions():
    forms = [[3, 2, 1, 5, 4], "32154", "3 2 1 5 4", "(1,3)(4,5)", "(1 3) (5 4)", "[(1,3),(4,5)]", [(1, 3), (4, 5)]]
    forms += [((3, 1), (2,), (4, 5)), Permutation([3, 2, 1, 5, 4]), numpy.array([3, 2, 1, 5, 4])]
    assert all(Involution(form) == [3, 2, 1, 5, 4] for form in forms)
    assert Involution((1, 3)) == Permutation((1, 3)) and Involution("()") == Involution([]) == []
    for data, message in [
        ([2, 3, 1], "not an involution"),
        ((3, 2, 1), "use a list"),
        ([1, 1], "second time"),
        ([0, 1], "value 1"),
        ("(1,2)(2,3)", "second time in cycle 2"),
    ]:
        with pytest.raises(ValueError, match=message):
            Involution(data)


def test_permutation_group_elements():
    groups = pytest.importorskip("sage.groups.perm_gps.permgroup_named", reason="needs GAP, which SageMath has")
    SymmetricGroup = groups.SymmetricGroup
    assert Involution(SymmetricGroup(6)("(1,3)(4,5)")) == [3, 2, 1, 5, 4, 6]
    with pytest.raises(ValueError, match="not an involution"):
        Involution(SymmetricGroup(3)("(1,2,3)"))


@pytest.mark.parametrize(
    "text",
    [
        *("1 2 4 5 / 3 5'", "1245/35'", "1245\n35'", r"1 & 2 & 4 & 5 \\ 3 & 5'", r"1 & 2 & 4 & 5 \\ & 3 & 5' \\"),
        *(
            "1,2,4,5\n3,5'",
            "1, 2, 4, 5; 3, 5'",
            r"\young(1245,:35')",
            r"\young(:3{5'},1245)",
            r"\ytableaushort{1245,\none3{5'}}",
        ),
        *("1 2 4 5\n. 3 5'", ". 3 5'\n1 2 4 5", "[[1, 2, 4, 5], [None, 3, 5']]", r"1 2 4 5 \\ 3 5^\prime"),
        *([[1, 2, 4, 5], [None, 3, "5'"]], ["1 2 4 5", ". 3 5'"], [[1, 2, 4, 5], [".", 3, "5'"]]),
    ],
    ids=str,
)
@pytest.mark.filterwarnings("error")
def test_tableaux_as_people_type_them(text):
    assert ShiftedTableau(text) == [[1, 2, 4, 5], [3, "5'"]]


@pytest.mark.parametrize(
    "text",
    [r"(4, 1'35, \emptyset, 2)", "4 | 1'35 | | 2", r"$(4 \mid 1' 3 5 \mid \emptyset \mid 2)$", "4/1',3,5/∅/2"]
    + ["[[4], [1', 3, 5], [], [2]]", "(4)(1'35)()(2)", "[word: 4, word: 1'35, word: , word: 2]"],
)
def test_factorizations_as_people_type_them(text):
    assert CompatibleSequence.from_factorization(text) == CompatibleSequence([1, 2, 2, 2, 4], "41'352")


@pytest.mark.filterwarnings("error")
def test_a_digit_is_a_point_where_nothing_separates():
    assert Involution("(14)(36)") == Involution("(14) (36)") == Involution([(1, 4), (3, 6)])
    assert Involution("(1,2)(10)") == Involution([(1, 2), (10,)]) and Involution("(1,14)").two_cycles() == [(1, 14)]
    assert Involution(Permutation(range(1, 13)).cycle_string(singletons=True)) == list(range(1, 13))
    assert shifted_lr_product("12", "[31]") == shifted_lr_product([12], "31,")


def test_two_readings_are_named():
    with pytest.warns(UserWarning, match=r"the one row \[31\], not as \[3, 1\]") as caught:
        assert SchurQ(ZZ)["31"] == SchurQ(ZZ)[31]
    assert caught[0].filename == __file__
    with pytest.warns(UserWarning, match="1 2 3"):
        assert ShiftedTableau("123") == [[123]]
    with pytest.warns(UserWarning, match=r"\(3, 6\)"):
        assert len(Involution("(1,4)(36)")) == 36
    with pytest.raises(ValueError, match="one factor or several"):
        CompatibleSequence.from_factorization("1 3 4")
