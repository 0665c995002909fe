"""What every analysis checks first: that the structure is valid and stable."""

from collections.abc import Iterable

from solver.arithmetic.scalars import Symbolic
from solver.loads import Cause, Load
from solver.model import Structure, first_coordinate, map_numbers
from solver.stability import stable_degree
from solver.validation import validate


def check_and_select_loads(structure: Structure, cause: Cause | None, loads: Iterable[Load] | None) -> tuple[Load, ...]:
    """Refuse an invalid or unstable structure, and return the loads that `solve` takes for these arguments."""
    acting = tuple(structure.loads if loads is None else loads)
    floats = structure.in_floats()
    other_loads: tuple[Load, ...] = ()
    if loads is not None:
        other_loads = map_numbers(acting, float) if structure.is_exact else acting
        validate(floats, other_loads)
    validate(floats)
    stable_degree(floats, floats.loads)
    if other_loads:
        stable_degree(floats, other_loads)
        like = first_coordinate(structure)
        if isinstance(like, Symbolic):
            acting = map_numbers(acting, like.constant)
    if cause is None:
        return acting
    return tuple(load for load in acting if load.cause == cause)


def indeterminacy(structure: Structure) -> int:
    """Return the degree of static indeterminacy, which is 0 for a determinate structure.

    Args:
        structure: Its stiffnesses play no part.

    Raises:
        ModelError: A part of the model is invalid.
        MechanismError: The structure is unstable, or a couple acts on a hinge.

    Example:
        A beam with both ends clamped has six reactions and three equations.

        >>> from solver import FIXED, Member
        >>> beam = Structure(
        ...     nodes={"A": (0, 0), "B": (4, 0)}, members={"AB": Member("A", "B")}, supports={"A": FIXED, "B": FIXED}
        ... )
        >>> indeterminacy(beam)
        3
    """
    floats = structure.in_floats()
    validate(floats)
    return stable_degree(floats, floats.loads)
