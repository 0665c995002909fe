"""The focal points of a continuous beam, and its support moments by their means."""

import math
from dataclasses import replace
from html import escape
from typing import NamedTuple, assert_never

from grader.drawing.results.contours import foci_figure
from grader.explanation.arithmetic import Worked, factor, in_a_row, number, over, product, symbol
from grader.explanation.diagrams import final_diagrams
from grader.explanation.page import Page
from grader.explanation.statics import equilibrium_check, reaction_values
from grader.i18n import gettext as _
from grader.quantities.units import LENGTH, MOMENT, base_unit
from grader.questions.case import Case
from solver import (
    PIN,
    ROLLER,
    Misfit,
    NodeLoad,
    PointLoad,
    Settlement,
    Solution,
    SpreadLoad,
    Structure,
    Temperature,
    solve,
)
from solver.contours import Foci, foci
from solver.loads import Load


class Span(NamedTuple):
    """`members` run from left to right."""

    foci: Foci
    members: list[str]
    loads: list[Load]

    def ratios(self, structure: Structure) -> tuple[float, float]:
        """The share of the far end's moment that reaches each end, with its sign changed."""
        length = math.dist(structure.nodes[self.foci.start], structure.nodes[self.foci.end])
        return self.foci.left / (length - self.foci.left), self.foci.right / (length - self.foci.right)

    def end_moments(self, solution: Solution) -> tuple[float, float]:
        first, last = self.members[0], self.members[-1]
        return solution.forces(first, 0).moment, solution.forces(last, solution.structure.axis(last).length).moment


def focal_points(page: Page, structure: Structure) -> None:
    page.section(_("Focal points"))
    page.say(
        _(
            "For the simply supported span, τ are the end rotations under unit end moments: l/3EI and l/6EI if EI is "
            "constant."
        ),
        _(
            "f is the flexibility of what clamps an end: zero at a rigid clamp, 1/k at an elastic one, and that of "
            "the spans beyond at an inner support."
        ),
        _("A focal point lies at v = l·τAB/(τAA + τAB + f) from its end A, and at the end itself if that is hinged."),
    )
    for span in foci(structure):
        page.step(_("Span {start}–{end}").format(start=span.start, end=span.end))
        (near, across, far), start, end = span.rotations, escape(span.start), escape(span.end)
        taus = zip((start + start, start + end, end + end), span.rotations, strict=True)
        page.equation(in_a_row(f"{symbol('τ', index)} = {number(value)}" for index, value in taus))
        length = math.dist(structure.nodes[span.start], structure.nodes[span.end])
        for node, own, clamp, value in zip(
            (start, end), (near, far), span.clamps, (span.left, span.right), strict=True
        ):
            working = (
                "" if clamp is None else over(product(length, across), " + ".join(map(factor, (own, across, clamp))))
            )
            page.value(symbol("v", node), working, value, base_unit(LENGTH))
    page.figures([foci_figure(structure)])


def spans_of(case: Case) -> list[Span] | None:
    """None unless the beam is level, its members run to the right, and all that bends it lies inside the spans."""
    structure, spans = case.structure, []
    if any(structure.axis(name).direction(0) != (1, 0) for name in structure.members):
        return None
    rest = list(case.solution.loads)
    for each in foci(structure):
        low, high = (structure.nodes[node][0] for node in (each.start, each.end))
        starts = {name: structure.nodes[member.start][0] for name, member in structure.members.items()}
        members = sorted((name for name, x in starts.items() if low <= x < high), key=starts.__getitem__)
        inside = [load for load in rest if _is_inside_span(load, structure, members, low, high)]
        rest = [load for load in rest if load not in inside]
        spans.append(Span(each, members, inside))
    return None if rest else spans


def _is_inside_span(load: Load, structure: Structure, members: list[str], low: float, high: float) -> bool:
    """Return whether a load acts strictly inside the span that has these members, from x = `low` to x = `high`."""
    match load:
        case NodeLoad() | Settlement():
            return low < structure.nodes[load.node][0] < high
        case PointLoad():
            return load.member in members and load.at not in (0, structure.axis(load.member).length)
        case SpreadLoad() | Temperature() | Misfit():
            # On a member exactly 1 m long these do not count, so that such a beam is solved by the force method.
            return load.member in members and structure.axis(load.member).length != 1
        case _:
            assert_never(load)


def support_moments(page: Page, case: Case, spans: list[Span]) -> None:
    structure, unit, alone = case.structure, base_unit(MOMENT), []
    page.say(
        _("Load one span at a time. In it, θ are the end rotations of the simple span, positive as it sags."),
        _("Each focal point gives a ratio κ = v/(l − v)."),
        _("In an unloaded span, the moment at the end away from the load is −κ times that at the other end."),
    )
    for index, span in enumerate(spans):
        if not span.loads:
            continue
        names = escape(span.foci.start), escape(span.foci.end)
        page.step(_("Load on span {start}–{end}").format(start=span.foci.start, end=span.foci.end))
        alone.append(solution := solve(structure, loads=span.loads))
        turns, ratios = _simple_rotations(structure, span), span.ratios(structure)
        given = (("θ", turns), ("κ", ratios))
        page.equation(
            in_a_row(f"{symbol(letter, names[i])} = {number(own[i])}" for letter, own in given for i in (0, 1))
        )
        for near, far in (0, 1), (1, 0):
            above = product(ratios[near], f"({number(turns[near])} − {product(ratios[far], turns[far])})")
            below = product(span.foci.rotations[1], f"(1 − {product(*ratios)})")
            working = "−" + over(above, below) if ratios[near] else ""
            page.value(symbol("M", names[near]), working, span.end_moments(solution)[near], unit)
        for other, far in (*((each, 0) for each in spans[:index][::-1]), *((each, 1) for each in spans[index + 1 :])):
            moments, node = other.end_moments(solution), (other.foci.start, other.foci.end)[far]
            if moments[far]:
                working = "−" + product(other.ratios(structure)[far], moments[1 - far])
                page.value(symbol("M", escape(node)), working, moments[far], unit)
    page.step(_("Final diagrams"))
    for span in spans if len(alone) > 1 else ():
        for end, node in enumerate((span.foci.start, span.foci.end)):
            name = f"{symbol('M', escape(node))} ({escape(span.members[-end])})"
            terms = [Worked("", span.end_moments(each)[end]) for each in alone]
            page.sum(name, terms, unit, span.end_moments(case.solution)[end])
    final_diagrams(page, case.solution)
    reaction_values(page, case.solution)
    equilibrium_check(page, case)


def _simple_rotations(structure: Structure, span: Span) -> tuple[float, float]:
    members = {name: structure.members[name] for name in span.members}
    nodes = {node: structure.nodes[node] for each in members.values() for node in (each.start, each.end)}
    supports = {span.foci.start: PIN, span.foci.end: ROLLER}
    simple = replace(structure, nodes=nodes, members=members, supports=supports, hinges=frozenset(), loads=())
    solution, last = solve(simple, loads=span.loads), span.members[-1]
    return -solution.displacement(span.members[0], 0).rz, solution.displacement(last, simple.axis(last).length).rz
