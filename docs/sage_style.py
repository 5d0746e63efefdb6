"""A Sphinx extension for this manual: examples at Sage's prompt, and the pages of the API."""

import ast
import inspect
import textwrap
from pkgutil import resolve_name

from pygments.lexer import RegexLexer, bygroups, using
from pygments.lexers.python import PythonLexer
from pygments.token import Generic, Whitespace
from sphinx.util.docutils import SphinxDirective

import sage_primed


class SagePromptLexer(RegexLexer):
    tokens = {  # noqa: RUF012
        "root": [
            (r"(sage: |\.\.\.\.: ?)(.*\n)", bygroups(Generic.Prompt, using(PythonLexer))),
            (r"\n", Whitespace),
            (r"Traceback \(most recent call last\):\n", Generic.Traceback),
            (r".+", Generic.Output),
        ]
    }


class Names(SphinxDirective):
    """
    A table of some names below ``sage_primed``, and then the entry of each.

    A class shows its methods with those of our mixins. After its name, ``own`` leaves out the inherited ones,
    and ``bare`` all.
    """

    has_content = True

    def run(self):
        names = [(f"sage_primed.{line.split()[0]}", line.split()[1:]) for line in self.content if line]
        lines = [".. autosummary::", "   :nosignatures:", "", *(f"   ~{name}" for name, _ in names), ""]
        for name, flags in names:
            if not inspect.isclass(resolve_name(name)):
                lines += [f".. autofunction:: {name}", ""]
            else:
                options = [":members:"] * ("bare" not in flags) + [":inherited-members:"] * (not flags)
                lines += [f".. autoclass:: {name}", *(f"   {option}" for option in options), ""]
        return self.parse_text_to_nodes("\n".join(lines))


def skip_sages_own(app, what, name, member, skip, options):
    """Show the methods that our classes and their mixins define, and leave the rest to Sage's manual."""
    ours = inspect.isfunction(member) and member.__module__.startswith("sage_primed")
    return skip or not (ours or name in ("checked", "counterexample", "reason"))


def as_written(function):
    """Return the parameters with the names of their types as the source has them, not what those stand for."""
    arguments = ast.parse(textwrap.dedent(inspect.getsource(function))).body[0].args
    if arguments.args and arguments.args[0].arg in ("self", "cls"):
        del arguments.args[0]
    return f"({ast.unparse(arguments)})"


def signature_as_written(app, what, name, member, options, signature, returns):
    candidates = [member]
    if what == "class":  # users call the __classcall__ of a Sage class, not its __init__
        candidates = [vars(member).get("__classcall_private__"), getattr(member, "__classcall__", None)]
        candidates += [member.__init__] if member is sage_primed.PrimedWord else []
    for candidate in candidates:
        function = getattr(candidate, "__func__", candidate)
        if inspect.isfunction(function) and function.__module__.startswith("sage_primed"):
            return as_written(function), None
    return ("()", None) if signature == "(*args, **options)" else None


def setup(app):
    app.connect("autodoc-skip-member", skip_sages_own)
    app.connect("autodoc-process-signature", signature_as_written)
    app.add_directive("names", Names)
    app.add_lexer("sage", SagePromptLexer)
