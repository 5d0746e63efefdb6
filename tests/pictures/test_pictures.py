from functools import partial

import pytest
from matplotlib.image import imread

from sage_primed import PrimedWord, SetValuedShiftedTableau, StandardShiftedTableaux

from sage.combinat.tableau import Tableaux
from sage.misc.persist import dumps, loads
from sage.plot.plot import plot
from sage.typeset.ascii_art import ascii_art
from sage.typeset.unicode_art import unicode_art

from examples_of_everything import ELEMENTS, PARENTS
from support import tab

w = PrimedWord("41'354'2")


@pytest.fixture
def french():
    Tableaux.options.convention = "French"
    yield
    Tableaux.options._reset()


def labels(picture):
    return [(item.string, item.x, item.y) for item in picture if hasattr(item, "string")]


def test_english_text():
    T = tab("1 2' 10/3,")
    assert str(unicode_art(T)).splitlines() == [
        "┌────┬────┬────┐",
        "│ 1  │ 2' │ 10 │",
        "└────┼────┼────┘",
        "     │ 3  │",
        "     └────┘",
    ]
    assert str(ascii_art(tab(""))) == "++\n++"
    heights = {text: y for text, _, y in labels(T.plot())}
    assert heights["1"] == heights["2′"] > heights["3"]


def test_french_everywhere(french, capsys):
    T = SetValuedShiftedTableau(["1,2' 2", "3"])
    T.pp()
    assert capsys.readouterr().out == "     3\n1,2' 2\n"
    assert "\\none & 3 \\\\\n1,2' & 2" in T.ytableau()
    assert T._latex_().index("3") < T._latex_().index("1{,}2'")
    assert str(unicode_art(T)).splitlines()[2] == "┌──────┼──────┤"
    heights = {text: y for text, _, y in labels(T.plot())}
    assert heights["3"] > heights["2"]


@pytest.mark.parametrize("name", [name for name, x in ELEMENTS.items() if hasattr(x, "ytableau")])
def test_every_tableau_obeys_the_option_display(name, capsys):
    T = ELEMENTS[name]
    T.pp()
    Tableaux.options.display = "diagram"
    try:
        assert f"{T!r}\n" == capsys.readouterr().out
    finally:
        Tableaux.options._reset()
    assert repr(T) == repr(list(T))


def test_the_art_of_an_element_of_a_crystal():
    for B in [PARENTS["crystal of tableaux"], PARENTS["crystal of decomposition tableaux"]]:
        for x in [B.first(), B.subcrystal().first(), (B + B).first()]:
            assert "┌" in str(unicode_art(x)) and "+-" in str(ascii_art(x))


def test_wiring_diagram_marks_the_commutations():
    dots = [item for item in w.wiring_diagram() if hasattr(item, "r")]
    assert [dot.options()["facecolor"] != "white" for dot in dots] == [w[i - 1].is_primed() for i in w.commutations()]
    assert len(labels(PrimedWord([1, 10**15]).plot())) == 2 + 2 * 4


def test_steps_show_every_tableau():
    texts = [text for text, _, _ in labels(w.plot_insertion())]
    assert len(texts) == 6 + 21 and "5: insert 4′" in texts


def test_the_paths_in_french_are_the_reflection_of_those_in_english():
    def points():
        lines = [item for item in w.plot_insertion(columns=6) if item.options().get("thickness") == 1.6]
        return [(x, y) for line in lines for x, y in zip(line.xdata, line.ydata)]

    english = points()
    Tableaux.options.convention = "French"
    try:
        french = points()
    finally:
        Tableaux.options._reset()
    assert len(english) > 10 and [x for x, _ in english] == [x for x, _ in french]
    assert len({round(y + other, 6) for (_, y), (_, other) in zip(english, french)}) == 1


def test_graphs_show_every_vertex_apart():
    words = PrimedWord("1324").coxeter_knuth_class()
    places = {
        text.replace("′", "'"): (x, y) for text, x, y in labels(words.plot()) if len(text) >= 4 and "," not in text
    }
    assert set(places) == set(map(str, words))
    assert all(
        abs(x - u) > 0.7 or abs(y - v) > 0.3 for x, y in places.values() for u, v in places.values() if (x, y) != (u, v)
    )


def test_no_label_of_an_edge_stands_in_a_word():
    found = labels(PrimedWord("1324").coxeter_knuth_class().plot())
    words = [(x, y) for text, x, y in found if len(text) >= 4 and "," not in text]
    edges = [(x, y) for _, x, y in found if (x, y) not in words]
    assert len(edges) > 40 and all(abs(x - u) > 0.3 or abs(y - v) > 0.12 for x, y in words for u, v in edges)


def test_pictures_render(tmp_path):
    pictures = [w.PO(), w, w[:0], w[:0].PO(), w[:3].coxeter_knuth_class(), StandardShiftedTableaux([2, 1])]
    for n, picture in enumerate([x.plot() for x in pictures] + [w.plot_insertion("orthogonal_mixed", 2)]):
        picture.save(str(tmp_path / f"{n}.png"))
        assert (tmp_path / f"{n}.png").read_bytes().startswith(b"\x89PNG")


DRAWN = [
    name for name, x in (ELEMENTS | PARENTS).items() if getattr(getattr(x, "plot", 0), "__module__", "")[:5] == "sage_"
]
PICTURES = {name: partial(plot, (ELEMENTS | PARENTS)[name]) for name in DRAWN} | {
    "wiring": w.wiring_diagram,
    "insertion": w.plot_insertion,
    "insertion of a sequence": ELEMENTS["sequence"].plot_insertion,
    "Little bump": partial(PrimedWord("123254").plot_little_bump, 2),
    "slides": ELEMENTS["skew tableau"].plot_rectification,
    "slides of K-theory": ELEMENTS["increasing tableau"].plot_rectification,
}


@pytest.mark.parametrize("name", sorted(set(PICTURES) - {"classical standard tableaux"}))
def test_every_picture_takes_sages_options(name):
    options = PICTURES[name](figsize=2, title="Figure 1")._extra_kwds
    assert options["figsize"][0] <= 2.31 and (options["title"], options["aspect_ratio"]) == ("Figure 1", 1)
    with pytest.raises(TypeError, match="'colour' is no option"):
        PICTURES[name](colour="red")


def test_sages_function_plot_keeps_the_size(tmp_path):
    T, files = w.PO(), [tmp_path / "method.png", tmp_path / "function.png", tmp_path / "stored.png"]
    for picture, file in zip([T.plot(), plot(T), loads(dumps(T.plot()))], files):
        picture.save(str(file))
    assert len({imread(file).shape for file in files}) == 1


def test_pictures_too_large_to_read_are_refused():
    with pytest.raises(ValueError, match="limit"):
        PrimedWord(range(1, 30)).coxeter_knuth_class().plot()
