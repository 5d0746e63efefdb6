"""What the paper prints can be pasted, from its LaTeX or from its PDF."""

import pytest

import sage_primed as sp
from sage_primed import CompatibleSequence, ShiftedTableau

from sage.combinat.rsk import RSK
from sage.misc.latex import latex
from sage.misc.persist import dumps, loads

pytestmark = pytest.mark.filterwarnings("error")
read = CompatibleSequence.from_factorization
RULE = sp.rules.orthogonal_sw


@pytest.mark.parametrize(
    "text",
    [
        r"\smalltab{\none & 3 & 5' \\ 1 & 2 & 4 & 5}",
        "$\\smalltab{\n \\none& 3 & 5' \\\\\n 1 &2 & 4 & 5\n }$",
        r"\ytab{ \none & 3 & 5' \\ 1 & 2 & 4 & 5 }.",
        "3 5′\n1 2 4 5",
        "1 2 4 5\n3 5′",
    ],
)
def test_tableaux(text):
    for kind in ShiftedTableau, sp.SkewShiftedTableau, sp.SetValuedShiftedTableau:
        assert kind(text) == kind([[1, 2, 4, 5], [3, "5'"]])


def test_sets_in_braces():
    assert sp.SetValuedShiftedTableau(r"\smalltab{\{1,2\} & \{3',3\}}") == sp.SetValuedShiftedTableau("1,2 3',3")
    assert sp.Involution(r"\{\{1,6\},\{2,5\},\{3,4\}\}") == sp.Involution("654321")


@pytest.mark.parametrize(
    "text",
    [
        "1 1 2\n4 5' 2'",
        "1 1 2 / 4 5' 2'",
        "112/45'2'",
        "[ 1 1 2\n4 5′ 2′ ]",
        r"1 & 1 & 2 \\ 4 & 5' & 2'",
        r"\left[\barr{lllll} 1 & 1 & 2 \\ 4 & 5' & 2'\earr\right]",
        r"$\begin{bmatrix} 1 & 1 & 2 \\ 4 & 5^\prime & 2' \\ \end{bmatrix}$",
        "[[1, 1, 2],\n [4, 5', 2']]",
    ],
)
def test_sequences(text):
    assert CompatibleSequence(text) == CompatibleSequence([1, 1, 2], "45'2'")


@pytest.mark.parametrize("lines", [([], []), ([12], [34]), ([1, 1, 20], [-3, "14'", 2])], ids=str)
def test_a_sequence_reads_what_it_prints(lines):
    phi = CompatibleSequence(*lines)
    assert CompatibleSequence(latex(phi)) == CompatibleSequence(repr(phi)) == phi
    assert RSK(str(latex(phi)), insertion=RULE) == RSK(phi, insertion=RULE)


def test_a_circled_matrix():
    text = r"\left[\barr{ll} 0 & \circled{3} \\ 2 & \circled{1} \\ 1 & 0\earr\right]"
    assert CompatibleSequence.from_circled_matrix(text) == CompatibleSequence("1112223", "2'22112'1")
    with pytest.raises(ValueError, match="an entry in row 0 of the matrix"):
        CompatibleSequence.from_circled_matrix(r"\barr{l} x \earr")


@pytest.mark.parametrize(
    "text",
    [
        "8 10' | | 14'",
        "8,10' | | 14'",
        r"(8\ 10', \emptyset, 14')",
        "(8 10′, ∅, 14′)",
        r"(8\ 10', \emptyset, 14', \emptyset, \emptyset, \dots)",
        r"8 10' \mid \mid 14'",
    ],
)
def test_one_text_has_one_way_of_writing_letters(text):
    phi = CompatibleSequence([1, 1, 3], [8, "10'", "14'"])
    assert read(text) == read("(8 10')()(14')") == phi and RSK(text, insertion=RULE) == RSK(phi, insertion=RULE)


def test_factors_without_separators():
    assert read(r"(\emptyset, 1\phantom{'}2, 3'4)") == read("()(12)(3'4)") == CompatibleSequence("2233", "123'4")
    with pytest.warns(UserWarning, match="the one letter 34"):
        assert read("1 2 | 34") == CompatibleSequence([1, 1, 2], [1, 2, 34])


def test_an_element_of_a_crystal_prints_in_one_way():
    B = sp.queer_crystals.Factorizations(2, sp.Involution("(1,2)(3,4)(10,11)(12,13)"))
    assert all(B(repr(x)) == B(latex(x)) == x for x in B)
    x = B(["13", "10 12"])
    with pytest.warns(UserWarning, match="single digits for letters in 13"):
        assert repr(x) == "(1,3 | 10,12)" and B("(13 | 10,12)") == x  # as earlier versions printed it


@pytest.mark.parametrize("lines", [("1112223", "2'22112'1"), ([1] * 12, "1'" + "1" * 11), ("12", "21"), ("", "")])
def test_the_latex_of_a_circled_matrix_reads_back(lines):
    phi = CompatibleSequence(*lines)
    pair = phi.circled_matrix()
    assert CompatibleSequence.from_circled_matrix(latex(pair)) == phi
    assert latex(pair).count(r"\circled{") == len(pair[1]) and loads(dumps(pair)) == pair == tuple(pair)
