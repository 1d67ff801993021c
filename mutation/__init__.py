"""Alters the rules, one token at a time, and reports what no YAML case notices."""
