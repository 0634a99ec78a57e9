"""Programs, plans, bounds and rounding."""
