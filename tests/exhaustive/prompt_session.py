"""
Searches whose predicates and objects could mislead a worker. Each must end on an executor as it does without one.

test_same_answer.py runs this text as if it were typed at a prompt, with the kind of executor as its argument.
"""

import functools
import os
import sys
import warnings
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor
from dataclasses import dataclass
from itertools import count
from multiprocessing import get_context
from pathlib import Path
from threading import Lock

from sage_primed import Involutions, SchurQ, find_counterexample

from sage.combinat.composition import Composition, Compositions
from sage.combinat.permutation import Permutation, Permutations
from sage.matrix.constructor import matrix
from sage.misc.cachefunc import cached_function
from sage.rings.integer_ring import ZZ

Path("own_module.py").write_text("bound = 3\ndef is_small(n):\n    return n < bound\n")
own_module = __import__("own_module")
bound, table = 3, {}


def prepare():
    table[0] = bound


def make_pool(kind):
    if kind == "threads":
        return ThreadPoolExecutor(2)
    if kind == "dask":
        options = {"n_workers": 2, "threads_per_worker": 1, "host": "127.0.0.1", "dashboard_address": "127.0.0.1:0"}
        return __import__("distributed").Client(**options)
    return ProcessPoolExecutor(2, get_context(kind), prepare if kind == "fork" else None)


def ending(predicate, objects, executor):
    try:
        result = find_counterexample(predicate, objects=objects, executor=executor)
    except BaseException as error:
        return type(error), error.args, error.__notes__, vars(error).keys()
    return result.checked, result.counterexample


def same(checked, make_case, *, stays_here=False):
    """Run a fresh predicate on fresh objects both ways. ``checked`` is the right position, or an error class."""
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        found = ending(*make_case(), pool)
    told = [str(warning.message) for warning in caught if "goes on in this process" in str(warning.message)]
    expected = ending(*make_case(), None)
    assert found == expected and expected[0] == checked and bool(told) == stays_here, (found, expected, told)


def refused(predicate, objects):
    found = ending(predicate, objects, pool)
    assert found[0] is ValueError and "without an executor" in found[1][0], found


def one_list(nested=False):
    inner = [0]
    x = [inner] if nested else inner
    for inner[0] in range(100):
        yield x


pool = make_pool(sys.argv[1])

# What the iterable reuses.
same(6, lambda: (lambda x: x[0] != 5, one_list()))
same(71, lambda: (lambda x: x[0][0] != 70, one_list(nested=True)))
same(100, lambda: (lambda x: x[0] >= 0, one_list()))

# What the predicate reads: variables of the prompt and of a module, and options of Sage's.
for bound in 3, 50:
    own_module.bound = bound + 1
    same(bound + 1, lambda: (lambda n: n < bound, range(99)))  # noqa: B023
    same(bound + 2, lambda: (own_module.is_small, range(99)))
    same(bound + 2, lambda: (lambda n: n < own_module.bound, range(99)))
for Permutations.options.mult, checked in ("r2l", 1), ("l2r", 2):
    same(checked, lambda: (lambda i: (Permutation([2, 1, 3]) * Permutation([1, 3, 2]))(1) != i, [2, 3]))
same(51, lambda: (lambda n: n < globals()["bound"], range(99)), stays_here=True)
known, marker = {Composition([1, 2, 2])}, object()
same(6, lambda: (lambda c: c not in known, Compositions(5)))
same(41, lambda: (lambda x: x is not marker, [object() for _ in range(40)] + [marker]))

# What it caches.
for limit in 10, 20:

    @cached_function
    def steps(n, limit=limit):
        return limit if n == 0 else steps(n - 1) - 1

    @functools.cache
    def left(n, limit=limit):
        return limit - n

    same(limit + 1, lambda: (lambda n: steps(n) > 0, range(99)))
    same(limit + 1, lambda: (lambda n: left(n) > 0, range(99)))
same(21, lambda: (lambda n: left(n) > 0, range(99)), stays_here=True)
steps.set_cache(0, 7)
same(8, lambda: (lambda n: steps(n) > 0, range(99)))
first = cached_function(lambda x: x[0], key=tuple)
same(6, lambda: (lambda x: first(x) != 5, one_list()))

# Sage's objects fill caches of their own, which is no change.
shapes, Q, square = [Composition([2, 1])], SchurQ(ZZ), matrix([[1, 2], [3, 4]])
f = Q[2, 1] ** 2
same(26, lambda: (lambda z: len({*shapes, z}) + square.det() + len(f.support()) > 0, Involutions(5)))


# What it remembers.
def never_twice(seen):
    return lambda n: n % 60 not in seen and not seen.add(n % 60)


def doubles():
    total = Q[1]

    def predicate(n):
        nonlocal total
        total = 2 * total
        return total[1] < 2**40

    return predicate


same(40, lambda: (doubles(), range(99)), stays_here=True)


def rises():
    last = -1

    def predicate(n):
        nonlocal last
        before, last = last, n
        return before < n

    return predicate


class Counting:
    calls = 0

    def __call__(self, n):
        Counting.calls += 1
        return Counting.calls < 40


def counting():
    Counting.calls = 0
    return Counting()


def from_40_on(predicate):
    return lambda n: n < 40 or predicate(n)


same(61, lambda: (never_twice(set()), count()), stays_here=True)
same(101, lambda: (from_40_on(never_twice(set())), range(999)), stays_here=True)
same(65, lambda: (rises(), [*range(64), 0]), stays_here=True)
same(40, lambda: (counting(), range(99)), stays_here=True)
same(4, lambda: (lambda x: x.pop() > 0, [[0, 1, 2, 3]] * 9), stays_here=True)
refused(from_40_on(never_twice(set())), count())


def setting_the_bound(every):
    global bound
    for n in range(200):
        if n % every == every - 1:
            bound = 150 - n
        yield n


same(76, lambda: (lambda n: n < bound, setting_the_bound(1)), stays_here=True)
refused(lambda n: n < bound + 200, setting_the_bound(50))


# Objects of the user's own classes, and one that does not pickle.
@dataclass
class Box:
    n: int

    def fits(self):
        return self.n < bound


bound = 30
same(31, lambda: (lambda box: box.fits(), map(Box, count())))
same(32, lambda: (lambda x: not isinstance(x, Box) or x.fits(), [0, *map(Box, range(99))]))
same(41, lambda: (lambda x: x != 39, iter([*range(30), Lock(), *range(30, 99)])), stays_here=True)


# What it raises.
class Mine(Exception):
    def __init__(self, n, *, detail):
        super().__init__(f"no {n}")
        self.detail = detail


class Leaving(BaseException):
    pass


def raising(make_error):
    def predicate(n):
        if n == 37:
            raise make_error(n)
        return True

    return lambda: (predicate, count())


same(Mine, raising(lambda n: Mine(n, detail=[n])))
same(Mine, raising(lambda n: Mine(n, detail=Lock())))
same(StopIteration, raising(StopIteration))
same(Leaving, raising(Leaving))
same(FileNotFoundError, raising(lambda n: FileNotFoundError(n, "gone")))

# The work is really done elsewhere.
here = os.getpid(), __import__("threading").get_ident()
assert not find_counterexample(
    lambda _: (os.getpid(), __import__("threading").get_ident()) != here, ["1"], executor=pool
)
pool.shutdown()
print("All the same.")
