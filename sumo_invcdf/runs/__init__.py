"""One optimization from start to end: settings, journal, validation, batches."""
