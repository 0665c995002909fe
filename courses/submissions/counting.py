"""Decide which of the answers in a submission use an attempt."""

import logging
from collections.abc import Collection, Mapping
from typing import NamedTuple

from courses.submissions.attempts import canonical_answer
from courses.submissions.history import History
from grader.errors import UnreadableError
from grader.marking.diagram_reader import LONGEST_DIAGRAM
from grader.marking.reader import AnswerReader

# The characters that are stored of a typed number or formula.
_LONGEST_ANSWER = 2000
_log = logging.getLogger(__name__)


class CountedAnswers(NamedTuple):
    """The answers of a submission that count. `Submission` explains its two fields of the same names."""

    attempted: dict[str, str]
    working: dict[str, str]


def storable_answers(history: History, answers: Mapping[str, str]) -> dict[str, str]:
    """Return a text for every part, cut to the length that is stored. That of a withheld part is empty."""
    typed = {}
    for part, question in history.variant.grader_variant.problem.questions.items():
        longest = _LONGEST_ANSWER if question.ask.is_numeric else LONGEST_DIAGRAM
        text = answers.get(part, "")[:longest]
        # PostgreSQL cannot store a NUL.
        typed[part] = text.replace("\0", "\ufffd")
    for part in history.withheld:
        typed[part] = ""
    return typed


def count_answers(history: History, typed: Mapping[str, str], closed: Collection[str] = ()) -> CountedAnswers:
    """Return the answers that use an attempt, and the working that they are marked with.

    An answer uses an attempt if it is readable and new, and its part is open and not among `closed`.
    No value enters the working, and so none is carried, unless it has cost an attempt.
    """
    reader = history.reader_for(typed)
    attempted = {}
    working = {part: reader.texts[part] for part in history.systems.values()}
    for part, part_history in history.parts.items():
        canonical = canonical_if_readable(reader, part)
        same_attempt = part_history.find_attempt(canonical or "")
        if canonical and not same_attempt and part_history.is_open and part not in closed:
            attempted[part] = canonical
            working[part] = typed[part]
        elif earlier_attempt := part_history.correct_attempt or same_attempt:
            working[part] = earlier_attempt.text
    if history.variant.item.assignment.hides_marks:
        working = _fill_from_last_working(history, reader, working)
    return CountedAnswers(attempted, working)


def _fill_from_last_working(history: History, reader: AnswerReader, working: dict[str, str]) -> dict[str, str]:
    """Return the working with its gaps filled from the last submission that counted.

    Where marks are hidden, every part is marked anew. So one that cannot be read keeps its last answer, under the
    last valid primary system.
    """
    last_working: dict[str, str] = {}
    for submission in reversed(history.submissions):
        if submission.counted:
            last_working = submission.working
            break
    filled = last_working | working
    for part in history.systems.values():
        if reader.awaits_system(part) and part in last_working:
            filled[part] = last_working[part]
    return filled


def canonical_if_readable(reader: AnswerReader, part: str) -> str | None:
    """Return the part's `canonical_answer`, or None if it is blank or cannot be read. Raise no error."""
    try:
        return canonical_answer(reader, part)
    except UnreadableError:
        return None
    except Exception:
        # Whatever is wrong with the reader, the student's text must still be stored.
        _log.exception("Could not read part %s", part)
        return None
