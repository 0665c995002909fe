"""The working of a whole problem: the step that answers each part, checked against the solver."""

import math
from collections.abc import Callable, Mapping
from functools import cached_property, partial
from typing import NamedTuple, assert_never

from grader.i18n import gettext as _
from grader.problem.variant import Reference, Variant
from grader.quantities.expressions import names
from grader.quantities.printing import Symbol, symbol
from grader.quantities.units import PURE
from grader.questions.diagram import Diagram
from grader.questions.formula import Calculation
from grader.questions.question import Question
from grader.working import forces
from grader.working.algebra.formulas import ONE, Expr
from grader.working.algebra.steps import FAILURES, Description, NoWorkingError, Stage, Step, as_multiple, leaves_of
from grader.working.context import Choices, Context
from grader.working.displacement_method import questions as displacement_method
from grader.working.model.axes import Line
from grader.working.model.structure import Model
from grader.working.quantities import quantity
from grader.working.statics.sections import Section, stretches
from grader.working.statics.state import State

# The steps must reach the solver's answer to this share of it, and a zero to this share of its band.
_AGREEMENT = 1e-6
_AGREEMENT_AT_ZERO = 1e-4


class Answer(NamedTuple):
    """The step that answers a numeric part.

    Attributes:
        step: The step. If the part has no working, it has only the solver's value.
        scale: The answer, in the question's unit, is the step's value times this.
        origin: The step that later steps use. It is `step`, unless that only repeats it, perhaps with another sign.
        sign: The value of `step` is that of `origin` times this.
        is_derived: Whether a hand method leads to it.
    """

    step: Step
    scale: float
    origin: Step
    sign: float = 1
    is_derived: bool = True


class Ordinates(NamedTuple):
    """A diagram's ordinates on one stretch. `middle` is None if the loads and the two ends give it."""

    start: Expr
    end: Expr
    middle: Expr | None


class Drawing(NamedTuple):
    """The step in which a diagram is drawn, its ordinates stretch by stretch, and the state that it shows."""

    step: Step
    stretches: list[Ordinates]
    state: State


class Working:
    """The steps that lead to each part's answer.

    Args:
        variant: The problem with its numbers.
        questions: Its parts, on the student's own choices.
        reference: Returns the solver's answer to a part. Steps that do not reach it are dropped.
        choices: The student's way, if it is not the model solution's.
        model: That of another working of this variant, to share.

    Attributes:
        answers: The step of each numeric part.
        drawings: That of each diagram that has a working.
        picks: That of each choice among options or of a primary system.
    """

    def __init__(
        self,
        variant: Variant,
        questions: Mapping[str, Question],
        reference: Callable[[str], Reference],
        choices: Choices | None = None,
        model: Model | None = None,
    ) -> None:
        self.variant = variant
        self.questions = questions
        self._reference = reference
        self.model = model or Model(variant.problem.structure, variant.values, variant.structure)
        self.context = Context(self.model, questions, variant.solve_cache, choices or Choices())
        self.context.right_value = lambda question: reference(question.id).value / self._scale(question)
        self.answers: dict[str, Answer] = {}
        self.drawings: dict[str, Drawing] = {}
        self.picks: dict[str, Step] = {}
        self._claimed: set[Step] = set()
        self._stages: dict[str, Stage] = {}
        for question in questions.values():
            self._add(question)

    @cached_property
    def without_working(self) -> list[str]:
        """The parts to which no hand method leads."""
        derived = {part for part, answer in self.answers.items() if answer.is_derived}
        return [part for part in self.questions if part not in {*derived, *self.drawings, *self.picks}]

    def step_of(self, part: str) -> Step | None:
        """Return the step that answers a part, or None if it has no working."""
        if part in self.answers:
            return self.answers[part].step if self.answers[part].is_derived else None
        return self.drawings[part].step if part in self.drawings else self.picks.get(part)

    def _add(self, question: Question) -> None:
        match question.ask.answer_form:
            case "number":
                self.answers[question.id] = self._answer(question)
            case "diagram":
                try:
                    self.drawings[question.id] = self._drawing(question)
                except FAILURES:
                    return
            case "choice" | "primary_system":
                self.picks[question.id] = self._pick(question)
            case unknown:
                assert_never(unknown)

    def _scale(self, question: Question) -> float:
        return (question.times.value(self.variant.values) if question.times else 1) / question.unit.factor

    def _answer(self, question: Question) -> Answer:
        scale = self._scale(question)
        reference = self._reference(question.id)
        describe = partial(self._describe, question)
        try:
            formula = self._formula(question)
        except FAILURES:
            formula = None
        if formula is None or not _agrees(formula.value * scale, reference):
            step = Step(reference.value / scale if scale else 0.0, describe, self._stage(question))
            return Answer(step, scale, step, is_derived=False)
        multiple = None if isinstance(question.ask, Calculation) else as_multiple(formula)
        if isinstance(formula, Step) and multiple and formula not in self._claimed:
            self._claimed.add(formula)
            return Answer(formula, scale, formula)
        step = Step(formula, describe, self._stage(question))
        origin, sign = multiple or (step, 1)
        return Answer(step, scale, origin, sign)

    def _formula(self, question: Question) -> Expr:
        if not isinstance(question.ask, Calculation):
            return quantity(self.context, question)
        tree = question.ask.formula.tree
        earlier = {name: self._as_typed(name) for name in names(tree) if name in self.answers or name in self.picks}
        return self.model.givens.of_tree(tree, earlier)

    def _as_typed(self, part: str) -> Expr:
        """Return an earlier answer as a formula sees it: in base units, with its `times`."""
        if part in self.picks:
            raise NoWorkingError
        times = self.questions[part].times
        return self.answers[part].step * (self.model.givens.of_tree(times.tree) if times else ONE)

    def _drawing(self, question: Question) -> Drawing:
        ask = question.ask
        assert isinstance(ask, Diagram)
        model = self.model
        state = forces.state_for(self.context, question.load_filter)
        cuts = []
        if question.load_filter.state:
            cuts = [
                at for _redundant, at in forces.listed_system(self.context, question.load_filter.state.redundants).freed
            ]
        whole = self.context.case(question.load_filter)
        all_ordinates = []
        for member, *distances in ask.stretches(question.case(self.variant.solve_cache, {})):
            axis = model.axes[member]
            places = [axis.length, *(stretch.start for stretch in stretches(model, member, whole)), *cuts]
            start, end = (min(places, key=lambda place: abs(place.value - distance)) for distance in distances)
            middle = None
            if not isinstance(axis, Line) or model.structure.analysis != "first_order":
                middle = state.force(Section(member, (start + end) / 2, "after"), ask.force)
            first = state.force(Section(member, start, "after"), ask.force)
            all_ordinates.append(Ordinates(first, state.force(Section(member, end, "before"), ask.force), middle))
        shown = leaves_of(ordinate for ordinates in all_ordinates for ordinate in ordinates if ordinate).steps
        step = Step(None, partial(self._describe, question), self._stage(question), follows=shown)
        return Drawing(step, all_ordinates, state)

    def _pick(self, question: Question) -> Step:
        siblings = (other for other in self.questions.values() if other.group == question.group)
        redundants = next(filter(None, (other.ask.listed_redundants for other in siblings)), None)
        if redundants:
            try:
                return forces.listed_system(self.context, redundants).choice
            except FAILURES:
                pass
        if restraints := displacement_method.choice_of(self.context, question.group):
            return restraints
        return Step(None, partial(self._describe, question), self._stage(question))

    def _stage(self, question: Question) -> Stage:
        """Return the stage of the steps that belong to a question alone. Its subject is the question's name."""
        if question.group not in self._stages:
            self._stages[question.group] = Stage(str, question.group)
        return self._stages[question.group]

    def _describe(self, question: Question) -> Description:
        ask = question.ask
        name = question.id.rpartition(".")[2]
        dimension = ask.unit.dimension if ask.is_numeric else PURE
        title = ask.wording(self.variant.structure, self.variant.values)
        hints: tuple[str, ...]
        if isinstance(ask, Calculation):
            hints = (_("Use the givens and your earlier answers."), _("Keep to one set of units, such as kN and m."))
        elif isinstance(ask, Diagram):
            hints = (
                _("Find the ordinates at both ends of each stretch."),
                _("Join them by a straight line, or by a curve where a spread load or a curved member calls for one."),
            )
        elif ask.answer_form == "number":
            hints = (
                _("Look at what you have found so far."),
                _("Mind the positive direction that the question gives."),
            )
        else:
            hints = (_("Test each possibility against the rules that you know."),)
        printed = symbol(ask.symbol_name(name)) if ask.is_numeric else Symbol("", "")
        return Description(question.id, printed, dimension, title, hints)


def _agrees(value: float, reference: Reference) -> bool:
    return math.isclose(value, reference.value, rel_tol=_AGREEMENT, abs_tol=_AGREEMENT_AT_ZERO * reference.zero_band)
