"""A Sphinx extension for this manual: examples at Sage's prompt, and the pages of the API."""

import ast
import inspect
import re
import textwrap
from pathlib import Path
from pkgutil import resolve_name

from pygments.lexer import RegexLexer, bygroups, using
from pygments.lexers.python import PythonLexer
from pygments.token import Generic, Whitespace
from sphinx.util.docutils import SphinxDirective

import sage_primed
from sage_primed.crystals.crystal import QueerCrystal
from sage_primed.crystals.element import QueerCrystalElement
from sage_primed.crystals.element_methods import ElementMethods
from sage_primed.crystals.parent_methods import ParentMethods

FROM_CATEGORY = {QueerCrystal: ParentMethods, QueerCrystalElement: ElementMethods}
IN_SAGES_MANUAL = set((Path(__file__).parent / "inventories/sage.inv").read_text().split())


class SagePromptLexer(RegexLexer):
    tokens = {  # noqa: RUF012
        "root": [
            (r"(sage: |\.\.\.\.: ?)(.*\n)", bygroups(Generic.Prompt, using(PythonLexer))),
            (r"\n", Whitespace),
            (r"Traceback \(most recent call last\):\n", Generic.Traceback),
            (r".+", Generic.Output),
        ]
    }


def is_ours(member):
    return inspect.isfunction(member) and member.__module__.startswith("sage_primed")


def as_written(function):
    """Return the parameters with the names of their types as the source has them, not what those stand for."""
    arguments = ast.parse(textwrap.dedent(inspect.getsource(function))).body[0].args
    if arguments.args and arguments.args[0].arg in ("self", "cls"):
        del arguments.args[0]
    # A bare Element would be taken for one of the classes of that name here.
    return re.sub(r"\bElement\b", "SageElement", f"({ast.unparse(arguments)})")


def constructor_of(cls):
    """Users call the ``__classcall__`` of a Sage class, not its ``__init__``."""
    candidates = [vars(cls).get("__classcall_private__"), getattr(cls, "__classcall__", None)]
    candidates += [cls.__init__] if cls in (sage_primed.PrimedWord, sage_primed.ShiftedShape) else []
    return next(filter(is_ours, (getattr(candidate, "__func__", candidate) for candidate in candidates)), None)


def methods_of(cls):
    """Return the public methods that we wrote, by name. The rest are in Sage's manual."""
    # Sage adds those of the category to each crystal and element as it makes them.
    extra = [mixin for base, mixin in FROM_CATEGORY.items() if issubclass(cls, base)]
    members = {name: member for owner in [*extra, *reversed(cls.__mro__)] for name, member in vars(owner).items()}
    members = {name: getattr(member, "__func__", member) for name, member in members.items()}
    return {name: member for name, member in sorted(members.items()) if name[0] != "_" and is_ours(member)}


def inheritance(cls):
    """Return a paragraph that links to the nearest base class in Sage's manual, if there is one."""
    names = [f"{base.__module__}.{base.__name__}" for base in cls.__mro__]
    known = [name for name in names if name in IN_SAGES_MANUAL]
    return [f"It also has the methods of Sage's :class:`~{known[0]}`.", ""] if known else []


def entry(kind, signature, docstring, *more):
    lines = [*inspect.cleandoc(docstring or "").splitlines(), "", *more]
    return [f".. py:{kind}:: {signature}", "", *(f"   {line}" for line in lines), ""]


class Names(SphinxDirective):
    """
    A table of some names below ``sage_primed``, and then the entry of each.

    A class shows all its methods, wherever they are defined. After ``like`` come classes that are shown elsewhere: a
    method that it has in common with one of them is only a link.
    """

    has_content = True

    @staticmethod
    def title(path):
        """A class that cannot be imported is known by its last name."""
        first = path.split(".")[0]
        return path if first in sage_primed.__all__ else path.split(".")[-1]

    def of_class(self, path, cls, models):
        own, lines = methods_of(cls), inheritance(cls)
        for model in models:
            theirs = methods_of(resolve_name(f"sage_primed.{model}"))
            shared = [name for name in own if name in theirs and own[name].__doc__ == theirs[name].__doc__]
            links = ", ".join(f":meth:`{name} <{self.title(model)}.{name}>`" for name in shared)
            lines += [f"As for :class:`{self.title(model)}`: {links}.", ""] * bool(shared)
            own = {name: method for name, method in own.items() if name not in shared}
        for name, method in own.items():
            lines += entry("method", name + as_written(method), method.__doc__)
        constructor = constructor_of(cls) if path.split(".")[0] in sage_primed.__all__ else None
        return entry("class", self.title(path) + (as_written(constructor) if constructor else ""), cls.__doc__, *lines)

    def run(self):
        table, entries = [".. py:currentmodule:: sage_primed", "", ".. list-table::", ""], []
        for path, *models in map(str.split, filter(None, self.content)):
            member = resolve_name(f"sage_primed.{path}")
            summary = " ".join(inspect.cleandoc(member.__doc__).split("\n\n")[0].split())
            table += [f"   * - :obj:`{self.title(path)}`", f"     - {summary}"]
            if inspect.isclass(member):
                entries += self.of_class(path, member, models[1:])
            else:
                entries += entry("function", path + as_written(member), member.__doc__)
        return self.parse_text_to_nodes("\n".join([*table, "", *entries]))


def setup(app):
    app.add_directive("names", Names)
    app.add_lexer("sage", SagePromptLexer)
