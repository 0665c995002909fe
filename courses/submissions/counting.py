"""Decide which of the answers in a submission use an attempt."""

import logging
from collections.abc import Collection, Mapping

from courses.submissions.attempts import key_of
from courses.submissions.history import History
from grader.errors import UnreadableError
from grader.marking import Script
from grader.marking.diagrams import LONGEST_DIAGRAM

_LONGEST_KEPT = 2000


_log = logging.getLogger(__name__)


def _storable(history: History, answers: Mapping[str, str]) -> dict[str, str]:
    # PostgreSQL cannot store a NUL.
    return {
        part: answers.get(part, "")[: _LONGEST_KEPT if each.ask.is_numeric else LONGEST_DIAGRAM].replace("\0", "\ufffd")
        for part, each in history.variant.restored.problem.questions.items()
    } | dict.fromkeys(history.withheld, "")


def _counted(
    history: History, typed: Mapping[str, str], closed: Collection[str] = ()
) -> tuple[dict[str, str], dict[str, str]]:
    """The `attempted` and `working` of a submission. No value is carried unless it has cost an attempt."""
    script = history.script(typed)
    attempted, working = {}, {part: script.texts[part] for part in history.systems.values()}
    for part, standing in history.parts.items():
        key = _key(script, part)
        if key and standing.is_open and part not in closed and not standing.tried(key):
            attempted[part], working[part] = key, typed[part]
        elif earlier := standing.solved or standing.tried(key or ""):
            working[part] = earlier.text
    if history.variant.item.assignment.hides_marks:
        # Every part is marked anew, so one that cannot be read keeps its last answer, under the last sound system.
        last: dict[str, str] = next((each.working for each in reversed(history.submissions) if each.counted), {})
        unsound = [part for part in history.systems.values() if script.awaits_system(part) and part in last]
        working = last | working | {part: last[part] for part in unsound}
    return attempted, working


def _key(script: Script, part: str) -> str | None:
    try:
        return key_of(script, part)
    except UnreadableError:
        return None
    except Exception:
        # Whatever is wrong with the reader, the student's text must still be stored.
        _log.exception("Could not read part %s", part)
        return None
