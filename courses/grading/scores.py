"""The one place where grades become scores: `part_scores` has the rules, and `Scores` adds up what it gave."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from operator import attrgetter
from typing import Any, NamedTuple, TypeAlias

from django.db.models import Max, QuerySet
from django.utils.translation import gettext as _

from courses.deadlines import StudentSchedule
from courses.infra.formatting import points
from courses.models import Assignment, Correction, Item, Override, Submission, Tally, Variant
from courses.models.problems import revision_by_id

Marks: TypeAlias = Mapping[str, Mapping[str, Any]]


class Score(NamedTuple):
    earned: float
    possible: float

    @property
    def percent(self) -> float:
        return 100 * self.earned / self.possible if self.possible else 0


def total(scores: Iterable[Score]) -> Score:
    own = list(scores)
    return Score(sum(each.earned for each in own), sum(each.possible for each in own))


class PartScore(NamedTuple):
    """The credit that an answer or an override was given, and what the attempts before it and lateness leave of it.

    `is_kept` says that the credit stays from before a regrade.
    """

    given: float
    attempt_factor: float = 1
    late_factor: float = 1
    override: Override | None = None
    is_kept: bool = False

    @property
    def credit(self) -> float:
        return self.given * self.attempt_factor * self.late_factor


def part_scores(
    schedule: StudentSchedule,
    submissions: Sequence[Submission],
    overrides: Sequence[Override],
    correction: Correction | None = None,
) -> dict[str, PartScore]:
    """Return the best of what stands, for each part that has been marked or overridden.

    The submissions, in order of receipt and with their `marks`, and the overrides are those of all rounds.
    The correction is that of the first round.
    """
    standing = _standing(overrides)
    # Of the candidates for a part that have the same key, the last stands.
    candidates: dict[str, dict[object, PartScore]] = defaultdict(dict)
    for part, override in standing.items():
        late_factor = _late_factor(schedule, override.submission)
        candidates[part]["override"] = PartScore(override.credit or 0, 1, late_factor, override)
    for submission, part, key, score in _answer_scores(schedule, submissions):
        if part not in standing or _is_answered_since(submission, standing[part]):
            candidates[part][key] = score
    if correction:
        at_the_regrade = _standing(override for override in overrides if override.pk <= correction.last_override_id)
        for part, floor in correction.floors.items():
            if standing.get(part) == at_the_regrade.get(part):
                candidates[part]["floor"] = PartScore(floor, is_kept=True)
    return {part: max(scores.values(), key=attrgetter("credit")) for part, scores in candidates.items()}


def _standing(overrides: Iterable[Override]) -> dict[str, Override]:
    """Return the override in force for each part, leaving out withdrawn ones."""
    newest = {override.part: override for override in sorted(overrides, key=attrgetter("pk"))}
    return {part: override for part, override in newest.items() if override.credit is not None}


def _is_answered_since(submission: Submission, override: Override) -> bool:
    return submission.received_at > override.created_at and override.part in submission.attempted


def _answer_scores(
    schedule: StudentSchedule, submissions: Sequence[Submission]
) -> Iterator[tuple[Submission, str, object, PartScore]]:
    """Yield the score of each marked answer, with a key that it shares with the answers that it replaces."""
    assignment = schedule.assignment
    # The count of a part's attempts starts again after a regrade has given them back.
    used: Counter[tuple[str, int | None]] = Counter()
    for place, submission in enumerate(submissions):
        used.update((part, submission.returned.get(part)) for part in submission.counted)
        late_factor = _late_factor(schedule, submission)
        # A student who has submitted again while the extension stood was relying on what it excused.
        if submission.is_excused and any(later.working and not later.is_excused for later in submissions[place:]):
            late_factor = schedule.late_factor(submission)
        for part, mark in submission.marks.items():
            key: object = submission.pk
            attempt_factor = 1.0
            if not assignment.hides_marks:
                earlier = max(used[part, submission.returned.get(part)] - 1, 0)
                attempt_factor = max(1 - assignment.attempt_penalty / 100 * earlier, 0)
            elif not submission.is_excused and submission.was_late == schedule.is_late_work(submission):
                # In each round, the last answer that was on time and the last that was late. One whose lateness is
                # excused stands alone, so that excusing it cannot replace a better one.
                key = submission.variant_id, submission.was_late
            yield submission, part, key, PartScore(mark["credit"], attempt_factor, late_factor)
            for regrade, credit in mark.get("kept", {}).items():
                yield submission, part, (key, regrade), PartScore(credit, attempt_factor, late_factor, is_kept=True)


def _late_factor(schedule: StudentSchedule, submission: Submission | None) -> float:
    """What came after the close did not count, and an override does not make it count; an extension does."""
    if submission is None:
        return 1
    was_refused = submission.state == Submission.State.NOT_COUNTED and submission.was_late
    if (was_refused or submission.is_excused) and schedule.has_closed(submission.received_at):
        return 0
    return schedule.late_factor(submission)


def share_earned(variant: Variant, scores: Mapping[str, PartScore]) -> float:
    """Return the share of the problem's points, from 0 to 1."""
    return _sum(variant, scores) / _total(variant)


def points_earned(variant: Variant, scores: Mapping[str, PartScore]) -> Score:
    """Return the points out of what the problem is worth in its set.

    A variant that a regrade could not solve keeps its own parts, so its points are scaled.
    """
    possible = revision_by_id(variant.item.revision_id).points
    return Score(_sum(variant, scores) * (possible / _total(variant)), possible)


def _sum(variant: Variant, scores: Mapping[str, PartScore]) -> float:
    questions = variant.restored.problem.questions
    return sum(score.credit * questions[part].points for part, score in scores.items() if part in questions)


def _total(variant: Variant) -> float:
    return sum(question.points for question in variant.restored.problem.questions.values())


class Scores:
    """Scores over some variants, from one query.

    In practice, the best round counts. In a graded set, the first round's tally covers all rounds.
    """

    def __init__(self, variants: QuerySet[Variant]) -> None:
        rows = Tally.objects.filter(variant__in=variants).values_list("variant__student", "variant__item")
        self._earned = {(student, item): best for student, item, best in rows.annotate(Max("earned"))}

    def of(self, student_id: int, items: Iterable[Item]) -> Score:
        earned = possible = 0.0
        for item in items:
            earned += self._earned.get((student_id, item.pk), 0)
            possible += item.revision.points
        return Score(earned, possible)

    def in_set(self, student_id: int, assignment: Assignment) -> Score:
        """Out of the set's points, whatever the student's own draw from a pool is worth."""
        own = self.of(student_id, assignment.items_of(student_id))
        return Score(own.percent / 100 * assignment.points, assignment.points) if assignment.draw else own

    def has_marks(self, student_id: int, items: Iterable[Item]) -> bool:
        return any((student_id, item.pk) in self._earned for item in items)


def out_of(score: Score) -> str:
    """Return a score in words, such as "3 of 4"."""
    return _("{earned} of {possible}").format(earned=points(score.earned), possible=points(score.possible))
