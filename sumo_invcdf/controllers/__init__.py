"""The kinds of signal controller, and the safety rules that they share."""
