"""What a page says about an answer."""

from contextlib import suppress
from typing import NamedTuple

from django.utils.translation import gettext as _

from courses.models import Submission
from courses.submissions.attempts import Attempt, PartHistory, attempts_in, key_of
from courses.submissions.history import History
from grader.drawing.pads import stretch_name
from grader.errors import UnreadableError
from grader.marking import Script
from grader.marking.feedback import feedback
from grader.marking.shown import shown
from grader.questions.choice import Choice
from grader.questions.diagram import Diagram


class Verdict(NamedTuple):
    """`stretches` names those of a diagram that are not right."""

    status: str
    message: str = ""
    read_as: str = ""
    stretches: tuple[str, ...] = ()


def verdict(script: Script, part: str, history: PartHistory | None, *, was_sent: bool = True) -> Verdict | None:
    if history and history.is_solved_in_another_round:
        return Verdict("earned")
    try:
        key = key_of(script, part)
    except UnreadableError as error:
        return Verdict("unreadable", str(error))
    if key is None:
        return None
    if attempt := history.tried(key) if history else None:
        return _marked(script, part, attempt)
    if not was_sent:
        return Verdict("unsent")
    return Verdict("not_counted", _("It came after the deadline, or when the part had no attempt left."))


def _marked(script: Script, part: str, attempt: Attempt) -> Verdict:
    question, reading, variant = script.questions[part], None, script.variant
    # After a regrade, a stored formula may name a symbol that is gone.
    with suppress(UnreadableError):
        reading = script.read(part)
    if attempt.kept > attempt.credit:
        return Verdict("kept")
    has_words = attempt.status == "carried" or attempt.findings
    message = feedback(attempt.status, attempt.findings, attempt.stretches) if has_words else ""
    status = "partly" if attempt.status == "wrong" and attempt.credit else attempt.status
    if isinstance(question.ask, Diagram):
        stretches = zip(question.ask.stretches(question.case(variant.solve_cache, {})), attempt.stretches, strict=False)
        wrong = tuple(stretch_name(stretch, variant.structure) for stretch, is_right in stretches if not is_right)
        return Verdict(status, message, stretches=wrong)
    if reading is None or isinstance(question.ask, Choice):
        return Verdict(status, message)
    return Verdict(status, message, shown(script, part))


def submission_rows(history: History) -> list[tuple[Submission, list[tuple[str, Verdict | None]]]]:
    """Newest first: each part's text as typed, and what became of it in that submission."""
    rows = []
    before: dict[str, str] = {}
    accepted: set[str] = set()
    for submission in history.submissions:
        systems = {part: text for part, text in submission.working.items() if part in history.systems.values()}
        accepted = accepted.union(submission.working.values())
        texts = submission.typed | systems
        script = Script(history.variant.restored, texts, typed_in=submission.language, accepted=accepted)
        attempts, cells = attempts_in(submission, shows_marks=history.shows_marks), []
        for part in (part for part in script.questions if part not in history.unlisted):
            typed = submission.typed.get(part, "")
            found = (
                _marked(script, part, attempts[part])
                if part in attempts
                else verdict(script, part, None)
                if part in history.parts
                else None
            )
            if found and part not in attempts and typed == before.get(part):
                found = Verdict("unchanged")
            cells.append((_shown(script, part, typed), found))
        rows.append((submission, cells))
        before = submission.typed
    return rows[::-1]


def _shown(script: Script, part: str, typed: str) -> str:
    """What a page composed on the student's behalf is shown as it was read."""
    try:
        return typed if script.questions[part].ask.is_numeric else shown(script, part)
    except UnreadableError:
        return typed
