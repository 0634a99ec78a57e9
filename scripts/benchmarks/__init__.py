"""Speed, memory, and the plans of other tools."""
