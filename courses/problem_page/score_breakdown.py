"""How one variant's points came about, and who did what to them."""

from collections.abc import Collection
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


class Line(NamedTuple):
    number: int
    possible: float
    part: PartScore | None

    @property
    def score(self) -> Score:
        return Score(self.part.credit * self.possible if self.part else 0, self.possible)

    @property
    def notes(self) -> list[str]:
        if (part := self.part) is None:
            return [_("No marked answer.")]
        notes = [_("Marked {percent}% right.").format(percent=points(100 * part.given))]
        if part.is_kept:
            notes = [_("Kept from before the regrade: {percent}%.").format(percent=points(100 * part.given))]
        if part.override:
            words = _("Set to {points} by {name}: {reason}")
            notes = [
                words.format(
                    points=points(part.given * self.possible), name=part.override.author, reason=part.override.reason
                )
            ]
        losses = (
            (part.attempt_factor, _("Less {percent}% for earlier attempts.")),
            (part.late_factor, _("Less {percent}% for lateness.")),
        )
        return notes + [
            words.format(percent=points(100 * (1 - kept))) for kept, words in losses if kept < 1 and part.given
        ]


class Event(NamedTuple):
    time: datetime
    words: str


class ScoreBreakdown:
    def __init__(self, history: History, schedule: StudentSchedule, *, left_out: Collection[str] = ()) -> None:
        variant = self._variant = history.variant
        self._rounds = history.rounds
        self._overrides = all_overrides(self._rounds)
        self._scores = part_scores(schedule, history.all_submissions, self._overrides, self._rounds[0].correction)
        questions = variant.restored.problem.questions
        self._questions = {part: each for part, each in questions.items() if part not in left_out}
        self.score = points_earned(self._rounds[-1], self._scores)

    def lines(self) -> list[Line]:
        numbered = enumerate(self._questions.items(), 1)
        return [Line(number, each.points, self._scores.get(part)) for number, (part, each) in numbered if each.points]

    @property
    def is_adjusted(self) -> bool:
        """Whether the verdicts alone do not explain the points."""
        is_reduced = any(each.credit != each.given for each in self._scores.values())
        is_regraded = self._variant.correction_id is not None
        return is_reduced or is_regraded or bool(self._overrides) or len(self._rounds) > 1

    @cached_property
    def events(self) -> list[Event]:
        numbers, events = {part: number for number, part in enumerate(self._questions, 1)}, []
        for each in Override.objects.filter(variant__in=self._rounds, part__in=numbers).select_related("author"):
            words = (
                _("{name} withdrew the override of part {number}: {reason}")
                if each.credit is None
                else _("{name} set part {number} to {points}: {reason}")
            )
            given = points((each.credit or 0) * self._questions[each.part].points)
            events.append(
                Event(
                    each.created_at,
                    words.format(name=each.author, number=numbers[each.part], points=given, reason=each.reason),
                )
            )
        for renewal in self._rounds[1:]:
            events.append(Event(renewal.created_at, _("New numbers were given, because the answers had been seen.")))
        for own in self._rounds[0].corrections.filter(is_applied=True, error="").select_related("regrade__applied_by"):
            words = _("{name} regraded this problem, from {before} to {after} points: {reason}").format(
                name=own.regrade.applied_by,
                before=points(own.before),
                after=points(own.after),
                reason=own.regrade.reason,
            )
            events.append(Event(own.created_at, words))
            if own.regrade.returns_attempts and own.changed_parts and not self._variant.item.assignment.hides_marks:
                events.append(Event(own.created_at, _("The problem changed, so attempts were given back.")))
        return sorted(events, key=attrgetter("time"))
