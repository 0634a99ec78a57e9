"""Each vehicle's way from stop line to stop line."""
