"""The examples of the paper's last section."""

import pytest

from sage_primed import CompatibleSequence, PrimedWord

from support import tab


def pair(text):
    return tuple(map(tab, text.split("|")))


def test_what_is_a_compatible_sequence():
    index = [1, 1, 1, 2, 2, 3]
    for value in ["445561", "4'45'5'61"]:
        assert CompatibleSequence(index, value).value() == PrimedWord(value)
    for value in ["44'5561", "4'4'5561"]:
        with pytest.raises(ValueError, match="column 2"):
            CompatibleSequence(index, value)
    assert CompatibleSequence.from_factorization(["45'", "", "2'37'"]) == CompatibleSequence("11333", "45'2'37'")


@pytest.mark.parametrize(
    ("index", "value", "orthogonal", "symplectic"),
    [
        ("11222", "45'2'37'", "235'7'/4|112'2/2'", "2'35'7'/4|112'2/2"),
        ("1111333555", "445'52'2337'7", "223357'7/445'|11113'55/3'35", "2'23357'7/445'|11113'55/335"),
        ("123456", "41'354'2", "124'5/34|12'46'/3'5", "1'24'5/34|12'46'/35"),
        ("12", "33", "33|12", "33|12"),
        ("12", "33'", "33|12'", "33|12'"),
        ("12", "3'3'", "33|1'2'", "3'3|12'"),
        ("12", "3'3", "33|1'2", "3'3|12"),
        ("12", "53", "35|12'", "35|12'"),
        ("12", "53'", "35'|12'", "3'5|12'"),
        ("12", "5'3'", "35'|1'2'", "3'5'|12'"),
        ("12", "5'3", "35|1'2'", "35'|12'"),
    ],
)
def test_sagan_worley(index, value, orthogonal, symplectic):
    phi = CompatibleSequence(index, value)
    assert phi.insertion("orthogonal_sw") == pair(orthogonal)
    assert phi.insertion("symplectic_sw") == pair(symplectic)


def test_steps_and_tau_of_example_5_2():
    w = PrimedWord("45'2'37'")
    assert tuple(P for P, _, _ in w.insertion_steps("orthogonal_sw")) == pair("4|45'|24'5'|235'/4|235'7'/4")
    assert w.tau_sw() == {2: 4, 4: 2, 3: 3, 5: 5, 7: 7}


def test_doubling():
    phi = CompatibleSequence("11333", "45'2'37'").double()
    assert phi.value() == PrimedWord("8 10' 4' 6 14'")
    assert phi.insertion() == pair("4 6 10' 14'/8|113'3/3'")


def test_circled_matrix():
    phi = CompatibleSequence("1112223", "2'22112'1")
    A, circled = phi.circled_matrix()
    assert list(map(list, A)) == [[0, 3], [2, 1], [1, 0]] and circled == {(0, 1), (1, 1)}
    assert phi.insertion("orthogonal_sw") == pair("11122/22|1'112'3'/22")


def test_two_letter_knuth_classes():
    assert set(map(str, PrimedWord("33").symplectic_knuth_class())) == {"33", "33'"}
    assert set(map(str, PrimedWord("3'3'").symplectic_knuth_class())) == {"3'3'", "3'3"}
    assert set(map(str, PrimedWord("33").orthogonal_knuth_class())) == {"33", "33'", "3'3'", "3'3"}


def test_mixed_insertion_and_transposes():
    phi = CompatibleSequence("23457", "2'211'2'")
    assert phi.insertion("orthogonal_mixed") == pair("112'2/2'|235'7'/4")
    assert phi.insertion("symplectic_mixed") == pair("112'2/2|2'35'7'/4")
    assert phi.transpose() == CompatibleSequence("11222", "45'2'37'")
    assert CompatibleSequence("12345", "45'2'37'").transpose() == CompatibleSequence("23457", "3'412'5'")
