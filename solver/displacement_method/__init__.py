"""The displacement method: added restraints, their reactions, and the equations Σ rij·Zj + Ri = 0."""

from solver.displacement_method.choice import check_restraints, choose_restraints, missing_restraints
from solver.displacement_method.method import DisplacementMethod, end_moment, require_complete
from solver.displacement_method.restraints import Restraint, RestraintError

__all__ = [
    "DisplacementMethod",
    "Restraint",
    "RestraintError",
    "check_restraints",
    "choose_restraints",
    "end_moment",
    "missing_restraints",
    "require_complete",
]
