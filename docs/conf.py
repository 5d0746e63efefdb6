import sys
from pathlib import Path

import sage_primed

sys.path.insert(0, str(Path(__file__).parent))

project = "sage_primed"
author = "The sage_primed developers"
release = sage_primed.__version__

extensions = [
    "sphinx.ext.intersphinx",
    "sphinx.ext.mathjax",
    "sphinx-mathjax-offline",  # copies MathJax into the manual, which then needs no network
    "sphinx_copybutton",
    "sage_style",
]
# The two files list the entries of those manuals that we link to, so that the build needs no network. Each line has a
# name, its kind and its page.
intersphinx_mapping = {
    "python": ("https://docs.python.org/3", "inventories/python.inv"),
    "sage": ("https://doc.sagemath.org/html/en/reference", "inventories/sage.inv"),
}
default_role = "math"
highlight_language = "sage"
exclude_patterns = ["_build"]
add_module_names = False
toc_object_entries_show_parents = "hide"
copybutton_prompt_text = r"sage: |\.\.\.\.: ?"
copybutton_prompt_is_regexp = True

html_theme = "furo"
html_title = f"sage_primed {release}"
html_show_copyright = False
html_static_path = ["_static"]
html_css_files = ["manual.css"]
pygments_style = "sphinx"
pygments_dark_style = "monokai"
