"""The homogeneous spaces."""
