"""Set-valued decomposition tableaux, against their definition, known values and the conjectures."""

import pickle
import random
from collections import Counter
from itertools import combinations, product

import pytest

import sage_primed as sp
from sage_primed import SetValuedDecompositionTableau, SetValuedDecompositionTableaux

from sage.graphs.digraph import DiGraph
from sage.misc.latex import latex
from sage.rings.integer_ring import ZZ

from oracles import k_theory
from support import assert_ranks_directly, known, shapes_up_to

ALL = SetValuedDecompositionTableaux()


def subsets(n):
    return sorted(box for size in range(1, n + 1) for box in combinations(range(1, n + 1), size))


@pytest.mark.parametrize(
    ("shape", "n"), [((), 2), ((1,), 0), ((2, 1), 1), ((4,), 3), ((3, 1), 3), ((2, 1), 4), ((3, 2), 3)]
)
def test_every_choice_of_letters_is_a_decomposition_tableau(shape, n):
    fillings = list(product(*(product(subsets(n), repeat=part) for part in shape)))
    expected = list(filter(k_theory.is_set_valued_decomposition_tableau, fillings))
    assert [rows for rows in fillings if rows in ALL] == expected
    assert_ranks_directly(SetValuedDecompositionTableaux(shape, n), list(map(ALL, expected)))


@pytest.mark.slow
def test_near_larger_tableaux_too():
    source, tableaux = random.Random(0), SetValuedDecompositionTableaux([5, 3, 2], 5)
    for _ in range(400):
        rows = [[tuple(letter.integer() for letter in box) for box in row] for row in tableaux.random_element()]
        assert k_theory.is_set_valued_decomposition_tableau(rows)
        row = source.choice(rows)
        row[source.randrange(len(row))] = tuple(source.sample(range(1, 6), source.randint(1, 2)))
        assert (rows in tableaux) == k_theory.is_set_valued_decomposition_tableau(rows)


@pytest.mark.parametrize("case", known("set_valued_decomposition"))
def test_known_values(case):
    if "count" in case:
        tableaux = SetValuedDecompositionTableaux(case["shape"], case["n"])
        assert tableaux.cardinality() == case["count"]
        indices = [-1, *range(1, case["n"])]
        assert sum(all(T.e(i) is None for i in indices) for T in tableaux) == case["killed_by_every_e"]
    else:
        T = SetValuedDecompositionTableau(case["tableau"])
        assert all(getattr(T, name)(int(i)) == image for name in "ef" for i, image in case[name].items())


@pytest.mark.parametrize("shape", shapes_up_to(6)[1:])
def test_the_conjectures_and_the_operators(shape):
    tableaux, polynomial = SetValuedDecompositionTableaux(shape, 3), sp.SchurGP(ZZ)[shape].expand(3)
    assert polynomial.parent()(dict(Counter((*T.weight(), 0, 0)[:3] for T in tableaux))) == polynomial
    graph = tableaux.digraph()
    assert graph.is_connected() and graph.order() == tableaux.cardinality()
    arrows = {(T, T.f(i), i) for T in tableaux for i in (-1, 1, 2) if T.f(i) is not None}
    assert (
        set(graph.edge_iterator())
        == arrows
        == {(T.e(i), T, i) for T in tableaux for i in (-1, 1, 2) if T.e(i) is not None}
    )


@pytest.mark.slow
def test_large_sets_count_and_sample():
    for shape, n in [((6, 4, 2), 5), ((5,), 20)]:
        tableaux = SetValuedDecompositionTableaux(shape, n)
        assert tableaux.cardinality() == sp.SetValuedShiftedTableaux(shape, n, primed_diagonal=False).cardinality()
        T = tableaux.random_element()
        assert T in tableaux and tableaux[tableaux.rank(T)] == T


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: ALL("1,1"), "twice"),
        (lambda: ALL("2'"), "prime"),
        (lambda: ALL("0,1"), "positive"),
        (lambda: ALL(". 1"), "straight shape"),
        (lambda: ALL("2 1 / 1,2"), "not less than 2"),
        (lambda: ALL("1").f(0), "not 0"),
    ],
)
def test_refusals(call, message):
    with pytest.raises(ValueError, match=message):
        call()


def test_the_graph_has_latex_and_is_stored_as_sages():
    graph = SetValuedDecompositionTableaux([2], 2).digraph()
    assert latex(graph).count("->") == graph.size() + 2  # with the two of the legend
    assert type(pickle.loads(pickle.dumps(graph))) is DiGraph and pickle.loads(pickle.dumps(graph)) == DiGraph(graph)
    assert all("tikz" in latex(SetValuedDecompositionTableaux(*few).digraph()) for few in [([], 2), ([2, 1], 1)])


def test_the_ends_of_a_set_with_many_letters():
    assert SetValuedDecompositionTableaux([3, 2], 30).first() == SetValuedDecompositionTableau("2 2 1 / 1 1")
    for shape in [[3, 2], [7, 5, 4, 1]]:
        tableaux = SetValuedDecompositionTableaux(shape, 30)
        assert tableaux and all(T in tableaux and not T.check() for T in [*tableaux[:3], tableaux.last()])
