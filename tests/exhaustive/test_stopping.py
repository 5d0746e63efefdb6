"""A long run frees its workers, says how far it came, and goes on from there. Work is counted here, and not timed."""

import os
import pickle
import re
import signal
import tempfile
import time
import tracemalloc
from concurrent.futures import BrokenExecutor, ProcessPoolExecutor, ThreadPoolExecutor
from itertools import count, islice
from multiprocessing import get_context
from pathlib import Path
from threading import Thread

import pytest

import sage_primed as sp
from sage_primed import PrimedWords, find_counterexample, shifted_lr_table

pytestmark = pytest.mark.filterwarnings("error:the search goes on in this process")


def forked():
    return ProcessPoolExecutor(2, get_context("fork"))


def start_of(error):
    (note,) = error.__notes__
    return int(re.fullmatch(r"The first (\d+) \w+ are done\. To go on from there, pass start=\1", note)[1])


def log(path, text):
    with open(path, "a") as file:
        print(text, file=file)


@pytest.mark.parametrize("primes", [True, False])
@pytest.mark.parametrize("packed", [True, False])
def test_start_among_the_words_within_bounds(packed, primes):
    bounds = {"max_length": 4, "max_letter": 3, "packed": packed, "primes": primes}
    words = PrimedWords().up_to(**bounds).list()
    for start in [*range(0, len(words), 37), 1, len(words) - 1, len(words), 10**18]:
        seen = []
        result = find_counterexample(lambda w, seen=seen: not seen.append(w), **bounds, start=start)
        assert seen == words[start:] and result.checked == len(words)
        assert find_counterexample("sw-conj", **bounds, start=start) == result


@pytest.mark.parametrize("packed", [True, False])
def test_a_far_start_is_not_walked_to(packed):
    result = find_counterexample(lambda w: False, max_length=20, max_letter=9, packed=packed, start=10**17)
    assert result.checked == 10**17 + 1 and result.counterexample == PrimedWords().up_to(20, 9, packed)[10**17]
    with ThreadPoolExecutor(2) as pool:
        assert find_counterexample(bool, max_length=20, max_letter=0, start=1, executor=pool).checked == 1
    assert sum(next(shifted_lr_table(500, start=10**9, max_length=3))[0]) > 30


def test_start_among_words_and_objects():
    reports = []
    result = find_counterexample(
        lambda w: len(w) < 2, ["x", "12", "1", "21"], start=2, progress=lambda *r: reports.append(r)
    )
    assert repr(result) == "Counterexample 21 at word 4: the predicate is false" and reports == [(3, 4), (4, 4)]
    result = find_counterexample(bool, objects=iter([0, 0, 1]), start=2)
    assert repr(pickle.loads(pickle.dumps(result))).endswith("3 objects, of which the first 2 were passed over")
    assert find_counterexample(bool, objects=[0], start=5).checked == 1
    for call in lambda: find_counterexample(bool, ["1"], start=-1), lambda: shifted_lr_table(3, start=-1):
        with pytest.raises(ValueError, match="start must be at least 0"):
            call()


@pytest.mark.parametrize("bounds", [{}, {"max_part": 4}, {"max_length": 2}])
def test_start_in_a_table(bounds):
    rows = list(shifted_lr_table(12, "GP", **bounds))
    for start in range(len(rows) + 2):
        assert list(islice(shifted_lr_table(12, "GP", **bounds, start=start), 4)) == rows[start : start + 4]


def test_an_interrupt_says_how_far_a_search_came():
    def predicate(w):
        if w == sp.PrimedWord("212"):
            raise KeyboardInterrupt
        return True

    with pytest.raises(KeyboardInterrupt) as caught:
        find_counterexample(predicate, max_length=4, max_letter=2)
    assert start_of(caught.value) == PrimedWords().up_to(4, 2).rank("212")


@pytest.mark.slow
def test_a_search_goes_on_after_the_death_of_a_worker(tmp_path):
    marker = tmp_path / "died"

    def predicate(n):
        time.sleep(0.001)
        if n == 900 and not marker.exists():
            marker.touch()
            os._exit(1)
        return n != 950

    with forked() as pool, pytest.raises(BrokenExecutor) as caught:
        find_counterexample(predicate, objects=range(1000), executor=pool)
    assert 0 < start_of(caught.value) <= 900
    with forked() as pool:
        result = find_counterexample(predicate, objects=range(1000), executor=pool, start=start_of(caught.value))
    assert result == find_counterexample(predicate, objects=range(1000)) and result.checked == 951


def test_a_table_goes_on_after_the_death_of_a_worker():
    sp.set_memory_limit(2**22)  # which keeps the workers from running to the end at once
    rows = []
    with forked() as pool, pytest.raises(BrokenExecutor) as caught:
        table = shifted_lr_table(22, executor=pool)
        rows.extend(islice(table, 1000))
        os.kill(pool.submit(os.getpid).result(), signal.SIGKILL)
        rows.extend(table)
    assert start_of(caught.value) == len(rows)
    with forked() as pool:
        rows.extend(shifted_lr_table(22, executor=pool, start=len(rows)))
    assert rows == list(shifted_lr_table(22))


@pytest.mark.parametrize("make_pool", [forked, lambda: ThreadPoolExecutor(2)], ids=["processes", "threads"])
def test_batches_shrink_when_the_predicate_slows_down(make_pool, tmp_path):
    calls = tmp_path / "calls"

    def predicate(n):
        if n >= 5000:
            log(calls, n)
            time.sleep(0.1)
        return n != 5001

    with make_pool() as pool:
        assert find_counterexample(predicate, objects=count(), executor=pool).checked == 5002
    assert len(calls.read_text().split()) < 100  # of the thousands that were sent


def test_a_long_call_is_interrupted_and_the_pool_stays_fit(tmp_path, monkeypatch):
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path))
    calls = tmp_path / "calls"
    calls.touch()

    def predicate(n):
        if n == 1:
            while not calls.read_text():
                time.sleep(0.01)
        elif n > 2:
            log(calls, "begun")
            time.sleep(60)
            log(calls, "ended")
        return n != 1

    with forked() as pool:
        assert find_counterexample(predicate, objects=count(), executor=pool).checked == 2
        assert find_counterexample(lambda n: n < 99, objects=count(), executor=pool).checked == 100
    assert set(calls.read_text().split()) == {"begun"} and list(tmp_path.iterdir()) == [calls]


@pytest.mark.slow
def test_workers_that_join_late_get_work(tmp_path):
    distributed = pytest.importorskip("distributed")

    def is_not_yet_crowded(n):
        mine = Path(tmp_path, f"running {n}")
        mine.touch()
        time.sleep(0.3)
        running = len(list(tmp_path.iterdir()))
        mine.unlink()
        return running < 7

    options = {"host": "127.0.0.1", "dashboard_address": "127.0.0.1:0", "processes": False, "protocol": "tcp"}
    with (
        distributed.LocalCluster(n_workers=0, threads_per_worker=4, **options) as cluster,
        cluster.get_client() as client,
    ):
        joining = Thread(target=lambda: (time.sleep(0.5), cluster.scale(2)))
        joining.start()
        assert find_counterexample(is_not_yet_crowded, objects=range(300), executor=client.get_executor())
        joining.join()


@pytest.mark.parametrize("make_pool", [lambda: None, forked], ids=["alone", "processes"])
def test_a_table_keeps_to_the_memory_limit(make_pool):
    sp.set_memory_limit(2**22)
    pool = make_pool()
    table = shifted_lr_table(26, "GQ", executor=pool, start=6000)
    next(table)  # the workers are forked before memory is traced
    tracemalloc.start()
    try:
        terms = sum(len(product) for _, _, product in islice(table, 256))
        peak = tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()
        table.close()
        if pool:
            pool.shutdown()
    assert peak < 2**22 < 100 * terms
