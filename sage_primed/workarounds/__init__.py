"""
The places where we work around Sage.

Each module says which versions need it, of the three that are tested: 9.5, 10.8 and 10.9. Its test in
tests/workarounds shows Sage's behaviour without it, and fails once that is mended.
"""
