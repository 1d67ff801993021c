"""The bridge to durable-rules, the second engine."""
