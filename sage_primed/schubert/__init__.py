"""Schubert calculus on the Lagrangian and the maximal orthogonal Grassmannians."""
