"""The homogeneous spaces, and what indexes their Schubert varieties."""
