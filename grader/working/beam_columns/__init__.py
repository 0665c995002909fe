"""Bending under axial force, and buckling: the exact solution on each stretch, joined by Mohr's integral."""
