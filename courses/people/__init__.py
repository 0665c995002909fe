"""Enrol people in courses, by link or from a roster."""
