"""The rings of a space, each on its basis of Schubert classes."""
