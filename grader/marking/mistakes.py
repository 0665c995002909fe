"""The structure that a student has in effect solved, under each common mistake."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial
from typing import Any

from solver import Member, PointLoad, Settlement, SpreadLoad, Structure, Temperature
from solver.axes import Straight, turned
from solver.loads import Load, scaled

# Besides all at once, this many spread loads are each replaced alone; as many stiffnesses are tried for all members.
_MOST_TRIED = 4
# The steps of Simpson's rule along a spread load.
_STEPS_IF_STRAIGHT = 2
_STEPS_IF_CURVED = 64


def mistaken_structures(structure: Structure) -> Iterator[tuple[str, Structure]]:
    """Yield each mistake's code with its structure. A mistake that changes nothing is left out."""
    mistakes = (
        *_mistakes_in_causes(structure),
        *_mistakes_in_spread_loads(structure),
        *_mistakes_in_stiffness(structure),
    )
    for code, changed in mistakes:
        if changed != structure:
            yield code, changed
    if structure.analysis == "second_order":
        yield "first_order", replace(structure, analysis="first_order")


def _with_members(structure: Structure, change: Callable[[Member], Member]) -> Structure:
    return replace(structure, members={name: change(member) for name, member in structure.members.items()})


def _mistakes_in_causes(structure: Structure) -> Iterator[tuple[str, Structure]]:
    for cause in "temperature", "settlement", "misfit":
        yield f"no_{cause}", replace(structure, loads=tuple(load for load in structure.loads if load.cause != cause))
    reversed_settlements = (scaled(load, -1) if isinstance(load, Settlement) else load for load in structure.loads)
    yield "settlement_sign", replace(structure, loads=tuple(reversed_settlements))

    def mean(load: Temperature) -> float:
        member = structure.members[load.member]
        share = 0.5
        if member.centroid is not None and member.depth:
            share = member.centroid / member.depth
        return load.bottom + share * (load.top - load.bottom)

    heated = [load for load in structure.loads if isinstance(load, Temperature)]
    if any(map(mean, heated)) and any(load.top != load.bottom for load in heated):
        others = tuple(load for load in structure.loads if not isinstance(load, Temperature))
        means = (replace(load, top=mean(load), bottom=mean(load)) for load in heated)
        gradients = (replace(load, top=load.top - mean(load), bottom=load.bottom - mean(load)) for load in heated)
        yield "no_gradient", replace(structure, loads=(*others, *means))
        yield "no_mean_temperature", replace(structure, loads=(*others, *gradients))


def _mistakes_in_spread_loads(structure: Structure) -> Iterator[tuple[str, Structure]]:
    spread = [load for load in structure.loads if isinstance(load, SpreadLoad)]
    rest = tuple(load for load in structure.loads if not isinstance(load, SpreadLoad))
    choices = [spread] if spread else []
    if len(spread) > 1:
        choices += ([load] for load in spread[:_MOST_TRIED])
    for chosen in choices:
        loads: list[Load] = list(rest)
        for load in spread:
            if load in chosen:
                loads += _resultants(structure, load)
            else:
                loads.append(load)
        yield "resultant", replace(structure, loads=tuple(loads))
    sloping = [load for load in spread if _projection_matters(structure, load)]
    for projected in {not load.projected for load in sloping}:
        swapped = (replace(load, projected=projected) if load in sloping else load for load in spread)
        yield "projection", replace(structure, loads=(*rest, *swapped))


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


def _mistakes_in_stiffness(structure: Structure) -> Iterator[tuple[str, Structure]]:
    members = structure.members.values()
    bending = [member.EI for member in members if member.EI is not None and not member.bar]
    if not bending:
        axial = sorted({member.EA for member in members if member.EA is not None})
        for value in axial[:_MOST_TRIED]:
            yield "uniform_stiffness", _with_members(structure, partial(_with_stiffness, "EA", value))
        return
    at_ends: set[float] = set()
    for stiffness in bending:
        if callable(stiffness):
            at_ends.update((stiffness(0), stiffness(1)))
        else:
            at_ends.add(stiffness)
    if len(at_ends) > 1:
        for value in sorted(at_ends)[:_MOST_TRIED]:
            yield "uniform_stiffness", _with_members(structure, partial(_with_stiffness, "EI", value))
    unstretched = _with_members(structure, partial(_with_stiffness, "EA", None))
    unsheared = _with_members(structure, partial(_with_stiffness, "GA", None))
    yield "no_axial_strain", unstretched
    yield "no_shear_strain", unsheared
    if any(member.bar for member in members):
        yield "no_axial_strain", _with_members(structure, _inextensible_unless_bar)
    if structure not in (unstretched, unsheared):
        yield "bending_only", _with_members(unstretched, partial(_with_stiffness, "GA", None))


def _inextensible_unless_bar(member: Member) -> Member:
    return member if member.bar else replace(member, EA=None)


def _with_stiffness(key: str, value: float | None, member: Member) -> Member:
    """Return the member with another EI, EA or GA. What is rigid stays rigid."""
    if getattr(member, key) is None:
        return member
    changes: dict[str, Any] = {key: value}
    return replace(member, **changes)
