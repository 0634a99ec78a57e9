"""The default method, which learns from each approach and each signal."""
