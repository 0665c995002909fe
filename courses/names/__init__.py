"""Finds the surname in a person's name, and sorts people by it. Nothing here imports Django."""
