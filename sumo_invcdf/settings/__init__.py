"""Options and TOML files."""
