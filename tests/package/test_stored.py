import os
import pickle
import pickletools
import subprocess
import sys
import zlib

import pytest

from sage_primed import SchurQ, ShiftedPlacticMonoid, rules
from sage_primed._pickling import FORMAT, restore

import sage.version
from sage.misc.persist import dumps, load, loads, save
from sage.rings.integer_ring import ZZ
from sage.structure.element import Matrix

from examples_of_everything import ELEMENTS, PARENTS
from examples_of_results import RESULTS
from examples_over_polynomials import OVER_POLYNOMIALS, RETURNED_POLYNOMIALS
from support import HAS_SINGULAR, ROOT

OBJECTS = PARENTS | ELEMENTS | OVER_POLYNOMIALS
STORED = sorted((ROOT / "tests" / "stored").glob("*.sobj"))


def require_the_sage_of(name):
    if "without-singular" in name and sage.version.version.startswith("9."):
        pytest.skip("the file holds Sage's own objects, as Sage 10.8 stores them")
    if name == "format-1-version-1.0.sobj" and not HAS_SINGULAR:
        pytest.skip("the file also holds Sage's own polynomials, which Sage stores as Singular's")


def assert_same(found, expected):
    assert found == expected and (isinstance(found, Matrix) or hash(found) == hash(expected))
    assert type(found) is type(expected) and repr(found) == repr(expected)
    if hasattr(expected, "monomial_coefficients") and hasattr(expected.parent(), "monomial"):
        assert found.monomial_coefficients() == expected.monomial_coefficients()


@pytest.mark.parametrize("name", OBJECTS)
def test_round_trip(name, tmp_path):
    x = OBJECTS[name]
    save(x, str(tmp_path / "x"))
    for found in [loads(dumps(x)), load(str(tmp_path / "x.sobj"))]:
        assert_same(found, x)
        assert name not in ELEMENTS or not hasattr(x, "parent") or found.parent() is x.parent()


IN_ANOTHER_PROCESS = """
import sys
from test_stored import OBJECTS, assert_same, load, save
if sys.argv[1] == "save":
    save(OBJECTS, "all.sobj")
else:
    stored = load("all.sobj")
    assert stored.keys() == OBJECTS.keys()
    for name, x in OBJECTS.items():
        assert_same(stored[name], x)
"""


@pytest.mark.slow
def test_everything_opens_under_another_hash_seed(tmp_path):
    path = os.pathsep.join(map(str, [ROOT, ROOT / "tests", ROOT / "tests" / "package"]))
    for seed, step in enumerate(["save", "load"], 1):
        environment = os.environ | {"PYTHONHASHSEED": str(seed), "PYTHONPATH": path}
        subprocess.run([sys.executable, "-c", IN_ANOTHER_PROCESS, step], cwd=tmp_path, env=environment, check=True)


def test_rules_and_tensors():
    assert all(loads(dumps(rule())) is rule() for rule in vars(rules).values())
    pairs = SchurQ(ZZ)[3, 1].coproduct()
    assert loads(dumps(pairs)) == pairs


def names_in(x):
    return {arg for _, arg, _ in pickletools.genops(zlib.decompress(dumps(x))) if isinstance(arg, str)}


def test_pickles_name_no_module_that_may_move():
    strings = names_in([OBJECTS, RETURNED_POLYNOMIALS])
    assert {text.split()[0] for text in strings if text.startswith("sage_primed")} == {"sage_primed._pickling"}


def test_pickles_name_no_implementation_of_polynomials():
    modules = {text.split()[0] for text in names_in(OBJECTS) if text.startswith(("sage.rings.polynomial", "sage.libs"))}
    assert {module.rsplit(".", 1)[1] for module in modules} == {
        "polynomial_ring_constructor",
        "laurent_polynomial_ring",
        "multi_polynomial_ring_base",
        "term_order",
    }


@pytest.mark.parametrize("path", STORED, ids=lambda path: path.name)
def test_stored_objects_open(path):
    require_the_sage_of(path.name)
    stored = load(str(path))
    assert len(stored) >= 50
    for name, found in stored.items():
        if name in RETURNED_POLYNOMIALS:
            expected = RETURNED_POLYNOMIALS[name]
            assert found == expected and found * found - expected**2 == 0 and repr(found) == repr(expected)
            assert loads(dumps(found)) == expected
        else:
            assert_same(found, OBJECTS[name])
            assert not hasattr(found, "coefficients") or all(
                c.parent() is OBJECTS[name].base_ring() for c in found.coefficients()
            )


@pytest.mark.parametrize("name", RESULTS)
def test_stored_results_open(name):
    found, expected = load(str(ROOT / "tests/stored/results/format-1-version-1.0.sobj"))[name], RESULTS[name]
    assert found == expected and expected == found
    assert type(found) is (list if name == "steps of an insertion" else type(expected))


def test_every_kind_has_been_stored():
    assert set(OBJECTS) <= set(load(str(ROOT / "tests/stored/format-1-version-1.0-for-any-sage.sobj")))


@pytest.mark.parametrize("name", ["series", "truncated series", "polynomial over polynomials"])
def test_a_plain_pickle_from_a_sage_without_singular(name):
    path = ROOT / "tests" / "stored" / f"format-1-without-singular-{name.replace(' ', '-')}.pickle"
    require_the_sage_of(path.name)
    data = path.read_bytes()
    assert_same(pickle.loads(data), OBJECTS[f"Q times a {name}"])
    assert_same(loads(data), OBJECTS[f"Q times a {name}"])


def test_a_tensor_of_the_plactic_algebra_in_sages_own_class():
    require_the_sage_of("without-singular")
    found = pickle.loads((ROOT / "tests" / "stored" / "format-1-plactic-tensor.pickle").read_bytes())
    expected = ShiftedPlacticMonoid(3).algebra(ZZ)("12").coproduct()
    assert found == expected == found and found * found == found * expected == expected * expected
    assert found + expected == 2 * found and repr(found) == repr(expected) and expected["12", "12"] == 1


def test_a_later_format_is_refused():
    with pytest.raises(ValueError, match="upgrade"):
        restore(FORMAT + 1, "PrimedWord", ("1",))
