"""The shipped catalogue facts, as YAML."""
