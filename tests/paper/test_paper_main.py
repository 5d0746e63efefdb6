"""The examples of the paper, from the introduction to the proofs. docs/conventions.rst lists its slips."""

import pytest

from sage_primed import (
    CompatibleSequence,
    Involution,
    PrimedWord,
    ShiftedTableau,
    demazure_product,
    dominant_involution,
)

from sage.combinat.rsk import RSK

from support import tab

W = PrimedWord


def texts(words):
    return set(map(str, words))


def from_one(path):
    return [(r + 1, c + 1) for r, c in path]


def test_words_of_small_involutions():
    assert texts(Involution("321").involution_words()) == {"12", "21"}
    assert texts(Involution("321").primed_involution_words()) == {"12", "1'2", "21", "2'1"}
    assert texts(W("121").braid_class("coxeter")) == {"121", "212"}
    assert texts(Involution("3412").involution_words()) == {"132", "312"}
    assert texts(Involution("4231").involution_words()) == {"123", "213", "231", "321"}


def test_1232_through_the_demazure_product():
    z = [1, 2, 3, 4]
    for n, expected in enumerate(["2134", "3214", "4231", "4321"], 1):
        a = int("1232"[n - 1])
        z = demazure_product((a, a + 1), z, (a, a + 1))
        assert z == Involution(expected) == Involution(z).parent()(W("1232"[:n]).involution())


def test_primed_braid_chain():
    chain = ["1'232'", "1'3'23", "13'23", "3'123", "3123", "1323", "1232", "2132", "2312", "3212", "3121"]
    graph = W(chain[0]).braid_class().graph()
    assert all(W(word) in graph for word in chain)
    assert graph.has_edge(W("1'232'"), W("1'3'23")) and graph.has_edge(W("1232"), W("2132"))


@pytest.mark.parametrize(
    ("factors", "Q"),
    [
        (["", "1", "", "2"], "2 4"),
        (["", "1'", "", "2"], "2' 4"),
        (["", "2", "", "1"], "2 4'"),
        (["", "2'", "", "1"], "2' 4'"),
        (["", "12"], "2 2"),
        (["", "1'2"], "2' 2"),
    ],
)
def test_six_forms_of_the_introduction(factors, Q):
    assert CompatibleSequence.from_factorization(factors).insertion() == (tab("1 2"), tab(Q))


def test_section_2_3():
    B, T = tab("1' 2' 4' 6/2' 7 7/8"), tab("1' 2' 4' 6/3 5' 7/8'")
    assert B.is_semistandard() and not B.is_standard() and T.is_standard()
    assert (str(B.row_word()), str(T.row_word())) == ("82'771'2'4'6", "8'35'71'2'4'6")
    assert (str(B.column_word()), str(T.column_word())) == ("1'2'2'874'76", "1'32'8'5'4'76")
    assert T.descents() == [1, 3, 6, 7]
    assert B.unprime() == [[1, 2, 4, 6], [2, 7, 7], [8]]


@pytest.mark.parametrize(
    ("T", "u", "result", "weak", "strict"),
    [
        ("1 3 4", 2, "1 2 4/3", [(1, 2), (2, 2)], None),
        ("1 3' 4", 2, "1 2 4/3", [(1, 2), (2, 2)], None),
        ("1 3 4'/4 5", 2, "1 2 4 5/3 5'", [(1, 2), (2, 2), (1, 3), (1, 4)], [(1, 2), (2, 2), (2, 3), (1, 4)]),
        ("1 3' 4/5 6", 2, "1 2 4 6/3 5'", [(1, 2), (2, 2), (2, 3), (1, 4)], None),
        ("1 3' 5/5 6/7", 4, "1 3' 4 7/5 6/7", [(1, 3), (2, 2), (2, 3), (1, 4)], [(1, 3), (2, 3), (3, 3), (1, 4)]),
        ("1 2 4/3 5", 3, "1 2 3/3 4/5", [(1, 3), (2, 3), (3, 3)], None),
    ],
)
def test_single_insertions(T, u, result, weak, strict):
    assert tab(T).orthogonal_insert(u) == tab(result)
    assert list(map(from_one, tab(T).bumping_paths(u))) == [weak, strict or weak]


@pytest.mark.parametrize(
    ("word", "Q"), [("134524'", "1 2 3 4/5 6"), ("5'431'4'2", "1' 2' 3' 4'/5' 6'"), ("41'354'2", "1 2' 4 6'/3' 5")]
)
def test_example_3_4(word, Q):
    assert (W(word).PO(), W(word).QO()) == (tab("1 2 4 5/3 5'"), tab(Q))


def test_edelman_greene_is_embedded():
    P, Q = (W("-3,-1,-2,1,0,-1,3,2,1,0") * W("23121")).insertion()
    assert tab("-3 -2 -1 0 1 2/-1 0 1 2 3/1 2 3/3") == P
    assert tab("1 2 4 7 11 12/3 5 8 13 14/6 9 15/10,") == Q
    plain_P, plain_Q = RSK([2, 3, 1, 2, 1], insertion=RSK.rules.EG)
    assert [list(row[4 - r :]) for r, row in enumerate(P[:3])] == list(map(list, plain_P))
    assert [[x.integer() - 10 for x in row[4 - r :]] for r, row in enumerate(Q[:3])] == list(map(list, plain_Q))


def test_semistandard_example():
    phi = CompatibleSequence.from_factorization(["", "4", "1'3", "", "5", "", "4'", "2"])
    assert phi in W("41'354'2").increasing_factorizations(8)
    assert (phi.PO(), phi.QO()) == (tab("1 2 4 5/3 5'"), tab("2 3' 5 8'/3' 7"))


def test_dominant_involution_421():
    z = dominant_involution([4, 2, 1])
    assert z == Involution("(1,5)(2,4)(3,6)")
    assert [sum(r == i for r, _ in z.involution_rothe_diagram()) for i in range(4)] == [1, 2, 3, 1]
    assert z.involution_shape() == [4, 2, 1]
    assert z.insertion_tableaux().list() == [tab("1 2 3 4/3 4/5")]


def test_ock_example():
    images = ["4'5'7121'", "54'7121'", "45'7121'", "45'1721'", "45'1721'", "45'72'12"]
    assert [str(W("45'7121'").ock(i)) for i in range(-1, 5)] == images


def test_dual_equivalence_examples():
    T = tab("1' 2' 4' 6/3 5' 7")
    assert T.shifted_reading_word() == W("4523716")
    assert tab("1' 2' 4' 6/3' 5' 7").s(2) == tab("1' 2 4' 6/3' 5' 7")
    assert T.s(1) == T.d(1) == tab("1 2 4' 6/3' 5' 7")
    assert T.s(3) == T.d(2) == T.d(3) == tab("1' 2' 3' 6/4 5' 7")
    assert T.s(4) == tab("1' 2' 4 6/3 5 7")
    assert T.s(5) == T.d(5) == tab("1' 2' 4' 5/3 6' 7")
    assert (T.d(-1), T.d(0), T.d(4)) == (tab("1 2' 4' 6/3 5' 7"), tab("1' 2 4' 6/3 5' 7"), T)


def test_gamma_examples():
    assert [W("513243541").gamma(i) for i in range(1, 10)] == [(3, 4), (2, 5), (1, 6)] + [None] * 6
    T = W("51324").PO()
    assert tab("1 2 4/3 5") == T
    assert T.gamma_tableau("3154") == [[(2, 5), None, None], [(1, 6), (3, 4)]]
    assert T.cycle_sequence("3154") == W("513243154").cycle_sequence(5) == [((2, 5), 1), ((1, 6), 3)]
    assert T.bump_sequence("3154") == [(2, 2, 3, None), (2, 2, 4, None), (2, 2, 5, (3, 4))]


def test_cycles_of_the_running_figures():
    T = ShiftedTableau([[1, 3, 4], [5, 6]])
    assert T.gamma_tableau([2]) == [[(1, 3), (2, 5), None], [(4, 7), None]]
    assert T.orthogonal_insert(2).gamma_tableau() == [[(1, 3), None, None, None], [(2, 5), (4, 7)]]
    T = ShiftedTableau([[1, 3, 5], [5, 6], [7]])
    assert T.gamma_tableau([4]) == [[(1, 2), (3, 5), None], [(6, 7), None], [(4, 8)]]
    assert T.orthogonal_insert(4).gamma_tableau() == [[(1, 2), (3, 5), None, None], [(4, 8), None], [(6, 7)]]


def test_example_4_8():
    w, (a, b, c) = W("513243154"), [(1, 6), (2, 5), (3, 4)]
    steps = "5|1 5|1 3/5|1 2 5/3|1 2 4/3 5|1 2 3/3 4/5|1 2 3 4/3 4/5|1 2 3 4 5/3 4/5|1 2 3 4 5/3 4 5/5"
    assert [P for P, _, _ in w.insertion_steps()] == list(map(tab, steps.split("|")))
    sequences = [[(c, 5)], [(b, 1)], [(b, 1), (c, 5)], *[[(b, 1), (a, 3)]] * 2, [(b, 1), (a, 3), (c, 5)]]
    assert [w.cycle_sequence(i) for i in range(1, 10)] == sequences + [[(a, 1), (b, 3), (c, 5)]] * 3
    moved = [{x for x, y in w.tau(i).items() if x != y} for i in range(1, 10)]
    assert moved == [set(), {b, c}, set(), {a, c}, set(), set(), {a, b}, set(), set()]
    assert w.tau() == {a: c, b: b, c: a}
