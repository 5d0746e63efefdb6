"""Searches over objects that are no words."""

import multiprocessing
import pickle
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor
from itertools import count

import pytest

import sage_primed as sp
from sage_primed import find_counterexample


@pytest.fixture(scope="module", params=["alone", "threads", "spawn"])
def executor(request):
    if request.param == "alone":
        yield None
        return
    spawning = multiprocessing.get_context("spawn")
    with ThreadPoolExecutor(2) if request.param == "threads" else ProcessPoolExecutor(2, spawning) as pool:
        yield pool


@pytest.mark.parametrize(
    ("objects", "predicate"),
    [
        (sp.Involutions(6), lambda z: z.involution_length() < 8),
        (sp.StandardShiftedTableaux([3, 2]), lambda T: T.descents() != [2, 4]),
        (sp.PrimedWord("1234").increasing_factorizations(5), lambda f: f.index()[0] < 3),
        ([((n,), (2, 1)) for n in range(1, 80)], lambda pair: max(sp.shifted_lr_product(*pair)) < (50,)),
        ([1, "12", [], None, 0], lambda x: x is not None),
    ],
)
def test_the_first_failure_is_found_as_it_is(objects, predicate, executor):
    listed = list(objects)
    position = [predicate(x) for x in listed].index(False)
    result = find_counterexample(predicate, objects=listed, executor=executor)
    assert result and result.checked == position + 1 and result.counterexample is listed[position]
    assert result == find_counterexample(predicate, objects=objects) == pickle.loads(pickle.dumps(result))
    nothing = find_counterexample(predicate, objects=iter(listed[:position]), executor=executor)
    assert not nothing and repr(nothing) == f"No counterexample among {position} objects"


def test_an_endless_iterator_of_a_local_class(executor):
    class Box:
        def __init__(self, n):
            self.n = n

    assert find_counterexample(lambda x: x.n < 100, objects=map(Box, count()), executor=executor).checked == 101


def test_an_error_names_the_object(executor):
    for source, name in [({"objects": [(1, 1), (3, 0)]}, "(3, 0)"), ({"words": ["11", "30"]}, "word: 30")]:
        with pytest.raises(ZeroDivisionError) as caught:
            find_counterexample(lambda x: 1 / int(str(x[1])) > 0, **source, executor=executor)
        assert caught.value.__notes__ == [f"The predicate raised this on {name}"]
    with pytest.raises(TypeError, match=r"returned None for \(1, 1\)"):
        find_counterexample(lambda _: None, objects=[(1, 1)], executor=executor)


@pytest.mark.parametrize(
    ("statement", "options", "message"),
    [
        ("sw-conj", {"objects": [1]}, "about words"),
        (bool, {"objects": [1], "words": ["1"]}, "not both"),
        (bool, {"objects": [1], "max_length": 2}, "not both"),
        (bool, {"objects": 5}, "a collection"),
    ],
)
def test_refusals(statement, options, message):
    with pytest.raises(TypeError, match=message):
        find_counterexample(statement, **options)
