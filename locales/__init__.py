"""The translations, one PO file a language."""
