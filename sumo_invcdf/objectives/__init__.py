"""What a search may minimize: one file each."""
