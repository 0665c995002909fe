"""A standard member: its free strains, its loads, and its moments when both its ends are clamped."""

from collections.abc import Iterator

from grader.working.algebra.formulas import ZERO, Expr, difference, total
from grader.working.algebra.steps import NoWorkingError
from grader.working.model.axes import Line
from grader.working.model.geometry import Action
from grader.working.model.loads import Excess, Heat, LoadCase, Spread
from grader.working.model.structure import Model
from grader.working.mohr.temperature import temperature_at_axis, temperature_difference

# Simpson's and Boole's weights. They are exact for an even and for a linear load.
_SIMPSON = (1, 4, 1)
_BOOLE = (7, 32, 12, 32, 7)


def line_of(model: Model, member: str) -> Line:
    """Return a member's axis, or raise `NoWorkingError` if it is curved."""
    axis = model.axes[member]
    if not isinstance(axis, Line):
        raise NoWorkingError
    return axis


def require_standard(model: Model, member: str) -> None:
    """Raise `NoWorkingError` unless a member is straight and prismatic, with no shear strain and no slide in it."""
    line_of(model, member)
    releases = {force for end in model.structure.releases(member) for force in end}
    if releases - {"moment"} or model.spec.members[member].varies or model.stiffness(member, "shear") is not None:
        raise NoWorkingError


def free_lengthening(model: Model, member: str, case: LoadCase) -> Expr:
    """Return the lengthening from temperature and misfit."""
    alpha = model.member_property(member, "alpha") or ZERO
    warming = total(temperature_at_axis(model, heat) for heat in _heats(member, case))
    excess = total(load.length for load in case.loads if isinstance(load, Excess) and load.member == member)
    return alpha * warming * model.axes[member].length + excess


def free_curvature(model: Model, member: str, case: LoadCase) -> Expr:
    """Return the curvature from a difference of temperature."""
    depth = model.member_property(member, "depth")
    if depth is None:
        return ZERO
    alpha = model.member_property(member, "alpha") or ZERO
    uneven = (heat for heat in _heats(member, case) if heat.top is not heat.bottom)
    return alpha * total(temperature_difference(model, heat) for heat in uneven) / depth


def actions_on(model: Model, member: str, case: LoadCase) -> Iterator[Action]:
    """Yield the forces and couples on a member, with each spread load as its resultants."""
    axis = model.axes[member]
    for at, load in case.points_on(member):
        yield Action(load.size, load.direction, axis.point(at))
    for spread in case.spread_on(member):
        yield from axis.resultants(spread, spread.start, spread.end)


def clamped_moments(model: Model, member: str, case: LoadCase) -> Iterator[tuple[Expr, Expr]]:
    """Yield, for each load, the counter-clockwise moments on the start and the end of the clamped member."""
    line = line_of(model, member)
    length = line.length
    for at, load in case.points_on(member):
        rest = difference(length, at)
        if load.direction is None:
            yield load.size * rest * (2 * at - rest) / length**2, load.size * at * (2 * rest - at) / length**2
        else:
            across = load.size * load.direction.dot(line.tangent.normal)
            yield -across * at * rest**2 / length**2, across * at**2 * rest / length**2
    for spread in case.spread_on(member):
        yield _under_spread(line, spread)
    thermal = (model.stiffness(member, "moment") or ZERO) * free_curvature(model, member, case)
    yield thermal, -thermal


def _under_spread(line: Line, load: Spread) -> tuple[Expr, Expr]:
    length = line.length
    share = line.loaded_share(load) * line.load_direction(load).dot(line.tangent.normal)
    is_even = load.first is load.last
    if load.start is ZERO and load.end is length:
        if is_even:
            moment = share * load.first * length**2 / 12
            return -moment, moment
        factor = share * length**2 / 60
        return -factor * (3 * load.first + 2 * load.last), factor * (2 * load.first + 3 * load.last)
    weights = _SIMPSON if is_even else _BOOLE
    width = difference(load.end, load.start)
    on_start = []
    on_end = []
    for index, weight in enumerate(weights):
        at = load.start + width * (index / (len(weights) - 1))
        rest = difference(length, at)
        on_start.append(weight * load.intensity(at) * at * rest**2)
        on_end.append(weight * load.intensity(at) * at**2 * rest)
    factor = share * width / (sum(weights) * length**2)
    return -factor * total(on_start), factor * total(on_end)


def _heats(member: str, case: LoadCase) -> list[Heat]:
    return [load for load in case.loads if isinstance(load, Heat) and load.member == member]
