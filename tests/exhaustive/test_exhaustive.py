from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor
from itertools import count, islice

import numpy
import pytest

from sage_primed import PrimedWord, find_counterexample, shifted_lr_table
from sage_primed.exhaustive import progress

from sage.rings.integer_ring import ZZ

from oracles import functions
from support import shapes_up_to

NAMES = ["sw-conj", "sw-conj2", "sw-conj3"]


@pytest.fixture(scope="module", params=["alone", "processes", "dask"])
def executor(request):
    if request.param == "alone":
        yield None
    elif request.param == "processes":
        with ProcessPoolExecutor(2) as pool:
            yield pool
    else:
        from distributed import Client, LocalCluster

        options = {"n_workers": 2, "threads_per_worker": 1, "host": "127.0.0.1", "dashboard_address": None}
        with (
            LocalCluster(**options, scheduler_kwargs={"dashboard_address": "127.0.0.1:0"}) as cluster,
            Client(cluster) as client,
        ):
            yield client.get_executor()


@pytest.mark.slow
@pytest.mark.parametrize("name", NAMES)
def test_the_conjectures_hold_on_short_words(name, executor):
    result = find_counterexample(name, max_length=5, max_letter=3, executor=executor)
    assert (result.checked, result.counterexample) == (sum(6**n for n in range(6)), None)


def test_a_false_statement_is_refuted(executor):
    statement = PrimedWord.is_primed_involution_word
    result = find_counterexample(statement, ["21"] * 2000 + ["11"] + ["1"] * 2000 + ["22"], executor=executor)
    assert (result.checked, result.counterexample) == (2001, PrimedWord("11"))
    result = find_counterexample(
        PrimedWord.is_partial_signed_permutation, max_length=9, max_letter=9, executor=executor
    )
    assert (result.checked, result.counterexample) == (20, PrimedWord("1'1'"))


def test_packed_words(executor):
    result = find_counterexample("sw-conj", max_length=6, packed=True, executor=executor)
    assert result.checked == sum(2**n * count for n, count in enumerate([1, 1, 3, 13, 75, 541, 4683]))


def test_words_are_streamed():
    read = count()
    endless = ([next(read)] for _ in count())
    with ThreadPoolExecutor(2) as pool:
        result = find_counterexample(lambda w: w[0] < 20_000, endless, executor=pool)
    assert result.checked == 20_001 and next(read) < 30_000


def test_progress(capsys, monkeypatch):
    reports = []
    find_counterexample("sw-conj3", max_length=3, max_letter=2, progress=lambda *report: reports.append(report))
    assert reports == sorted(reports) and reports[-1] == (85, 85)
    monkeypatch.setattr(progress, "PROGRESS_INTERVAL", 0)
    find_counterexample("sw-conj3", max_length=3, max_letter=2, progress=False)
    assert capsys.readouterr().err == ""
    find_counterexample("sw-conj3", max_length=3, max_letter=2)
    assert capsys.readouterr().err.endswith("85 of 85 words done\n")


@pytest.mark.parametrize(
    "verdict",
    [None, (False, "why"), [False], "no", (x for x in [False]), len, 2, 0.5, [], PrimedWord("1")],
    ids=lambda x: type(x).__name__,
)
def test_a_predicate_must_give_a_truth_value(verdict):
    with pytest.raises(TypeError, match=r"returned .* for word: 12; it must return True or False"):
        find_counterexample(lambda w: verdict, ["12"])


def test_the_truth_values_of_sage_and_numpy():
    for true, false in [(1, 0), (ZZ(1), ZZ(0)), (numpy.True_, numpy.False_)]:
        assert find_counterexample(lambda w, pair=(true, false): pair[len(w) - 1], ["1", "12", "2"]).checked == 2


def test_a_result_is_true_only_with_a_counterexample():
    assert not find_counterexample(lambda w: True, ["", "1"]) and find_counterexample(lambda w: False, [""])


def test_table(executor):
    reports = []
    rows = list(shifted_lr_table(16, executor=executor, progress=lambda *report: reports.append(report)))
    shapes = shapes_up_to(15)[1:]
    expected = {(la, mu) for la in shapes for mu in shapes if sum(la + mu) <= 16 and (sum(la), la) >= (sum(mu), mu)}
    assert {row[:2] for row in rows} == expected and reports[-1] == (len(rows), len(expected))
    assert all(product == functions.q_product(la, mu) for la, mu, product in rows)
    assert list(islice(shifted_lr_table(500, executor=executor), len(rows))) == rows


def test_a_bad_word_counts_only_when_its_turn_comes(executor):
    statement = PrimedWord.is_partial_signed_permutation
    assert find_counterexample(statement, ["1", "11", "x"], executor=executor).checked == 2
    with pytest.raises(ValueError, match="'x'"):
        find_counterexample(statement, ["1", "x", "11"], executor=executor)


@pytest.mark.slow
def test_two_tables_share_an_executor(executor):
    client = getattr(executor, "_client", executor)
    first, second = (shifted_lr_table(22, executor=client, progress=False) for _ in range(2))
    rows = [next(first), next(second)]
    first.close()
    assert [rows[1], *second] == list(shifted_lr_table(22, progress=False))
