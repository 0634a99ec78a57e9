"""Configurations, XML, and the private copies that are simulated."""
