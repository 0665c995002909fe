"""Mohr's integral of two states, stretch by stretch, as it is done by hand."""

import math
from collections.abc import Iterator, Mapping
from itertools import pairwise
from typing import assert_never

from grader.explanation.arithmetic import Worked, bracket, factor, number, over, product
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
from solver.model import DIRECTIONS, Direction, Side, Triple

_FRACTIONS = {(1, 2): "½", (1, 3): "⅓", (2, 3): "⅔"}


def mohr_terms(unit: State, actual: State, *, forced: bool = True) -> list[Worked]:
    """The work of the forces of `unit` on the strains of `actual`, and on its support movements.

    Unless `forced`, temperature, misfit and support movements are left out.
    """
    structure, terms = actual.structure, list[Worked]()
    by_solver = {
        (owner, kind): value
        for owner, kind, value in exact_terms(unit, actual)
        if forced or kind in ("bending", "axial", "shear")
    }
    for name, member in structure.members.items():
        is_spread = any(isinstance(load, SpreadLoad) for load in SortedLoads(unit.loads).on(name))
        if member.arc or member.parabola or callable(member.EI) or is_spread or structure.analysis == "second_order":
            terms += _integrated(actual, name, by_solver)
            continue
        shearing = member.GA / member.eta if member.GA else None
        for force, stiffness in ("moment", member.EI), ("axial", member.EA), ("shear", shearing):
            for start, end in pairwise(actual.key_sections(name)) if stiffness else ():
                assert stiffness is not None
                source = name, "bending" if force == "moment" else force
                products = _multiplied(unit, actual, name, force, start, end, stiffness)
                terms += (term._replace(source=source) for term in products)
        terms += _free_strains(unit, actual, name) if forced else ()
    terms += _at_supports(unit, actual, forced=forced)
    return [term for term in terms if term.value]


def _integrated(actual: State, member: str, by_solver: Mapping[tuple[str, TermKind], float]) -> Iterator[Worked]:
    heat = (load for load in SortedLoads(actual.loads).on(member) if isinstance(load, Temperature))
    stretch, curvature = free_strains(actual.structure.members[member], actual.structure.axis(member).length, heat)
    integrals: dict[TermKind, str] = {
        "bending": "∫M̄·M ds/EI",
        "axial": "∫N̄·N ds/EA",
        "shear": f"∫η{shear_letter()}\u0304·{shear_letter()} ds/GA",
        "temperature": "∫N̄·αt ds" if not curvature else "∫(N̄·αt + M̄·αΔt/h) ds" if stretch else "∫M̄·αΔt/h ds",
        "misfit": "∫N̄·e ds/l",
    }
    for kind, integral in integrals.items():
        if (member, kind) in by_solver:
            yield Worked(
                f'<i class="integral">{integral}</i>',
                by_solver[member, kind],
                member,
                _("integration along the member"),
                (member, kind),
            )


def _ordinates(state: ForceState, member: str, force: str, start: float, end: float) -> Triple:
    places: list[tuple[float, Side]] = [(start, "after"), ((start + end) / 2, "after"), (end, "before")]
    first, middle, last = (getattr(state.forces(member, *place), force) for place in places)
    return first, middle, last


def _where(state: State, member: str, start: float, end: float) -> str:
    is_whole = len(state.key_sections(member)) == 2
    return member if is_whole else f"{member}, {print_number(start)}–{print_number(end)}\u00a0{unit_name('m')}"


def _multiplied(
    unit: State, actual: State, member: str, force: str, start: float, end: float, stiffness: float
) -> Iterator[Worked]:
    """Both states have the key sections of `actual`, and that of a unit load is straight between them."""
    own, other = (_ordinates(state, member, force, start, end) for state in (unit, actual))
    letter = force_letter(actual.structure, force)
    length, where = end - start, f"{_where(actual, member, start, end)}: {letter}"
    # Simpson's rule is exact up to a cubic, and only a load that varies along the stretch takes the product past that.
    rise = (
        4
        * net(*(each * k for each, k in zip(_ordinates(actual, member, "shear", start, end), (1, -2, 1), strict=True)))
        / length
    )
    is_cubic = force == "moment" and rise
    if not is_cubic and (simple := _vereshchagin(other, own, length) or _vereshchagin(own, other, length)):
        yield Worked(over(simple.working, stiffness), simple.value / stiffness, where, simple.rule)
        return
    products = [(own[0], other[0]), (4, own[1], other[1]), (own[2], other[2])]
    working = product(over(length, product(6, stiffness)), bracket(*(product(*each) for each in products)))
    yield Worked(working, length / (6 * stiffness) * net(*map(math.prod, products)), where, _("Simpson"))
    if is_cubic and (change := net(own[2], -own[0])):
        working = "−" + over(product(rise, change, f"{factor(length)}³"), product(720, stiffness))
        yield Worked(
            working,
            -rise * change * length**3 / (720 * stiffness),
            where,
            _("what Simpson's rule misses under a load that varies"),
        )


def _vereshchagin(shape: Triple, other: Triple, length: float) -> Worked | None:
    """The area of a simple shape, times the other diagram's ordinate under its centroid. That one must be straight."""
    first, middle, last = shape
    if net(other[0], -2 * other[1], other[2]):
        return None
    is_straight, peak = not net(first, -2 * middle, last), first or last
    if is_straight and not net(first, -last):
        share, height, from_peak, name = (1, 1), first, 1 / 2, pgettext("shape of a diagram", "rectangle")
    elif first and last:
        return None
    elif is_straight:
        share, height, from_peak, name = (1, 2), peak, 1 / 3, pgettext("shape of a diagram", "triangle")
    elif not peak:
        share, height, from_peak, name = (2, 3), middle, 1 / 2, pgettext("shape of a diagram", "parabola")
    elif not net(4 * middle, -peak):
        share, height, from_peak, name = (1, 3), peak, 1 / 4, pgettext("shape of a diagram", "parabola")
    else:
        return None
    near, far = (other[0], other[2]) if first else (other[2], other[0])
    ordinate = net(near * (1 - from_peak), far * from_peak)
    area = product(*([_FRACTIONS[share]] if share in _FRACTIONS else []), length, height)
    rule = _("Vereshchagin, {shape}").format(shape=name)
    return Worked(product(f"({area})", ordinate), share[0] / share[1] * length * height * ordinate, rule=rule)


def _area(unit: State, member: str, force: str) -> float:
    stretches = pairwise(unit.key_sections(member))
    return net(*((end - start) * _ordinates(unit, member, force, start, end)[1] for start, end in stretches))


def _free_strains(unit: State, actual: State, name: str) -> Iterator[Worked]:
    """Yield the terms of Mohr's integral for a member's misfit and its change of temperature."""
    for load in SortedLoads(actual.loads).on(name):
        match load:
            case Misfit():
                force = _area(unit, name, "axial") / actual.structure.axis(name).length
                working = product(force, load.excess)
                yield Worked(working, force * load.excess, name, _("misfit: N̄·e"), (name, "misfit"))
            case Temperature():
                yield from _thermal_terms(unit, actual, name, load)
            case PointLoad() | SpreadLoad():
                pass
            case _:
                assert_never(load)


def _thermal_terms(unit: State, actual: State, name: str, load: Temperature) -> Iterator[Worked]:
    member = actual.structure.members[name]
    if not member.alpha:
        return
    stretch, curvature = free_strains(member, actual.structure.axis(name).length, [load])
    axial_area = _area(unit, name, "axial")
    moment_area = _area(unit, name, "moment")
    source = name, "temperature"
    working = product(member.alpha, stretch / member.alpha, axial_area)
    yield Worked(working, stretch * axial_area, name, _("temperature at the axis: α·t·(area of N̄)"), source)
    if member.depth:
        gradient = over(f"{number(load.bottom)} − {factor(load.top)}", member.depth)
        working = product(member.alpha, gradient, moment_area)
        yield Worked(working, curvature * moment_area, name, _("temperature gradient: α·Δt/h·(area of M̄)"), source)


def _at_supports(unit: State, actual: State, *, forced: bool) -> Iterator[Worked]:
    structure = actual.structure
    for node, support in structure.supports.items():
        cos, sin = structure.node_axes(node)
        own, other = ((*turned(x, y, cos, -sin), rz) for x, y, rz in (unit.reaction(node), actual.reaction(node)))
        for along, stiffness in support.springs.items():
            forces = own[DIRECTIONS.index(along)], other[DIRECTIONS.index(along)]
            yield Worked(
                over(product(*forces), stiffness),
                math.prod(forces) / stiffness,
                _component(structure, node, along),
                _("spring: R̄·R/k"),
                (node, "spring"),
            )
    for load in SortedLoads(actual.loads).settlements if forced else ():
        for along, force, way in zip(DIRECTIONS, unit.reaction(load.node), (load.dx, load.dy, load.rz), strict=True):
            where, rule = _component(structure, load.node, along), _("support movement: −R̄·c")
            yield Worked("−" + product(force, way), -force * way, where, rule, (load.node, "settlement"))


def _component(structure: Structure, node: str, along: Direction) -> str:
    words = {"x": _("{node}, along x"), "y": _("{node}, along y"), "rz": _("{node}, rotation")}
    return words["rz" if structure.kind == "shaft" else along].format(node=node)
