"""Schur P- and Q-functions."""
