"""Searches as users type them, on workers that are spawned or forked."""

import subprocess
import sys
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor
from multiprocessing import get_context
from pathlib import Path
from threading import Lock

import pytest

from sage_primed import find_counterexample, get_thread_count, set_thread_count

from support import launcher

SESSION = """
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context
from sage_primed import *
from sage.rings.rational_field import QQ

class OneRow(ShiftedRule):
    def bump(self, rows, letter):
        rows[:] = [[*(rows[0] if rows else []), letter]]
        return 0, False

Q, bound, default = SchurQ(QQ), 2, get_thread_count()
def is_short(w):
    return Q[w.insertion(OneRow)[0].shape()].degree() < bound

def report(statement):
    print(find_counterexample(statement, max_length=3, max_letter=2, executor=pool).checked)

with {pool} as pool:
    report(is_short)
    bound = 3
    report(is_short)
    report(lambda w: len(w) < 1)
    report("sw-conj")
    set_thread_count(5)
    set_memory_limit(2**27)
    report(lambda w: (get_thread_count(), get_memory_limit()) == (5, 2**27))
    set_memory_limit(2**20)
    try:
        report(lambda w: bool(shifted_lr_product(range(13, 0, -2), range(13, 0, -2))))
    except MemoryError:
        print("refused")
    set_thread_count()
    report(lambda w: get_thread_count() == default)
"""
EXPECTED = ["6", "22", "2", "85", "85", "refused", "85"]
POOL = "ProcessPoolExecutor(1, mp_context=get_context({!r}))"
DASK = """__import__("distributed").Client(
    n_workers=1, threads_per_worker=1, host="127.0.0.1", dashboard_address="127.0.0.1:0"
)"""


def output_of(*command, folder):
    result = subprocess.run(command, cwd=folder, stdin=subprocess.DEVNULL, capture_output=True, text=True, timeout=300)
    assert not result.returncode, result.stderr
    return result.stdout.split()


@pytest.mark.slow
@pytest.mark.parametrize("method", ["spawn", "fork"])
def test_functions_from_the_prompt(method, tmp_path):
    assert output_of(sys.executable, "-c", SESSION.format(pool=POOL.format(method)), folder=tmp_path) == EXPECTED


@pytest.mark.parametrize(
    "pool", [POOL.format("spawn"), POOL.format("forkserver"), DASK], ids=["spawn", "server", "dask"]
)
def test_a_script_under_the_launcher(pool, tmp_path):
    Path(tmp_path, "search.sage").write_text(
        SESSION.format(pool=pool).replace("(1, mp", "(1r, mp").replace("=1,", "=1r,")
    )
    assert output_of(*launcher(), "search.sage", folder=tmp_path) == EXPECTED


@pytest.mark.slow
def test_a_worker_keeps_what_its_initializer_prepared(tmp_path):
    session = """
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context
from sage_primed import *
bound = None
def prepare():
    global bound
    bound = 2
    set_thread_count(7)
def is_short(w):
    return len(w) < bound and get_thread_count() == 7
with ProcessPoolExecutor(1, get_context("fork"), prepare) as pool:
    print(find_counterexample(is_short, max_length=3, max_letter=2, executor=pool).checked)
"""
    assert output_of(sys.executable, "-c", session, folder=tmp_path) == ["6"]


def test_a_predicate_that_cannot_travel():
    lock, seen = Lock(), []

    def note(w):
        with lock:
            seen.append(w)
            set_thread_count(3)
        return True

    with ThreadPoolExecutor(1) as pool, pytest.warns(UserWarning, match="cannot be copied"):
        assert not find_counterexample(note, ["1", "2"] * 600, executor=pool)
    assert len(seen) == 1200 and get_thread_count() == 3
    with ProcessPoolExecutor(1, get_context("spawn")) as pool, pytest.raises(TypeError, match=r"cannot be sent.*lock"):
        find_counterexample(note, ["1"], executor=pool)
