"""A run's folder, its journal, and the stored shapes of each format."""
