"""Small functions on letters, shapes and permutations, which each kernel compiles into its own loops."""
