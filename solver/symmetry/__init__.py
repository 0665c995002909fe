"""Find the axis of a symmetric structure, and split its load into a symmetric and an antisymmetric part."""

from solver.symmetry.mirror import Mirror, find_mirror
from solver.symmetry.split import SplitLoad, split_load

__all__ = ["Mirror", "SplitLoad", "find_mirror", "split_load"]
