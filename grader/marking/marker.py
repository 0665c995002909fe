"""Judge the answers that have been read."""

import math
from collections.abc import Mapping
from dataclasses import replace
from functools import cached_property

from grader.errors import UnreadableError
from grader.marking.carrying import CarriedSlips
from grader.marking.closeness import matches
from grader.marking.diagnosis import Diagnoser
from grader.marking.diagram_reader import Drawn
from grader.marking.diagrams import TrueDiagram
from grader.marking.feedback import feedback
from grader.marking.formulas import FormulaJudge, value_of
from grader.marking.marks import Finding, Grade, Mark, Status
from grader.marking.own_system import OwnChoice
from grader.marking.reader import AnswerReader, as_texts
from grader.marking.routes import Routes
from grader.problem.variant import Reference, Variant
from grader.quantities.expressions import Call, Expression
from grader.questions.diagram import Diagram
from grader.questions.question import Question
from grader.working.answers import Working


def grade(
    variant: Variant, answers: Mapping[str, object], *, carried_credit: float = 1.0, typed_in: str | None = None
) -> Grade:
    """Mark a student's answers to a variant.

    Args:
        variant: The student's variant.
        answers: The text typed for each part. A part that is left out is blank. A list of redundants or a diagram
            may be given as it is, or as JSON.
        carried_credit: The share of its points that a carried part earns.
        typed_in: The student's language, if that is not the current one.

    Returns:
        The score, and the mark of each part.

    Raises:
        ProblemError: If `answers` names a part that the problem lacks or has a list, a map or a bool where a number
            is asked, or if the variant cannot be solved.

    Example:
        The moment at midspan is ql²/8 = 20 kN·m.

        >>> from grader import make_variant, parse_problem
        >>> problem = parse_problem('''
        ... format: 1
        ... title: Simple beam
        ... parameters: {l: 4 m, q: {choose: [10], unit: kN/m}}
        ... structure:
        ...   nodes: {A: [0, 0], B: [l, 0]}
        ...   members: {AB: {from: A, to: B, EI: 5000}}
        ...   supports: {A: pin, B: roller}
        ...   loads: [{member: AB, qy: -q}]
        ... questions: {M: {ask: moment, member: AB, at: l/2}}
        ... ''')
        >>> variant = make_variant(problem, seed=0)
        >>> grade(variant, {"M": "20"}).score
        1.0
        >>> mark = grade(variant, {"M": "-20"}).parts["M"]
        >>> mark.status, mark.diagnosis
        ('wrong', 'sign')
    """
    questions = variant.problem.questions
    reader = AnswerReader(variant, as_texts(variant, answers), typed_in=typed_in)
    marker = Marker(reader, variant.answers, carried_credit)
    marks = {part: marker.mark(part) for part in questions}
    earned = sum(question.points * marks[part].credit for part, question in questions.items())
    possible = sum(question.points for question in questions.values())
    return Grade(earned / possible, marks)


class Marker:
    """The judge of one student's answers to one variant. What it returns can give the key away.

    Args:
        reader: The student's answers.
        references: The answers that were stored with the variant. Without them the variant is solved when needed.
        carried_credit: The share of its points that a carried part earns.
    """

    def __init__(
        self, reader: AnswerReader, references: Mapping[str, Reference] | None = None, carried_credit: float = 1.0
    ) -> None:
        self.reader = reader
        self._stored_references = references
        self._carried_credit = carried_credit
        self._own_system_references: dict[str, Reference] = {}
        self._marks: dict[str, Mark] = {}

    def reference(self, part: str) -> Reference:
        """Return the true answer to a part, on the student's own primary system if it follows one."""
        variant = self.reader.variant
        question = self.reader.questions[part]
        if question is variant.problem.questions[part]:
            if self._stored_references is None:
                return variant.answers[part]
            return self._stored_references[part]
        if part not in self._own_system_references:
            in_base_units = question.reference(variant.solve_cache, {})
            self._own_system_references[part] = Reference(*in_base_units.over(question.unit.factor))
        return self._own_system_references[part]

    def mark(self, part: str) -> Mark:
        """Return the mark of a part, with the mistakes that would explain a wrong answer."""
        if part not in self._marks:
            self._marks[part] = self._judge(part, diagnose=True)
        return self._marks[part]

    def is_carried(self, part: str) -> bool:
        """Return whether a part is wrong only by an earlier slip. It is quicker than `mark`: it seeks no mistake."""
        mark = self._marks.get(part)
        if mark is None:
            mark = self._judge(part, diagnose=False)
        return mark.status == "carried"

    def _judge(self, part: str, *, diagnose: bool) -> Mark:
        """Mark a part afresh. Without `diagnose`, only whether it is carried can be relied on."""
        try:
            reading = self.reader.read(part)
        except UnreadableError as error:
            return Mark("unreadable", message=str(error))
        if reading is None:
            return self._verdict("blank")
        question = self.reader.questions[part]
        if reading.system:
            mark = _judge_system(reading.system)
        elif reading.drawing:
            mark = self._judge_diagram(question, reading.drawing)
        elif reading.tree:
            mark = self._judge_formula(question, reading.tree, diagnose=diagnose)
        else:
            assert reading.value is not None
            mark = self._judge_number(question, reading.value, diagnose=diagnose)
        return replace(mark, value=reading.value, read_as=reading.text)

    def _judge_number(self, question: Question, value: float, *, diagnose: bool) -> Mark:
        reference = self.reference(question.id)
        if matches(question, reference, value):
            return self._verdict("correct")
        if self._slips.lead_to(question, value):
            return self._verdict("carried")
        if not diagnose:
            return self._verdict("wrong")
        return self._verdict("wrong", *self._diagnoser.explanations(question, reference, value))

    def _judge_formula(self, question: Question, tree: Expression, *, diagnose: bool) -> Mark:
        reference = self.reference(question.id)
        value = value_of(tree, self.reader.variant.values, question)
        if not math.isfinite(value):
            return self._verdict("wrong")
        if matches(question, reference, value):
            if not diagnose or self._is_tied_to_numbers(question):
                return self._verdict("correct")
            if self._formulas.holds_elsewhere(question, reference, tree):
                return self._verdict("correct")
            return self._verdict("wrong", "special_case")
        if self._slips.lead_to(question, value):
            return self._verdict("carried")
        if not diagnose or self.reader.has_wrong_dimension(question.id):
            return self._verdict("wrong")
        codes = [code for code in self._diagnoser.explanations(question, reference, value) if code != "rounding"]
        if "sign" in codes and not self._formulas.holds_elsewhere(question, reference, Call("neg", (tree,))):
            codes.remove("sign")
        return self._verdict("wrong", *codes)

    def _judge_diagram(self, question: Question, drawing: list[Drawn]) -> Mark:
        """Mark a drawing against the true diagram, or against one that follows from a slip if that earns more."""
        assert isinstance(question.ask, Diagram)
        case = question.case(self.reader.variant.solve_cache, {})
        stretches = question.ask.stretches(case)
        best_diagram = TrueDiagram(question, stretches, case.solution)
        best_weight = 1.0
        correct_stretches = best_diagram.correct_stretches(drawing)
        if all(correct_stretches):
            return replace(self._verdict("correct"), stretches=correct_stretches)
        for state in self._slips.states(question):
            carried_diagram = TrueDiagram(question, stretches, state)
            correct_stretches = carried_diagram.correct_stretches(drawing)
            if all(correct_stretches):
                credit = max(self._carried_credit, best_diagram.credit(drawing))
                return replace(self._verdict("carried"), credit=credit, stretches=correct_stretches)
            if carried_diagram.credit(drawing) * self._carried_credit > best_diagram.credit(drawing) * best_weight:
                best_diagram = carried_diagram
                best_weight = self._carried_credit
        findings = best_diagram.findings(drawing)
        correct_stretches = best_diagram.correct_stretches(drawing)
        return Mark(
            "wrong",
            credit=best_diagram.credit(drawing) * best_weight,
            diagnosis=findings[0].code,
            message=feedback("wrong", findings, correct_stretches),
            findings=findings,
            stretches=correct_stretches,
        )

    def _verdict(self, status: Status, *codes: str) -> Mark:
        """Return the mark for a status and the mistakes that fit. It has a diagnosis only if just one fits."""
        credits = {"correct": 1.0, "carried": self._carried_credit}
        findings = tuple(map(Finding, codes))
        diagnosis = codes[0] if len(codes) == 1 else None
        return Mark(status, credits.get(status, 0.0), diagnosis, message=feedback(status, findings), findings=findings)

    def _is_tied_to_numbers(self, question: Question) -> bool:
        """Return whether the student placed a cut by a number, so that nothing says where it is at other values."""
        system = self.reader.own_system(question)
        return system is not None and system.is_placed_by_numbers

    def _true_value(self, part: str) -> float:
        return self.reference(part).value

    @cached_property
    def working(self) -> Working:
        """The steps to each answer, on the student's own choices."""
        return Working(self.reader.variant, self.reader.questions, self.reference)

    @cached_property
    def _routes(self) -> Routes:
        return Routes(self.reader.variant, self.reader.questions, self._true_value)

    @cached_property
    def _slips(self) -> CarriedSlips:
        return CarriedSlips(self.reader, self._routes, self.reference, self.is_carried)

    @cached_property
    def _diagnoser(self) -> Diagnoser:
        return Diagnoser(self.reader.variant, self.reader.questions, self._routes, self._true_value)

    @cached_property
    def _formulas(self) -> FormulaJudge:
        return FormulaJudge(self.reader.variant, self.reader.questions)


def _judge_system(system: OwnChoice) -> Mark:
    if system.fault:
        return Mark("wrong", credit=0.0, diagnosis=system.fault, message=system.message)
    return Mark("correct", credit=1.0, message=system.message)
