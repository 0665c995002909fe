"""Save what a student has typed but not submitted."""

from collections.abc import Mapping
from datetime import datetime

from django.db import transaction

from courses.infra.fast_sql import save
from courses.models import Autosave, Variant
from courses.submissions.counting import canonical_if_readable, storable_answers
from courses.submissions.history import History
from courses.submissions.locking import lock_variant
from grader.i18n import current_language
from grader.marking.reader import AnswerReader


@transaction.atomic
def autosave(variant: Variant, answers: Mapping[str, str], received_at: datetime) -> None:
    """Put the parts that were edited into the student's draft, unless they have seen the key.

    The caller has made sure that the set is open.
    """
    history = History(lock_variant(variant, variant.item))
    if history.variant.key_was_seen_by(received_at):
        return
    edited = {part: text for part, text in storable_answers(history, answers).items() if part in answers}
    update_draft(history, edited, received_at)


def update_draft(history: History, edited: dict[str, str], received_at: datetime) -> None:
    """Merge these texts into the draft, and store it. The caller holds the variant's lock."""
    draft = history.autosave or Autosave(variant=history.variant, typed={}, saved_at=received_at)
    # Of two requests that overtake each other, the earlier only fills gaps.
    is_newest = received_at >= draft.saved_at
    typed = draft.typed | edited if is_newest else edited | draft.typed
    if history.variant.item.assignment.is_exam:
        draft.readable = draft.readable | _texts_to_hand_in(history, typed)
        draft.awaits_the_end = True
    draft.typed = typed
    draft.saved_at = max(received_at, draft.saved_at)
    draft.language = current_language()
    save(draft)


def _texts_to_hand_in(history: History, typed: Mapping[str, str]) -> dict[str, str]:
    """Return the texts that take the place of earlier ones in what is handed in when the exam ends.

    A field that is emptied withdraws its text; one that cannot be read leaves the text before it.
    """
    reader = history.reader_for(storable_answers(history, typed))
    texts = {}
    for part, text in typed.items():
        if part not in reader.questions:
            continue
        if not text.strip() or _can_be_marked(reader, part):
            texts[part] = text
    return texts


def _can_be_marked(reader: AnswerReader, part: str) -> bool:
    return canonical_if_readable(reader, part) is not None and not reader.awaits_system(part)
