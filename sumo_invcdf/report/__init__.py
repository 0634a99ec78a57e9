"""Comparisons, summaries, tables and the page, from the stored results of a run."""
