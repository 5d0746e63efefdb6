"""The coefficients of our rings: reading them, their degrees, and substitution in them."""
