"""A result that would pass a limit is refused, as it could be neither typed in nor loaded."""

import pytest

import sage_primed as sp
from sage_primed import PrimedWord, rules
from sage_primed.reading.values import MAX_LENGTH, MAX_LETTER, MAX_SIZE

from sage.combinat.rsk import RSK_inverse
from sage.misc.persist import dumps, loads
from sage.rings.integer_ring import ZZ

GP, GQ = sp.SchurGP(ZZ), sp.SchurGQ(ZZ)


def inverse(letter, output):
    P, Q = sp.ShiftedTableau([[letter, letter + 1]]), sp.ShiftedTableau("1 2'")
    return RSK_inverse(P, Q, output, insertion=rules.symplectic_eg)


#: Each makes a result that is just within a limit if it is given 0, and past it if it is given 1.
NEAR_A_LIMIT = {
    "a product of GQ": lambda over: GQ[MAX_SIZE - 3 + over] * GQ[1],
    "a product of GP": lambda over: GP[MAX_SIZE - 2 + over] * GP[1],
    "a GQ as GP": lambda over: GP(GQ[MAX_SIZE - 1 + over]),
    "symplectic Hecke": lambda over: (
        PrimedWord("21").shift_letters(MAX_LETTER - 4 + 2 * over).insertion("symplectic_hecke")
    ),
    "symplectic EG": lambda over: PrimedWord("21").shift_letters(MAX_LETTER - 4 + 2 * over).insertion("symplectic_eg"),
    "an inverse word": lambda over: inverse(2 - MAX_LETTER - 2 * over, "word"),
    "an inverse sequence": lambda over: inverse(2 - MAX_LETTER - 2 * over, "sequence"),
    "a crystal operator": lambda over: sp.CompatibleSequence(
        [1, 1], [2 - MAX_LETTER - 2 * over, 3 - MAX_LETTER - 2 * over]
    ).f(-1, symplectic=True),
}


@pytest.mark.parametrize("name", NEAR_A_LIMIT)
def test_a_result_loads_or_is_refused(name):
    result = NEAR_A_LIMIT[name](0)
    assert result is not None and loads(dumps(result)) == result
    with pytest.raises(ValueError, match="the result"):
        NEAR_A_LIMIT[name](1)


def test_no_tableau_grows_past_the_limit():
    with pytest.raises(ValueError, match="the tableau is too long"):
        sp.SkewShiftedTableau([[None] * (MAX_LENGTH - 1) + [1]]).reverse_slide()


def test_no_peak_function_is_past_the_limit():
    with pytest.raises(ValueError, match="the degree of a peak function"):
        sp.PeakFunctions(ZZ)(sp.SchurQ(ZZ)[MAX_LENGTH + 1])
