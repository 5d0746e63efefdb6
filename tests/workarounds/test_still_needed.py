"""Sage's behaviour without each workaround. A failure here means that one can go, or that its note is out of date."""

import pickle
import subprocess
import sys

import pytest

import sage_primed as sp
from sage_primed.algebra.functions import ring as function_ring

import sage.version
from sage.categories.modules import Modules
from sage.combinat.crystals.letters import CrystalOfLetters
from sage.combinat.crystals.tensor_product import TensorProductOfCrystals
from sage.combinat.root_system.cartan_type import CartanType
from sage.combinat.sf.sf import SymmetricFunctions
from sage.misc.persist import dumps, loads
from sage.rings import lazy_series_ring
from sage.rings.integer_ring import ZZ
from sage.rings.polynomial.laurent_polynomial_ring import LaurentPolynomialRing
from sage.rings.polynomial.polynomial_ring_constructor import PolynomialRing
from sage.rings.rational_field import QQ

from support import HAS_SINGULAR, launcher

IS_OLD = sage.version.version.startswith("9.")


@pytest.mark.slow
def test_sage_chains_changes_of_basis_unless_we_answer_for_it():
    program = """
import sage_primed
from sage_primed.algebra.rings import coercion
from sage.combinat.sf.sf import SymmetricFunctions
from sage.rings.rational_field import QQ
coercion.answer_for_sage = lambda answer: None
Q = sage_primed.SchurQ(QQ)
print(type(SymmetricFunctions(QQ).p().coerce_map_from(Q)).__name__)
"""
    assert subprocess.check_output([sys.executable, "-c", program], text=True).split()[-1] == "FormalCompositeMap"
    assert type(SymmetricFunctions(QQ).p().coerce_map_from(sp.SchurQ(QQ))).__name__ != "FormalCompositeMap"


def test_only_old_sage_lacks_coercion_between_base_rings():
    small, large = (SymmetricFunctions(PolynomialRing(R, "unused")).s() for R in (ZZ, QQ))
    assert large.has_coerce_map_from(small) != IS_OLD


def test_plethysm_converts_its_result_to_the_ring_of_its_argument(monkeypatch):
    s, Q = SymmetricFunctions(QQ).s(), sp.SchurQ(QQ)
    asked = []
    monkeypatch.setattr(function_ring, "is_called_by_plethysm", lambda: asked.append(True))
    with pytest.raises((ValueError, TypeError)):
        s[2](Q[1])
    assert bool(asked) != IS_OLD


@pytest.mark.skipif(not HAS_SINGULAR, reason="needs Singular")
def test_sage_stores_a_polynomial_by_its_implementation():
    assert b"libsingular" in pickle.dumps(PolynomialRing(ZZ, "u,v").gen())
    generic = PolynomialRing(ZZ, "u,v", implementation="generic")
    assert pickle.loads(pickle.dumps(generic)) is not generic


def test_generic_polynomials_compare_by_exponents():
    two, three, other = (PolynomialRing(ZZ, names, implementation="generic") for names in ("u,v", "u,v,w", "v,u"))
    assert two("u") != three("u") and two("u") == other("v")


@pytest.mark.skipif(IS_OLD, reason="Sage 9.5 has no completions")
def test_a_completion_does_not_say_what_it_is_built_on():
    assert lazy_series_ring.LazyCompletionGradedAlgebra(sp.SchurQ(QQ)).construction() is None


def test_the_tensor_product_of_crystals_has_no_index_0():
    B = CrystalOfLetters(["Q", 3])
    assert 0 not in CartanType(["Q", 3]).index_set() and 0 not in TensorProductOfCrystals(B, B).index_set()


def test_the_tensor_product_of_crystals_mishandles_generators():
    B = CrystalOfLetters(["Q", 3])
    if IS_OLD:
        product = TensorProductOfCrystals(B, B, generators=[[B(1), B(1)]])
        assert not product.category().is_subcategory(B.category().TensorProducts())
    else:
        with pytest.raises(TypeError, match="unhashable"):
            TensorProductOfCrystals(B, B, generators=[[B(1), B(1)]])


def test_the_tensor_product_of_crystals_hides_a_method():
    B = CrystalOfLetters(["Q", 3])
    assert "cartesian_product" in vars(TensorProductOfCrystals(B, B))


def test_sage_does_not_convert_laurent_polynomials_by_name():
    R = LaurentPolynomialRing(ZZ, "a,b,q")
    with pytest.raises(RecursionError):
        LaurentPolynomialRing(ZZ, "a,b")(R.gen(2))


def test_a_spawned_worker_imports_the_launcher(tmp_path):
    script = tmp_path / "script.py"
    script.write_text("""
from multiprocessing.spawn import get_preparation_data
print(get_preparation_data("worker")["init_main_from_path"], __name__)
""")
    main, name = subprocess.check_output([*launcher(), script], text=True).split()
    assert name == "sage.all"
    imported = f"import runpy; runpy.run_path({main!r}, run_name='__mp_main__'); print('imported')"
    assert "imported" not in subprocess.check_output([sys.executable, "-c", imported, "-c", "1"], text=True)


def test_an_exponent_is_not_always_a_tuple():
    assert list(PolynomialRing(ZZ, "x").gen().dict()) == [1]
    assert list(map(tuple, PolynomialRing(ZZ, 1, "x").gen().dict())) == [(1,)]


def test_other_peoples_polynomials_open_as_without_us():
    f = PolynomialRing(ZZ["t"], "u,v")("t*u^2 + v")
    found = loads(dumps(f))
    assert type(found) is type(f) and found.parent() is f.parent() and found == f == pickle.loads(pickle.dumps(f))


def test_sages_categories_keep_the_first_of_two_equal_rings():
    ring = LaurentPolynomialRing(ZZ, "twin")
    twin = loads(dumps(ring))
    modules = Modules(twin)
    assert twin is not ring and Modules(ring) is modules and modules.base_ring() is twin
    assert sp.SchurQ(ring)[1] ** 2 * ring.gen() == 2 * ring.gen() * sp.SchurQ(twin)[2]
