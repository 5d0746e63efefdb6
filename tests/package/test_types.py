"""The types that we ship, as a user's mypy sees them, and the stubs by which our own sees Sage."""

import ast
from importlib import import_module

import pytest

import sage_primed

from sage.categories.tensor import tensor
from sage.rings.rational_field import QQ

from support import ROOT

STUBS = ROOT / "tools/stubs"


@pytest.mark.parametrize("stub", sorted(STUBS.rglob("*.pyi")), ids=lambda stub: stub.stem)
def test_sage_has_what_the_stubs_name(stub):
    module = import_module(".".join(stub.relative_to(STUBS).with_suffix("").parts))
    ring = sage_primed.LagrangianGrassmannian(2).cohomology(QQ)
    examples = [ring, ring[1], tensor([ring, ring]), sage_primed.ShiftedRule()]
    for node in ast.parse(stub.read_text()).body:
        if isinstance(node, ast.ClassDef):
            example = next(x for x in examples if isinstance(x, getattr(module, node.name)))
            names = [line.name for line in node.body if isinstance(line, ast.FunctionDef)]
            names += [line.target.id for line in node.body if isinstance(line, ast.AnnAssign)]
            assert [name for name in names if not hasattr(example, name)] == []
