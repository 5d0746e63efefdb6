"""The sets that index Schubert classes: shapes, shapes with a type, and signed permutations."""
