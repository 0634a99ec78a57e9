"""Tay and Osorio's trust-region search and its metamodels."""
