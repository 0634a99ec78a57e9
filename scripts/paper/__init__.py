"""The experiments of Tay and Osorio, on the bundled scenarios."""
