import inspect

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


def constructor_signature(app, what, name, cls, options, signature, returns):
    """Users call the __classcall__ of a Sage class, not its __init__."""
    if what != "class":
        return None
    for method in [vars(cls).get("__classcall_private__"), getattr(cls, "__classcall__", None)]:
        function = getattr(method, "__func__", method)
        if inspect.isfunction(function) and function.__module__.startswith("sage_primed"):
            parameters = list(inspect.signature(function).parameters.values())[1:]
            return str(inspect.Signature([p.replace(annotation=p.empty) for p in parameters])), None
    return ("()", None) if signature == "(*args, **options)" else None


def setup(app):
    app.connect("autodoc-skip-member", skip_sages_own)
    app.connect("autodoc-process-signature", constructor_signature)
