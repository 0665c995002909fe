"""The support moments of a level beam by its focal points, with one span loaded at a time."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cached_property, partial

from grader.working.algebra.formulas import ZERO, Expr, total
from grader.working.algebra.steps import Describe, Stage, Step, step_for
from grader.working.contours import focal_words as words
from grader.working.contours.fictitious import Strains, moments_about
from grader.working.contours.foci import LEFT, RIGHT, Span
from grader.working.force_method.method import PrimarySystem
from grader.working.model.loads import LoadCase
from grader.working.statics.bodies import Freed
from grader.working.statics.determinate import DeterminateState
from grader.working.statics.sections import Section
from solver.force_method import Cut


def hinges_over_supports(spans: Sequence[Span]) -> Iterator[Freed]:
    """Yield the moment at each end of a span that something clamps."""
    for span in spans:
        for end in LEFT, RIGHT:
            is_clamped = span.holder(end) or span.model.structure.supports[span.nodes[end]].restrains("rz")
            if is_clamped and not span.is_hinged(end):
                section = span.section(end)
                yield Freed(Cut(section.member, section.at.value, "moment", section.side), section.at)


class FocalState(DeterminateState):
    """A row of simple spans under the loads and the support moments.

    Args:
        system: The beam with hinges over its supports.
        case: The loads.
        spans: The spans.
        other_routes: Gives other formulas for the moment at a section.
    """

    def __init__(
        self,
        system: PrimarySystem,
        case: LoadCase,
        spans: Sequence[Span],
        other_routes: Callable[[Section], Iterable[Expr]],
    ) -> None:
        self.load_state = system.load_state(case)
        super().__init__(self.load_state.plan, case, self._redundant_value, system.context.choices.side)
        self.system = system
        self.spans = spans
        self.other_routes = other_routes

    @cached_property
    def loaded(self) -> list["_LoadedSpan"]:
        spans = (_LoadedSpan(self, span) for span in self.spans)
        return [span for span in spans if span.rotations != [ZERO, ZERO]]

    def _redundant_value(self, index: int) -> Expr:
        return self.system.context.once((self, "redundant", index), partial(self._find_redundant, index))

    def _find_redundant(self, index: int) -> Expr:
        redundant, at = self.system.freed[index]
        if not isinstance(redundant, Cut) or redundant.force != "moment":
            # Focal points say nothing of the forces along the beam.
            return self.system.under(self.case).redundant(index)
        [span] = [span for span in self.spans if redundant.member in span.members]
        end = LEFT if span.section(LEFT)[:2] == (redundant.member, at) else RIGHT
        formula = span.members[redundant.member] * total(load.moment(span, end) for load in self.loaded)
        if len(self.loaded) == 1:
            return formula
        return self.force_step(span.section(end), "moment", formula, words.by_spans)


class _LoadedSpan:
    """The moments that the load on one span gives at all supports, each positive as it sags."""

    def __init__(self, state: FocalState, span: Span) -> None:
        self._state = state
        self._span = span
        self._stage = Stage(partial(words.load_stage, state.case, span.nodes))
        self._moments: dict[tuple[Span, int], Expr] = {}
        strains = Strains(state.load_state, state.case, self._stage)
        loads = [load for member, sign in span.members.items() for load in strains.of_member(member, sign)]
        loads += [*strains.of_support(span.nodes[LEFT], 1), *strains.of_support(span.nodes[RIGHT], -1)]
        self.rotations = []
        for end, sign in (LEFT, 1), (RIGHT, -1):
            formula = sign * moments_about(loads, state.model.nodes[span.nodes[1 - end]]).y / span.length
            rotation = step_for(formula, partial(words.load_rotation, state.case, span.nodes, end), self._stage)
            if isinstance(rotation, Step):
                rotation.follows = (state.system.choice,)
            self.rotations.append(rotation)

    def moment(self, span: Span, end: int) -> Expr:
        """Return the moment at an end of any span."""
        if (span, end) not in self._moments:
            self._moments[span, end] = self._in_loaded(end) if span is self._span else self._in_unloaded(span, end)
        return self._moments[span, end]

    def _in_loaded(self, end: int) -> Expr:
        span = self._span
        near = span.ratio(end)
        far = span.ratio(1 - end)
        across = span.rotation(LEFT, RIGHT)
        direct = -near * (self.rotations[end] - far * self.rotations[1 - end]) / (across * (1 - near * far))
        formula = direct
        if (span, 1 - end) in self._moments:
            formula = -near * (self.rotations[end] / across + self._moments[span, 1 - end])

        def routes() -> list[Expr]:
            return [direct, *self._state.other_routes(span.section(end))]

        describe = self._describe(span, end, "loaded" if formula is direct else "second")
        return step_for(formula, describe, self._stage, routes)

    def _in_unloaded(self, span: Span, end: int) -> Expr:
        spans = self._state.spans
        towards_load = RIGHT if spans.index(span) < spans.index(self._span) else LEFT
        if end != towards_load:
            formula = -span.ratio(end) * self.moment(span, towards_load)
            return step_for(formula, self._describe(span, end, "unloaded"), self._stage)
        source = span.neighbours[end]
        assert source is not None
        clamp = source.clamp(1 - end)
        if clamp is None or source.holder(1 - end) is None:
            return ZERO
        moment = self.moment(source, 1 - end)
        if clamp is span.flexibility(end):
            return moment
        return step_for(moment * clamp / span.flexibility(end), self._describe(span, end, "shared"), self._stage)

    def _describe(self, span: Span, end: int, rule: str) -> Describe:
        return lambda: words.support_moment(self._state.case, self._span.nodes, self._indices(span, end), rule)

    def _indices(self, span: Span, end: int) -> list[str]:
        """Return the node, its span if the moment jumps there, and the loaded span unless this is the whole moment."""
        state = self._state
        node = span.nodes[end]
        neighbour = span.neighbours[end]
        indices = [node]
        if neighbour and state.model.structure.supports[node].restrains("rz"):
            indices.append(span.name)
        sides = [(span, end), (neighbour, 1 - end)] if neighbour else [(span, end)]
        is_whole = len(state.loaded) == 1
        for side, its_end in sides:
            section = side.section(its_end)
            if side.members[section.member] < 0 or state.load_state.force(section, "moment") is not ZERO:
                is_whole = False
        return indices if is_whole else [*indices, f"({self._span.name})"]
