"""An instructor's try at a problem. It is marked as a student's work is, but at once, and nothing is stored."""

from collections.abc import Mapping

from courses.grading.scores import Score
from courses.submissions.attempts import Attempt, PartHistory, canonical_answer
from courses.submissions.history import NO_REDUNDANTS
from grader import Variant
from grader.errors import UnreadableError
from grader.marking.marker import Marker
from grader.marking.reader import AnswerReader

# A trial run has at most one attempt at a part, so with two allowed a wrong answer leaves the part open.
_ATTEMPTS_ALLOWED = 2


class TrialRun:
    """The marked answers of one try. It has the attributes of a `History` that a page reads, and takes its place."""

    def __init__(self, variant: Variant, typed: Mapping[str, str]) -> None:
        questions = variant.problem.questions
        systems = {
            part: typed.get(part) or NO_REDUNDANTS
            for part, question in questions.items()
            if question.ask.answer_form == "primary_system"
        }
        self._reader = AnswerReader(variant, {**typed, **systems})
        self._marker = Marker(self._reader)
        self.parts = {
            part: PartHistory(self._attempts(part), _ATTEMPTS_ALLOWED) for part in questions if part not in systems
        }
        self.settled: dict[str, str] = {}
        self.failed: list[Attempt] = []
        self.withheld: list[str] = []
        self.unlisted: list[str] = []
        self.last_typed = typed

    def _attempts(self, part: str) -> tuple[Attempt, ...]:
        """Return the part's one marked attempt, or none if its text is blank or cannot be read."""
        try:
            canonical = canonical_answer(self._reader, part)
            if not canonical:
                return ()
            mark = self._marker.mark(part)
        except UnreadableError:
            return ()
        attempt = Attempt(self._reader.texts[part], canonical, mark.status, mark.credit, mark.findings, mark.stretches)
        return (attempt._replace(is_tentative=mark.is_tentative, note=mark.note),)

    def current_answers(self) -> AnswerReader:
        """Return the answers that the form shows."""
        return self._reader

    def score(self) -> Score:
        """Return the points that these answers would earn."""
        points = {part: self._reader.questions[part].points for part in self.parts}
        earned = []
        for part, part_history in self.parts.items():
            earned += [attempt.credit * points[part] for attempt in part_history.attempts]
        return Score(sum(earned), sum(points.values()))
