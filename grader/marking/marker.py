"""Judge the answers that have been read."""

import math
from collections.abc import Mapping
from dataclasses import replace
from functools import cached_property

from grader.errors import UnreadableError
from grader.marking.carrying import Routes
from grader.marking.closeness import matches
from grader.marking.credit import Credit
from grader.marking.diagram_reader import Drawn
from grader.marking.diagrams import TrueDiagram
from grader.marking.feedback import message_for
from grader.marking.formulas import FormulaJudge, value_of
from grader.marking.marks import Finding, Grade, Mark
from grader.marking.notes import note_for
from grader.marking.own_system import OwnChoice
from grader.marking.reader import AnswerReader, as_texts
from grader.marking.submission import Submission, entries_of
from grader.problem.variant import Reference, Variant
from grader.quantities.expressions import Call, Expression
from grader.questions.diagram import Diagram
from grader.questions.question import Question
from grader.working.answers import Working
from grader.working.context import Choices

_CORRECT = Mark("correct", 1.0)
_WRONG = Mark("wrong")
_SPECIAL_CASE = Mark("wrong", diagnosis="special_case", findings=(Finding("special_case"),))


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
        self._true_diagrams: dict[str, TrueDiagram] = {}
        self._other_ways: dict[Choices, Submission] = {}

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
            return self._with_message(Mark("blank"))
        question = self.reader.questions[part]
        if reading.system:
            return replace(_judge_system(reading.system), read_as=reading.text)
        if reading.drawing:
            mark = self._judge_diagram(part, reading.drawing, diagnose=diagnose)
        elif reading.tree:
            mark = self._judge_formula(question, reading.tree, diagnose=diagnose)
        else:
            assert reading.value is not None
            mark = self._judge_number(question, reading.value, diagnose=diagnose)
        return self._with_message(replace(mark, value=reading.value, read_as=reading.text))

    def _with_message(self, mark: Mark) -> Mark:
        return replace(mark, message=message_for(mark, self.reader))

    def _judge_number(self, question: Question, value: float, *, diagnose: bool) -> Mark:
        if matches(question, self.reference(question.id), value):
            return _CORRECT
        if question.ask.answer_form == "choice" or question.ask.is_count:
            return _WRONG
        return self._judge_wrong_value(question.id, diagnose=diagnose)

    def _judge_wrong_value(self, part: str, *, diagnose: bool) -> Mark:
        if self._credit.route_with_credit(part):
            return Mark("carried", self._carried_credit)
        if not diagnose:
            return _WRONG
        if self._routes.is_root(part):
            findings, is_tentative = self._credit.diagnosis(part)
            if findings:
                return _with_findings(replace(_WRONG, is_tentative=is_tentative), findings)
        return replace(_WRONG, note=note_for(self._submission, self._routes, self._credit, part))

    def _judge_formula(self, question: Question, tree: Expression, *, diagnose: bool) -> Mark:
        reference = self.reference(question.id)
        value = value_of(tree, self.reader.variant.values, question)
        if self.reader.has_wrong_dimension(question.id):
            fits_these_numbers = math.isfinite(value) and matches(question, reference, value)
            return _SPECIAL_CASE if fits_these_numbers else replace(_WRONG, note=Finding("wrong_dimension"))
        if not math.isfinite(value):
            return _WRONG
        if matches(question, reference, value):
            if not diagnose or self._is_tied_to_numbers(question):
                return _CORRECT
            if self._formulas.holds_elsewhere(question, reference, tree):
                return _CORRECT
            return _SPECIAL_CASE
        mark = self._judge_wrong_value(question.id, diagnose=diagnose)
        unfit = {"rounding"}
        is_reversed = any(finding.code == "sign" for finding in mark.findings)
        if is_reversed and not self._formulas.holds_elsewhere(question, reference, Call("neg", (tree,))):
            unfit.add("sign")
        return _with_findings(mark, tuple(finding for finding in mark.findings if finding.code not in unfit))

    def _judge_diagram(self, part: str, drawing: list[Drawn], *, diagnose: bool) -> Mark:
        """Mark a drawing against the true diagram, or against one that follows from a slip if that earns more."""
        diagram = self._true_diagram(part)
        correct_stretches = diagram.correct_stretches(drawing)
        if all(correct_stretches):
            return replace(_CORRECT, stretches=correct_stretches)
        credit = diagram.credit(drawing)
        if self._credit.route_with_credit(part):
            return Mark("carried", max(self._carried_credit, credit), stretches=(True,) * len(drawing))
        closest = self._routes.closest.get(part)
        if closest and closest.diagram and not self._credit.bar(closest):
            carried_credit = closest.diagram.credit(drawing) * self._carried_credit
            if carried_credit > credit:
                diagram = closest.diagram
                credit = carried_credit
        findings = diagram.findings(drawing)
        note = None
        if diagnose and not self._routes.is_root(part):
            note = note_for(self._submission, self._routes, self._credit, part)
        elif diagnose and any(finding.code != "wrong_side" for finding in findings):
            mistakes = self._credit.diagnosis(part).findings
            findings = mistakes + findings if len(mistakes) == 1 else findings
        stretches = diagram.correct_stretches(drawing)
        return Mark("wrong", credit, findings[0].code, findings=findings, stretches=stretches, note=note)

    def _is_tied_to_numbers(self, question: Question) -> bool:
        """Return whether the student placed a cut by a number, so that nothing says where it is at other values."""
        system = self.reader.own_system(question)
        return system is not None and system.is_placed_by_numbers

    def _true_diagram(self, part: str) -> TrueDiagram:
        if part not in self._true_diagrams:
            question = self.reader.questions[part]
            assert isinstance(question.ask, Diagram)
            case = question.case(self.reader.variant.solve_cache, {})
            self._true_diagrams[part] = TrueDiagram(question, question.ask.stretches(case), case.solution)
        return self._true_diagrams[part]

    def _on_other_way(self, choices: Choices) -> Submission:
        if choices not in self._other_ways:
            working = Working(self.reader.variant, self.reader.questions, self.reference, choices, self.working.model)
            self._other_ways[choices] = Submission(working, self._submission.entries, self._true_diagram)
        return self._other_ways[choices]

    @cached_property
    def working(self) -> Working:
        """The steps to each answer, on the student's own choices. It is not part of the public interface."""
        return Working(self.reader.variant, self.reader.questions, self.reference)

    @cached_property
    def _submission(self) -> Submission:
        return Submission(self.working, entries_of(self.reader, self.reference, self._true_diagram), self._true_diagram)

    @cached_property
    def _routes(self) -> Routes:
        return Routes(self._submission, self._on_other_way)

    @cached_property
    def _credit(self) -> Credit:
        return Credit(self._submission, self._routes, self.reference)

    @cached_property
    def _formulas(self) -> FormulaJudge:
        return FormulaJudge(self.reader.variant, self.reader.questions)


def _with_findings(mark: Mark, findings: tuple[Finding, ...]) -> Mark:
    """Return a mark with the mistakes that fit. It has a diagnosis only if just one does."""
    return replace(mark, findings=findings, diagnosis=findings[0].code if len(findings) == 1 else None)


def _judge_system(system: OwnChoice) -> Mark:
    if system.fault:
        return Mark("wrong", credit=0.0, diagnosis=system.fault, message=system.message)
    return Mark("correct", credit=1.0, message=system.message)
