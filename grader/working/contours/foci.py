"""The focal points of a beam's spans, each from the flexibility of what clamps its end."""

from collections.abc import Iterator
from functools import cached_property, partial
from itertools import pairwise

from grader.working.algebra.formulas import ONE, ZERO, Expr, difference, magnitude, total
from grader.working.algebra.steps import Stage, Step, step_for
from grader.working.contours import focal_words as words
from grader.working.contours.centre import centre_of
from grader.working.model.curves.series import VARIABLE, constant
from grader.working.model.structure import Model
from grader.working.mohr.flexibility import over_stiffness, straight_piece
from grader.working.statics.sections import Section
from solver.contours import foci
from solver.contours.foci import in_line

LEFT = 0
RIGHT = 1


class Span:
    """A span of a beam. An end is `LEFT` or `RIGHT`.

    Attributes:
        nodes: Its two supports.
        members: Its members from left to right, each with 1 if it runs that way and -1 if not.
        neighbours: The span beyond each end, or None.
        uses_centre: Whether its focal points come from the elastic centre.
    """

    def __init__(self, model: Model, nodes: list[str], members: list[str]) -> None:
        self.model = model
        self.nodes = (nodes[0], nodes[-1])
        self.name = nodes[0] + nodes[-1]
        self.members = {
            name: 1 if model.structure.members[name].start == node else -1
            for name, node in zip(members, nodes, strict=False)
        }
        self.neighbours: list[Span | None] = [None, None]
        self.uses_centre = False
        self.stage = Stage(partial(words.span_stage, *self.nodes))
        self._chord = model.nodes[nodes[-1]].measured_from(model.nodes[nodes[0]])
        self._found: dict[tuple[str, int], Expr] = {}

    @cached_property
    def length(self) -> Expr:
        if ZERO in self._chord:
            return magnitude(self._chord.x + self._chord.y)
        return total(self.model.axes[member].length for member in self.members)

    def section(self, end: int) -> Section:
        """Return the section just inside an end."""
        member, sign = list(self.members.items())[-end]
        if (sign > 0) == (end == LEFT):
            return Section(member, ZERO, "after")
        return Section(member, self.model.axes[member].length, "before")

    def rotation(self, first: int, second: int) -> Expr:
        """Return τ: the rotation of one end of the simple span under a unit moment at an end."""
        if ("rotation", first + second) not in self._found:
            describe = partial(words.unit_rotation, self.nodes, *sorted((first, second)))
            formula = total(self._rotation_terms(first, second))
            self._found["rotation", first + second] = Step(formula, describe, self.stage)
        return self._found["rotation", first + second]

    def focus(self, end: int) -> Expr:
        """Return the distance from an end to the focal point near it."""
        if ("focus", end) not in self._found:
            self._found["focus", end] = self._focus(end)
        return self._found["focus", end]

    def ratio(self, end: int) -> Expr:
        """Return κ: minus the moment at this end over that at the other, when the load lies beyond the other."""
        if ("ratio", end) not in self._found:
            formula = self.focus(end) / (self.length - self.focus(end))
            self._found["ratio", end] = step_for(formula, partial(words.ratio, self.nodes, end), self.stage)
        return self._found["ratio", end]

    def flexibility(self, end: int) -> Expr:
        """Return the rotation of an end under a unit moment there, with the other end held as it is in the beam."""
        if ("flexibility", end) not in self._found:
            formula = self.rotation(end, end) - self.rotation(LEFT, RIGHT) * self.ratio(1 - end)
            self._found["flexibility", end] = Step(formula, partial(words.flexibility, self.nodes, end), self.stage)
        return self._found["flexibility", end]

    def is_hinged(self, end: int) -> bool:
        section = self.section(end)
        at_start, at_end = self.model.structure.releases(section.member)
        return "moment" in (at_start if section.at is ZERO else at_end)

    def holder(self, end: int) -> "Span | None":
        """Return the span that takes a moment from this one at an end, or None."""
        neighbour = self.neighbours[end]
        if neighbour is None or neighbour.is_hinged(1 - end):
            return None
        return None if "rz" in self.model.structure.supports[self.nodes[end]].hold else neighbour

    def clamp(self, end: int) -> Expr | None:
        """Return the flexibility of all that holds an end against turning, or None if nothing does."""
        node = self.nodes[end]
        support = self.model.structure.supports[node]
        if self.is_hinged(end):
            return None
        if "rz" in support.hold:
            return ZERO
        holder = self.holder(end)
        if "rz" not in support.springs:
            return holder.flexibility(1 - end) if holder else None
        if ("clamp", end) not in self._found:
            stiffness = self.model.spring(node, "rz") + (1 / holder.flexibility(1 - end) if holder else ZERO)
            self._found["clamp", end] = Step(1 / stiffness, partial(words.clamp, self.nodes, end), self.stage)
        return self._found["clamp", end]

    def _focus(self, end: int) -> Expr:
        clamp = self.clamp(end)
        if clamp is None:
            return ZERO
        across = self.rotation(LEFT, RIGHT)
        formula = self.length * across / (self.rotation(end, end) + across + clamp)
        if not self.uses_centre or ZERO not in self._chord:
            return Step(formula, partial(words.focus, self.nodes, end), self.stage)
        centre = centre_of(self.model)
        index = 0 if self._chord.y is ZERO else 1
        near, far = (magnitude(centre.arm(self.model.nodes[self.nodes[side]])[index]) for side in (end, 1 - end))
        by_centre = near - centre.inertia(("Jy", "Jx")[index]) / (centre.area * far)
        return Step(by_centre, partial(words.focus_by_centre, self.nodes, end), self.stage, routes=lambda: [formula])

    def _rotation_terms(self, first: int, second: int) -> Iterator[Expr]:
        """Yield each member's part of the product of two unit diagrams."""
        model = self.model
        passed = ZERO
        for number, (member, sign) in enumerate(self.members.items(), 1):
            length = model.axes[member].length
            # The ordinates at the member's two ends, under a unit moment at each end of the span.
            rising = [passed / self.length, ONE if number == len(self.members) else (passed + length) / self.length]
            ordinates = [[difference(ONE, share) for share in rising][::sign], rising[::sign]]
            a, b = ordinates[first]
            c, d = ordinates[second]
            passed += length
            if model.spec.members[member].varies:
                piece = straight_piece(model, member, ZERO, length)
                product = (constant(a) + VARIABLE * (b - a)) * (constant(c) + VARIABLE * (d - c))
                yield over_stiffness(model, piece, product)
            elif (stiffness := model.stiffness(member, "moment")) is not None:
                if first == second:
                    yield length * (a**2 + a * b + b**2) / (3 * stiffness)
                else:
                    yield length * (2 * a * c + 2 * b * d + a * d + b * c) / (6 * stiffness)
            if (stiffness := model.stiffness(member, "shear")) is not None:
                yield (1 if first == second else -1) * length / (stiffness * self.length**2)


def spans_of(model: Model, *, uses_centre: bool) -> list[Span]:
    """Return a beam's spans from left to right.

    Args:
        model: The beam.
        uses_centre: Whether the focal points should come from the elastic centre. Only those of a single span can.

    Raises:
        SolverError: The structure has no focal points.
    """
    structure = model.structure
    found = foci(structure)
    nodes, members = in_line(structure)
    piers = [0, *(nodes.index(span.end) for span in found)]
    spans = [Span(model, nodes[first : last + 1], members[first:last]) for first, last in pairwise(piers)]
    for left, right in pairwise(spans):
        left.neighbours[RIGHT] = right
        right.neighbours[LEFT] = left
    if uses_centre and len(spans) == 1 and centre_of(model).path:
        spans[0].uses_centre = all(structure.members[member].GA is None for member in members)
    return spans
