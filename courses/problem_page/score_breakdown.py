"""How one variant's points came about, and who did what to them."""

from collections.abc import Collection, Iterator
from datetime import datetime
from functools import cached_property
from operator import attrgetter
from typing import NamedTuple

from django.utils.translation import gettext as _

from courses.deadlines import StudentSchedule
from courses.grading.scores import PartScore, Score, part_scores, points_earned
from courses.infra.formatting import points
from courses.models import Override
from courses.submissions.history import History
from courses.submissions.rounds import all_overrides


class PartLine(NamedTuple):
    """One part's line in the table of points.

    Attributes:
        number: The part's number on the page.
        possible: The points that it is worth.
        part_score: Its credit and penalties, or None if it has no marked answer.
    """

    number: int
    possible: float
    part_score: PartScore | None

    @property
    def score(self) -> Score:
        earned = self.part_score.credit * self.possible if self.part_score else 0
        return Score(earned, self.possible)

    @property
    def notes(self) -> list[str]:
        """The sentences that say where its credit came from, and what was taken off."""
        part_score = self.part_score
        if part_score is None:
            return [_("No marked answer.")]
        notes = [self._source_note(part_score)]
        if not part_score.raw_credit:
            return notes
        if part_score.attempt_factor < 1:
            lost = points(100 * (1 - part_score.attempt_factor))
            notes.append(_("Less {percent}% for earlier attempts.").format(percent=lost))
        if part_score.late_factor < 1:
            lost = points(100 * (1 - part_score.late_factor))
            notes.append(_("Less {percent}% for lateness.").format(percent=lost))
        return notes

    def _source_note(self, part_score: PartScore) -> str:
        override = part_score.override
        if override:
            return _("Set to {points} by {name}: {reason}").format(
                points=points(part_score.raw_credit * self.possible), name=override.author, reason=override.reason
            )
        percent = points(100 * part_score.raw_credit)
        if part_score.is_kept:
            return _("Kept from before the regrade: {percent}%.").format(percent=percent)
        return _("Marked {percent}% right.").format(percent=percent)


class Event(NamedTuple):
    """An override, a regrade or the giving of new numbers, as a page tells it."""

    time: datetime
    words: str


class ScoreBreakdown:
    """A student's score for one problem, with a line for each part and the events that changed it.

    The parts in `left_out` get no line, number or event, but their points are in the `score`.
    """

    def __init__(self, history: History, schedule: StudentSchedule, *, left_out: Collection[str] = ()) -> None:
        self._variant = history.variant
        self._rounds = history.rounds
        self._overrides = all_overrides(self._rounds)
        self._scores = part_scores(schedule, history.all_submissions, self._overrides, self._rounds[0].correction)
        questions = self._variant.grader_variant.problem.questions
        self._questions = {part: question for part, question in questions.items() if part not in left_out}
        self.score = points_earned(self._rounds[-1], self._scores)

    def lines(self) -> list[PartLine]:
        """Return a line for each part that is worth points."""
        lines = []
        for number, (part, question) in enumerate(self._questions.items(), 1):
            if question.points:
                lines.append(PartLine(number, question.points, self._scores.get(part)))
        return lines

    @property
    def is_adjusted(self) -> bool:
        """Whether the verdicts alone do not explain the points."""
        is_reduced = any(score.credit != score.raw_credit for score in self._scores.values())
        is_regraded = self._variant.correction_id is not None
        return is_reduced or is_regraded or bool(self._overrides) or len(self._rounds) > 1

    @cached_property
    def events(self) -> list[Event]:
        """The overrides, new numbers and regrades, oldest first."""
        events = [*self._override_events(), *self._new_number_events(), *self._regrade_events()]
        return sorted(events, key=attrgetter("time"))

    def _override_events(self) -> Iterator[Event]:
        numbers = {part: number for number, part in enumerate(self._questions, 1)}
        for override in Override.objects.filter(variant__in=self._rounds, part__in=numbers).select_related("author"):
            if override.credit is None:
                template = _("{name} withdrew the override of part {number}: {reason}")
            else:
                template = _("{name} set part {number} to {points}: {reason}")
            earned = (override.credit or 0) * self._questions[override.part].points
            words = template.format(
                name=override.author, number=numbers[override.part], points=points(earned), reason=override.reason
            )
            yield Event(override.created_at, words)

    def _new_number_events(self) -> Iterator[Event]:
        for later_round in self._rounds[1:]:
            yield Event(later_round.created_at, _("New numbers were given, because the answers had been seen."))

    def _regrade_events(self) -> Iterator[Event]:
        corrections = self._rounds[0].corrections.filter(is_applied=True, error="")
        for correction in corrections.select_related("regrade__applied_by"):
            regrade = correction.regrade
            words = _("{name} regraded this problem, from {before} to {after} points: {reason}").format(
                name=regrade.applied_by,
                before=points(correction.before),
                after=points(correction.after),
                reason=regrade.reason,
            )
            yield Event(correction.created_at, words)
            if regrade.returns_attempts and correction.changed_parts and not self._variant.item.assignment.hides_marks:
                yield Event(correction.created_at, _("The problem changed, so attempts were given back."))
