"""Statics: reactions from free bodies, joints and sections, ordinates, and the largest moment."""
