"""Turning a proof into an answer."""
