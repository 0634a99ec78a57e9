"""Carrying out a run: its workspace, survey, schedule and driver."""
