"""Data sheets, ratings and bans that a user enters, kept as ordinary own knowledge."""
