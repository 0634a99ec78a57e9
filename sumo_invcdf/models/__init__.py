"""Analytical models of the traffic under a fixed timing."""
