"""What a page says about an answer."""

from typing import NamedTuple, TypeAlias

from django.utils.translation import gettext as _

from courses.models import Submission
from courses.submissions.attempts import Attempt, PartHistory, attempts_in, canonical_answer
from courses.submissions.history import History
from grader.drawing.pads import stretch_name
from grader.errors import UnreadableError
from grader.marking.feedback import message_for
from grader.marking.marks import Mark
from grader.marking.reader import AnswerReader
from grader.marking.shown import shown
from grader.questions.diagram import Diagram


class Verdict(NamedTuple):
    """What became of one answer.

    Attributes:
        status: One of those that templates/problems/_verdict.html has words for.
        message: The feedback, or why the answer did not count.
        read_as: The number or formula as it was read.
        stretches: The names of a diagram's stretches that are not right.
    """

    status: str
    message: str = ""
    read_as: str = ""
    stretches: tuple[str, ...] = ()


# A cell in the table of submissions: a part's text, and what became of it.
Cell: TypeAlias = tuple[str, Verdict | None]


def verdict(reader: AnswerReader, part: str, history: PartHistory | None, *, was_sent: bool = True) -> Verdict | None:
    """Return what became of a part's text, or None if it is blank. `was_sent` is false for one that is only a draft."""
    if history and history.is_solved_in_another_round:
        return Verdict("earned")
    try:
        canonical = canonical_answer(reader, part)
    except UnreadableError as error:
        return Verdict("unreadable", str(error))
    if canonical is None:
        return None
    attempt = history.find_attempt(canonical) if history else None
    if attempt:
        return _attempt_verdict(reader, part, attempt)
    if not was_sent:
        return Verdict("unsent")
    return Verdict("not_counted", _("It came after the deadline, or when the part had no attempt left."))


def _attempt_verdict(reader: AnswerReader, part: str, attempt: Attempt) -> Verdict:
    """Return the verdict on an answer that used an attempt."""
    question = reader.questions[part]
    variant = reader.variant
    try:
        reading = reader.read(part)
    except UnreadableError:
        # After a regrade, a stored formula may name a symbol that is gone.
        reading = None
    if attempt.kept_credit > attempt.credit:
        return Verdict("kept")
    message = ""
    if attempt.status == "carried" or attempt.findings or attempt.note:
        mark = Mark(
            "carried" if attempt.status == "carried" else "wrong",
            findings=attempt.findings,
            stretches=attempt.stretches,
            is_tentative=attempt.is_tentative,
            note=attempt.note,
        )
        message = message_for(mark, reader)
    status = attempt.status
    if status == "wrong" and attempt.credit:
        status = "partly"
    if question.ask.answer_form == "diagram":
        assert isinstance(question.ask, Diagram)
        stretches = question.ask.stretches(question.case(variant.solve_cache, {}))
        wrong_stretches = tuple(
            stretch_name(stretch, variant.structure)
            for stretch, is_right in zip(stretches, attempt.stretches, strict=False)
            if not is_right
        )
        return Verdict(status, message, stretches=wrong_stretches)
    if reading is None or question.ask.answer_form == "choice":
        return Verdict(status, message)
    return Verdict(status, message, shown(reader, part))


def submission_rows(history: History) -> list[tuple[Submission, list[Cell]]]:
    """Return the table of submissions, newest first: each part's text as typed, and what became of it that time."""
    rows = []
    typed_before: dict[str, str] = {}
    accepted: set[str] = set()
    for submission in history.submissions:
        systems = {part: text for part, text in submission.working.items() if part in history.systems.values()}
        accepted = accepted.union(submission.working.values())
        texts = submission.typed | systems
        reader = AnswerReader(history.variant.grader_variant, texts, typed_in=submission.language, accepted=accepted)
        rows.append((submission, _cells(history, submission, reader, typed_before)))
        typed_before = submission.typed
    rows.reverse()
    return rows


def _cells(history: History, submission: Submission, reader: AnswerReader, typed_before: dict[str, str]) -> list[Cell]:
    """Return a submission's cell for each part that is listed. `typed_before` has the texts of the one before it."""
    attempts = attempts_in(submission, shows_marks=history.shows_marks)
    cells = []
    for part in reader.questions:
        if part in history.unlisted:
            continue
        typed = submission.typed.get(part, "")
        part_verdict = None
        if part in attempts:
            part_verdict = _attempt_verdict(reader, part, attempts[part])
        elif part in history.parts:
            part_verdict = verdict(reader, part, None)
            if part_verdict and typed == typed_before.get(part):
                part_verdict = Verdict("unchanged")
        cells.append((_cell_text(reader, part, typed), part_verdict))
    return cells


def _cell_text(reader: AnswerReader, part: str, typed: str) -> str:
    """Return the text as it was typed. What a page composed on the student's behalf is shown as it was read."""
    try:
        return typed if reader.questions[part].ask.is_numeric else shown(reader, part)
    except UnreadableError:
        return typed
