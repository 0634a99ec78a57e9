"""Random timings: uniform, and by inverse cdf."""
