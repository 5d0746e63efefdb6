"""Tableaux in LaTeX."""

from collections import Counter

from .convention import INNER, Labels, from_the_top, widest


def ytableau(labels: Labels) -> str:
    if not labels:
        return r"\emptyset"
    cells = [[r"\none[\cdot]" if label == INNER else label for label in row] for row in labels]
    lines = " \\\\\n".join(" & ".join([r"\none"] * r + row) for r, row in from_the_top(cells))
    body = f"\\begin{{ytableau}}\n{lines}\n\\end{{ytableau}}"
    if all(len(label) + label.count("-") <= 3 for row in labels for label in row):
        return body
    # The setting is global, so put the default back.
    return f"\\ytableausetup{{boxsize={max(widest(labels) / 2, 2)}em}}\n{body}\n\\ytableausetup{{boxsize=normal}}"


def _glyphs(label: str) -> Counter[str]:
    return Counter("0" if character.isdigit() else character for character in label)


def array(labels: Labels) -> str:
    r"""
    Return LaTeX that needs no package and that MathJax draws too.

    Sage's own tableaux use \cline and \multicolumn, which MathJax lacks. Here each row is an array of
    its own, and invisible characters give all boxes one width.
    """
    if not labels:
        return r"\emptyset"
    room: Counter[str] = Counter()
    for row in labels:
        for label in row:
            room |= _glyphs(label)

    def box(label: str) -> str:
        padding = "".join("{}'" if glyph == "'" else f"{{{glyph}}}" for glyph in (room - _glyphs(label)).elements())
        return label.replace(",", "{,}").replace("-", "{-}") + (rf"\phantom{{{padding}}}" if padding else "")

    def strip(row: list[str]) -> str:
        return rf"\begin{{array}}{{|{'c|' * len(row)}}}\hline {' & '.join(map(box, row))} \\ \hline\end{{array}}"

    lines = [(rf"\phantom{{{strip([''] * r)}}}" if r else "") + strip(row) for r, row in from_the_top(labels)]
    return "\\begin{array}{l}\n" + " \\\\[-0.4pt]\n".join(lines) + "\n\\end{array}"
