"""The focal points of a continuous beam, and its support moments by their means."""

import math
from dataclasses import replace
from html import escape
from typing import NamedTuple, assert_never

from grader.drawing.results.contours import foci_figure
from grader.explanation.arithmetic import Term, factor, in_a_row, number, over, product, symbol
from grader.explanation.diagrams import draw_final_diagrams
from grader.explanation.page import Page
from grader.explanation.statics import check_equilibrium, write_reaction_values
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
    """A span of a continuous beam, with its focal points and its loads. `members` run from left to right."""

    foci: Foci
    members: list[str]
    loads: list[Load]

    def ratios(self, structure: Structure) -> tuple[float, float]:
        """Return the share of the far end's moment that reaches each end, with its sign changed."""
        length = math.dist(structure.nodes[self.foci.start], structure.nodes[self.foci.end])
        return self.foci.left / (length - self.foci.left), self.foci.right / (length - self.foci.right)

    def end_moments(self, solution: Solution) -> tuple[float, float]:
        first = self.members[0]
        last = self.members[-1]
        return solution.forces(first, 0).moment, solution.forces(last, solution.structure.axis(last).length).moment


def write_focal_points(page: Page, structure: Structure) -> None:
    """Write the positions of the two focal points of each span."""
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
        tau_start, tau_across, tau_end = span.rotations
        start = escape(span.start)
        end = escape(span.end)
        taus = zip((start + start, start + end, end + end), span.rotations, strict=True)
        page.equation(in_a_row(f"{symbol('τ', index)} = {number(value)}" for index, value in taus))
        length = math.dist(structure.nodes[span.start], structure.nodes[span.end])
        ends = zip((start, end), (tau_start, tau_end), span.clamps, (span.left, span.right), strict=True)
        for node, tau, clamp, value in ends:
            working = ""
            if clamp is not None:
                working = over(product(length, tau_across), " + ".join(map(factor, (tau, tau_across, clamp))))
            page.value(symbol("v", node), working, value, base_unit(LENGTH))
    page.figures([foci_figure(structure)])


def spans_of(case: Case) -> list[Span] | None:
    """Return the spans of a beam with their loads.

    Return None unless the beam is level, its members run to the right, and all that bends it lies inside the spans.
    """
    structure = case.structure
    if any(structure.axis(name).direction(0) != (1, 0) for name in structure.members):
        return None
    starts = {name: structure.nodes[member.start][0] for name, member in structure.members.items()}
    other_loads = list(case.solution.loads)
    spans = []
    for span_foci in foci(structure):
        low = structure.nodes[span_foci.start][0]
        high = structure.nodes[span_foci.end][0]
        members = sorted((name for name, x in starts.items() if low <= x < high), key=starts.__getitem__)
        inside = [load for load in other_loads if _is_inside_span(load, structure, members, low, high)]
        other_loads = [load for load in other_loads if load not in inside]
        spans.append(Span(span_foci, members, inside))
    if other_loads:
        return None
    return spans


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


def write_support_moments(page: Page, case: Case, spans: list[Span]) -> None:
    """Write the support moments under the load on each span in turn, and then their sums."""
    structure = case.structure
    page.say(
        _("Load one span at a time. In it, θ are the end rotations of the simple span, positive as it sags."),
        _("Each focal point gives a ratio κ = v/(l − v)."),
        _("In an unloaded span, the moment at the end away from the load is −κ times that at the other end."),
    )
    solutions = []
    for index, span in enumerate(spans):
        if not span.loads:
            continue
        page.step(_("Load on span {start}–{end}").format(start=span.foci.start, end=span.foci.end))
        solution = solve(structure, loads=span.loads)
        solutions.append(solution)
        _write_loaded_span(page, structure, span, solution)
        for left_span in reversed(spans[:index]):
            _write_unloaded_span(page, structure, left_span, solution, far=0)
        for right_span in spans[index + 1 :]:
            _write_unloaded_span(page, structure, right_span, solution, far=1)
    page.step(_("Final diagrams"))
    if len(solutions) > 1:
        for span in spans:
            ends = (span.foci.start, span.members[0]), (span.foci.end, span.members[-1])
            for end, (node, member) in enumerate(ends):
                name = f"{symbol('M', escape(node))} ({escape(member)})"
                terms = [Term("", span.end_moments(solution)[end]) for solution in solutions]
                page.sum(name, terms, base_unit(MOMENT), span.end_moments(case.solution)[end])
    draw_final_diagrams(page, case.solution)
    write_reaction_values(page, case.solution)
    check_equilibrium(page, case)


def _write_loaded_span(page: Page, structure: Structure, span: Span, solution: Solution) -> None:
    """Write the moments at both ends of the one span that is loaded."""
    names = escape(span.foci.start), escape(span.foci.end)
    rotations = _simple_rotations(structure, span)
    ratios = span.ratios(structure)
    equalities = []
    for letter, values in ("θ", rotations), ("κ", ratios):
        equalities += [f"{symbol(letter, name)} = {number(value)}" for name, value in zip(names, values, strict=True)]
    page.equation(in_a_row(equalities))
    for near, far in (0, 1), (1, 0):
        above = product(ratios[near], f"({number(rotations[near])} − {product(ratios[far], rotations[far])})")
        below = product(span.foci.rotations[1], f"(1 − {product(*ratios)})")
        working = "−" + over(above, below) if ratios[near] else ""
        page.value(symbol("M", names[near]), working, span.end_moments(solution)[near], base_unit(MOMENT))


def _write_unloaded_span(page: Page, structure: Structure, span: Span, solution: Solution, *, far: int) -> None:
    """Write the moment at the end away from the load. `far` is 0 for the left end and 1 for the right."""
    moments = span.end_moments(solution)
    if moments[far]:
        node = (span.foci.start, span.foci.end)[far]
        working = "−" + product(span.ratios(structure)[far], moments[1 - far])
        page.value(symbol("M", escape(node)), working, moments[far], base_unit(MOMENT))


def _simple_rotations(structure: Structure, span: Span) -> tuple[float, float]:
    """Return the end rotations of the span if it were simply supported, positive as it sags."""
    members = {name: structure.members[name] for name in span.members}
    nodes = {}
    for member in members.values():
        nodes[member.start] = structure.nodes[member.start]
        nodes[member.end] = structure.nodes[member.end]
    supports = {span.foci.start: PIN, span.foci.end: ROLLER}
    simple = replace(structure, nodes=nodes, members=members, supports=supports, hinges=frozenset(), loads=())
    solution = solve(simple, loads=span.loads)
    last = span.members[-1]
    return -solution.displacement(span.members[0], 0).rz, solution.displacement(last, simple.axis(last).length).rz
