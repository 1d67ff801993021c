"""The HTML report of a record."""
