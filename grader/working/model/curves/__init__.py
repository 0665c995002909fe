"""Curved axes, and the functions along them in which their forces and their integrals are written."""
