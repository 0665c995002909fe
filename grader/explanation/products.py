"""Mohr's integral of two states, stretch by stretch, as it is done by hand."""

import math
from collections.abc import Iterator, Mapping
from itertools import pairwise
from typing import NamedTuple, assert_never

from grader.explanation.arithmetic import Term, bracket, factor, number, over, product
from grader.explanation.letters import force_letter, shear_letter
from grader.i18n import gettext as _
from grader.i18n import pgettext
from grader.quantities.notation import unit_name
from grader.quantities.printing import print_number
from solver import Misfit, PointLoad, SpreadLoad, Structure, Temperature
from solver.arithmetic.round_off import net
from solver.axes import turned
from solver.force_method import State
from solver.force_method.states import TermKind
from solver.force_method.states import product as exact_terms
from solver.force_state import ForceState
from solver.loads import SortedLoads
from solver.members.free_strains import free_strains
from solver.model import DIRECTIONS, Direction, Release, Side, Triple

_FRACTIONS = {(1, 2): "½", (1, 3): "⅓", (2, 3): "⅔"}


def mohr_terms(unit: State, actual: State, *, forced: bool = True) -> list[Term]:
    """Return the terms of the work of the forces of `unit` on the strains and the support movements of `actual`.

    Unless `forced`, temperature, misfit and support movements are left out.
    """
    structure = actual.structure
    by_solver = {
        (owner, kind): value
        for owner, kind, value in exact_terms(unit, actual)
        if forced or kind in ("bending", "axial", "shear")
    }
    terms: list[Term] = []
    for name, member in structure.members.items():
        is_spread = any(isinstance(load, SpreadLoad) for load in SortedLoads(unit.loads).on(name))
        if member.arc or member.parabola or callable(member.EI) or is_spread or structure.analysis == "second_order":
            terms += _integrals(actual, name, by_solver)
            continue
        shear_stiffness = member.GA / member.eta if member.GA else None
        stiffnesses: dict[Release, float | None] = {"moment": member.EI, "axial": member.EA, "shear": shear_stiffness}
        for force, stiffness in stiffnesses.items():
            if not stiffness:
                continue
            source = name, "bending" if force == "moment" else force
            for start, end in pairwise(actual.key_sections(name)):
                products = _multiply_diagrams(unit, actual, name, force, start, end, stiffness)
                terms += (term._replace(source=source) for term in products)
        if forced:
            terms += _free_strains(unit, actual, name)
    terms += _spring_terms(unit, actual)
    if forced:
        terms += _settlement_terms(unit, actual)
    return [term for term in terms if term.value]


def _integrals(actual: State, member: str, by_solver: Mapping[tuple[str, TermKind], float]) -> Iterator[Term]:
    """Yield the solver's integrals for a member whose diagrams cannot be multiplied by hand."""
    heat = (load for load in SortedLoads(actual.loads).on(member) if isinstance(load, Temperature))
    stretch, curvature = free_strains(actual.structure.members[member], actual.structure.axis(member).length, heat)
    if not curvature:
        thermal = "∫N̄·αt ds"
    elif stretch:
        thermal = "∫(N̄·αt + M̄·αΔt/h) ds"
    else:
        thermal = "∫M̄·αΔt/h ds"
    integrals: dict[TermKind, str] = {
        "bending": "∫M̄·M ds/EI",
        "axial": "∫N̄·N ds/EA",
        "shear": f"∫η{shear_letter()}\u0304·{shear_letter()} ds/GA",
        "temperature": thermal,
        "misfit": "∫N̄·e ds/l",
    }
    for kind, integral in integrals.items():
        if (member, kind) in by_solver:
            yield Term(
                f'<i class="integral">{integral}</i>',
                by_solver[member, kind],
                member,
                _("integration along the member"),
                (member, kind),
            )


def _ordinates(state: ForceState, member: str, force: str, start: float, end: float) -> Triple:
    """Return a section force at the start, the middle and the end of a stretch."""
    places: list[tuple[float, Side]] = [(start, "after"), ((start + end) / 2, "after"), (end, "before")]
    first, middle, last = (getattr(state.forces(member, *place), force) for place in places)
    return first, middle, last


def _where(state: State, member: str, start: float, end: float) -> str:
    is_whole_member = len(state.key_sections(member)) == 2
    if is_whole_member:
        return member
    return f"{member}, {print_number(start)}–{print_number(end)}\u00a0{unit_name('m')}"


def _multiply_diagrams(
    unit: State, actual: State, member: str, force: str, start: float, end: float, stiffness: float
) -> Iterator[Term]:
    """Yield the product of two diagrams on one stretch, by Vereshchagin's rule where it fits, or else by Simpson's.

    Both states have the key sections of `actual`, and the diagram of a unit load is straight between them.
    """
    of_unit = _ordinates(unit, member, force, start, end)
    of_actual = _ordinates(actual, member, force, start, end)
    length = end - start
    where = f"{_where(actual, member, start, end)}: {force_letter(actual.structure, force)}"
    # Simpson's rule is exact up to a cubic, and only a load that varies along the stretch takes the product past that.
    first_shear, middle_shear, last_shear = _ordinates(actual, member, "shear", start, end)
    load_rise = 4 * net(first_shear, -2 * middle_shear, last_shear) / length
    is_cubic = force == "moment" and bool(load_rise)
    if not is_cubic:
        simple = _vereshchagin(of_actual, of_unit, length) or _vereshchagin(of_unit, of_actual, length)
        if simple:
            yield Term(over(simple.working, stiffness), simple.value / stiffness, where, simple.rule)
            return
    products = [(of_unit[0], of_actual[0]), (4, of_unit[1], of_actual[1]), (of_unit[2], of_actual[2])]
    working = product(over(length, product(6, stiffness)), bracket(*(product(*factors) for factors in products)))
    yield Term(working, length / (6 * stiffness) * net(*map(math.prod, products)), where, _("Simpson"))
    if not is_cubic:
        return
    unit_rise = net(of_unit[2], -of_unit[0])
    if unit_rise:
        working = "−" + over(product(load_rise, unit_rise, f"{factor(length)}³"), product(720, stiffness))
        value = -load_rise * unit_rise * length**3 / (720 * stiffness)
        yield Term(working, value, where, _("what Simpson's rule misses under a load that varies"))


class _Shape(NamedTuple):
    """A simple diagram. Its area is `fraction` of length × height, as a numerator and a denominator.

    `centroid` is the distance of its centroid from the higher end, as a share of the length.
    """

    name: str
    fraction: tuple[int, int]
    height: float
    centroid: float


def _simple_shape(ordinates: Triple) -> _Shape | None:
    """Return the rectangle, triangle or parabola that has these ordinates, or None."""
    first, middle, last = ordinates
    is_straight = not net(first, -2 * middle, last)
    if is_straight and not net(first, -last):
        return _Shape(pgettext("shape of a diagram", "rectangle"), (1, 1), first, 1 / 2)
    if first and last:
        return None
    peak = first or last
    if is_straight:
        return _Shape(pgettext("shape of a diagram", "triangle"), (1, 2), peak, 1 / 3)
    if not peak:
        return _Shape(pgettext("shape of a diagram", "parabola"), (2, 3), middle, 1 / 2)
    if not net(4 * middle, -peak):
        return _Shape(pgettext("shape of a diagram", "parabola"), (1, 3), peak, 1 / 4)
    return None


def _vereshchagin(ordinates: Triple, other: Triple, length: float) -> Term | None:
    """Return the area of one diagram times the other's ordinate under its centroid.

    Return None unless the first has a simple shape and the other is straight.
    """
    if net(other[0], -2 * other[1], other[2]):
        return None
    shape = _simple_shape(ordinates)
    if shape is None:
        return None
    near, _middle, far = other
    if not ordinates[0]:
        near, far = far, near
    ordinate = net(near * (1 - shape.centroid), far * shape.centroid)
    area = product(length, shape.height)
    if shape.fraction in _FRACTIONS:
        area = product(_FRACTIONS[shape.fraction], area)
    numerator, denominator = shape.fraction
    value = numerator / denominator * length * shape.height * ordinate
    return Term(product(f"({area})", ordinate), value, rule=_("Vereshchagin, {shape}").format(shape=shape.name))


def _area(unit: State, member: str, force: str) -> float:
    """Return the area of a unit state's diagram, which is straight on each stretch."""
    stretches = pairwise(unit.key_sections(member))
    return net(*((end - start) * _ordinates(unit, member, force, start, end)[1] for start, end in stretches))


def _free_strains(unit: State, actual: State, name: str) -> Iterator[Term]:
    """Yield the terms of Mohr's integral for a member's misfit and its change of temperature."""
    for load in SortedLoads(actual.loads).on(name):
        match load:
            case Misfit():
                force = _area(unit, name, "axial") / actual.structure.axis(name).length
                working = product(force, load.excess)
                yield Term(working, force * load.excess, name, _("misfit: N̄·e"), (name, "misfit"))
            case Temperature():
                yield from _thermal_terms(unit, actual, name, load)
            case PointLoad() | SpreadLoad():
                pass
            case _:
                assert_never(load)


def _thermal_terms(unit: State, actual: State, name: str, load: Temperature) -> Iterator[Term]:
    member = actual.structure.members[name]
    if not member.alpha:
        return
    stretch, curvature = free_strains(member, actual.structure.axis(name).length, [load])
    axial_area = _area(unit, name, "axial")
    moment_area = _area(unit, name, "moment")
    source = name, "temperature"
    working = product(member.alpha, stretch / member.alpha, axial_area)
    yield Term(working, stretch * axial_area, name, _("temperature at the axis: α·t·(area of N̄)"), source)
    if member.depth:
        gradient = over(f"{number(load.bottom)} − {factor(load.top)}", member.depth)
        working = product(member.alpha, gradient, moment_area)
        yield Term(working, curvature * moment_area, name, _("temperature gradient: α·Δt/h·(area of M̄)"), source)


def _spring_terms(unit: State, actual: State) -> Iterator[Term]:
    for node, support in actual.structure.supports.items():
        unit_reaction = _reaction_in_support_axes(actual.structure, unit, node)
        actual_reaction = _reaction_in_support_axes(actual.structure, actual, node)
        for along, stiffness in support.springs.items():
            index = DIRECTIONS.index(along)
            forces = unit_reaction[index], actual_reaction[index]
            working = over(product(*forces), stiffness)
            where = _component(actual.structure, node, along)
            yield Term(working, math.prod(forces) / stiffness, where, _("spring: R̄·R/k"), (node, "spring"))


def _reaction_in_support_axes(structure: Structure, state: State, node: str) -> Triple:
    cos, sin = structure.node_axes(node)
    x, y, rz = state.reaction(node)
    return *turned(x, y, cos, -sin), rz


def _settlement_terms(unit: State, actual: State) -> Iterator[Term]:
    for load in SortedLoads(actual.loads).settlements:
        movements = load.dx, load.dy, load.rz
        for along, force, movement in zip(DIRECTIONS, unit.reaction(load.node), movements, strict=True):
            where = _component(actual.structure, load.node, along)
            rule = _("support movement: −R̄·c")
            yield Term("−" + product(force, movement), -force * movement, where, rule, (load.node, "settlement"))


def _component(structure: Structure, node: str, along: Direction) -> str:
    words = {"x": _("{node}, along x"), "y": _("{node}, along y"), "rz": _("{node}, rotation")}
    if structure.kind == "shaft":
        along = "rz"
    return words[along].format(node=node)
