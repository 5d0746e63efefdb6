"""The shifted plactic monoid and its algebra."""
