"""The abilities that every kind of question must declare, and the values that each can take.

This package lies below marking and drawing, so a kind only names what it wants of them. Each of them has
a `match` on the name that ends in `assert_never`. Add a value here, and mypy lists the places that must handle it.
"""

from typing import Literal, TypeAlias

# How the answer is entered and read. See `grader.marking.reader`.
AnswerForm: TypeAlias = Literal[
    "number",  # With a unit. The author may ask for a formula in its place.
    "choice",  # One of several options.
    "diagram",  # The ordinates and the shape of each stretch, as JSON.
    "primary_system",  # A list of redundants, or of added restraints, as JSON.
]

# The answers whose slips carry into this one. See `grader.marking.routes`.
CarriedFrom: TypeAlias = Literal[
    "formula",  # The earlier answers that its formula names.
    "coefficients",  # Those of the canonical equations, if this part is one of their redundants.
    "redundants",  # The redundants of a force-method question, or the coefficients that give them.
    "other_primary_systems",  # With "redundants": the same, but the unit load is on another primary system.
    "shares",  # The same quantity under each cause, or under the symmetric and the antisymmetric part.
]

# The method that the question calls for. See `grader.marking.routes`.
SolvedBy: TypeAlias = Literal[
    "none",
    "counting",  # The degree of static indeterminacy.
    "any_method",  # The forces, by the method that the other questions call for.
    "mohr_integral",  # The same, unless only a forced strain acts on a determinate structure.
    "listed_primary_system",  # The forces, on the question's redundants and never by the displacement method.
    "force_method",  # The forces, by the force method on the question's redundants.
    "fictitious_load",  # The elastic centre, and the fictitious load on the question's redundants.
    "elastic_centre",  # The elastic centre. It serves any question that needs the forces.
    "focal_points",  # The focal points. They serve any question that needs the forces.
    "displacement_method",  # Nothing, but a stiffness matrix serves any question that needs the forces.
]

# The figure that the question needs besides the problem's own. See `grader.drawing.pictures`.
Figure: TypeAlias = Literal[
    "none",
    "primary_system",  # That of its `listed_redundants`, unless the student chooses their own.
    "restraints",  # The structure with its `listed_unknowns` held, if it `draws_unknowns`.
    "directions",  # The numbered directions of a `Matrix`.
    "contour",  # The contour of a `Closure`, which is no part of the structure.
]
