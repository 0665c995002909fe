"""An instructor's try at a problem. It is marked as a student's work is, but at once, and nothing is stored."""

from collections.abc import Mapping
from contextlib import suppress

from courses.grading.scores import Score
from courses.submissions.attempts import Attempt, PartHistory, key_of
from courses.submissions.history import NO_REDUNDANTS
from grader import Variant
from grader.errors import UnreadableError
from grader.marking import Script
from grader.questions.force_method import PrimarySystem


class TrialRun:
    """It stands in for a `History`."""

    def __init__(self, variant: Variant, typed: Mapping[str, str]) -> None:
        questions = variant.problem.questions
        systems = [part for part, each in questions.items() if isinstance(each.ask, PrimarySystem)]
        self._script = Script(variant, {**typed, **{part: typed.get(part) or NO_REDUNDANTS for part in systems}})
        self.parts = {part: PartHistory(self._attempts(part), allowed=2) for part in questions if part not in systems}
        self.settled: dict[str, str] = {}
        self.failed: list[Attempt] = []
        self.withheld: list[str] = []
        self.unlisted: list[str] = []
        self.last_typed = typed

    def _attempts(self, part: str) -> tuple[Attempt, ...]:
        with suppress(UnreadableError):
            if key := key_of(self._script, part):
                mark = self._script.mark(part)
                return (
                    Attempt(self._script.texts[part], key, mark.status, mark.credit, mark.findings, mark.stretches),
                )
        return ()

    def standing(self) -> Script:
        return self._script

    def score(self) -> Score:
        points = {part: self._script.questions[part].points for part in self.parts}
        earned = (attempt.credit * points[part] for part, each in self.parts.items() for attempt in each.attempts)
        return Score(sum(earned), sum(points.values()))
