"""A subclass of a built-in rule runs its own steps, or is refused."""

import pytest

from sage_primed import CompatibleSequence, PrimedWord, inverse_insertion, rules

from sage.combinat.rsk import RSK

REFUSED = {"shifted_hecke", "symplectic_hecke", "decomposition", "serrano"}
WORD = PrimedWord("642")


class OneRow:
    def bump(self, rows, letter):
        rows[:] = [[*(rows[0] if rows else []), letter]]
        return 0, False

    def unbump(self, rows, row, primed):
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
