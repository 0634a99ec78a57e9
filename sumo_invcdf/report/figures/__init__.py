"""The geometry of the figures, which the templates draw as SVG."""
