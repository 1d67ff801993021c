"""Gathers all that is translated, and keeps the PO files in step with it."""
