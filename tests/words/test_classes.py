from collections import Counter, defaultdict

import pytest

from sage_primed import Involutions, PrimedWord, StandardShiftedTableaux

from support import primed_involution_words, shapes_up_to, words_up_to


def closure(w, operator):
    found, waiting = {w}, [w]
    while waiting:
        v = waiting.pop()
        new = {getattr(v, operator)(i) for i in range(-1, len(v))} - found
        found |= new
        waiting += new
    return found


@pytest.mark.slow
@pytest.mark.parametrize(
    ("method", "operator"),
    [("coxeter_knuth_class", "ock"), ("orthogonal_knuth_class", "okn"), ("symplectic_knuth_class", "spkn")],
)
def test_classes_are_closures(method, operator):
    left = set(words_up_to(4, 3)) | {PrimedWord("41'354'2"), PrimedWord("52'41'3")}
    while left:
        w = min(left, key=str)
        expected, found = closure(w, operator), getattr(w, method)()
        assert Counter(found) == Counter(expected) and found.cardinality() == len(expected)
        assert all(getattr(getattr(v, operator)(i), operator)(i) == v for v in expected for i in range(-2, 5))
        assert max(expected) in found and getattr(max(expected), method)() == found
        left -= expected
        assert not any(v in found for v in sorted(left, key=str)[:3])
        edges = {(*sorted([v, getattr(v, operator)(i)]), i) for v in expected for i in range(-1, 5)}
        graph = found.graph()
        assert set(graph) == expected
        assert Counter((*sorted([u, v]), i) for u, v, i in graph.edge_iterator()) == Counter(
            e for e in edges if e[0] != e[1]
        )


def test_corollary_3_25():
    fibres = defaultdict(set)
    for w in primed_involution_words(5):
        fibres[w.PO()].add(w)
    assert all(closure(P.row_word(), "ock") == words for P, words in fibres.items())


def test_no_class_is_sized_by_a_conjecture(monkeypatch):
    monkeypatch.setattr("sage_primed.sets.standard_family.standard_count", lambda *_: "formula")
    assert PrimedWord("1121").orthogonal_knuth_class().cardinality() == len(closure(PrimedWord("1121"), "okn"))
    assert PrimedWord("1121").coxeter_knuth_class().cardinality() == len(closure(PrimedWord("1121"), "ock"))
    assert PrimedWord("3142").orthogonal_knuth_class().cardinality() == "formula"


def test_large_classes_are_lazy():
    w = PrimedWord(range(1, 201))
    for found in [w.coxeter_knuth_class(), w.symplectic_knuth_class(), (w * w).orthogonal_knuth_class()]:
        assert found.first() in found
    with pytest.raises(MemoryError):
        w.coxeter_knuth_class().graph()


@pytest.mark.parametrize("z", list(Involutions(5)), ids=str)
def test_braid_relations_span_the_words(z):
    w = z.involution_words().first()
    assert set(w.braid_class("involution")) == set(z.involution_words())  # Proposition 2.2
    assert set(w.braid_class()) == set(z.primed_involution_words())  # Proposition 2.5
    assert set(map(PrimedWord, z.reduced_words())) == set(PrimedWord(z.reduced_word()).braid_class("coxeter"))
    assert all(P.column_word() in P.row_word().strict_knuth_class() for P in z.insertion_tableaux())  # Lemma 2.7


@pytest.mark.parametrize("shape", shapes_up_to(6), ids=str)
@pytest.mark.parametrize("primed_diagonal", [True, False])
def test_dual_equivalence_graphs(shape, primed_diagonal):
    tableaux = StandardShiftedTableaux(shape, primed_diagonal)
    graph = tableaux.dual_equivalence_graph()
    assert graph.order() == tableaux.cardinality() and graph.is_connected()
    assert all(T.d(i) == U and U.d(i) == T for T, U, i in graph.edge_iterator())
    indices = range(0 - primed_diagonal, sum(shape))
    assert 2 * graph.size() == sum(T.d(i) != T for T in tableaux for i in indices)
