"""A subclass of a built-in rule runs its own steps, or is refused. A Hecke rule in Python does all that ours do."""

import pickle
import random
import runpy

import pytest

from sage_primed import (
    CompatibleSequence,
    PrimedWord,
    ShiftedRule,
    WeakSetValuedShiftedTableaux,
    inverse_insertion,
    rules,
)

from sage.combinat.rsk import RSK, RSK_inverse

from support import ROOT, random_factorization, words_up_to

REFUSED = {"decomposition", "serrano"}
WORD = PrimedWord("642")


class OneRow:
    def bump(self, rows, letter):
        rows[:] = [[*(rows[0] if rows else []), letter]]
        return 0, False

    def unbump(self, rows, row, primed, grew=True):
        return rows[0].pop()


@pytest.mark.parametrize("name", vars(rules))
def test_its_own_bump_is_never_ignored(name):
    class Mine(OneRow, getattr(rules, name)):
        pass

    ways = [
        lambda: WORD.insertion(Mine)[0],
        lambda: CompatibleSequence([1, 2, 3], WORD).insertion(Mine)[0],
        lambda: WORD.insertion_steps(Mine)[-1][0],
        lambda: RSK(WORD, insertion=Mine)[0],
        lambda: [inverse_insertion(["642"], ["1 2 3"], Mine)],
    ]
    for way in ways:
        if name in REFUSED:
            with pytest.raises(TypeError, match="subclass ShiftedRule itself"):
                way()
        else:
            assert [PrimedWord(row) for row in way()] == [WORD]


def test_its_own_unbump_is_never_ignored():
    class Mine(rules.symplectic_sw):
        def unbump(self, rows, row, primed):
            raise RuntimeError("mine")

    assert WORD.insertion(Mine) == WORD.insertion("symplectic_sw")
    with pytest.raises(RuntimeError, match="mine"):
        inverse_insertion(*WORD.insertion(Mine), Mine)


class OneBox(ShiftedRule):
    set_valued = True

    def bump(self, rows, letter):
        rows[:] = [[1]]
        return 0, letter != 1

    def unbump(self, rows, row, primed, grew):
        return 1 - primed / 2


class Borrowed(ShiftedRule):
    set_valued = True
    bump, unbump = rules.shifted_hecke().bump, rules.shifted_hecke().unbump


MyShiftedHecke = runpy.run_path(str(ROOT / "examples" / "own_hecke_rule.py"))["MyShiftedHecke"]


@pytest.mark.slow
@pytest.mark.parametrize("rule", [MyShiftedHecke, Borrowed])
def test_shifted_hecke_insertion_in_python_is_ours(rule):
    source = random.Random(0)
    longer = [PrimedWord([source.randint(1, 9) for _ in range(30)]) for _ in range(60)]
    for word in words_up_to(5, 4, primed=False) + longer:
        sequence = random_factorization(word, source)
        P, Q = word.insertion(rule)
        assert word.insertion("shifted_hecke") == (P, Q) and inverse_insertion(P, Q, rule) == word
        pair = sequence.insertion("shifted_hecke")
        assert sequence.insertion(rule) == pair and RSK_inverse(*pair, "sequence", insertion=rule) == sequence
        if word:
            assert (
                RSK(sequence.factors(), insertion=rule)
                == RSK(sequence.factors(), insertion=rules.shifted_hecke)
                == list(pair)
            )
    ours, theirs = ([(P, path[-1]) for P, path, _ in word.insertion_steps(r)] for r in ("shifted_hecke", rule))
    assert ours == theirs and len(sequence.plot_insertion(rule)) > 30


def test_the_three_factors_of_one_box():
    found = [RSK([factor], insertion=OneBox) for factor in ["1'1'", "1'1", "11"]]
    assert [Q for _, Q in found] == WeakSetValuedShiftedTableaux([1], 1, size=2).list()
    assert [str(*inverse_insertion(*pair, OneBox, "factors")) for pair in found] == ["1'1'", "1'1", "11"]
    assert (
        RSK(*RSK_inverse(*found[0], insertion=OneBox), insertion=OneBox) == RSK("1'1' |", insertion=OneBox) == found[0]
    )
    with pytest.raises(ValueError, match="output='factors'"):
        inverse_insertion(*found[0], OneBox, "sequence")
    with pytest.raises(ValueError, match="1' follows 1 under the same index"):
        RSK(["11'"], insertion=OneBox)
    with pytest.raises(ValueError, match="1' follows 1' under the same index"):
        RSK(["1'1'"], insertion=rules.orthogonal_sw)
    assert RSK(["11"], insertion=rules.shifted_hecke)[0] == [[11]]


def test_a_wrong_guess_is_held_as_it_is():
    class AlwaysPrimed(OneRow, ShiftedRule):
        set_valued = True

        def bump(self, rows, letter):
            return super().bump(rows, letter)[0], True

    Q = RSK(["12"], insertion=AlwaysPrimed)[1]
    assert not Q.is_semistandard() and Q not in Q.parent() and pickle.loads(pickle.dumps(Q)) == Q == [["1'", "1'"]]


@pytest.mark.parametrize(
    ("step", "error", "message"),
    [
        (lambda rows: (0, False), ValueError, "ends in a corner"),
        (lambda rows: rows.append([1]) or (len(rows) - 1, False), ValueError, "must add one box"),
        (lambda rows: rows.append([1]), TypeError, "must return a row"),
    ],
)
def test_a_step_that_breaks_the_contract(step, error, message):
    class Broken(OneBox):
        def bump(self, rows, letter):
            return step(rows)

    with pytest.raises(error, match=message):
        WORD.insertion(Broken)


def test_an_inherited_unbump_proves_nothing():
    class Mine(rules.symplectic_sw):
        bump = OneRow.bump

    with pytest.raises(ValueError, match="that Mine inherits finds no word"):
        inverse_insertion(*PrimedWord("31'2").insertion(Mine), Mine)


@pytest.mark.parametrize("name", ["orthogonal_eg", "orthogonal_sw", "symplectic_mixed"])
def test_a_step_refuses_a_prime_that_its_diagonal_cannot_hold(name):
    rule, rows = getattr(rules, name)(), [[0.5]]
    for step in lambda: rule.bump(rows, 2), lambda: rule.unbump(rows, 0, False):
        with pytest.raises(ValueError, match=r"1' in the diagonal box \(0, 0\) is primed"):
            step()
    assert rows == [[0.5]]


NARROW = ["orthogonal_eg", "symplectic_eg", "shifted_hecke", "symplectic_hecke", "kraskiewicz"]


@pytest.mark.parametrize("name", NARROW)
def test_own_steps_and_an_own_test_widen_the_domain(name):
    parent, word = getattr(rules, name), PrimedWord("1'1'1")

    class Wider(OneRow, parent):
        def check_word(self, word):
            if len(word) > 3:
                raise ValueError("too long")

    P, Q = word.insertion(Wider)
    assert [PrimedWord(row) for row in P] == [word] and word.insertion_steps(Wider)[-1][0] == P
    assert RSK(word, insertion=Wider) == [P, Q] and inverse_insertion(P, Q, Wider) == word
    with pytest.raises(ValueError, match="too long"):
        PrimedWord("2468").insertion(Wider)
    with pytest.raises(ValueError, match=r"no word has this pair \(P, Q\)"):
        inverse_insertion(P, ["1 2' 3"], Wider)

    class Asking(Wider):
        def check_word(self, word):
            parent.check_word(self, word)

    class SameSteps(parent):
        check_word = Wider.check_word

    class SameDomain(OneRow, parent):
        pass

    for rule in Asking, SameSteps, SameDomain:
        with pytest.raises(ValueError, match="the word is not"):
            word.insertion(rule)
