import pickletools
import zlib

import pytest

from sage_primed import SchurQ, rules
from sage_primed._pickling import FORMAT, restore

from sage.misc.persist import dumps, load, loads, save
from sage.rings.integer_ring import ZZ

from examples_of_everything import ELEMENTS, PARENTS
from support import ROOT

OBJECTS = PARENTS | ELEMENTS
STORED = sorted((ROOT / "tests" / "stored").glob("*.sobj"))


def assert_same(found, expected):
    assert found == expected and hash(found) == hash(expected)
    assert type(found) is type(expected) and repr(found) == repr(expected)


@pytest.mark.parametrize("name", OBJECTS)
def test_round_trip(name, tmp_path):
    x = OBJECTS[name]
    save(x, str(tmp_path / "x"))
    for found in [loads(dumps(x)), load(str(tmp_path / "x.sobj"))]:
        assert_same(found, x)
        assert name not in ELEMENTS or not hasattr(x, "parent") or found.parent() is x.parent()


def test_rules_and_tensors():
    assert all(loads(dumps(rule())) is rule() for rule in vars(rules).values())
    pairs = SchurQ(ZZ)[3, 1].coproduct()
    assert loads(dumps(pairs)) == pairs


def test_pickles_name_no_module_that_may_move():
    strings = {arg for _, arg, _ in pickletools.genops(zlib.decompress(dumps(OBJECTS))) if isinstance(arg, str)}
    assert {text.split()[0] for text in strings if text.startswith("sage_primed")} == {"sage_primed._pickling"}
    assert not any("multi_polynomial_element" in text for text in strings)


def test_stored_objects_open():
    assert STORED
    for path in STORED:
        stored = load(str(path))
        assert len(stored) >= 58
        for name, found in stored.items():
            assert_same(found, OBJECTS[name])


def test_a_later_format_is_refused():
    with pytest.raises(ValueError, match="upgrade"):
        restore(FORMAT + 1, "PrimedWord", ("1",))
