"""The one place where grades become scores: `part_scores` has the rules, and `Scores` adds up what it gave."""

from collections import Counter, defaultdict
from collections.abc import Hashable, Iterable, Iterator, Mapping, Sequence
from operator import attrgetter
from typing import NamedTuple

from django.db.models import Max, QuerySet
from django.utils.translation import gettext as _

from courses.deadlines import StudentSchedule
from courses.infra.formatting import points
from courses.models import Assignment, Correction, Item, Override, Submission, Tally, Variant
from courses.models.problems import revision_by_id


class Score(NamedTuple):
    """The points that were earned, out of those that were possible."""

    earned: float
    possible: float

    @property
    def percent(self) -> float:
        return 100 * self.earned / self.possible if self.possible else 0


def total(scores: Iterable[Score]) -> Score:
    """Add up scores."""
    scores = list(scores)
    earned = sum(score.earned for score in scores)
    possible = sum(score.possible for score in scores)
    return Score(earned, possible)


class PartScore(NamedTuple):
    """The credit of an answer or an override, and the penalties on it.

    Attributes:
        raw_credit: The credit before penalties, from 0 to 1.
        attempt_factor: The share of it that is left after the penalty for earlier attempts.
        late_factor: The share of it that is left after the penalty for lateness.
        override: The override that set the credit, if one did.
        is_kept: Whether the credit stays from before a regrade.
    """

    raw_credit: float
    attempt_factor: float = 1
    late_factor: float = 1
    override: Override | None = None
    is_kept: bool = False

    @property
    def credit(self) -> float:
        """The credit after both penalties."""
        return self.raw_credit * self.attempt_factor * self.late_factor


def part_scores(
    schedule: StudentSchedule,
    submissions: Sequence[Submission],
    overrides: Sequence[Override],
    correction: Correction | None = None,
) -> dict[str, PartScore]:
    """Return the best score in force for each part that has been marked or overridden.

    Args:
        schedule: The student's schedule.
        submissions: Those of all rounds, in order of receipt and with their `marks`.
        overrides: Those of all rounds.
        correction: That of the first round.
    """
    in_force = _overrides_in_force(overrides)
    # A part gets the best of its candidates. Each has a slot, and a later one in the same slot replaces it.
    candidates: dict[str, dict[Hashable, PartScore]] = defaultdict(dict)
    for part, override in in_force.items():
        late_factor = _late_factor(schedule, override.submission)
        candidates[part]["override"] = PartScore(override.credit or 0, late_factor=late_factor, override=override)
    for submission, part, slot, score in _answer_scores(schedule, submissions):
        if part not in in_force or _is_answered_since(submission, in_force[part]):
            candidates[part][slot] = score
    if correction:
        earlier_overrides = [override for override in overrides if override.pk <= correction.last_override_id]
        in_force_at_the_regrade = _overrides_in_force(earlier_overrides)
        for part, floor in correction.floors.items():
            if in_force.get(part) == in_force_at_the_regrade.get(part):
                candidates[part]["floor"] = PartScore(floor, is_kept=True)
    return {part: max(scores.values(), key=attrgetter("credit")) for part, scores in candidates.items()}


def _overrides_in_force(overrides: Iterable[Override]) -> dict[str, Override]:
    """Return the override in force for each part, leaving out withdrawn ones."""
    newest = {override.part: override for override in sorted(overrides, key=attrgetter("pk"))}
    return {part: override for part, override in newest.items() if override.credit is not None}


def _is_answered_since(submission: Submission, override: Override) -> bool:
    return submission.received_at > override.created_at and override.part in submission.attempted


def _answer_scores(
    schedule: StudentSchedule, submissions: Sequence[Submission]
) -> Iterator[tuple[Submission, str, Hashable, PartScore]]:
    """Yield the submission, part, slot and score of each marked answer, and of each credit that it keeps."""
    assignment = schedule.assignment
    # A part's attempts are counted apart for each regrade that gave them back, so the count starts again after one.
    attempts_used: Counter[tuple[str, int | None]] = Counter()
    for index, submission in enumerate(submissions):
        attempts_used.update((part, submission.returned.get(part)) for part in submission.counted)
        late_factor = _late_factor(schedule, submission)
        # A student who has submitted again while the extension was in force was relying on what it excused.
        if submission.is_excused and any(later.working and not later.is_excused for later in submissions[index:]):
            late_factor = schedule.late_factor(submission)
        slot = _slot(schedule, submission)
        for part, mark in submission.marks.items():
            attempt_factor = _attempt_factor(assignment, attempts_used[part, submission.returned.get(part)])
            yield submission, part, slot, PartScore(mark["credit"], attempt_factor, late_factor)
            for regrade_id, credit in mark.get("kept", {}).items():
                yield submission, part, (slot, regrade_id), PartScore(credit, attempt_factor, late_factor, is_kept=True)


def _slot(schedule: StudentSchedule, submission: Submission) -> Hashable:
    """Return what a submission's answers have in common with those that they replace.

    Where marks are shown, none is replaced. Where they are hidden, two answers count in each round: the last that was
    on time and the last that was late. One whose lateness is excused has a slot of its own, so that excusing it
    cannot replace a better one.
    """
    if not schedule.assignment.hides_marks:
        return submission.pk
    if submission.is_excused or submission.was_late != schedule.is_late_work(submission):
        return submission.pk
    return submission.variant_id, submission.was_late


def _attempt_factor(assignment: Assignment, attempt_number: int) -> float:
    """Return the share of its credit that an attempt keeps. The first has the number 1, and keeps it all."""
    if assignment.hides_marks:
        return 1.0
    earlier_attempts = max(attempt_number - 1, 0)
    return max(1 - assignment.attempt_penalty / 100 * earlier_attempts, 0)


def _late_factor(schedule: StudentSchedule, submission: Submission | None) -> float:
    """Return the share of its credit that a submission keeps after the penalty for lateness.

    What came after the close did not count, and an override does not make it count; an extension does.
    """
    if submission is None:
        return 1
    was_refused = submission.state == Submission.State.NOT_COUNTED and submission.was_late
    if (was_refused or submission.is_excused) and schedule.has_closed(submission.received_at):
        return 0
    return schedule.late_factor(submission)


def share_earned(variant: Variant, scores: Mapping[str, PartScore]) -> float:
    """Return the share of the problem's points, from 0 to 1."""
    return _earned_in_parts(variant, scores) / _possible_in_parts(variant)


def points_earned(variant: Variant, scores: Mapping[str, PartScore]) -> Score:
    """Return the points out of what the problem is worth in its set.

    A variant that a regrade could not solve keeps its own parts, so its points are scaled.
    """
    possible = revision_by_id(variant.item.revision_id).points
    scale = possible / _possible_in_parts(variant)
    return Score(_earned_in_parts(variant, scores) * scale, possible)


def _earned_in_parts(variant: Variant, scores: Mapping[str, PartScore]) -> float:
    questions = variant.grader_variant.problem.questions
    return sum(score.credit * questions[part].points for part, score in scores.items() if part in questions)


def _possible_in_parts(variant: Variant) -> float:
    return sum(question.points for question in variant.grader_variant.problem.questions.values())


class Scores:
    """The stored scores of some variants, read with one query.

    In practice, the best round counts. In a graded set, the first round's tally covers all rounds.
    """

    def __init__(self, variants: QuerySet[Variant]) -> None:
        rows = Tally.objects.filter(variant__in=variants).values_list("variant__student", "variant__item")
        self._earned = {(student_id, item_id): best for student_id, item_id, best in rows.annotate(Max("earned"))}

    def of(self, student_id: int, items: Iterable[Item]) -> Score:
        """Return a student's score over these items."""
        earned = 0.0
        possible = 0.0
        for item in items:
            earned += self._earned.get((student_id, item.pk), 0)
            possible += item.revision.points
        return Score(earned, possible)

    def in_set(self, student_id: int, assignment: Assignment) -> Score:
        """Return a student's score out of the set's points, whatever their own draw from a pool is worth."""
        score = self.of(student_id, assignment.items_of(student_id))
        if not assignment.draw:
            return score
        return Score(score.percent / 100 * assignment.points, assignment.points)

    def has_marks(self, student_id: int, items: Iterable[Item]) -> bool:
        """Return whether the student has a mark or an override in any of these items."""
        return any((student_id, item.pk) in self._earned for item in items)


def out_of(score: Score) -> str:
    """Return a score in words, such as "3 of 4"."""
    return _("{earned} of {possible}").format(earned=points(score.earned), possible=points(score.possible))
