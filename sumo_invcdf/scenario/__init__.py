"""A SUMO scenario: its network, demand and programs, and the export."""
