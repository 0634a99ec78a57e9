"""The queue graph and the analytical models on it."""
