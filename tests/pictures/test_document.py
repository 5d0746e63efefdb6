"""One document with an object of each kind compiles in a real LaTeX, and nothing in it is larger than the page."""

import re
import shutil
import subprocess

import pytest

from sage_primed import (
    CompatibleSequence,
    PrimedWord,
    SetValuedDecompositionTableaux,
    StandardShiftedTableaux,
    queer_crystals,
    rules,
)

import sage.version
from sage.combinat.tableau import Tableaux
from sage.misc.latex import latex

from examples_of_everything import ELEMENTS, PARENTS, w

pytestmark = pytest.mark.skipif(not shutil.which("pdflatex"), reason="needs LaTeX, which .ci/run installs")

# A formula may break after a sign, as in running text. What cannot break, and is too wide, makes an overfull box.
PREAMBLE = r"""\documentclass{article}
\usepackage{amsmath,amssymb,ytableau,tikz,tkz-graph,tkz-berge}
\raggedright
\newcommand{\Bold}[1]{\mathbf{#1}}
\begin{document}
"""


def faults(formulas, folder):
    """Return the name of each formula at which TeX has an error or an overfull box, with TeX's words."""
    body = "".join(f"\\typeout{{@{n}}}\n${formula}$\\par\\penalty0\n" for n, formula in enumerate(formulas.values()))
    (folder / "all.tex").write_text(PREAMBLE + body + r"\end{document}")
    command = ["pdflatex", "-interaction=nonstopmode", "all.tex"]
    log = subprocess.run(command, cwd=folder, capture_output=True, check=False).stdout.decode(errors="replace")
    preamble, *parts = re.split(r"(?m)^@\d+", log)
    found = zip(["the preamble", *formulas], (re.search(r"(?m)^(!|Overfull).*", part) for part in [preamble, *parts]))
    result = {name: fault[0] for name, fault in found if fault}
    assert result or (len(parts) == len(formulas) and (folder / "all.pdf").exists())
    return result


def test_the_check_can_fail(tmp_path):
    formulas = {"good": "x", "wide": r"\rule{5in}{1pt}", "undefined": r"\nonsense", "high": r"\rule{1pt}{9in}"}
    assert set(faults(formulas, tmp_path)) == {"wide", "undefined", "high"}


def pictures():
    """What depends on the convention."""
    tableaux = {name: T for name, T in ELEMENTS.items() if hasattr(T, "ytableau")}
    moves = StandardShiftedTableaux([3, 1], False).dual_equivalence_graph
    is_old = sage.version.version.startswith("9.")  # and cannot put a tableau into a vertex
    by_sage = w[:3].coxeter_knuth_class().graph() if is_old else moves()
    by_sage.set_latex_options(vertex_fill_color="yellow")
    objects = tableaux | {
        "graph of tableaux": moves(),
        "graph that Sage draws": by_sage,
        "crystal": queer_crystals.Tableaux(3, [2, 1]),
        "square roots": SetValuedDecompositionTableaux([2, 1], 3).digraph(),
        "steps": w.insertion_steps(),
        "no steps": w[:0].insertion_steps(),
        "steps of a sequence": CompatibleSequence("1122345", "2435121").insertion_steps(rules.shifted_hecke),
    }
    return {name: latex(x) for name, x in objects.items()} | {
        f"ytableau of {n}": T.ytableau() for n, T in tableaux.items()
    }


@pytest.mark.slow
def test_an_object_of_each_kind(tmp_path):
    renamed = queer_crystals.Words(7, 7)
    renamed.rename(r"B_4 at 50% & #1 {\x} ^ ~ $ <|>")
    objects = {f"the set {name}": S for name, S in PARENTS.items()} | ELEMENTS
    objects |= {
        "graph of words": PrimedWord("1324").coxeter_knuth_class().graph(),
        "long crystal": queer_crystals.Words(200, 1),
        "wide crystal": queer_crystals.Words(2, 4),
        "renamed crystal": renamed,
        "circled matrix": CompatibleSequence("1112223", "2'22112'1").circled_matrix(),
        "circled matrix with two digits": CompatibleSequence([1] * 12, "1'" + "1" * 11).circled_matrix(),
        "empty matrix": CompatibleSequence([], []).circled_matrix(),
    }
    try:
        formulas = {name: latex(x) for name, x in objects.items()}
        for convention in ["French", "English"]:
            Tableaux.options.convention = convention
            formulas |= {f"{name} in {convention}": text for name, text in pictures().items()}
    finally:
        Tableaux.options._reset()
        renamed.reset_name()
    assert faults(formulas, tmp_path) == {}
