"""From a network and a pilot run to each model's graph."""
