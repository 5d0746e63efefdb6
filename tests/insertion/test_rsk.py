import pytest

from sage_primed import CompatibleSequence, PrimedWord, inverse_insertion, rules
from sage_primed.insertion.rule import ShiftedRule
from sage_primed.kernels.sagan_worley import SaganWorley

from sage.combinat.permutation import Permutation, Permutations
from sage.combinat.rsk import RSK, RSK_inverse, Rule
from sage.combinat.words.word import Word
from sage.misc.persist import dumps, loads


@pytest.mark.parametrize("rule", [*rules, rules.kraskiewicz], ids=lambda rule: rule.name)
def test_every_rule_through_sage(rule):
    assert issubclass(rule, Rule) and getattr(rules, rule.name) is rule
    w = PrimedWord("26438")
    P, Q = w.insertion(rule.name)
    for data in [w, [2, 6, 4, 3, 8], Word([2, 6, 4, 3, 8]), "26438"]:
        assert RSK(data, insertion=rule) == [P, Q]
    assert RSK_inverse(P, Q, "word", insertion=rule) == inverse_insertion(P, Q, rule) == w
    assert RSK_inverse(P, Q, insertion=rule) == [[1, 2, 3, 4, 5], list(w)]
    assert RSK([], insertion=rule) == [[], []]

    phi = CompatibleSequence([2, 3, 5, 6, 9] if rule.index_strict else [1, 1, 3, 4, 4], w)
    pair = RSK(phi, insertion=rule)
    assert pair == RSK(*RSK_inverse(*pair, insertion=rule), insertion=rule) == list(phi.insertion(rule))
    assert RSK(RSK_inverse(*pair, "matrix", insertion=rule), insertion=rule) == pair


def test_a_new_rule_needs_only_its_class():
    class Again(ShiftedRule):
        name = "again"
        _unprimed_diagonal = "P"

        def _kernel(self):
            return SaganWorley(True)

    P, Q = RSK("21'1", insertion=Again)
    assert PrimedWord("21'1").insertion("orthogonal_sw") == (P, Q)
    assert inverse_insertion(P, Q, Again) == PrimedWord("21'1")


def test_unknown_rule_lists_the_known_ones():
    with pytest.raises(ValueError, match="'orthogonal_eg', 'orthogonal_sw'"):
        PrimedWord("1").insertion("EG")


class Unprimed(rules.symplectic_sw):
    name = "unprimed"

    def check_word(self, word):
        word.integers()


class Forgetful(ShiftedRule):
    def bump(self, rows, letter):
        return 0, False


def test_a_rule_from_public_names():
    assert PrimedWord("211").insertion(Unprimed) == PrimedWord("211").insertion("symplectic_sw")
    assert type(loads(dumps(Unprimed()))) is Unprimed
    for call in [lambda: RSK("21'", insertion=Unprimed), lambda: inverse_insertion(["1'"], ["1"], Unprimed)]:
        with pytest.raises(ValueError, match="is primed"):
            call()
    with pytest.raises(ValueError, match="must add one box"):
        PrimedWord("1").insertion(Forgetful)
    with pytest.raises(TypeError, match="no unbump"):
        inverse_insertion(["1"], ["1"], Forgetful)


@pytest.mark.parametrize("name", ["orthogonal_eg", "symplectic_sw", "orthogonal_mixed", "shifted_hecke", "serrano"])
def test_the_outputs_that_sages_rules_have(name):
    rule = getattr(rules, name)
    for w in Permutations(4):
        found = RSK_inverse(*RSK(w, insertion=rule), "permutation", insertion=rule)
        assert found == w and isinstance(found, Permutation)
    pair = RSK([2, 5, 3], insertion=rule)
    assert RSK_inverse(*pair, "list", insertion=rule) == [2, 5, 3]
    with pytest.raises(ValueError, match="is no permutation"):
        RSK_inverse(*pair, "permutation", insertion=rule)
