"""Finding the knowledge, and keeping it compiled."""
