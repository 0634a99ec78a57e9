"""Random plans: uniform, and by inverse cdf."""
