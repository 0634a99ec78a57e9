"""The parts of the Midtown scenario: streets, grid, demand, signals, plan and SUMO network."""
