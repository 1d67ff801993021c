"""The model, values, errors and text templates that every layer uses."""
