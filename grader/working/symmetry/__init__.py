"""Symmetry: the two parts of the load, each solved on half of the structure."""
