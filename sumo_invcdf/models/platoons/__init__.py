"""Movements at stop lines, and the platoons between them."""
