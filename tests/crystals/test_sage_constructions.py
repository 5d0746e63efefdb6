"""Sage's constructions on our crystals give our answers."""

from itertools import permutations

import pytest

from sage_primed import CompatibleSequence, PrimedWord, ShiftedTableau, queer_crystals

import sage.version
from sage.combinat.crystals.direct_sum import DirectSumOfCrystals
from sage.combinat.crystals.letters import CrystalOfLetters
from sage.combinat.crystals.tensor_product import TensorProductOfCrystals
from sage.misc.latex import latex
from sage.misc.persist import dumps, loads
from sage.misc.sage_unittest import TestSuite as Suite

from support import require_gap

LETTERS, PAIRS = queer_crystals.Words(2, 1), queer_crystals.Words(2, 2)
HOOK = queer_crystals.Tableaux(2, [2, 1])
CRYSTALS = [
    LETTERS,
    HOOK,
    queer_crystals.Words(3, 3),
    queer_crystals.Tableaux(3, [3, 1], False),
    queer_crystals.Factorizations(3, "(1,3)(4,5)"),
]


def arrows(B, name=repr):
    return sorted((name(x), name(y), i) for x, y, i in B.digraph().edge_iterator())


@pytest.mark.parametrize("factors", [(LETTERS, LETTERS), (HOOK, LETTERS, PAIRS), (CRYSTALS[3],) * 2], ids=str)
def test_tensor_products(factors):
    theirs, ours = TensorProductOfCrystals(*factors), factors[0].tensor(*factors[1:])
    assert theirs.index_set() == ours.index_set() and arrows(theirs) == arrows(ours)
    assert theirs.character() == ours.character()
    assert sorted(map(repr, theirs.highest_weight_vectors())) == sorted(map(repr, ours.highest_weight_vectors()))
    assert all(loads(dumps(x)) == x and list(x) == list(ours(*x)) for x in theirs.highest_weight_vectors())


@pytest.mark.slow
def test_tensor_products_of_what_sage_has_made():
    flat, pair = LETTERS.tensor(LETTERS, HOOK), TensorProductOfCrystals(LETTERS, LETTERS)

    def name(x):
        return repr(x).replace("[", "").replace("]", "")

    for nested in [
        TensorProductOfCrystals(pair, HOOK),
        TensorProductOfCrystals(LETTERS, TensorProductOfCrystals(LETTERS, HOOK)),
        TensorProductOfCrystals(LETTERS.subcrystal(), LETTERS, HOOK.subcrystal()),
        LETTERS.tensor(LETTERS.subcrystal(), HOOK),
    ]:
        assert arrows(nested, name) == arrows(flat, name) and nested.character() == flat.character()
        assert all(loads(dumps(x)) == x for x in nested.highest_weight_vectors()) and "->" in nested.latex()
    assert LETTERS.tensor(LETTERS + HOOK).character() == LETTERS.character() * (LETTERS + HOOK).character()
    if sage.version.version.startswith("9."):
        with pytest.raises(ValueError, match="take a subcrystal"):
            TensorProductOfCrystals(LETTERS, LETTERS, generators=[[LETTERS("1")] * 2])
    else:
        assert TensorProductOfCrystals(LETTERS, LETTERS, generators=[[LETTERS("1")] * 2]).cardinality() == 16
    with pytest.raises(TypeError, match="lacks some of the arrows"):
        LETTERS.tensor(LETTERS.subcrystal(contained=lambda x: x.e(1) is None))


def test_a_tensor_product_trades_primes():
    x = TensorProductOfCrystals(LETTERS, LETTERS)(LETTERS("1'"), LETTERS("1"))
    assert list(x.f(-1)) == [LETTERS("2"), LETTERS("1'")] and list(x.e(0)) == [LETTERS("1")] * 2
    assert LETTERS.tensor(HOOK)("1", "1 1 / 2")[1] == HOOK.highest_weight_vector()


@pytest.mark.parametrize(
    "total",
    [DirectSumOfCrystals([LETTERS, PAIRS]), DirectSumOfCrystals([LETTERS, PAIRS], keepkey=True), LETTERS + PAIRS],
)
def test_direct_sums(total):
    assert sorted(C.cardinality() for C in total.connected_components()) == [4, 8, 8]
    assert total.digraph().size() == LETTERS.digraph().size() + PAIRS.digraph().size()
    assert total.character() == LETTERS.character() + PAIRS.character()


def test_a_sum_keeps_equal_summands_apart():
    assert LETTERS.direct_sum(LETTERS).character() == 2 * LETTERS.character()
    assert (LETTERS + LETTERS + LETTERS).digraph().order() == 12
    assert (PAIRS + PAIRS.component("11")).number_of_connected_components() == 3
    with pytest.raises(TypeError, match="only with one of its indices"):
        LETTERS + queer_crystals.Words(3, 1)


@pytest.mark.parametrize("B", CRYSTALS, ids=str)
def test_subcrystals(B):
    whole = B.subcrystal()
    Suite(whole).run(raise_on_failure=True, max_runs=20)
    assert arrows(whole) == arrows(B) and whole.character() == B.character()
    assert all(whole(x).is_highest_weight() == x.is_highest_weight() for x in B)
    assert whole.number_of_connected_components() == B.number_of_connected_components()
    strings = B.subcrystal(index_set=[1], generators=B.list())
    assert strings.number_of_connected_components() == sum(x.e(1) is None for x in B)
    with pytest.raises(ValueError, match="lacks some of the arrows"):
        strings.character()


@pytest.mark.parametrize("B", CRYSTALS, ids=str)
def test_ends_of_components(B):
    n = len(B.first().weight().to_vector())
    longest = [i for top in range(n - 1, 0, -1) for i in range(1, top + 1)]

    def is_lowest(x):
        y = x
        for i in longest:
            y = y.s(i)
        primes = [(0, i) for i in range(1, n + 1) if 0 in B.index_set()]
        return y.is_highest_weight([*range(1, n), *range(-1, -n, -1)]) and x.is_lowest_weight(primes)

    assert set(B.lowest_weight_vectors()) == set(filter(is_lowest, B)) == {x for x in B if x.is_lowest_weight()}
    for x in B.list()[:: 1 + B.cardinality() // 8]:
        top = x.to_highest_weight()[0]
        assert all(x.e_string(path) == top for path, _ in zip(x.all_paths_to_highest_weight(), range(5)))


def test_morphisms():
    identity = HOOK.hom(HOOK.module_generators)
    assert all(identity(x) == x for x in HOOK) and identity.is_isomorphism() and loads(dumps(identity)) == identity
    words, tableaux = queer_crystals.Words(3, 3), queer_crystals.Tableaux(3, [2, 1])

    def insert(x):
        P = x.value.insertion("orthogonal_mixed")[0]
        return tableaux(P) if len(P) == 2 else None

    phi = words.crystal_morphism(insert, codomain=tableaux)
    assert all(phi(x) == insert(x) for x in words) and phi.image().cardinality() == tableaux.cardinality()
    x = words("12'1")
    assert tableaux.crystal_morphism({insert(x): x})(insert(x.f(2))) == x.f(2)
    for a, b in permutations(HOOK.list()[:3], 2):
        with pytest.raises(ValueError, match="no morphism takes"):
            HOOK.crystal_morphism({a: b})
    with pytest.raises(TypeError, match="no whole queer crystal"):
        LETTERS.crystal_morphism([CrystalOfLetters(["A", 1])(1)])


def test_an_element_stands_for_its_value():
    x, y, z = HOOK("1 1 / 2'"), PAIRS("1'2"), CRYSTALS[4].last()
    assert (ShiftedTableau(x), PrimedWord(y), CompatibleSequence(z)) == (x.value, y.value, z.value)
    assert ShiftedTableau(HOOK.subcrystal()(x)) == x.value


def test_pictures():
    source = LETTERS.latex()
    assert source.count("->") == 5 + 3 and source in str(LETTERS.digraph().tikz()) and source == latex(LETTERS)
    assert "tikz" not in latex(queer_crystals.Words(5, 12))
    assert HOOK.plot(figsize=3)._extra_kwds["figsize"][0] == pytest.approx(3.3)
    with pytest.raises(ValueError, match="figsize"):
        HOOK.plot(figsize="large")


@pytest.mark.slow
@pytest.mark.parametrize("B", CRYSTALS, ids=str)
def test_weyl_characters(B):
    require_gap()
    from sage.combinat.root_system.weyl_characters import WeylCharacterRing

    character = B.character(WeylCharacterRing(["A", len(B.first().weight().to_vector()) - 1]))
    weights = [x.weight() for x in B]
    assert character.weight_multiplicities() == {weight: weights.count(weight) for weight in weights}
