"""What builds the bundled scenarios."""
