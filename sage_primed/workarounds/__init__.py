"""
The places where we work around Sage.

Each module says which versions need it, of the two that are tested: Debian's 9.5, and 10.8. Its test in
tests/workarounds shows Sage's behaviour without it, and fails once that is mended.
"""
