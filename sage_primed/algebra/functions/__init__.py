"""What the rings of symmetric functions share, and their ways to polynomials and to Sage's own bases."""
