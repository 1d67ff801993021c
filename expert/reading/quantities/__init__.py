"""The one grammar for figures: in prose, cells, flags and fields."""
