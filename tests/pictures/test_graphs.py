"""The LaTeX of graphs: its edges, its size, and what a user sets."""

import re
import shutil
import subprocess
import sys

import pytest

from sage_primed import PrimedWord, SetValuedDecompositionTableaux, StandardShiftedTableaux, queer_crystals

from sage.misc.latex import latex
from sage.misc.persist import dumps, loads

GRAPHS = {
    "tableaux": StandardShiftedTableaux([3, 1], False).dual_equivalence_graph,
    "tableaux of several shapes": StandardShiftedTableaux(3, False).dual_equivalence_graph,
    "words": PrimedWord("41'35").coxeter_knuth_class().graph,
    "crystal": queer_crystals.Words(3, 1).digraph,
    "square roots": SetValuedDecompositionTableaux([2], 2).digraph,
}
each_graph = pytest.mark.parametrize("make", GRAPHS.values(), ids=GRAPHS)
POINT = r"\((-?\d+\.\d+),(-?\d+\.\d+)\)"


def extent(text):
    xs, ys = zip(*((float(x), float(y)) for x, y in re.findall(POINT, text)))
    return max(xs) - min(xs), max(ys) - min(ys)


def edge_labels(text):
    found = re.findall(r"fill=white\] at \S+ \{\$(.*)\$\}", text)
    return sorted(int(i) for label in found for i in label.split("{,}"))


@each_graph
def test_every_edge_is_drawn_and_labelled(make):
    graph = make()
    text, key = latex(graph), len(set(graph.edge_labels())) if graph.is_directed() else 0
    assert text.startswith(r"\begin{tikzpicture}") and graph == loads(dumps(graph)) == graph.copy()
    assert text.count(r"\draw") == graph.size() + key and edge_labels(text) == sorted(graph.edge_labels())
    assert text in str(graph.tikz()) and latex(graph) == text


@each_graph
def test_the_options_of_latex(make):
    graph = make()
    width, height = extent(latex(graph))
    graph.set_latex_options(scale=0.5, edge_color="black", edge_labels=False)
    text = latex(graph)
    assert extent(text) == pytest.approx((width / 2, height / 2), abs=0.01) and not edge_labels(text)
    assert set(re.findall(r"color=\{(.*?)\}", text)) == {"rgb,255:red,0;green,0;blue,0"}
    graph.set_latex_options(scale=1, graphic_size=(300, 3000), units="mm")
    assert 10 < extent(latex(graph))[0] <= 300 / 25.4
    graph.set_latex_options(vertex_shape="diamond")
    assert latex(graph).count("shape=diamond") == graph.order()


@pytest.mark.parametrize("make", [GRAPHS["words"], GRAPHS["crystal"]])
def test_positions_are_obeyed(make):
    graph = make()
    given = {vertex: (n, n * n % 7) for n, vertex in enumerate(graph)}
    graph.set_pos(given)
    nodes = re.findall(rf"\\node\[scale=[\d.]+\] at {POINT} \{{\$([\d']+)\$", latex(graph))
    drawn = {label: (float(x), float(y)) for x, y, label in nodes}
    unit = max(x for x, _ in drawn.values()) / (len(given) - 1)
    assert all(drawn[str(vertex)] == pytest.approx((unit * x, unit * y), abs=0.01) for vertex, (x, y) in given.items())
    graph.set_pos(dict.fromkeys(graph, (0, 0)))
    assert "tikzpicture" in latex(graph)


@pytest.mark.slow
def test_the_first_picture_asks_for_tikz():
    if not shutil.which("kpsewhich"):
        pytest.skip("needs LaTeX")
    program = (
        "from sage_primed import queer_crystals; from sage.misc.latex import latex;"
        "latex(queer_crystals.Words(2, 1).digraph()); print(latex.extra_preamble())"
    )
    assert r"\usepackage{tikz}" in subprocess.check_output([sys.executable, "-c", program], text=True)
