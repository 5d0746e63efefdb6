"""What ``name?`` shows, for every public function and method."""

import ast
import re

import pytest

from support import ROOT


def public_functions():
    for path in sorted((ROOT / "sage_primed").rglob("*.py")):
        for node in ast.walk(ast.parse(path.read_text())):
            if isinstance(node, ast.FunctionDef) and "sage: " in (ast.get_docstring(node) or ""):
                yield pytest.param(node, id=f"{path.stem}.{node.name}")


@pytest.mark.parametrize("function", list(public_functions()))
def test_options_and_several_arguments_are_listed(function):
    text, arguments = ast.get_docstring(function), function.args
    names = [a.arg for a in arguments.args + arguments.kwonlyargs if a.arg not in ("self", "cls")]
    if len(names) > 1 or arguments.defaults:
        listed = " ".join(re.findall(r"(?m)^- (.*?) --", text.partition("INPUT:")[2]))
        assert [name for name in names if f"``{name}``" not in listed] == []
    assert re.match(r"(Return|Iterate|Print|Set|Raise|Test|Insert|Undo|Accept) ", text)
