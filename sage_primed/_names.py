"""The LaTeX of an object that has only a name. Sage sets it in one line, which is often wider than a page."""

import textwrap

_ESCAPED = str.maketrans(
    {symbol: rf"}}\{symbol}\text{{" for symbol in "#$%&_{}"}
    | {symbol: rf"}}{{{symbol}}}\text{{" for symbol in "<>|"}
    | {"\\": r"}\backslash\text{", "^": r"}\hat{\ }\text{", "~": r"}{\sim}\text{"}
)


def name_in_latex(x: object) -> str:
    """
    Set the name of an object in lines that fit a page.

    The signs that TeX reserves stand outside the text, where LaTeX and MathJax agree on how to write them.
    """
    lines = [rf"\text{{{line.translate(_ESCAPED)}}}".replace(r"\text{}", "") for line in textwrap.wrap(repr(x), 60)]
    return "".join(lines) if len(lines) < 2 else r"\begin{array}{l}" + r" \\ ".join(lines) + r"\end{array}"
