"""One student's working on one variant."""

import json
import math
from collections.abc import Collection, Mapping
from dataclasses import replace
from functools import cached_property
from typing import NamedTuple

from grader.errors import ProblemError, UnreadableError, quoted, suggestion
from grader.file_format.parameters import number_in
from grader.i18n import gettext as _
from grader.i18n import has_decimal_comma, language
from grader.marking.closeness import matches
from grader.marking.diagnosis import Diagnoser
from grader.marking.diagrams import Drawn, TrueDiagram, read_diagram
from grader.marking.feedback import feedback
from grader.marking.formulas import FormulaJudge, value_of
from grader.marking.marks import Finding, Grade, Mark, Status
from grader.marking.own_system import OwnSystem, read_system
from grader.marking.routes import Inputs, Route, Routes
from grader.problem.variant import Reference, Variant
from grader.quantities.expressions import Call, Expression, names
from grader.quantities.printing import AS_TYPED
from grader.quantities.typed import is_blank
from grader.quantities.typed_formulas import has_dimension, read_typed_formula
from grader.quantities.typesetting import as_text
from grader.questions.case import ZERO_BAND
from grader.questions.choice import Choice
from grader.questions.diagram import Diagram
from grader.questions.force_method import CanonicalEquations, PrimarySystem
from grader.questions.question import Question

# A slip carries through only while it is within this factor of the true value.
_PLAUSIBLE = 100
# A student may work on with more figures than they typed. Four figures hide this much.
_UNTYPED_FIGURES = 5e-4


class Reading(NamedTuple):
    """What a text was read as. Two answers with the same `text` are the same answer, in any language."""

    text: str
    value: float | None = None
    tree: Expression | None = None
    drawing: list[Drawn] | None = None
    system: OwnSystem | None = None


def grade(
    variant: Variant, answers: Mapping[str, object], *, carried_credit: float = 1.0, typed_in: str | None = None
) -> Grade:
    """Mark the text typed for each part. A part that is left out is blank.

    A list of redundants or a diagram may be given as it is, or as JSON. A carried part earns `carried_credit`.
    `typed_in` is the student's language, if that is not the current one.
    """
    questions = variant.problem.questions
    script = Script(variant, as_texts(variant, answers), variant.answers, carried_credit, typed_in=typed_in)
    parts = {name: script.mark(name) for name in questions}
    earned = sum(question.points * parts[name].credit for name, question in questions.items())
    return Grade(earned / sum(question.points for question in questions.values()), parts)


def as_texts(variant: Variant, answers: Mapping[str, object]) -> dict[str, str]:
    questions = variant.problem.questions
    for part, text in answers.items():
        if part not in questions:
            cause = _("The problem has no part {name}.").format(name=quoted(part))
            raise ProblemError(f"{cause} {suggestion(part, questions)}")
        if questions[part].ask.is_numeric and isinstance(text, list | dict | bool):
            raise ProblemError(_('The answers must map each part to its text, as in {"MA": "-33.3"}.'))
    return {
        part: text if isinstance(text, str) else json.dumps(text) for part, text in answers.items() if text is not None
    }


class Script:
    """Reading needs no reference and gives nothing away. `references` are those that were stored with the variant.

    A language only decides whether 1,250 can be read, never as what. The `accepted` texts have been read before, so
    they stay readable when the student changes language.
    """

    def __init__(
        self,
        variant: Variant,
        texts: Mapping[str, str],
        references: Mapping[str, Reference] | None = None,
        carried_credit: float = 1.0,
        *,
        typed_in: str | None = None,
        accepted: Collection[str] = (),
    ) -> None:
        self._decimal_comma, self._accepted = has_decimal_comma(typed_in), accepted
        self.variant, self.texts, self._carried_credit = variant, texts, carried_credit
        self._stored = references
        self._references: dict[str, Reference] = {}
        self._marks: dict[str, Mark] = {}
        self._readings: dict[str, Reading | None] = {}

    @cached_property
    def _systems(self) -> dict[str, OwnSystem | None]:
        """For each question in which the student gave their own redundants: those, if they are sound."""
        systems: dict[str, OwnSystem | None] = {}
        for name, question in self.variant.problem.questions.items():
            if isinstance(question.ask, PrimarySystem) and not is_blank(self.texts.get(name, "")):
                try:
                    reading = self._read(question)
                except UnreadableError:
                    reading = None
                systems[question.group] = (
                    reading.system if reading and reading.system and not reading.system.fault else None
                )
        return systems

    @cached_property
    def questions(self) -> dict[str, Question]:
        """As they stand for this student's own primary systems."""
        questions = dict(self.variant.problem.questions)
        for name, question in questions.items():
            if isinstance(question.ask, CanonicalEquations) and (system := self._systems.get(question.group)):
                questions[name] = question.with_ask(replace(question.ask, redundants=system.redundants))
        return questions

    def awaits_system(self, part: str) -> bool:
        """Whether what the part means, and so its unit, depends on a primary system that is not chosen yet."""
        group = self.questions[part].group
        chooses = any(each.group == group and isinstance(each.ask, PrimarySystem) for each in self.questions.values())
        return chooses and not self._systems.get(group)

    def reference(self, part: str) -> Reference:
        question = self.questions[part]
        if question is self.variant.problem.questions[part]:
            return (self.variant.answers if self._stored is None else self._stored)[part]
        if part not in self._references:
            self._references[part] = Reference(
                *question.reference(self.variant.solve_cache, {}).over(question.unit.factor)
            )
        return self._references[part]

    def read(self, part: str) -> Reading | None:
        """None for a blank."""
        return self._read(self.questions[part])

    def _read(self, question: Question) -> Reading | None:
        if question.id not in self._readings:
            text = self.texts.get(question.id, "")
            self._readings[question.id] = None if is_blank(text) else self._read_text(question, text)
        return self._readings[question.id]

    def _read_text(self, question: Question, text: str) -> Reading | None:
        variant, ask, decimal_comma = self.variant, question.ask, self._decimal_comma or text in self._accepted
        if isinstance(ask, PrimarySystem):
            system = read_system(variant, question, text)
            with language("en"):
                return Reading(system.redundants.listed(variant.structure, variant.values), system=system)
        if isinstance(ask, Diagram):
            drawing = read_diagram(
                text, question, ask.stretches(question.case(variant.solve_cache, {})), decimal_comma=decimal_comma
            )
            return Reading("; ".join(drawn.text for drawn in drawing), drawing=drawing) if drawing else None
        if isinstance(ask, Choice):
            return Reading(f"#{ask.picked(text)}", ask.picked(text))
        if question.group in self._systems and self._systems[question.group] is None:
            raise UnreadableError(_("This depends on your primary system, so choose a sound one first."))
        if question.is_expression:
            tree = read_typed_formula(text, variant.problem.shown, question.unit.dimension)
            return Reading(as_text(tree), tree=tree)
        number = number_in(text, question.unit, decimal_comma=decimal_comma)
        if ask.is_count and not question.times and number.denominator != 1:
            raise UnreadableError(_("This answer is a whole number."))
        return Reading(f"{float(number):.{AS_TYPED}g} {question.unit}".strip(), float(number))

    def has_wrong_dimension(self, part: str) -> bool:
        """Of a formula. Parameters without units, and a formula without symbols, can stand for any dimension."""
        reading, shown = self.read(part), self.variant.problem.shown
        used = [shown[name] for name in names(reading.tree) if name in shown] if reading and reading.tree else []
        if not used or any(each.is_bare for each in used) or not reading or not reading.tree:
            return False
        return not has_dimension(reading.tree, shown, self.questions[part].unit.dimension)

    def mark(self, part: str) -> Mark:
        if part not in self._marks:
            self._marks[part] = self._judged(part, diagnose=True)
        return self._marks[part]

    def is_carried(self, part: str) -> bool:
        """Quicker than `mark`, since it looks for no mistake."""
        return (self._marks.get(part) or self._judged(part, diagnose=False)).status == "carried"

    def _judged(self, part: str, *, diagnose: bool) -> Mark:
        """Without `diagnose`, only whether it is carried can be relied on."""
        try:
            reading = self.read(part)
        except UnreadableError as error:
            return Mark("unreadable", message=str(error))
        if reading is None:
            return self._verdict("blank")
        question = self.questions[part]
        if system := reading.system:
            mark = Mark(
                "wrong" if system.fault else "correct", float(not system.fault), system.fault, message=system.message
            )
        elif reading.drawing:
            mark = self._of_a_diagram(question, reading.drawing)
        elif reading.tree:
            mark = self._of_a_formula(question, reading.tree, diagnose=diagnose)
        else:
            assert reading.value is not None
            mark = self._of_a_number(question, reading.value, diagnose=diagnose)
        return replace(mark, value=reading.value, read_as=reading.text)

    def _verdict(self, status: Status, *codes: str) -> Mark:
        findings, credit = (
            tuple(map(Finding, codes)),
            {"correct": 1.0, "carried": self._carried_credit}.get(status, 0.0),
        )
        return Mark(
            status, credit, codes[0] if len(codes) == 1 else None, message=feedback(status, findings), findings=findings
        )

    def _of_a_number(self, question: Question, value: float, *, diagnose: bool) -> Mark:
        reference = self.reference(question.id)
        if matches(question, reference, value):
            return self._verdict("correct")
        if self._is_carried_value(question, value):
            return self._verdict("carried")
        return self._verdict("wrong", *(self._diagnoser.explanations(question, reference, value) if diagnose else ()))

    def _of_a_formula(self, question: Question, tree: Expression, *, diagnose: bool) -> Mark:
        reference, value = self.reference(question.id), value_of(tree, self.variant.values, question)
        if not math.isfinite(value):
            return self._verdict("wrong")
        if matches(question, reference, value):
            holds = (
                not diagnose
                or self._is_tied_to_numbers(question)
                or self._formulas.holds_elsewhere(question, reference, tree)
            )
            return self._verdict("correct") if holds else self._verdict("wrong", "special_case")
        if self._is_carried_value(question, value):
            return self._verdict("carried")
        if not diagnose or self.has_wrong_dimension(question.id):
            return self._verdict("wrong")
        codes = [code for code in self._diagnoser.explanations(question, reference, value) if code != "rounding"]
        if "sign" in codes and not self._formulas.holds_elsewhere(question, reference, Call("neg", (tree,))):
            codes.remove("sign")
        return self._verdict("wrong", *codes)

    def _of_a_diagram(self, question: Question, drawing: list[Drawn]) -> Mark:
        assert isinstance(question.ask, Diagram)
        case = question.case(self.variant.solve_cache, {})
        stretches = question.ask.stretches(case)
        best, worth = TrueDiagram(question, stretches, case.solution), 1.0
        if all(best.rights(drawing)):
            return replace(self._verdict("correct"), stretches=best.rights(drawing))
        for parts, trial in self._routes.trials(question):
            if (inputs := self._inputs(parts)) and (state := trial(inputs)):
                own = TrueDiagram(question, stretches, state)
                if all(own.rights(drawing)):
                    credit = max(self._carried_credit, best.credit(drawing))
                    return replace(self._verdict("carried"), credit=credit, stretches=own.rights(drawing))
                if own.credit(drawing) * self._carried_credit > best.credit(drawing) * worth:
                    best, worth = own, self._carried_credit
        findings, rights = best.findings(drawing), best.rights(drawing)
        message = feedback("wrong", findings, rights)
        return Mark(
            "wrong",
            best.credit(drawing) * worth,
            findings[0].code,
            message=message,
            findings=findings,
            stretches=rights,
        )

    def _is_tied_to_numbers(self, question: Question) -> bool:
        """The student placed a cut by a number, so nothing says where it would be at other values."""
        system = self._systems.get(question.group)
        return system is not None and system.is_placed_by_numbers

    def _is_carried_value(self, question: Question, value: float) -> bool:
        return bool(value) and any(self._follows(question, route, value) for route in self._routes.to(question))

    def _follows(self, question: Question, route: Route, value: float) -> bool:
        inputs = self._inputs(route.parts)
        if not inputs or not (found := route.follow(inputs)):
            return False
        if matches(question, Reference(found), value):
            return True
        if abs(value - found) > 0.1 * abs(found):
            return False
        nudged = (route.follow({**inputs, name: own * (1 + _UNTYPED_FIGURES)}) for name, own in inputs.items())
        return matches(question, Reference(found), value, slack=sum(abs(each - found) for each in nudged if each))

    def _inputs(self, parts: list[str]) -> Inputs | None:
        """The student's own values of these parts, or None if one of them is not fit to carry."""
        inputs = {}
        for part in parts:
            try:
                reading = self.read(part)
            except UnreadableError:
                continue
            if reading is not None:
                question = self.questions[part]
                value = value_of(reading.tree, self.variant.values, question) if reading.tree else reading.value
                if value is None or not self._is_plausible(question, value):
                    return None
                inputs[part] = value
        return inputs

    def _is_plausible(self, question: Question, value: float) -> bool:
        reference, ask = self.reference(question.id), question.ask
        if matches(question, reference, value):
            return True
        if isinstance(ask, CanonicalEquations):
            letter, row, column = ask.cells[ask.part]
            # A unit force always does positive work on its own displacement.
            if letter == "d" and row == column and value * reference.value < 0:
                return False
        size = abs(reference.value) or reference.zero_band / ZERO_BAND
        if value and (size / _PLAUSIBLE if reference.value else 0) < abs(value) < size * _PLAUSIBLE:
            return True
        return self.is_carried(question.id)

    def _true(self, part: str) -> float:
        return self.reference(part).value

    @cached_property
    def _routes(self) -> Routes:
        return Routes(self.variant, self.questions, self._true)

    @cached_property
    def _diagnoser(self) -> Diagnoser:
        return Diagnoser(self.variant, self.questions, self._routes, self._true)

    @cached_property
    def _formulas(self) -> FormulaJudge:
        return FormulaJudge(self.variant, self.questions)
