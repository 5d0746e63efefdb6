"""Queer crystals with primes, as Sage crystals."""
