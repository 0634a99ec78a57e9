"""Better signal timings for SUMO scenarios."""
