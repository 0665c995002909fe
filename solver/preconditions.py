"""What every analysis makes sure of first: that the structure is valid, and that it stands."""

from collections.abc import Iterable

from solver.arithmetic.scalars import Symbolic
from solver.loads import Cause, Load
from solver.model import Structure, mapped
from solver.stability import stable_degree
from solver.validation import validate


def checked_loads(structure: Structure, cause: Cause | None, loads: Iterable[Load] | None) -> tuple[Load, ...]:
    """What `solve` takes to act, once the structure is known to be valid and to stand."""
    acting = tuple(structure.loads if loads is None else loads)
    floats = structure.in_floats()
    others = () if loads is None else mapped(acting, float) if structure.is_exact else acting
    if loads is not None:
        validate(floats, others)
    validate(floats)
    stable_degree(floats, floats.loads)
    if others:
        stable_degree(floats, others)
    like = next(iter(structure.nodes.values()))[0]
    if isinstance(like, Symbolic) and loads is not None:
        acting = mapped(acting, like.constant)
    return acting if cause is None else tuple(load for load in acting if load.cause == cause)


def indeterminacy(structure: Structure) -> int:
    """The degree of static indeterminacy."""
    floats = structure.in_floats()
    validate(floats)
    return stable_degree(floats, floats.loads)
