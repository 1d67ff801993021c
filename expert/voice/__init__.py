"""Drawing messages for a reader: language, units, precision and audience."""
