"""Tableaux, the steps of an insertion and circled matrices in LaTeX."""

from collections import Counter
from collections.abc import Collection

from sage.misc.latex import latex

from ..kernels import Pair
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


def _width(labels: Labels) -> float:
    """Estimate the width in points of ``array(labels)``, in type of 10 points."""
    return 10 + max(map(len, labels), default=1) * (10 + 5 * widest(labels))


def insertion_steps(pairs: list[tuple[Labels, Labels]]) -> str:
    """Set P_k and Q_k side by side, with as many steps in a line as fit a page."""
    if not pairs:
        return r"P_0 = \emptyset, \quad Q_0 = \emptyset"
    # The widths in points of the line, and of what stands around two tableaux.
    line, around = 345, 85
    across = max(1, int(line // max(_width(P) + _width(Q) + around for P, Q in pairs)))
    steps = [rf"P_{{{k}}} = {array(P)} & Q_{{{k}}} = {array(Q)}" for k, (P, Q) in enumerate(pairs, 1)]
    lines = [" &\n".join(steps[start : start + across]) for start in range(0, len(steps), across)]
    return f"\\begin{{array}}{{{'ll' * across}}}\n" + " \\\\ \\\\[-1.5ex]\n".join(lines) + "\n\\end{array}"


#: This circle needs no package, and MathJax draws it too. It has room for one digit.
_CIRCLE = r"{\rlap{\kern-0.25em\raise0.15ex\hbox{$\bigcirc$}}#1}"
_CIRCLE_BY_TIKZ = r"{\tikz[baseline=(n.base)]{\node[draw, circle, inner sep=1pt] (n) {$#1$};}}"


def circled_matrix(rows: list[list[int]], circled: Collection[Pair]) -> str:
    """Write the matrix as the paper does, after a definition of its macro that holds only there."""
    cells = [
        [rf"\circled{{{x}}}" if (i, j) in circled else str(x) for j, x in enumerate(row)] for i, row in enumerate(rows)
    ]
    columns = "c" * max(map(len, rows), default=1)
    body = rf"\left[\begin{{array}}{{{columns}}} " + r" \\ ".join(map(" & ".join, cells)) + r" \end{array}\right]"
    if not circled:
        return body
    mark = _CIRCLE
    if any(rows[i][j] >= 10 for i, j in circled):
        mark = _CIRCLE_BY_TIKZ
        latex.add_package_to_preamble_if_available("tikz")
    return f"{{\\def\\circled#1{mark}\n{body}}}"
