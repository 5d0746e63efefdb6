"""The memory limit as the process feels it, quotas, early refusals, and leaving the interpreter."""

import os
import subprocess
import sys

import pytest

from sage_primed import (
    Involutions,
    PrimedWord,
    SetValuedShiftedTableaux,
    set_memory_limit,
    shifted_lr_coefficient,
    shifted_lr_skew,
)
from sage_primed.kernels.involutions import count_insertion_tableaux, demazure, transition_expansion
from sage_primed.kernels.products import (
    from_power_sums,
    monomials,
    multiply_q_sums,
    q_coefficient,
    q_product,
    q_skew,
    schur_terms,
)
from sage_primed.kernels.support import resources
from sage_primed.kernels.tableaux import apply_d, standard_tableaux

from sage.misc.randstate import set_random_seed

from support import ROOT

LIMIT = 100 * 2**20
PEAK = """
import os, resource, sage_primed
from sage_primed import *
from sage.rings.rational_field import QQ
from sage.combinat.sf.sf import SymmetricFunctions
Q = SchurQ(QQ)
set_memory_limit({limit})
def peak():
    # A forked child maps the code of each library anew as it runs it. That is no memory of the computation.
    libraries = int(open("/proc/self/statm").read().split()[2]) * resource.getpagesize()
    return 1024 * resource.getrusage(resource.RUSAGE_SELF).ru_maxrss - libraries
for work in {works!r}:
    if not os.fork():
        before, outcome = peak(), "done"
        try:
            result = eval(work)
        except MemoryError:
            outcome = "refused"
        print(outcome, peak() - before, flush=True)
        os._exit(0)
    os.wait()
"""
WORKS = {
    "SemistandardShiftedTableaux([200], 3).list()": "refused",
    "Involutions(12).list()": "refused",
    "Involutions(12)[:10**6]": "refused",
    "SetValuedShiftedTableaux([5, 3, 1], 9).list()": "refused",
    "PrimedWord(range(1, 24, 2)).braid_class('coxeter').list()": "refused",
    "list((Q[13, 11, 9, 7, 5, 3, 1] ** 2).support())": "refused",
    "Q[15, 13, 11, 9, 7, 5, 3, 1] ** 2": "refused",
    "LagrangianGrassmannian(12).equivariant_cohomology()[9, 7, 5, 3, 1] ** 2": "refused",
    "Involution(range(12, 0, -1)).orthogonal_grothendieck_polynomial()": "refused",
    "Involution([2, 1, 4, 3, 6, 5, 8, 7, 10, 9]).orthogonal_grothendieck_polynomial()": "refused",
    "IncreasingShiftedTableau([range(1, 22, 2), range(4, 22, 2)]).k_knuth_class()": "refused",
    "SignedSchubertPolynomialRing(QQ)[7, -4, 1, 8, -6, 2, 5, 3] ** 2": "refused",
    "SymplecticGrassmannian(11, 38).cohomology()[range(21, 0, -2)] ** 2": "refused",
    "LagrangianGrassmannian(18).quantum_k_theory()[range(17, 0, -2)] ** 2": "refused",
    "OrthogonalGrassmannian(9).equivariant_quantum_k_theory()[8, 6, 4, 2] ** 2": "refused",
    "SemistandardShiftedTableaux([90], 3).list()": "done",
    "Involutions(11).list()": "done",
    "StandardShiftedTableaux([6, 3, 1], False).list()": "done",
    "Q[13, 11, 9, 7, 5, 3, 1] ** 2 / 3": "done",
    "list((Q[13, 10, 7, 4, 1] ** 2).support())": "done",
}


def python(code):
    return subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, cwd=ROOT, check=False)


@pytest.mark.slow
def test_peak_memory_stays_within_the_limit():
    result = python(PEAK.format(limit=LIMIT, works=list(WORKS)))
    lines = [line.split() for line in result.stdout.splitlines()]
    assert dict(zip(WORKS, (outcome for outcome, _ in lines))) == WORKS, result.stderr
    assert {work: int(peak) for work, (_, peak) in zip(WORKS, lines) if int(peak) > LIMIT} == {}


def test_refusals_come_before_the_counting():
    """Each of these would count for hours."""
    set_random_seed(4)
    for members in [
        Involutions(10**6),
        Involutions(80).random_element().involution_words(),
        SetValuedShiftedTableaux(range(90, 0, -9), 99),
    ]:
        with pytest.raises(MemoryError, match="memory limit"):
            members.list()
    with pytest.raises(ValueError, match="401 vertices or more"):
        PrimedWord(range(1, 24, 2)).braid_class("coxeter").plot()


def test_a_small_skew_shape_is_cheap_wherever_it_lies():
    set_memory_limit(2**20)
    for n in [6000, 10**6]:
        assert shifted_lr_skew([n, 4000], [n - 1, 3999]) == {(2,): 2}
        assert shifted_lr_skew([n, n - 1], [n - 1, n - 2], "P") == shifted_lr_skew([3, 2], [2, 1], "P")
        assert shifted_lr_coefficient([n - 1, 3999], [2], [n, 4000], "P") == 2


@pytest.mark.parametrize(
    ("groups", "files"),
    [
        (
            "0::/a/b",
            {"a/cpu.max": "150000 100000", "a/b/cpu.max": "max 100000", "a/b/memory.max": 2**30, "memory.max": "max"},
        ),
        ("0::/elsewhere", {"cpu.max": "50000 100000", "memory.max": 2**30}),
        (
            "4:memory:/a\n1:cpu,cpuacct:/",
            {"cpu/cpu.cfs_quota_us": 100000, "cpu/cpu.cfs_period_us": 100000, "memory/a/memory.limit_in_bytes": 2**30},
        ),
    ],
)
def test_the_defaults_respect_quotas(groups, files, tmp_path):
    assert resources.default_memory_limit(tmp_path) == 2**32
    for name, text in {"../../../proc/self/cgroup": groups, **files}.items():
        path = (tmp_path / "sys/fs/cgroup" / name).resolve()
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(f"{text}\n")
    assert resources.default_thread_count(tmp_path) == 1 and resources.default_memory_limit(tmp_path) == 2**29


def test_a_group_of_any_name_with_only_a_soft_quota(tmp_path):
    group = tmp_path / "sys/fs/cgroup" / os.fsdecode(b"caf\xe9\x0b")
    group.mkdir(parents=True)
    (group / "memory.high").write_text(f"{2**30}\n")
    (tmp_path / "proc/self").mkdir(parents=True)
    (tmp_path / "proc/self/cgroup").write_bytes(b"0::/caf\xe9\x0b\n")
    assert resources.default_memory_limit(tmp_path) == 2**29


@pytest.mark.slow
def test_exit_while_a_daemon_thread_is_in_a_kernel():
    result = python(
        "import threading, time, sage_primed\n"
        "la = (15, 13, 11, 9, 7, 5, 3, 1)\n"
        "def work():\n"
        "    while True: sage_primed.shifted_lr_product(la, la)\n"
        "threading.Thread(target=work, daemon=True).start()\n"
        "time.sleep(0.3)"
    )
    assert (result.returncode, result.stderr) == (0, "")


def test_kernels_check_what_they_index_by():
    for call in [
        lambda: q_product((1, 1), (2, 1), True),
        lambda: q_skew((3, 0), (1,), True),
        lambda: q_coefficient((2,), (1,), (1, 2), True),
        lambda: schur_terms((1, 1, 1)),
        lambda: multiply_q_sums({(5,): 1, (4, 1): 1, (3, 2): 1, (2, 3): 1}, {(2, 1): 1}, True),
        lambda: from_power_sums({(2,): 1}),
        lambda: monomials((-1,), True, False, 2),
        lambda: next(standard_tableaux((1, 2), True)),
        lambda: apply_d(((2, 40),), 0),
        lambda: transition_expansion((2, 9)),
        lambda: count_insertion_tableaux((1, 2)),
        lambda: demazure((1,), (5, 0)),
    ]:
        with pytest.raises(ValueError, match=r"kernel|not standard"):
            call()
