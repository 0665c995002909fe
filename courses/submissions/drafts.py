"""Save what a student has typed but not submitted."""

from collections.abc import Mapping
from datetime import datetime

from django.db import transaction

from courses.infra.fast_sql import save
from courses.models import Autosave, Variant
from courses.submissions.counting import _key, _storable
from courses.submissions.history import History
from courses.submissions.locking import locked
from grader.i18n import current_language
from grader.marking import Script


@transaction.atomic
def autosave(variant: Variant, answers: Mapping[str, str], received_at: datetime) -> None:
    """`answers` has the parts that were edited. The caller has made sure that the set is open."""
    history = History(locked(variant, variant.item))
    if history.variant.is_spoiled(received_at):
        return
    _keep(history, {part: text for part, text in _storable(history, answers).items() if part in answers}, received_at)


def _keep(history: History, edited: dict[str, str], received_at: datetime) -> None:
    saved = history.autosave or Autosave(variant=history.variant, typed={}, saved_at=received_at)
    # Of two requests that overtake each other, the earlier only fills gaps.
    typed = saved.typed | edited if received_at >= saved.saved_at else edited | saved.typed
    if history.variant.item.assignment.is_exam:
        script = history.script(_storable(history, typed))
        # A field that is emptied withdraws its text; one that cannot be read leaves the text before it.
        known = ((part, text) for part, text in typed.items() if part in script.questions)
        fit = {part: text for part, text in known if not text.strip() or _is_fit(script, part)}
        saved.readable, saved.awaits_the_end = saved.readable | fit, True
    saved.typed, saved.saved_at, saved.language = typed, max(received_at, saved.saved_at), current_language()
    save(saved)


def _is_fit(script: Script, part: str) -> bool:
    return _key(script, part) is not None and not script.awaits_system(part)
