"""Commands and terminal output. Nothing here decides anything."""
