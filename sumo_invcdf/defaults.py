"""Defaults that both the command line and the library name. This module imports nothing, for a quick --help."""

BUDGET = 250
REPLICATIONS = 5
VALIDATION = 50
MIN_GREEN_S = 6.0
MIN_CYCLE_S = 40.0
MAX_CYCLE_S = 120.0
SATURATION_FLOW_VPH = 1800.0
