"""Read what a student typed, without judging it."""

import json
import math
from collections.abc import Collection, Mapping
from functools import cached_property, partial
from typing import NamedTuple, assert_never

from grader.errors import ProblemError, UnreadableError, quoted, suggestion
from grader.i18n import gettext as _
from grader.i18n import has_decimal_comma, language
from grader.marking.amounts import Field
from grader.marking.diagram_reader import Drawn, read_diagram
from grader.marking.dimension_check import is_of_wrong_dimension
from grader.marking.number_reader import read_amount, read_formula
from grader.marking.own_system import OwnChoice, read_system
from grader.marking.senses import sign_of
from grader.problem.variant import Variant
from grader.quantities.directions import Direction
from grader.quantities.expressions import Expression
from grader.quantities.printing import AS_TYPED
from grader.quantities.typed import is_blank
from grader.quantities.typesetting import as_text
from grader.questions.choice import Choice
from grader.questions.diagram import Diagram
from grader.questions.question import Question

_ROUND_OFF = 1e-14


class Reading(NamedTuple):
    """What a text was read as: a number, a formula, a diagram or a primary system.

    Two answers with the same `text` are the same answer, in any language. `figures` is how many significant figures a
    number was typed with, or None if it is exact, as a calculation is. `tree` is for a formula alone; the
    `calculation` that gave a number is kept only to be shown.
    """

    text: str
    value: float | None = None
    tree: Expression | None = None
    drawing: list[Drawn] | None = None
    system: OwnChoice | None = None
    figures: int | None = None
    calculation: Expression | None = None


def as_texts(variant: Variant, answers: Mapping[str, object]) -> dict[str, str]:
    """Return each answer as a page would send it: a text as it is, and anything else but None as JSON."""
    questions = variant.problem.questions
    for part, answer in answers.items():
        if part not in questions:
            cause = _("The problem has no part {name}.").format(name=quoted(part))
            raise ProblemError(f"{cause} {suggestion(part, questions)}")
        if questions[part].ask.is_numeric and isinstance(answer, list | dict | bool):
            raise ProblemError(_('The answers must map each part to its text, as in {"MA": "-33.3"}.'))
    texts = {}
    for part, answer in answers.items():
        if isinstance(answer, str):
            texts[part] = answer
        elif answer is not None:
            texts[part] = json.dumps(answer)
    return texts


class AnswerReader:
    """A reader of one student's answers to one variant. It needs no reference answer, and gives nothing away.

    Args:
        variant: The student's variant.
        texts: What was typed for each part. A part that is left out is blank.
        typed_in: The student's language, if that is not the current one. It only decides whether 1,250 can be read,
            never as what.
        accepted: Texts that have been read before. They stay readable when the student changes language.
    """

    def __init__(
        self,
        variant: Variant,
        texts: Mapping[str, str],
        *,
        typed_in: str | None = None,
        accepted: Collection[str] = (),
    ) -> None:
        self.variant = variant
        self.texts = texts
        self._decimal_comma = has_decimal_comma(typed_in)
        self._accepted = accepted
        self._readings: dict[str, Reading | None] = {}

    @cached_property
    def questions(self) -> dict[str, Question]:
        """The problem's questions, each on the student's own primary system if they have chosen a valid one."""
        questions = dict(self.variant.problem.questions)
        for part, question in questions.items():
            if not question.ask.follows_own_system:
                continue
            system = self.own_system(question)
            if system:
                questions[part] = question.with_ask(system.applied_to(question.ask))
        return questions

    def read(self, part: str) -> Reading | None:
        """Return what a part's text means, or None for a blank.

        Raises:
            UnreadableError: If the text cannot be read. Its message is for the student.
        """
        return self._read(self.questions[part])

    def own_system(self, question: Question) -> OwnChoice | None:
        """Return the primary system that the student chose for this part's question, if it is valid."""
        return self._systems.get(question.group)

    def awaits_system(self, part: str) -> bool:
        """Return whether what the part means, and so its unit, depends on a primary system that is not chosen yet."""
        question = self.questions[part]
        siblings = (other for other in self.questions.values() if other.group == question.group)
        student_chooses = any(sibling.ask.answer_form == "primary_system" for sibling in siblings)
        return student_chooses and self.own_system(question) is None

    def has_wrong_dimension(self, part: str) -> bool:
        """Return whether the part's text is a formula of another dimension than the answer has.

        Parameters without units, a formula without symbols, and the givens that the problem states as bare numbers
        never count against it.
        """
        reading = self.read(part)
        if reading is None or reading.tree is None:
            return False
        question = self.questions[part]
        system = self.own_system(question)
        has_bare_place = system is not None and system.is_placed_by_numbers
        return is_of_wrong_dimension(reading.tree, question, self.variant.problem, has_bare_place=has_bare_place)

    @cached_property
    def _systems(self) -> dict[str, OwnChoice | None]:
        """The system of each question in which the student gave their own redundants, or None if it is not valid."""
        systems = {}
        for part, question in self.variant.problem.questions.items():
            if question.ask.answer_form == "primary_system" and not is_blank(self.texts.get(part, "")):
                systems[question.group] = self._valid_system(question)
        return systems

    def _valid_system(self, question: Question) -> OwnChoice | None:
        try:
            reading = self._read(question)
        except UnreadableError:
            return None
        if reading is None or reading.system is None or reading.system.fault:
            return None
        return reading.system

    def _read(self, question: Question) -> Reading | None:
        if question.id not in self._readings:
            self._readings[question.id] = self._read_text(question, self.texts.get(question.id, ""))
        return self._readings[question.id]

    def _read_text(self, question: Question, text: str) -> Reading | None:
        if is_blank(text):
            return None
        match question.ask.answer_form:
            case "number":
                return self._read_number_or_formula(question, text)
            case "choice":
                return self._read_choice(question, text)
            case "diagram":
                return self._read_diagram(question, text)
            case "primary_system":
                return self._read_primary_system(question, text)
            case unknown:
                assert_never(unknown)

    def _read_number_or_formula(self, question: Question, text: str) -> Reading:
        if question.group in self._systems and self._systems[question.group] is None:
            if question.ask.listed_unknowns:
                raise UnreadableError(_("This depends on your unknowns, so choose valid ones first."))
            raise UnreadableError(_("This depends on your primary system, so choose a stable, determinate one first."))
        field = Field(question, self.variant, self._allows_decimal_comma(text))
        sign_of_direction = partial(self._sign_of, question)
        if question.is_expression:
            tree = read_formula(text, field, sign_of_direction)
            return Reading(as_text(tree), tree=tree)
        amount = read_amount(text, field, sign_of_direction)
        value = amount.value
        if question.ask.is_count and not question.times:
            if not math.isclose(value, round(value), rel_tol=_ROUND_OFF):
                raise UnreadableError(_("This answer is a whole number."))
            value = float(round(value))
        canonical = f"{value:.{AS_TYPED}g} {question.unit}".strip()
        return Reading(canonical, value, figures=amount.figures, calculation=amount.tree)

    def _sign_of(self, question: Question, direction: Direction) -> int:
        return sign_of(direction, question.ask, self.variant, has_own_system=self.own_system(question) is not None)

    def _read_choice(self, question: Question, text: str) -> Reading:
        assert isinstance(question.ask, Choice)
        option_number = question.ask.picked(text)
        return Reading(f"#{option_number}", option_number)

    def _read_diagram(self, question: Question, text: str) -> Reading | None:
        assert isinstance(question.ask, Diagram)
        stretches = question.ask.stretches(question.case(self.variant.solve_cache, {}))
        drawing = read_diagram(text, question, stretches, decimal_comma=self._allows_decimal_comma(text))
        if not drawing:
            return None
        return Reading("; ".join(drawn.text for drawn in drawing), drawing=drawing)

    def _read_primary_system(self, question: Question, text: str) -> Reading:
        system = read_system(self.variant, question, text)
        with language("en"):
            in_english = system.listed(self.variant.structure, self.variant.values)
        return Reading(in_english, system=system)

    def _allows_decimal_comma(self, text: str) -> bool:
        return self._decimal_comma or text in self._accepted
