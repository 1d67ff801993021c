"""The shipped reasoning, as YAML."""
