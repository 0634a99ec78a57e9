"""A study: several alternatives, each an ordinary run that starts from the one before."""
