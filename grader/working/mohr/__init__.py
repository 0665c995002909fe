"""Mohr's integral: products of diagrams, and the terms of forced strains and of supports."""
