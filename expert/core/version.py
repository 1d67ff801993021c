"""Versions of the product and of what users store with it."""

VERSION = "0.4.0"
FIRST_VERSION = "0.1.0"
RECORD_FORMAT = 1
KNOWLEDGE_FORMAT = 1
