"""Accept a student's answers, and keep what they have only typed."""

from collections.abc import Mapping
from datetime import datetime, timedelta

from django.db import transaction
from django.db.models import Exists, F, OuterRef, Q, QuerySet

from courses.deadlines import StudentSchedule, schedule_of
from courses.infra.fast_sql import insert
from courses.infra.queue import enqueue
from courses.models import Submission, Variant
from courses.submissions.counting import _counted, _storable
from courses.submissions.drafts import _keep
from courses.submissions.history import History
from courses.submissions.locking import locked
from grader.i18n import current_language, language


@transaction.atomic
def submit(
    variant: Variant,
    answers: Mapping[str, str],
    received_at: datetime,
    schedule: StudentSchedule | None = None,
    sequence: str = "",
) -> Submission:
    """Store the answers, and queue them for marking once they are committed.

    A part uses an attempt only with a readable value that it has not had before, so a double click counts once.
    What arrives late or unreadable, or after the student has seen the key, is stored too, but not counted.
    """
    history = History(locked(variant, variant.item))
    schedule = schedule or schedule_of(variant.item.assignment, variant.student_id)
    received_at = _in_order_of_sending(history, schedule, received_at, sequence)
    return _accept(history, answers, received_at, schedule, sequence=sequence)


def _in_order_of_sending(history: History, schedule: StudentSchedule, received_at: datetime, sequence: str) -> datetime:
    """Return the time of receipt, or the moment before the same tab's next submission if that one arrived first.

    The number comes from the student, so it only ever decides which of two answers that both count is the last.
    """
    counts = schedule.is_open(received_at) and not history.variant.is_spoiled(received_at)
    if not sequence or not counts or not schedule.assignment.hides_marks:
        return received_at
    tab, _colon, number = sequence.partition(":")
    for stored in history.submissions:
        stored_tab, _colon, stored_number = stored.sequence.partition(":")
        if tab == stored_tab and int(stored_number) > int(number):
            earlier = min(received_at, stored.received_at - timedelta.resolution)
            if schedule.is_late(earlier) == schedule.is_late(received_at):
                return earlier
    return received_at


def _accept(
    history: History, answers: Mapping[str, str], received_at: datetime, schedule: StudentSchedule, **fields: object
) -> Submission:
    variant = history.variant
    hides_marks = variant.item.assignment.hides_marks
    overtaking = [stored for stored in history.submissions if stored.received_at > received_at]
    # A part with one attempt stays closed by whichever answer was stored first.
    closed = [part for part, standing in history.parts.items() if not standing.is_open]
    if hides_marks and overtaking:
        history = History(variant, until=received_at)
    typed = _storable(history, answers)
    is_in_time = schedule.is_open(received_at)
    counts = is_in_time and not variant.is_spoiled(received_at)
    was_late = not is_in_time or schedule.is_late(received_at)
    if overtaking and not fields.get("is_excused"):
        following = overtaking[0]
        # The two requests of a double click can be stored in either order.
        if following.typed == typed and following.was_late == was_late and following.state != Submission.State.FAILED:
            return following
    attempted: dict[str, str] = {}
    working: dict[str, str] = {}
    if counts:
        attempted, working = _counted(history, typed, closed)
        # A field that is empty here may have been filled in another tab.
        _keep(history, {part: text for part, text in typed.items() if text.strip()}, received_at)
    earlier = [stored for stored in history.submissions if stored.received_at <= received_at]
    if not attempted and earlier and typed == earlier[-1].typed:
        # A repeat is stored if it can matter: as the last answer, or as one in time after one that was only excused.
        can_matter = hides_marks or earlier[-1].is_excused
        is_worth_storing = can_matter and counts and received_at > earlier[-1].received_at
        if not is_worth_storing:
            return earlier[-1]
    fields = {"was_late": was_late} | fields
    submission = _store(history, typed, attempted, working, received_at=received_at, **fields)
    if hides_marks and attempted:
        for later in overtaking:
            if schedule.is_open(later.received_at) and not variant.is_spoiled(later.received_at):
                _repeat(later, variant)
    return submission


def _repeat(later: Submission, variant: Variant) -> None:
    """Store a submission again, now that the one before it has arrived, so that it has the last word."""
    history = History(variant, until=later.received_at - timedelta.resolution)
    with language(later.language):
        attempted, working = _counted(history, later.typed)
    if not attempted and not later.counted:
        return
    _store(
        history,
        later.typed,
        later.counted | attempted,
        working,
        received_at=later.received_at,
        was_late=later.was_late,
        language=later.language,
        is_automatic=later.is_automatic,
        sequence=later.sequence,
    )


def count_excused(variants: QuerySet[Variant]) -> None:
    """Mark last submissions that came too late, if the terms now take them. None that followed the key is taken."""
    before_the_key = Submission.objects.filter(
        Q(variant__key_seen_at=None) | Q(received_at__lt=F("variant__key_seen_at"))
    )
    later = before_the_key.filter(variant=OuterRef("variant"), pk__gt=OuterRef("pk"))
    refused = before_the_key.filter(~Exists(later), state=Submission.State.NOT_COUNTED, was_late=True)
    for submission in refused.filter(variant__in=variants).select_related("variant").order_by("variant"):
        history = History(locked(submission.variant))
        schedule = schedule_of(history.variant.item.assignment, history.variant.student_id)
        # It answers the problem as it was then, whatever regrade has come since.
        as_it_was = {"correction_id": submission.correction_id, "returned": submission.returned}
        with language(submission.language):
            _accept(
                history, submission.typed, submission.received_at, schedule, was_late=True, is_excused=True, **as_it_was
            )


@transaction.atomic
def submit_what_was_typed(variant_id: int) -> None:
    """At the end of an exam. It counts as received when it was last saved, which was in time."""
    history = History(locked(Variant.objects.get(pk=variant_id)))
    if (saved := history.autosave) is None or not saved.awaits_the_end:
        return
    saved.awaits_the_end = False
    saved.save(update_fields=["awaits_the_end"])
    typed = _storable(history, saved.readable)
    attempted, working = _counted(history, typed)
    if attempted:
        corrections = history.variant.corrections.filter(is_applied=True, error="", created_at__lt=saved.saved_at)
        _store(
            history,
            typed,
            attempted,
            working,
            received_at=saved.saved_at,
            language=saved.language,
            is_automatic=True,
            correction_id=corrections.values_list("pk", flat=True).last(),
        )


def _store(
    history: History, typed: dict[str, str], attempted: dict[str, str], working: dict[str, str], **fields: object
) -> Submission:
    state = Submission.State.PENDING if attempted else Submission.State.NOT_COUNTED
    submission = Submission(
        variant=history.variant,
        typed=typed,
        attempted=attempted,
        working=working,
        state=state,
        **{"language": current_language(), "correction_id": history.variant.correction_id} | fields,
    )
    insert(submission)
    if attempted:
        enqueue("mark_submission", submission.pk)
    return submission
