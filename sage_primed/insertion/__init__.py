"""The insertion rules: one small class each, behind one entry point."""
