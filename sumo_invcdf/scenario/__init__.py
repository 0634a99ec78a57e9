"""The files of SUMO: configuration, network, demand and plan export."""
