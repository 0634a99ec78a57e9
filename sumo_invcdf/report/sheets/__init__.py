"""The timing sheets: what all share, and a module for each kind of control."""
