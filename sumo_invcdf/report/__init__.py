"""Figures and the page, from the stored results of a run."""
