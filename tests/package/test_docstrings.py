"""What ``name?`` shows, for every public function and method."""

import ast
import inspect
import re

import pytest

import sage_primed

from examples_of_everything import ELEMENTS, PARENTS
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


@pytest.mark.slow
def test_all_that_users_reach_has_an_example():
    """This starts from the objects and not from the docstrings, so it sees a missing one."""
    reached = {name: getattr(sage_primed, name) for name in sage_primed.__all__}
    classes = [x for x in reached.values() if inspect.isclass(x)] + list(map(type, (PARENTS | ELEMENTS).values()))
    for cls in classes:
        for name in dir(cls):
            member = inspect.getattr_static(cls, name, None)
            member = getattr(member, "__func__", member)
            if name[0] != "_" and inspect.isfunction(member) and member.__module__.startswith("sage_primed"):
                reached[member.__qualname__] = member
    assert len(reached) > 400
    assert [name for name, x in reached.items() if "sage: " not in (x.__doc__ or "")] == []
