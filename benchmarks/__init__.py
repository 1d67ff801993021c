"""Speed and memory, measured. Run with `make bench`."""
