"""Every set and every ring, used from two threads at once."""

import gc
import os
import signal
import subprocess
import sys
import threading
from concurrent.futures import ThreadPoolExecutor
from functools import partial

import pytest

import sage_primed as sp
from sage_primed import _unique
from sage_primed.algebra.rings.basis import BasedRing
from sage_primed.kernels.support.collector import collector_paused
from sage_primed.sets.listing import Listing

from sage.categories.category import Category
from sage.rings.finite_rings.integer_mod_ring import Zmod
from sage.structure.unique_representation import CachedRepresentation

from examples_of_everything import PARENTS


def in_two_threads(work):
    barrier, interval = threading.Barrier(2), sys.getswitchinterval()

    def task():
        barrier.wait()
        return work()

    sys.setswitchinterval(1e-5)
    try:
        with ThreadPoolExecutor(2) as pool:
            return [future.result() for future in [pool.submit(task), pool.submit(task)]]
    finally:
        sys.setswitchinterval(interval)


@pytest.mark.parametrize("S", [S for S in PARENTS.values() if isinstance(S, Listing)], ids=str)
def test_sets(S):
    def work():
        members = S.list() if S.is_finite() else S[:20]
        assert not S.is_finite() or all(S.random_element() in members for _ in range(3))
        return members, [S.rank(x) for x in members[-3:]], [S[i] for i in range(len(members))[-3:]]

    assert in_two_threads(work) == [work()] * 2


FIRST_USE = """
import sage_primed as sp
from sage.structure.element import get_coercion_model

def searches():
    return {key for cache in get_coercion_model().get_cache() for key in cache}

before = searches()
for S in sp.Involutions(4), sp.StandardShiftedTableaux([3, 1]), sp.Involution("4321").involution_words():
    S.cardinality(), S.rank(S.list()[-1]), S.random_element()
assert searches() == before, searches() - before
"""


@pytest.mark.slow
def test_the_first_use_of_a_set_starts_no_search_for_a_coercion():
    subprocess.run([sys.executable, "-c", FIRST_USE], check=True)


FIRST_COUNT = """
import sys
import sage_primed as sp
from sage_primed import _unique
from sage.categories.category import Category

def watch(frame, event, _):
    if event == "call" and frame.f_code is Category.__init__.__code__:
        locked.append(_unique._LOCK._is_owned())

locked, sets = [], [sp.SemistandardShiftedTableaux([3, 1], max_entry=2), sp.StandardSkewShiftedTableaux([4, 2], [1])]
sys.setprofile(watch)
for S in sets:
    S.cardinality()
sys.setprofile(None)
assert all(locked), locked
"""


@pytest.mark.slow
def test_a_count_builds_the_categories_of_its_matrices_under_the_lock():
    subprocess.run([sys.executable, "-c", FIRST_COUNT], check=True)


@pytest.mark.parametrize("A", [A for A in PARENTS.values() if isinstance(A, BasedRing)], ids=str)
def test_rings(A):
    x = A.monomial(A.indices()[6]) + 2 * A.monomial(A.indices()[2])
    expected = x * x * x  # Sage's own search for a coercion is not for threads, so it happens here
    shared = x * x
    assert (
        in_two_threads(lambda: [(shared * x, repr(shared * x)) for _ in range(3)])
        == [[(expected, repr(expected))] * 3] * 2
    )


def test_work_long_enough_for_a_kernel_to_let_other_threads_run():
    dreams = sp.Involution([1, 2, 3, 4, 10, 9, 8, 7, 6, 5]).involution_pipe_dreams()
    assert in_two_threads(lambda: list(iter(dreams))) == [dreams.list()] * 2
    tableaux = sp.SemistandardShiftedTableaux([9, 6, 3], weight=[2] * 9)
    assert in_two_threads(lambda: tableaux[10**6 : 10**6 + 30]) == [tableaux[10**6 : 10**6 + 30]] * 2


def test_threads_get_the_same_new_parent():
    for n in range(101, 111):
        first, second = in_two_threads(lambda n=n: [sp.queer_crystals.Words(2, n), sp.LagrangianGrassmannian(n)])
        ring = Zmod(n)
        one, other = in_two_threads(lambda ring=ring: sp.SchurGQ(ring))
        assert first[0] is second[0] and first[1] is second[1] and one is other


@pytest.mark.parametrize("collecting", [True, False])
def test_the_collector_is_left_as_it_was(collecting):
    (gc.enable if collecting else gc.disable)()
    try:
        in_two_threads(lambda: [sp.Involutions(3).list() for _ in range(1500)])
        assert gc.isenabled() == collecting
    finally:
        gc.enable()


def holds_in_a_child(held, claim):
    """Fork while another thread is inside the context ``held``."""
    inside, forked = threading.Event(), threading.Event()

    def hold():
        with held:
            inside.set()
            forked.wait()

    thread = threading.Thread(target=hold)
    thread.start()
    inside.wait()
    child = os.fork()
    if not child:
        signal.signal(signal.SIGALRM, signal.SIG_DFL)
        signal.alarm(30)
        try:
            os._exit(0 if claim() else 1)
        finally:
            os._exit(2)
    forked.set()
    thread.join()
    return os.waitpid(child, 0)[1] == 0


@pytest.mark.filterwarnings("ignore:This process")
def test_a_fork_leaves_no_lock_or_pause_behind():
    assert holds_in_a_child(_unique._LOCK, lambda: sp.SchurQ(Zmod(91))[1] ** 2 == 2 * sp.SchurQ(Zmod(91))[2])
    assert holds_in_a_child(collector_paused(), gc.isenabled)
    gc.disable()
    try:
        assert holds_in_a_child(collector_paused(), lambda: not gc.isenabled())
    finally:
        gc.enable()


def subclasses(cls):
    return {cls}.union(*map(subclasses, type.__subclasses__(cls)))


def test_every_cached_class_makes_its_instances_under_the_lock():
    ours = [cls for cls in subclasses(CachedRepresentation) if cls.__module__.startswith("sage_primed.")]
    parents = [cls for cls in ours if not issubclass(cls, Category)]
    assert len(parents) > 50 and not [cls for cls in parents if not issubclass(cls, _unique.Unique | BasedRing)]


def test_two_threads_get_one_set():
    for n in range(40, 70):
        for make in [
            sp.LagrangianGrassmannian(n).shapes,
            partial(sp.Involutions, n),
            partial(sp.StandardShiftedTableaux, n),
        ]:
            first, second = in_two_threads(make)
            assert first is second
