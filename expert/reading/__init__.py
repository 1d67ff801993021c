"""Turning what users type into inputs."""
