"""The K-theoretic functions GP and GQ, and their duals."""
