"""The factorial Schur P- and Q-functions."""
