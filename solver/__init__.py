"""Mechanics of plane beams, frames, arches, trusses and shafts: a structure in, forces and displacements out.

Any consistent units will do, and angles are in radians. x points right and y up. Couples and rotations are positive
counter-clockwise. Seen with its start on the left, a member has a top and a bottom: M is positive when it stretches the
bottom, V = dM/ds, and N is positive in tension.

The public interface is the names in `__all__`, here and in `solver.force_method`, `solver.displacement_method`,
`solver.contours`, `solver.symmetry` and `solver.exact`; the modules behind them may change.
"""

from solver.analysis import Buckling, buckling, solve
from solver.beam_column_arcs import DiagramArc, arc_diagram
from solver.errors import BuckledError, LimitError, MechanismError, ModelError, RigidConflictError, SolverError
from solver.loads import Misfit, NodeLoad, PointLoad, Settlement, SpreadLoad, Temperature
from solver.model import FIXED, PIN, ROLLER, Arc, Member, Parabola, Structure, Support
from solver.preconditions import indeterminacy
from solver.solution import Solution
from solver.unit_loads import Freedom, flexibility_matrix, influence_line, stiffness_matrix

__all__ = [
    "FIXED",
    "PIN",
    "ROLLER",
    "Arc",
    "BuckledError",
    "Buckling",
    "DiagramArc",
    "Freedom",
    "LimitError",
    "MechanismError",
    "Member",
    "Misfit",
    "ModelError",
    "NodeLoad",
    "Parabola",
    "PointLoad",
    "RigidConflictError",
    "Settlement",
    "Solution",
    "SolverError",
    "SpreadLoad",
    "Structure",
    "Support",
    "Temperature",
    "arc_diagram",
    "buckling",
    "flexibility_matrix",
    "indeterminacy",
    "influence_line",
    "solve",
    "stiffness_matrix",
]
