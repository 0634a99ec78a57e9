"""One TraCI replication, and many of them through joblib."""
