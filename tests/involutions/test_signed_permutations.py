"""Stanley symmetric functions of types B, C and D, and Kraśkiewicz insertion."""

import random
import runpy
from functools import cache
from itertools import permutations, product

import pytest

from sage_primed import PrimedWord, SchurP, SchurQ, StandardShiftedTableaux, inverse_insertion, rules, stanley_expansion

from sage.combinat.colored_permutations import SignedPermutations
from sage.combinat.root_system.cartan_type import CartanType
from sage.combinat.root_system.coxeter_group import CoxeterGroup
from sage.combinat.rsk import RSK, RSK_inverse
from sage.misc.persist import dumps, loads
from sage.rings.integer_ring import ZZ
from sage.rings.rational_field import QQ

from support import ROOT, as_dict, known, require_gap, terms


def signed_permutations(n):
    return [
        tuple(s * x for s, x in zip(signs, w))
        for w in permutations(range(1, n + 1))
        for signs in product((1, -1), repeat=n)
    ]


def shorter(w, type_d):
    """Yield each descent with the signed permutation that is left without it."""
    if w and (len(w) > 1 and w[0] + w[1] < 0 if type_d else w[0] < 0):
        yield 0, (-w[1], -w[0], *w[2:]) if type_d else (-w[0], *w[1:])
    for i in range(1, len(w)):
        if w[i - 1] > w[i]:
            yield i, (*w[: i - 1], w[i], w[i - 1], *w[i + 1 :])


def reduced_words(w):
    return [(*word, i) for i, v in shorter(w, False) for word in reduced_words(v)] or [()]


@cache
def word_count(w, type_d):
    """In type D a word weighs 1/2 for each of its letters 0 and 1."""
    return sum(word_count(v, type_d) / (2 if type_d and i < 2 else 1) for i, v in shorter(w, type_d)) or QQ(1)


def standard_tableaux_in(f):
    """The coefficient of x1 x2 ... over 2^degree."""
    return sum(c * StandardShiftedTableaux(shape, primes=False).cardinality() for shape, c in SchurQ(QQ)(f))


@pytest.mark.parametrize("case", known("stanley"))
def test_known_values(case):
    found = stanley_expansion(case["permutation"], case["type"])
    assert terms(found) == as_dict(case["expansion"]) and found.parent() is (SchurQ if case["type"] == "C" else SchurP)(
        ZZ
    )


def test_word_counts():
    for w in signed_permutations(4) + signed_permutations(5)[::11] + signed_permutations(6)[::997]:
        signs, f = sum(x < 0 for x in w), stanley_expansion(w)
        assert standard_tableaux_in(f) == word_count(w, False) and 2**signs * stanley_expansion(w, "B") == f
        if signs % 2 == 0:
            assert standard_tableaux_in(stanley_expansion(w, "D")) == word_count(w, True)


@pytest.mark.parametrize("kind", "BCD")
def test_large_elements_against_their_inverses_and_descents(kind):
    source = random.Random(kind)
    for _ in range(8):
        w = [x * source.choice((1, -1)) for x in source.sample(range(1, 10), 9)]
        w[0] *= -1 if kind == "D" and sum(x < 0 for x in w) % 2 else 1
        inverse = [w.index(x) + 1 if x in w else -w.index(-x) - 1 for x in range(1, 10)]
        f = stanley_expansion(w, kind)
        assert f == stanley_expansion(inverse, kind)
        # Taking a box off every term is taking a letter off every word.
        halved = {"B": 1, "C": 0, "D": 2}[kind]
        weighed = [(QQ(1) / (2 if i < halved else 1), v) for i, v in shorter(w, kind == "D")]
        assert SchurP(QQ)(f).skew_by(SchurP(QQ)[1]) == sum(c * stanley_expansion(v, kind) for c, v in weighed)


@pytest.mark.slow
def test_coefficients_past_a_machine_word():
    f = stanley_expansion([i + 1 + (-1) ** i for i in range(62)])
    assert f == stanley_expansion([2, 1]) ** 31 and max(f.coefficients()) > 2**64


def test_sages_groups():
    for w in SignedPermutations(3):
        assert stanley_expansion(w, reading="one_line") == stanley_expansion(list(w))
        # Sage's sign change is at the last place.
        turned = [(4 - abs(x)) * (1 if x > 0 else -1) for x in reversed(list(w))]
        assert standard_tableaux_in(stanley_expansion(turned)) == len(w.reduced_words())


def test_coxeter_groups():
    group = CoxeterGroup(["D", 4])
    for word in [[1, 2, 3], [4, 2, 3, 1, 2], [3, 4, 2, 1, 3]]:
        w = group.from_reduced_word(word)
        weights = (QQ(1) / 2 ** sum(i > 2 for i in reduced) for reduced in w.reduced_words())
        assert standard_tableaux_in(stanley_expansion(w, "D")) == sum(weights)


def test_weyl_groups():
    require_gap()
    from sage.combinat.root_system.weyl_group import WeylGroup

    for group in [WeylGroup(["B", 3]), WeylGroup(["C", 3]), CoxeterGroup(["B", 3])]:
        assert all(standard_tableaux_in(stanley_expansion(w)) == len(w.reduced_words()) for w in group)
    w = WeylGroup(["B", 3]).from_reduced_word([3, 2, 1, 3, 2])
    assert stanley_expansion(w, "B") == w.stanley_symmetric_function()
    assert stanley_expansion(WeylGroup(["D", 4]).long_element(), "D") == SchurP(ZZ)[6, 4, 2]
    reversed_type = CartanType(["B", 3]).relabel({1: 3, 2: 2, 3: 1})
    assert stanley_expansion(WeylGroup(reversed_type).from_reduced_word([1, 2, 1, 2])) == SchurQ(ZZ)[3, 1]
    for w, message in [(WeylGroup(["A", 2]).one(), "not of type B, C or D"), (WeylGroup(["D", 4]).one(), "type D")]:
        with pytest.raises(ValueError, match=message):
            stanley_expansion(w)


def test_kraskiewicz_tableaux_against_the_transition():
    for w in signed_permutations(3) + [w for w in signed_permutations(4) if word_count(w, False) < 200][::3]:
        words = list(map(PrimedWord, reduced_words(w)))
        pairs = [word.insertion("kraskiewicz") for word in words]
        tableaux = {P for P, _ in pairs}
        assert SchurQ(ZZ).sum_of_monomials(P.shape() for P in tableaux) == stanley_expansion(w)
        assert all(P.row_word() in words for P in tableaux) and all(
            Q.is_standard() and Q.unprime() == Q for _, Q in pairs
        )
        assert [inverse_insertion(P, Q, "kraskiewicz") for P, Q in pairs] == words


def test_kraskiewicz_through_every_door():
    source, w, letters = random.Random(0), tuple(range(-1, -13, -1)), []
    while descents := list(shorter(w, False)):
        i, w = source.choice(descents)
        letters.append(i)
    P, Q = RSK(letters, insertion=rules.kraskiewicz)
    assert P.shape() == list(range(23, 0, -2)) and RSK_inverse(P, Q, "word", insertion=rules.kraskiewicz) == PrimedWord(
        letters
    )
    assert loads(dumps(P)) == P == PrimedWord(letters).insertion_steps("kraskiewicz")[-1][0]
    for word, message in [("10101", "position 5"), ("1'", "primed"), ("-1", "negative")]:
        with pytest.raises(ValueError, match=message):
            PrimedWord(word).insertion("kraskiewicz")


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (([1, -1],), "second time at position 2"),
        (([0, 1],), "there is a 0"),
        (([3, 1],), "value 1"),
        (([-1], "D"), "odd"),
        (([1], "A"), "one of"),
    ],
)
def test_refusals(arguments, message):
    with pytest.raises(ValueError, match=message):
        stanley_expansion(*arguments)


@pytest.mark.parametrize("letter", "BD")
def test_relabelled_groups(letter):
    plain, labels = CartanType([letter, 4]), {1: 3, 2: 0, 3: 4, 4: 1}
    require_gap()
    groups = [CoxeterGroup(plain), CoxeterGroup(plain.relabel(labels))]
    for word in [[4], [1], [3, 4, 2, 1], [4, 3, 2, 4, 3]]:
        w, v = groups[0].from_reduced_word(word), groups[1].from_reduced_word([labels[i] for i in word])
        assert stanley_expansion(v, letter) == stanley_expansion(w, letter)


def test_the_two_readings_of_sages_signed_permutations():
    w, Q = SignedPermutations(3).simple_reflection(3), SchurQ(ZZ)
    with pytest.warns(UserWarning, match="one-line notation.*not as.*reduced words.*reading="):
        assert stanley_expansion(w) == Q[5]
    assert stanley_expansion(w, reading="one_line") == Q[5] and stanley_expansion(w, reading="words") == Q[1]
    for v in SignedPermutations(3):
        assert stanley_expansion(v, reading="words").degree() == v.length()
    with pytest.raises(ValueError, match="has no reduced words"):
        stanley_expansion([2, -1], reading="words")


def test_ways_to_write_a_signed_permutation_and_its_type():
    expected = stanley_expansion([2, -1, 3], "B")
    assert all(stanley_expansion([2, -1, 3], kind) == expected for kind in [["B", 3], "B3", CartanType(["B", 4])])
    for text in [r"2 \bar{1} 3", r"$2\overline{1}3$", r"2, \bar 1, 3", "21\u03043"]:
        assert stanley_expansion(text, "B") == expected
    for kind, message in [(["B", 2], "has 3 values"), (["A", 3], "must be one of"), (["B", 3, 1], "must be one of")]:
        with pytest.raises(ValueError, match=message):
            stanley_expansion([2, -1, 3], kind)


def test_the_kernel_against_the_rule_in_python():
    model, source = runpy.run_path(str(ROOT / "examples" / "own_rule.py"))["MyKraskiewicz"], random.Random(1)
    for n in [2, 3, 4, 6, 9] * 6:
        w, letters = tuple(range(-1, -n - 1, -1)), []
        while descents := list(shorter(w, False)):
            i, w = source.choice(descents)
            letters.append(i)
        word = PrimedWord(letters[: source.randint(n, n * n)])
        P, Q = word.insertion(model)
        assert word.insertion("kraskiewicz") == (P, Q) and inverse_insertion(P, Q, "kraskiewicz") == word
