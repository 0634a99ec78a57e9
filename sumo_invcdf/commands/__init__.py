"""One file for each verb, and the Python API."""
