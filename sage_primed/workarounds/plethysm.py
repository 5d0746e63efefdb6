"""
Sage's ``plethysm`` ends by calling the ring of its argument on the result, which need not lie there. It has no hook.

So we look at the stack. Without that, ``s[2](Q[1])`` would raise where it has been released to answer, or else
``Q(p[2])`` would answer with something that is not in Q. We look only after a sum of power sums, which is what that
method passes, has failed to convert. Nothing is written to the frame.

Needed by Sage 10.8 and 10.9. Sage 9.5 refuses our functions as arguments before it comes to that.
"""

import sys


def is_called_by_plethysm() -> bool:
    """Whether the nearest caller outside the package is that method."""
    caller = sys._getframe()
    while caller.f_back and caller.f_globals.get("__name__", "").startswith("sage_primed."):
        caller = caller.f_back
    if (caller.f_globals.get("__name__"), caller.f_code.co_name) != ("sage.combinat.sf.sfa", "plethysm"):
        return False
    if caller.f_back and ".plethysm.<locals>" in caller.f_back.f_code.co_qualname:
        # It is at work on one factor of a tensor, and would read the shapes of the result as ours.
        raise ValueError("an even power sum leaves the subring of Schur P- and Q-functions; use a tensor of Sage's")
    return True
