"""The loads that a student has in effect taken, under each usual misreading of them."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace
from functools import partial
from typing import Any, TypeAlias

from grader.working.algebra.formulas import Mistake
from grader.working.model.loads import load_name
from solver import Member, Misfit, NodeLoad, PointLoad, Settlement, SpreadLoad, Structure, Temperature
from solver.axes import Straight, turned
from solver.loads import Load, scaled, sizes

# Besides all at once, so many loads are each misread alone: a few where that needs a new solution, and more otherwise.
_MOST_SOLVED = 4
_MOST_TRIED = 12
# A length that is left in centimetres or in millimetres is so many times too large.
_SMALL_UNITS = (100, 1000)
# The steps of Simpson's rule along a spread load.
_STEPS_IF_STRAIGHT = 2
_STEPS_IF_CURVED = 64

Misread: TypeAlias = Iterator[tuple[Mistake, Structure]]


def misread_forces(structure: Structure) -> Misread:
    """Yield the structure with one force or couple left out or reversed, and with spread loads misread."""
    forces = [(index, load) for index, load in enumerate(structure.loads) if load.cause == "load"]
    for index, load in forces[:_MOST_TRIED]:
        keys = [key for key, values in sizes(load).items() if any(values)]
        for chosen in [keys, *([key] for key in keys if len(keys) > 1)]:
            name = _name(structure, load, chosen)
            for code, factor in ("load_left_out", 0), ("load_reversed", -1):
                # Nobody leaves out the only thing that acts.
                if not factor and chosen is keys and len(structure.loads) == 1:
                    continue
                changes: dict[str, Any] = {key: getattr(scaled(load, factor), key) for key in chosen}
                yield Mistake(code, name), _with_loads(structure, {index: replace(load, **changes)})
    spread = {index: load for index, load in forces if isinstance(load, SpreadLoad)}
    totals = {index: scaled(load, 1 / _loaded_length(structure, load)) for index, load in spread.items()}
    for index in list(spread)[:_MOST_TRIED]:
        yield Mistake("q_as_total", _name(structure, spread[index])), _with_loads(structure, {index: totals[index]})
    if len(spread) > 1:
        yield Mistake("q_as_total"), _with_loads(structure, totals)
    sloping = {index: load for index, load in spread.items() if _projection_matters(structure, load)}
    for projected in {not load.projected for load in sloping.values()}:
        swapped = {index: replace(load, projected=projected) for index, load in sloping.items()}
        yield Mistake("projection"), _with_loads(structure, swapped)


def misread_strains(structure: Structure) -> Misread:
    """Yield the structure with its temperature, support movement or misfit left out or misread."""

    def changed(kind: type, change: Callable[[Any], Load]) -> Structure:
        loads = tuple(change(load) if isinstance(load, kind) else load for load in structure.loads)
        return replace(structure, loads=loads)

    kinds = {type(load) for load in structure.loads}
    for kind, cause in (Temperature, "temperature"), (Settlement, "settlement"), (Misfit, "misfit"):
        if kind in kinds:
            yield Mistake(f"no_{cause}"), changed(kind, lambda load: scaled(load, 0))
    if Settlement in kinds:
        yield Mistake("settlement_sign"), changed(Settlement, lambda load: scaled(load, -1))
    for factor in _SMALL_UNITS:
        if Settlement in kinds:
            yield Mistake("settlement_unit"), changed(Settlement, partial(_with_shifts_times, factor))
        if Misfit in kinds:
            yield Mistake("misfit_unit"), changed(Misfit, partial(scaled, factor=factor))
    if Temperature in kinds:
        yield from _misread_temperatures(structure)


def with_resultants(structure: Structure) -> Misread:
    """Yield the structure with its spread loads, and with each of them alone, replaced by their resultants."""
    spread = [load for load in structure.loads if isinstance(load, SpreadLoad)]
    choices = [spread] if spread else []
    if len(spread) > 1:
        choices += ([load] for load in spread[:_MOST_SOLVED])
    for chosen in choices:
        loads: list[Load] = []
        for load in structure.loads:
            loads += _resultants(structure, load) if isinstance(load, SpreadLoad) and load in chosen else [load]
        name = _name(structure, chosen[0]) if len(chosen) == 1 else ""
        if tuple(loads) != structure.loads:
            yield Mistake("resultant", name), replace(structure, loads=tuple(loads))


def _misread_temperatures(structure: Structure) -> Misread:
    heated = {index: load for index, load in enumerate(structure.loads) if isinstance(load, Temperature)}
    uneven = {index: load for index, load in heated.items() if load.top != load.bottom}
    if not uneven:
        return

    def with_mean(load: Temperature, factor: float) -> Temperature:
        shift = (factor - 1) * _at_axis(structure, load)
        return replace(load, top=load.top + shift, bottom=load.bottom + shift)

    if any(_at_axis(structure, load) for load in heated.values()):
        means = {index: _at_axis(structure, load) for index, load in heated.items()}
        even = {index: replace(heated[index], top=mean, bottom=mean) for index, mean in means.items()}
        yield Mistake("no_gradient"), _with_loads(structure, even)
        gradients = {index: with_mean(load, 0) for index, load in heated.items()}
        yield Mistake("no_mean_temperature"), _with_loads(structure, gradients)
    swapped = {index: replace(load, top=load.bottom, bottom=load.top) for index, load in uneven.items()}
    doubled = {index: with_mean(load, 2) for index, load in uneven.items()}
    for code, changes in ("faces_swapped", swapped), ("mean_not_halved", doubled):
        if len(uneven) > 1:
            yield Mistake(code), _with_loads(structure, changes)
        for index in list(uneven)[:_MOST_TRIED]:
            yield Mistake(code, uneven[index].member), _with_loads(structure, {index: changes[index]})
    for factor in _SMALL_UNITS:
        members = {name: _with_depth_times(factor, member) for name, member in structure.members.items()}
        yield Mistake("depth_unit"), replace(structure, members=members)


def _at_axis(structure: Structure, load: Temperature) -> float:
    member = structure.members[load.member]
    share = 0.5
    if member.centroid is not None and member.depth:
        share = member.centroid / member.depth
    return load.bottom + share * (load.top - load.bottom)


def _with_shifts_times(factor: float, load: Settlement) -> Settlement:
    return replace(load, dx=factor * load.dx, dy=factor * load.dy)


def _with_depth_times(factor: float, member: Member) -> Member:
    return replace(
        member, depth=member.depth and factor * member.depth, centroid=member.centroid and factor * member.centroid
    )


def _with_loads(structure: Structure, changes: Mapping[int, Load]) -> Structure:
    return replace(structure, loads=tuple(changes.get(index, load) for index, load in enumerate(structure.loads)))


def _name(structure: Structure, load: Load, keys: list[str] | None = None) -> str:
    """Return the name of a force, a couple or a spread load, of which only the components `keys` are meant."""
    if isinstance(load, SpreadLoad):
        return load_name("spread", load.member, on_member=True)
    assert isinstance(load, NodeLoad | PointLoad)
    is_couple = keys == ["M"] or structure.kind == "shaft"
    target = load.node if isinstance(load, NodeLoad) else load.member
    return load_name("couple" if is_couple else "force", target, on_member=isinstance(load, PointLoad))


def _loaded_length(structure: Structure, load: SpreadLoad) -> float:
    """Return the length that a load's intensity is multiplied by."""
    axis = structure.axis(load.member)
    end = axis.length if load.end is None else load.end
    if not load.projected:
        return end - load.start
    index = 0 if any(load.qy) else 1
    return abs(axis.point(end)[index] - axis.point(load.start)[index]) or 1


def _projection_matters(structure: Structure, load: SpreadLoad) -> bool:
    axis = structure.axis(load.member)
    is_sloping = not isinstance(axis, Straight) or min(abs(axis.cos), abs(axis.sin)) > 1e-9
    return is_sloping and any((*load.qx, *load.qy))


def _resultants(structure: Structure, load: SpreadLoad) -> list[Load]:
    """Return one force for each direction, where its centroid lies along the member.

    A load that changes sign is returned as it is.
    """
    axis = structure.axis(load.member)
    steps = _STEPS_IF_STRAIGHT if isinstance(axis, Straight) else _STEPS_IF_CURVED
    end = axis.length if load.end is None else load.end
    width = end - load.start
    forces: list[Load] = []
    for component in "qx", "qy", "qt", "qn":
        first, last = getattr(load, component)
        if first * last < 0:
            return [load]
        if not first and not last:
            continue
        # Simpson's rule, for the force and for the centroid of the load's own diagram.
        total = 0j
        size = 0.0
        moment = 0j  # Its real part has the distance along the member as its arm, and its imaginary part has x.
        for step in range(steps + 1):
            at = load.start + width * step / steps
            direction = _unit_force(load, component, *axis.direction(at))
            intensity = first + (last - first) * step / steps
            weight = 1 if step in (0, steps) else 2 + 2 * (step % 2)
            force = direction * intensity * weight * width / (3 * steps)
            total += force
            size += abs(force)
            moment += abs(force) * complex(at, axis.point(at)[0])
        if not size:
            continue
        centroid = moment.real / size
        if component == "qy":
            # A vertical load on a curve acts on the vertical through its centroid.
            below = [at for at in axis.places_at(moment.imag / size) if 0 <= at <= axis.length]
            if len(below) == 1:
                centroid = below[0]
        forces.append(PointLoad(load.member, centroid, Fx=total.real, Fy=total.imag))
    return forces


def _unit_force(load: SpreadLoad, component: str, cos: float, sin: float) -> complex:
    """Return Fx + i Fy on a unit length of the member, where this component of the load is 1."""
    if component == "qx":
        return abs(sin) if load.projected else 1
    if component == "qy":
        return 1j * abs(cos) if load.projected else 1j
    if component == "qt":
        return complex(*turned(1, 0, cos, sin))
    return complex(*turned(0, 1, cos, sin))
