"""The one place that turns what users type into integer codes and tuples, and codes back into letters."""
