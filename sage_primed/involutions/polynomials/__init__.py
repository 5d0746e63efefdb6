"""Schubert, Grothendieck and key polynomials of involutions, and the pipe dreams and words that they sum over."""
