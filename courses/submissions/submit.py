"""Store a student's answers as a submission, and queue it for marking.

Requests can overtake each other, so a submission may be stored after one that was received later.
"""

from collections.abc import Mapping
from datetime import datetime, timedelta

from django.db import transaction
from django.db.models import Exists, F, OuterRef, Q, QuerySet

from courses.deadlines import StudentSchedule, schedule_of
from courses.infra.fast_sql import insert
from courses.infra.queue import enqueue
from courses.models import Submission, Variant
from courses.submissions.counting import CountedAnswers, count_answers, storable_answers
from courses.submissions.drafts import update_draft
from courses.submissions.history import History
from courses.submissions.locking import lock_variant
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

    Args:
        variant: The variant that is answered.
        answers: The text of each part.
        received_at: When the request arrived.
        schedule: The student's schedule, if the caller has read it already.
        sequence: The browser tab and its number for this submission, as in "k3f9:2".

    Returns:
        The new submission, or the stored one that it only repeats.
    """
    history = History(lock_variant(variant, variant.item))
    schedule = schedule or schedule_of(variant.item.assignment, variant.student_id)
    received_at = _time_in_order_of_sending(history, schedule, received_at, sequence)
    return _accept(history, answers, received_at, schedule, sequence=sequence)


def takes_answers(variant: Variant, schedule: StudentSchedule, moment: datetime) -> bool:
    """Return whether an answer counts at this moment: the set is open, and the student has not seen the key."""
    return schedule.is_open(moment) and not variant.key_was_seen_by(moment)


def _time_in_order_of_sending(
    history: History, schedule: StudentSchedule, received_at: datetime, sequence: str
) -> datetime:
    """Return the time of receipt, or the moment before the same tab's next submission if that one arrived first.

    The number comes from the student, so it only ever decides which of two answers that both count is the last.
    """
    if not sequence or not schedule.assignment.hides_marks:
        return received_at
    if not takes_answers(history.variant, schedule, received_at):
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
    """Store the answers as a submission with these `fields`, or return the stored one that they only repeat.

    The caller holds the variant's lock.
    """
    variant = history.variant
    hides_marks = variant.item.assignment.hides_marks
    # These were received later, but stored first.
    overtaking = [stored for stored in history.submissions if stored.received_at > received_at]
    # A part with one attempt stays closed by whichever answer was stored first.
    closed = [part for part, part_history in history.parts.items() if not part_history.is_open]
    if hides_marks and overtaking:
        history = History(variant, until=received_at)

    typed = storable_answers(history, answers)
    was_late = not schedule.is_open(received_at) or schedule.is_late(received_at)
    if overtaking and not fields.get("is_excused") and _is_double_click(overtaking[0], typed, was_late):
        return overtaking[0]

    counts = takes_answers(variant, schedule, received_at)
    if counts:
        counted = count_answers(history, typed, closed)
        # A field that is empty here may have been filled in another tab.
        filled = {part: text for part, text in typed.items() if text.strip()}
        update_draft(history, filled, received_at)
    else:
        counted = CountedAnswers(attempted={}, working={})

    previous = _previous_submission(history, received_at)
    if previous and not counted.attempted and typed == previous.typed:
        # A repeat is stored if it can matter: as the last answer, or as one in time after one that was only excused.
        can_matter = hides_marks or previous.is_excused
        is_worth_storing = can_matter and counts and received_at > previous.received_at
        if not is_worth_storing:
            return previous

    fields.setdefault("was_late", was_late)
    submission = _store(history, typed, counted, received_at=received_at, **fields)
    if hides_marks and counted.attempted:
        for later in overtaking:
            if takes_answers(variant, schedule, later.received_at):
                _store_again(later, variant)
    return submission


def _is_double_click(following: Submission, typed: dict[str, str], was_late: bool) -> bool:
    """Return whether `following` is the second request of a double click. The two can be stored in either order."""
    return following.typed == typed and following.was_late == was_late and following.state != Submission.State.FAILED


def _previous_submission(history: History, received_at: datetime) -> Submission | None:
    """Return the last submission that was received by this time, or None."""
    for submission in reversed(history.submissions):
        if submission.received_at <= received_at:
            return submission
    return None


def _store_again(later: Submission, variant: Variant) -> None:
    """Store a submission again, now that the one before it has arrived, so that it has the last word."""
    history = History(variant, until=later.received_at - timedelta.resolution)
    with language(later.language):
        attempted, working = count_answers(history, later.typed)
    if not attempted and not later.counted:
        return
    _store(
        history,
        later.typed,
        CountedAnswers(later.counted | attempted, working),
        received_at=later.received_at,
        was_late=later.was_late,
        language=later.language,
        is_automatic=later.is_automatic,
        sequence=later.sequence,
    )


def count_excused(variants: QuerySet[Variant]) -> None:
    """Accept again each variant's last submission that came too late, in case the schedule now takes it.

    None that followed the key is taken.
    """
    before_the_key = Submission.objects.filter(
        Q(variant__key_seen_at=None) | Q(received_at__lt=F("variant__key_seen_at"))
    )
    later = before_the_key.filter(variant=OuterRef("variant"), pk__gt=OuterRef("pk"))
    refused = before_the_key.filter(~Exists(later), state=Submission.State.NOT_COUNTED, was_late=True)
    for submission in refused.filter(variant__in=variants).select_related("variant").order_by("variant"):
        history = History(lock_variant(submission.variant))
        schedule = schedule_of(history.variant.item.assignment, history.variant.student_id)
        with language(submission.language):
            _accept(
                history,
                submission.typed,
                submission.received_at,
                schedule,
                was_late=True,
                is_excused=True,
                # It answers the problem as it was then, whatever regrade has come since.
                correction_id=submission.correction_id,
                returned=submission.returned,
            )


@transaction.atomic
def submit_what_was_typed(variant_id: int) -> None:
    """Submit the readable texts of a student's draft, at the end of their exam.

    They count as received when the draft was last saved, which was in time.
    """
    history = History(lock_variant(Variant.objects.get(pk=variant_id)))
    draft = history.autosave
    if draft is None or not draft.awaits_the_end:
        return
    draft.awaits_the_end = False
    draft.save(update_fields=["awaits_the_end"])
    typed = storable_answers(history, draft.readable)
    counted = count_answers(history, typed)
    if not counted.attempted:
        return
    earlier_corrections = history.variant.corrections.filter(is_applied=True, error="", created_at__lt=draft.saved_at)
    _store(
        history,
        typed,
        counted,
        received_at=draft.saved_at,
        language=draft.language,
        is_automatic=True,
        correction_id=earlier_corrections.values_list("pk", flat=True).last(),
    )


def _store(history: History, typed: dict[str, str], counted: CountedAnswers, **fields: object) -> Submission:
    """Insert a submission with these `fields`, and queue it for marking if it has used an attempt."""
    fields.setdefault("language", current_language())
    fields.setdefault("correction_id", history.variant.correction_id)
    submission = Submission(
        variant=history.variant,
        typed=typed,
        attempted=counted.attempted,
        working=counted.working,
        state=Submission.State.PENDING if counted.attempted else Submission.State.NOT_COUNTED,
        **fields,
    )
    insert(submission)
    if counted.attempted:
        enqueue("mark_submission", submission.pk)
    return submission
