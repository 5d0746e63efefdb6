"""The single steps of the built-in rules, against their insertion of whole words."""

import random
from copy import copy, deepcopy
from itertools import product

import pytest

from sage_primed import CompatibleSequence, PrimedWord, rules

from sage.misc.latex import latex
from sage.misc.persist import dumps, loads
from sage.rings.rational_field import QQ

from support import words_up_to

WORDS = [*words_up_to(4, 3), *words_up_to(6, 4, primed=False)[::3], *map(PrimedWord, product(range(3), repeat=5))]


def plain(letters):
    return [QQ((2 * letter.integer() - letter.is_primed(), 2)) for letter in letters]


@pytest.mark.slow
@pytest.mark.parametrize("name", vars(rules))
def test_steps_make_the_insertion_and_undo_it(name):
    rule, source, taken = getattr(rules, name)(), random.Random(0), 0
    for word in WORDS + [PrimedWord([source.randint(1, 12) / 2 for _ in range(25)]) for _ in range(50)]:
        try:
            P, Q = word.insertion(rule)
        except ValueError:
            continue
        rows, recorded, taken = [], [], taken + 1
        for label, letter in enumerate(plain(word)[:: -1 if name == "decomposition" else 1], 1):
            before = deepcopy(rows)
            r, primed = rule.bump(rows, letter)
            grew, undone = sum(map(len, rows)) > sum(map(len, before)), deepcopy(rows)
            assert rule.unbump(undone, r, primed, grew) == letter and undone == before
            recorded.append((r, len(rows[r]) - 1, label - QQ(primed) / 2))
        assert rows == list(map(plain, P))
        assert all(label in plain(Q[r][i] if isinstance(Q[r][i], tuple) else [Q[r][i]]) for r, i, label in recorded)
    assert taken > 30


@pytest.mark.parametrize(
    ("name", "step", "arguments", "message"),
    [
        ("orthogonal_eg", "bump", ([[1]], 1), "involution word"),
        ("shifted_hecke", "bump", ([[1]], "2'"), "prime"),
        ("shifted_hecke", "bump", ([[2, 1]], 1), "not increasing"),
        ("orthogonal_sw", "bump", ([["1'"]], 1), "diagonal"),
        ("kraskiewicz", "bump", ([[0]], 0), "already a descent"),
        ("kraskiewicz", "bump", ([[1, 2, 0]], 1), "another tableau"),
        ("shifted_hecke", "unbump", ([], 0, False), "no step"),
        ("serrano", "bump", ([[1, 2, 1]], 1), "hook word"),
        ("symplectic_sw", "unbump", ([[1, 2], [3]], 0, False), "no step"),
        ("symplectic_sw", "unbump", ([[1, 2]], 0, False, False), "no step"),
        ("shifted_hecke", "unbump", ([[1]], 0, True), "no step"),
        ("orthogonal_mixed", "unbump", ([[1]], 1, False), "the row"),
    ],
)
def test_a_step_outside_the_domain_is_refused_and_changes_nothing(name, step, arguments, message):
    given = deepcopy(arguments)
    with pytest.raises(ValueError, match=message):
        getattr(getattr(rules, name)(), step)(*given)
    assert given == arguments


@pytest.mark.parametrize("rule", [rule.name for rule in rules])
def test_the_latex_of_the_steps_has_each_P_and_Q(rule):
    word = PrimedWord("2435" if rule != "symplectic_hecke" else "2431")
    steps, index = word.insertion_steps(rule), [2, 3, 7, 10]
    text = latex(CompatibleSequence(index, word).insertion_steps(rule))
    for k in range(1, 5):
        entered = word[4 - k :] if rule == "decomposition" else word[:k]
        P, Q = CompatibleSequence(index[:k], entered).insertion(rule)
        assert f"P_{{{k}}} = {P._latex_()} & Q_{{{k}}} = {Q._latex_()}" in text
    assert word.insertion(rule)[1]._latex_() in latex(steps) and loads(dumps(steps)) == steps == copy(steps)
    del steps[0]
    assert latex(steps) == latex(list(steps))
