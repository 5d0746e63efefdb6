"""Ctrl-C, the memory limit, threads and forks."""

import gc
import os
import signal
import threading
import time
import traceback

import pytest
from cysignals.alarm import AlarmInterrupt, alarm, cancel_alarm
from cysignals.signals import init_cysignals

import sage_primed as sp

from sage.combinat.sf.sf import SymmetricFunctions
from sage.misc.randstate import set_random_seed
from sage.parallel.decorate import parallel
from sage.rings.integer_ring import ZZ
from sage.rings.rational_field import QQ

from oracles import functions

WIDE = (19, 16, 13, 10, 7, 4, 1)
MIDDLING = (51, 48, *range(45, 10, -2), 6, 3)
MEDIUM = (13, 11, 9, 7, 5, 3, 1)


@pytest.fixture(autouse=True)
def signals_as_at_a_prompt():
    """An earlier event loop may have replaced Sage's handlers, and Hypothesis's collector hook can swallow a signal."""
    init_cysignals()
    hooks, gc.callbacks[:] = list(gc.callbacks), []
    yield
    gc.callbacks[:] = hooks


def tangled():
    set_random_seed(4)
    return sp.FPFInvolutions(44).random_element()


def falling():
    return sp.PrimedWord(range(600_000, 0, -2))


def undo_falling():
    row = [range(2, 600_001, 2)]
    return sp.ShiftedTableau(row), sp.ShiftedTableau([[1] + [k - 0.5 for k in range(2, 300_001)]])


# Each of these takes minutes or more. The first function prepares the argument of the second.
ENDLESS = {
    "dense product": (lambda: WIDE, lambda la: [sp.shifted_lr_product(la, la) for _ in range(100)]),
    "sparse product": (lambda: (10**6, 3), lambda la: [sp.shifted_lr_product(la, la) for _ in range(100)]),
    "Pfaffians over signs": (lambda: range(34, 0, -2), lambda la: sp.shifted_lr_coefficient(la, la, MIDDLING)),
    "K Pfaffians": (lambda: range(34, 0, -2), lambda la: sp.shifted_lr_coefficient(la, la, [*MIDDLING, 1], "GQ")),
    "K sum": (lambda: sp.SchurGQ(ZZ)[3, 1], lambda f: f**12),
    "power": (lambda: sp.SchurQ(ZZ)[2, 1], lambda f: f**80),
    "coproduct": (lambda: sp.SchurQ(ZZ)[WIDE], lambda f: f.coproduct()),
    "transition": (tangled, lambda z: z.schur_q_expansion()),
    "K product": (lambda: sp.SchurGP(ZZ)[10, 8, 6, 4, 2], lambda f: [len(f * f) for _ in range(100)]),
    "quantum product": (lambda: sp.LagrangianGrassmannian(24).quantum_cohomology()[range(23, 0, -2)], lambda f: f * f),
    "flags": (lambda: sp.SignedSchubertPolynomialRing(ZZ)[7, -4, 9, -1, 8, -6, 2, 5, 3], lambda f: f * f),
    "isotropic": (lambda: sp.SymplecticGrassmannian(12, 40).quantum_cohomology()[range(23, 0, -2)], lambda f: f * f),
    "quantum K": (lambda: sp.LagrangianGrassmannian(24).quantum_k_theory()[range(23, 0, -2)], lambda f: f * f),
    "equivariant K": (lambda: sp.OrthogonalGrassmannian(12).equivariant_k_theory()[range(11, 0, -2)], lambda f: f * f),
    "dual product": (lambda: sp.DualSchurGQ(ZZ)[WIDE], lambda f: f * f),
    "power sums": (lambda: sp.SchurQ(QQ)[60, 40, 20, 10], SymmetricFunctions(QQ).p()),
    "monomials": (lambda: sp.SchurQ(QQ)[WIDE], SymmetricFunctions(QQ).m()),
    "spin characters": (lambda: 54, lambda n: [sp.spin_character_table(n).nrows() for _ in range(100)]),
    "signed transition": (lambda: [(-1) ** i * (7 * i % 31) for i in range(1, 31)], sp.stanley_expansion),
    "Schubert polynomial": (
        lambda: sp.Involution([*range(1, 11), *range(20, 10, -1)]),
        lambda z: z.involution_schubert_polynomial(),
    ),
    "equivariant product": (
        lambda: sp.LagrangianGrassmannian(14).equivariant_cohomology()[range(13, 0, -2)],
        lambda f: f * f,
    ),
    "restriction": (
        lambda: sp.OrthogonalGrassmannian(14).equivariant_cohomology().point_class(),
        lambda f: f.restriction(range(14, 0, -1)),
    ),
    "K transition": (lambda: [(-1) ** i * (7 * i % 31) for i in range(1, 31)], sp.k_stanley_expansion),
    "Grothendieck polynomial": (
        lambda: sp.Involution(range(20, 0, -1)),
        lambda z: z.involution_grothendieck_polynomial(),
    ),
    "sample": (lambda: sp.SetValuedShiftedTableaux([24, 18, 12, 6], 60, size=90), lambda S: S.random_element()),
    "Stembridge": (lambda: sp.stembridge_tableaux(range(60, 0, -6), range(30, 0, -4)), lambda S: sum(1 for _ in S)),
    "K series": (lambda: (5, 3, 1), lambda la: sp.schur_kq(la, 80)),
    "Hecke words": (tangled, lambda z: z.symplectic_hecke_words(500).cardinality()),
    "listing": (lambda: sp.shifted_lr_tableaux(MEDIUM, MEDIUM), lambda tableaux: sum(1 for _ in tableaux)),
    "class": (lambda: sp.PrimedWord("123456789" * 4).orthogonal_knuth_class(), lambda words: words.cardinality()),
    "search": (lambda: "sw-conj", lambda name: sp.find_counterexample(name, max_length=12, max_letter=4)),
    "tau": (falling, lambda w: w.tau()),
    "inverse": (undo_falling, lambda pair: sp.inverse_insertion(*pair)),
    "Demazure": (lambda: range(10**6, 0, -1), sp.demazure_product),
    **{name: (falling, lambda w, name=name: w.insertion(name)) for name in ["orthogonal_eg", "symplectic_sw"]},
    **{name: (falling, lambda w, name=name: w.insertion(name)) for name in ["orthogonal_mixed", "shifted_hecke"]},
}


def assert_still_right():
    assert sp.shifted_lr_product([6, 4, 2], [5, 3, 1]) == functions.q_product((6, 4, 2), (5, 3, 1))
    assert sp.PrimedWord("41'354'2").QO() == ["12'46'", "3'5"]


@pytest.mark.slow
@pytest.mark.parametrize("name", ENDLESS)
def test_interrupt(name):
    """This is the one timed test, as the time is the promise. It counts processor time of this thread."""
    prepare, run = ENDLESS[name]
    argument = prepare()
    start = time.thread_time()
    try:
        with pytest.raises(AlarmInterrupt) as caught:
            alarm(0.7)
            run(argument)
    finally:
        cancel_alarm()
    assert time.thread_time() - start < 1.7
    traceback.clear_frames(caught.tb)  # they hold what the work had made
    assert_still_right()


def test_sigint_from_another_thread():
    timer = threading.Timer(0.2, os.kill, [os.getpid(), signal.SIGINT])
    with pytest.raises(KeyboardInterrupt):
        timer.start()
        ENDLESS["transition"][1](tangled())
    assert_still_right()


@pytest.mark.parametrize(
    "name",
    ["dense product", "sparse product", "power", "transition", "K product", "Hecke words", "class", "quantum product"]
    + [
        "dual product",
        "power sums",
        "monomials",
        "spin characters",
        "signed transition",
        "Schubert polynomial",
        "sample",
        "equivariant product",
        "restriction",
        "K transition",
        "Grothendieck polynomial",
    ],
)
def test_memory_limit(name):
    prepare, run = ENDLESS[name]
    argument = prepare()
    sp.set_memory_limit(2**21)
    with pytest.raises(MemoryError, match=r"memory limit of 2 MiB.*set_memory_limit"):
        run(argument)
    assert_still_right()


def test_the_limit_can_be_raised():
    sp.set_memory_limit(2**22)
    with pytest.raises(MemoryError):
        sp.shifted_lr_product(MEDIUM, MEDIUM)
    sp.set_memory_limit(2**26)
    assert len(sp.shifted_lr_product(MEDIUM, MEDIUM)) == 83207


def test_pruned_work_fits_where_the_full_product_does_not():
    sp.set_memory_limit(2**22)
    nu = (19, 17, 15, 13, 11, 9, 7, 5, 2)
    assert sp.shifted_lr_coefficient(MEDIUM, MEDIUM, nu) > 0
    assert sp.shifted_lr_product(MEDIUM, MEDIUM, max_part=16)


@pytest.mark.parametrize("shape", [range(40, 0, -4), range(60, 0, -2), range(3000, 0, -300), (10**6, 10**5, 1000)])
def test_hopeless_products_are_refused(shape):
    sp.set_memory_limit(2**27)  # those with long rows work until they reach it
    with pytest.raises(MemoryError, match="memory limit"):
        sp.shifted_lr_product(shape, shape)


def test_threads_and_forks():
    sp.set_thread_count(1)
    expected = sp.shifted_lr_product(MEDIUM, MEDIUM)
    sp.set_thread_count(3)
    assert sp.shifted_lr_product(MEDIUM, MEDIUM) == expected

    @parallel(ncpus=2)
    def agrees(_):
        return sp.shifted_lr_product(MEDIUM, MEDIUM) == expected

    assert [result for _, result in agrees([1, 2])] == [True, True]
