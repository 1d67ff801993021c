"""Saved records, and checking them."""
