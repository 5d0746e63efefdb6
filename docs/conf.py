import ast
import inspect
import textwrap

import sage_primed

project = "sage_primed"
author = "The sage_primed developers"
release = sage_primed.__version__
html_show_copyright = False
html_theme_options = {"page_width": "1150px"}

extensions = ["sphinx.ext.autodoc", "sphinx.ext.mathjax"]
default_role = "math"
highlight_language = "none"
exclude_patterns = ["_build"]
add_module_names = False
autodoc_typehints = "none"
autodoc_default_options = {"members": True, "inherited-members": True}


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
