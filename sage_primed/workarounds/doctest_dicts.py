"""
Sage's doctester shows a dict sorted. That of Sage 9.5 does so for no subclass, and does not ask its ``_repr_pretty_``.

Needed by Sage 9.5, where the doctests of the package fail without it, and not by 10.8 or 10.9.
"""

import sys

from sage.version import version


def must_sort_itself() -> bool:
    """Whether a subclass of ``dict`` has to print its keys in order."""
    return version.startswith("9.") and getattr(sys.modules.get("sage.doctest"), "DOCTEST_MODE", False)
