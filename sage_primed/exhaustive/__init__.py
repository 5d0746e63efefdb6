"""Exhaustive checks and tables, streamed in bounded memory over an optional executor."""
