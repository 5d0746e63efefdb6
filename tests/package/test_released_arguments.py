"""The check of `make released` on the names of arguments notices each kind of break."""

import json

import pytest

import sage_primed as sp

from examples_of_everything import ELEMENTS
from released_arguments import RECORDS, fault, faults


@pytest.mark.parametrize(
    ("old", "new", "expected"),
    [
        ("a b=", "a b= c=", None),
        ("a * b=", "a b= **options", None),
        ("a b=", "a c=", "argument 2 is no longer b"),
        ("a b=", "a * b=", "argument 2 is no longer b"),
        ("a * b=", "a", "it no longer takes b"),
        ("a b=", "a b", "it now needs b"),
        ("a", "a * b", "it now needs b"),
        ("a", "*rest", "it no longer takes a"),
    ],
)
def test_which_changes_break_a_call(old, new, expected):
    assert fault(old.split(), new.split()) == expected


def test_a_renamed_argument_and_a_lost_method_are_named(monkeypatch):
    owner = "coproduct of GQ"
    record = {owner: json.loads((RECORDS / "47d8677.json").read_text())[owner]}
    today = {owner: ELEMENTS[owner]}

    def coefficient(self, key):
        return self[key]

    coefficient.__module__ = sp.__name__
    monkeypatch.setattr(type(ELEMENTS[owner]), "coefficient", coefficient)
    assert f"{owner}: coefficient(m): argument 1 is no longer m" in faults(record, today)
    assert list(faults({owner: ["vanished()"]}, today)) == [f"{owner}: vanished(): it is gone"]
