"""Reading and checking the YAML rule language."""
