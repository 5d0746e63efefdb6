from itertools import pairwise

from hypothesis import given

from oracles import insertion, involutions
from support import boxes, halves, long_involution_words, primed_involution_words


def check_marked_prop(w):
    gammas, marked = involutions.gammas(halves(w)), w.marked_cycles()
    assert [w.gamma(i + 1) for i in range(len(w))] == gammas
    assert marked == {cycle for cycle, letter in zip(gammas, w) if letter.is_primed()}
    assert w.unprime().with_marked_cycles(marked) == w
    for i in range(-1, len(w) - 1):
        changed = set()
        if i == -1:
            changed = {gammas[0]}
        elif i == 0 and abs(w[0].integer() - w[1].integer()) > 1 and w[0].is_primed() != w[1].is_primed():
            changed = {gammas[0], gammas[1]}
        assert w.ock(i).marked_cycles() == marked ^ changed


def check_tau_prop(w):
    a, tau, marked = w.unprime(), w.tau(), w.marked_cycles()
    assert tau == insertion.tau(halves(a))
    P, Q = w.insertion()
    gammas = {(r, c): cycle for r, row in enumerate(a.PO().gamma_tableau()) for c, cycle in enumerate(row, r)}
    assert gammas == insertion.gamma_tableau(boxes(a.PO()), [])
    for (r, c), theta in gammas.items():
        assert (Q if r == c else P)[r][c - r].is_primed() == (theta is not None and tau[theta] in marked)


def check_cseq_lem(a):
    sequences = insertion.cycle_sequences(halves(a))
    assert [a.cycle_sequence(i) for i in range(len(a) + 1)] == sequences
    for j, (before, after) in enumerate(pairwise(sequences), 1):
        bumps = a.bump_sequence(j)
        p, (y, strict_y, u, theta), expected = len(bumps) - 1, bumps[-1], list(before)
        if p == y == strict_y == len(before):
            expected.append((theta, u))
        elif p == y == strict_y:
            expected[p] = (before[p][0] if u + 1 == before[p][1] else theta, u)
        elif p == y:
            expected[p : p + 2] = (before[p + 1][0], u), (before[p][0], before[p + 1][1])
        assert after == expected


def test_all_words_of_s5():
    for w in primed_involution_words(5):
        check_marked_prop(w)
        check_tau_prop(w)
        if w.is_involution_word():
            check_cseq_lem(w)


@given(long_involution_words(points=18, length=60))
def test_long_words(w):
    check_marked_prop(w)
    check_tau_prop(w)
    check_cseq_lem(w.unprime())
