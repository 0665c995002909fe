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

# The figure that the question needs besides the problem's own. See `grader.drawing.pictures`.
Figure: TypeAlias = Literal[
    "none",
    "primary_system",  # That of its `listed_redundants`, unless the student chooses their own.
    "restraints",  # The structure with its `listed_unknowns` held, if it `draws_unknowns`.
    "directions",  # The numbered directions of a `Matrix`.
    "contour",  # The contour of a `Closure`, which is no part of the structure.
]
