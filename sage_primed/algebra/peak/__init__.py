"""The peak functions, and the way to and from Sage's quasisymmetric functions."""
