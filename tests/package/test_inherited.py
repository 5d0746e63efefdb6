"""Every method that we inherit answers as the plain Sage object does, or refuses clearly."""

import inspect
import warnings
from collections import Counter
from collections.abc import Iterable
from contextlib import suppress
from itertools import combinations, islice

import pytest
from cysignals.alarm import AlarmInterrupt, alarm, cancel_alarm
from cysignals.signals import init_cysignals

from sage_primed import (
    FPFInvolution,
    Involutions,
    IsotropicFlagVariety,
    PrimedWord,
    PrimedWords,
    SemistandardShiftedTableaux,
    SetValuedShiftedTableau,
    SetValuedShiftedTableaux,
    ShiftedTableau,
    ShiftedTableaux,
    StandardShiftedTableaux,
    shifted_lr_tableaux,
)
from sage_primed.algebra.rings.basis import BasedRing

from sage.categories.finite_enumerated_sets import FiniteEnumeratedSets
from sage.categories.sets_cat import EmptySetError
from sage.combinat.free_module import CombinatorialFreeModule
from sage.combinat.permutation import Permutation, from_reduced_word
from sage.combinat.shifted_primed_tableau import PrimedEntry, ShiftedPrimedTableau
from sage.combinat.words.finite_word import FiniteWord_class
from sage.combinat.words.morphism import WordMorphism
from sage.combinat.words.word import Word
from sage.rings.rational_field import QQ
from sage.sets.finite_enumerated_set import FiniteEnumeratedSet
from sage.structure.element import RingElement

from examples_of_everything import PARENTS

#: Methods that are not compared, each with its reason.
EXCEPTIONS = {
    **dict.fromkeys(["plot", "show", "pp", "colored_vector", "string_rep"], "pictures and printing are our own"),
    **dict.fromkeys(["parent", "category", "base_ring", "coerce"], "about the parent, not the content"),
    **dict.fromkeys(["dump", "dumps", "save", "rename", "reset_name", "set_immutable"], "they write, or change it"),
    **dict.fromkeys(["suffix_tree", "suffix_trie", "implicit_suffix_tree"], "these objects have no equality"),
    "concatenate": "it reads any primed word, and so refuses other letters",
    "is_standard": "it has the paper's meaning",
}
REFUSALS = (ValueError, TypeError, NotImplementedError)


def plain(value):
    """Forget the classes of a result. The letter i' becomes i - 1/2."""
    if isinstance(value, PrimedEntry):
        return value.integer() - QQ(value.is_primed()) / 2
    if isinstance(value, dict):
        return {plain(key): plain(item) for key, item in value.items()}
    if isinstance(value, set | frozenset) or type(value).__name__.startswith("Set_"):
        return frozenset(map(plain, value))
    if hasattr(value, "edge_iterator"):
        return frozenset(map(plain, value.edge_iterator()))
    if isinstance(value, str | RingElement) or (hasattr(value, "is_zero") and not hasattr(value, "__len__")):
        return value
    if isinstance(value, Iterable):
        return tuple(map(plain, islice(iter(value), 40)))
    return value


def outcome(owner, name, arguments):
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        return plain(getattr(owner, name)(*arguments))


def compare(ours, theirs, argument_pairs, skip=(), may_refuse=lambda name, error: False):
    """Return how many calls were compared. A call that Sage's object fails is no model."""
    compared, wrong = 0, []
    for name in sorted(set(dir(theirs)) - set(EXCEPTIONS) - set(skip)):
        for our_arguments, their_arguments in argument_pairs if name[0] != "_" else ():
            try:
                expected = outcome(theirs, name, their_arguments)
            except Exception:
                continue
            try:
                found = outcome(ours, name, our_arguments)
            except Exception as error:
                if not (isinstance(error, REFUSALS) and may_refuse(name, error)):
                    wrong.append((name, our_arguments, error))
                continue
            unordered = name.endswith(("factors", "_iterator", "evaluation_sparse")) and isinstance(found, tuple)
            if (
                (Counter(found) != Counter(expected))
                if unordered
                else (found != expected and str(found) != str(expected))
            ):
                wrong.append((name, our_arguments, found, expected))
            compared += 1
    assert not wrong, "\n".join({case[0]: str(case) for case in wrong}.values())
    return compared


def takes_a_word(name):
    function = inspect.getattr_static(FiniteWord_class, name, None)
    parameters = list(inspect.signature(function).parameters) if inspect.isfunction(function) else []
    return name[0] != "_" and parameters[1:2] in (["other"], ["fact"], ["sub"])


@pytest.mark.parametrize("text", ["", "1", "312", "1121", "3121213", "122112", "2 10 2", "31'21'", "1'11'21"])
def test_words(text):
    w = PrimedWord(text)
    swap = {1: [2], 2: [1], 3: [3], 10: [10], QQ(1) / 2: [QQ(1) / 2]}
    same = [(), (1,), (2,), (0, 1), (1, 3), (WordMorphism(swap),), (Permutation([2, 3, 1]),), ([1, 0],)]
    pairs = [((Word("ab"),), (Word("ab"),))]
    for other in [w, w[:2], w[1:], PrimedWord("12"), PrimedWord("121")]:
        model = Word(list(plain(other)))
        pairs += [((form,), (model,)) for form in (other, model)]
    primed = "'" in text

    def may_refuse(_, error):
        return primed and "needs integers" in str(error)

    model = Word(list(plain(w)))
    on_words = set(filter(takes_a_word, dir(model)))
    assert compare(w, model, pairs, set(dir(model)) - on_words, may_refuse) > 100
    # Sage looks for squares in the printed word, and so goes wrong where a letter is not one character.
    skip = on_words | {"squares", "is_square_free"}
    assert compare(w, model, list(zip(same, same)), skip, may_refuse) > 100
    factors = [w[i:j] for j in range(len(w) + 1) for i in range(j + 1)]
    assert w.squares() == {u for u in factors if u[: len(u) // 2] == u[len(u) // 2 :]}


@pytest.mark.parametrize("form", [PrimedWord("12"), Word([1, 2]), [1, 2], (1, 2), "12", "1 2", [PrimedEntry(1), 2]])
def test_a_word_may_be_given_in_any_form(form):
    w, model = PrimedWord("31212"), Word([3, 1, 2, 1, 2])
    for name in set(filter(takes_a_word, dir(model))) - {"coerce", "overlap_partition"}:
        assert outcome(w, name, (form,)) == outcome(model, name, (Word([1, 2]),)), name


def test_the_known_cases_of_words():
    assert PrimedWord("1121").content(2) == [3, 1] and PrimedWord("312").find(Word([1, 2])) == 1
    assert Word([1, 2]).is_factor(PrimedWord("312")) and PrimedWord("31'2").has_prefix("31'")
    assert PrimedWord("3121213").number_of_subword_occurrences(Word([1, 2, 1])) == 4
    counts = PrimedWord("1211").evaluation_dict()
    assert counts.get(1) == counts[PrimedEntry(1)] == 3 and counts == {1: 3, 2: 1} and 3 not in counts
    assert [PrimedWord("11'21").number_of_letter_occurrences(x) for x in (1, "1'", PrimedEntry(2), "x")] == [2, 1, 1, 0]
    assert PrimedWord("123").degree() == 6 and PrimedWord([10**18]).degree() == 10**18
    assert PrimedWord("12").apply_morphism({PrimedEntry(1): [1, 1], 2: PrimedWord("3")}) == Word([1, 1, 3])
    assert from_reduced_word(PrimedWord("121").integers()) == Permutation([3, 2, 1])
    with pytest.raises(ValueError, match=r"partial_sums\(\) needs integers.*position 2"):
        PrimedWord("12'").partial_sums(0)


@pytest.mark.parametrize("rows", [[], [[1]], [[1, "2'", 4, "6'"], ["3'", 5]], [[1, 1, "2'", 3], [2, 2]]], ids=str)
def test_tableaux(rows):
    theirs = ShiftedPrimedTableau(rows, primed_diagonal=True)
    arguments = [(), (0,), (1,), (2,), (9,), (QQ(3) / 2,), *((row,) for row in theirs)]
    # Sage's rank() of its own tableau crashes in 9.5, and an empty one has the weight (0,) there.
    assert compare(ShiftedTableau(rows), theirs, list(zip(arguments, arguments)), {"rank", "weight"}) > 10


def test_tableaux_of_different_sets_compare():
    members = [PrimedWord("12").QO(), StandardShiftedTableaux([2]).first(), *SemistandardShiftedTableaux([2], 2)]
    assert list(map(plain, sorted(members))) == sorted(map(plain, members))
    boxes = [SetValuedShiftedTableau(["2"]), SetValuedShiftedTableaux([1], 1).first()]
    assert sorted(boxes) == boxes[::-1]
    with pytest.raises(TypeError, match="StandardShiftedTableaux"):
        ShiftedTableaux([3, 1])


@pytest.mark.parametrize("z", [*Involutions(4)[::3], FPFInvolution([2, 1, 5, 6, 3, 4])], ids=str)
def test_involutions(z):
    other = Permutation([2, 3, 1, *range(4, len(z) + 1)])
    arguments = [(), (1,), (2,), (1, 2), (other,), ([2, 1],)]
    assert compare(z, Permutation(list(z)), list(zip(arguments, arguments))) > 100


FINITE = [name for name, S in PARENTS.items() if S in FiniteEnumeratedSets()]


@pytest.mark.parametrize("name", FINITE)
def test_finite_sets(name):
    S = PARENTS[name]
    members = list(iter(S))
    model = FiniteEnumeratedSet(members)
    for method in ["cardinality", "list", "first", "last", "is_empty", "is_finite"]:
        assert getattr(S, method)() == getattr(model, method)()
    assert S.tuple() == tuple(members) and S[1:3] == members[1:3] and S[::-2] == members[::-2] and S[-1] == members[-1]
    for i in range(0, len(members), 1 + len(members) // 20):
        assert S.unrank(i) == members[i] and S.rank(members[i]) == S.rank(str(members[i])) == i
        assert S.next(members[i]) == ([*members, False])[i + 1]
    assert S.random_element() in members
    for call in [lambda: S.unrank(len(members)), lambda: S.unrank(-1), lambda: S.rank("9 9 9 8")]:
        with pytest.raises((ValueError, TypeError)):
            call()


def test_empty_sets():
    y = FPFInvolution([4, 3, 2, 1])
    sets = [
        SemistandardShiftedTableaux([2, 1], 1),
        SetValuedShiftedTableaux([1], 1, size=3),
        y.symplectic_hecke_words(1),
    ]
    sets += [
        PrimedWords().of_length(1, 0),
        PrimedWord("21").increasing_factorizations(1),
        shifted_lr_tableaux([2], [1], [4]),
    ]
    for S in sets:
        assert S.list() == [] and S.is_empty() and S.cardinality() == 0
        with pytest.raises(EmptySetError):
            S.random_element()


@pytest.mark.parametrize(
    "name", [name for name in PARENTS if name not in FINITE and not hasattr(PARENTS[name], "space")]
)
def test_no_method_of_an_infinite_parent_hangs(name):
    """Whatever needs no argument answers or raises. An alarm turns a walk through the whole set into a failure."""
    init_cysignals()
    S, hung = PARENTS[name], []
    for method in sorted(set(dir(S)) - set(EXCEPTIONS) - {"inject_variables"}):
        if method[0] != "_":
            try:
                alarm(5)
                with suppress(Exception), warnings.catch_warnings():
                    warnings.simplefilter("ignore")
                    getattr(S, method)()
            except AlarmInterrupt:
                hung.append(method)
            finally:
                cancel_alarm()
    assert not hung


RINGS = {name: A for name, A in PARENTS.items() if isinstance(A, BasedRing)}


@pytest.mark.parametrize("name", RINGS)
def test_ring_elements(name):
    A = RINGS[name]
    ring, indices = A.base_ring(), A.indices()[:7]
    free = CombinatorialFreeModule(ring, A.indices())
    terms = {index: ring(c) for index, c in zip(indices, [5, 0, 2, -1, 3, 7, -4]) if c}
    arguments = [(), (indices[2],), (indices[1],), (lambda c: 2 * c,)]
    # These are about the module and not the element.
    skip = {"cartesian_product", "tensor", "base_extend", "map_support_skip_none", "map_support"}
    skip |= {"dense_coefficient_list", "to_vector"}
    pairs = list(zip(arguments, arguments))
    # Sage's substitution ignores its arguments, where ours reads them.
    assert compare(A(terms), free._from_dict(terms), pairs, skip, lambda name, _: name.startswith("subs")) > 20


@pytest.mark.parametrize("name", RINGS)
def test_one_order_of_the_indices(name):
    A = RINGS[name]
    indices = A.indices()[:12]
    f, free = A.sum_of_monomials(indices), CombinatorialFreeModule(A.base_ring(), A.indices())
    assert sorted(f.support()) == sorted(indices) and (not A.indices().is_finite() or sorted(indices) == indices)
    assert (f.trailing_support(), f.leading_support()) == (min(indices), max(indices))
    for a, b in combinations(indices, 2):
        assert (A.monomial(a) < A.monomial(b)) == (a < b) == (free.monomial(a) < free.monomial(b))
        assert A.sum_of_monomials([a, b]).leading_support() == max(a, b)


@pytest.mark.parametrize("name", RINGS)
def test_a_triangular_map_has_its_inverse(name):
    A = RINGS[name]
    indices = A.indices()[:8]

    def image(index):
        return A.monomial(index) + A.sum_of_monomials(other for other in indices if other < index)

    phi = A.module_morphism(image, codomain=A, triangular="upper", unitriangular=True)
    f = A.sum_of_monomials(indices)
    assert phi.preimage(phi(f)) == f


def test_the_longest_element_leads():
    assert sum(IsotropicFlagVariety("C", 2).cohomology(QQ).basis()).leading_support() == [-1, -2]
