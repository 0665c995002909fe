"""Find whether a wrong answer follows from the student's own answers to other parts."""

from collections.abc import Callable, Iterator

from grader.errors import UnreadableError
from grader.marking.closeness import matches
from grader.marking.formulas import value_of
from grader.marking.reader import AnswerReader
from grader.marking.routes import Inputs, Route, Routes
from grader.problem.variant import Reference
from grader.questions.case import ZERO_BAND
from grader.questions.question import Question
from solver import Solution

# A slip carries through only while it is within this factor of the true value.
_PLAUSIBLE = 100
# A student may work on with more figures than they typed. Four figures hide this much.
_UNTYPED_FIGURES = 5e-4
# Figures that were not typed never excuse more than this share of a value.
_MOST_EXCUSED = 0.1


class CarriedSlips:
    """What follows from one student's own values.

    Args:
        reader: The student's answers.
        routes: The ways in which one answer follows from others.
        reference: Returns the true answer to a part.
        is_carried: Returns whether the answer to a part is itself carried.
    """

    def __init__(
        self,
        reader: AnswerReader,
        routes: Routes,
        reference: Callable[[str], Reference],
        is_carried: Callable[[str], bool],
    ) -> None:
        self._reader = reader
        self._routes = routes
        self._reference = reference
        self._is_carried = is_carried

    def lead_to(self, question: Question, value: float) -> bool:
        """Return whether the student's other answers give this value by some route. A zero is never carried."""
        if not value:
            return False
        return any(self._follows(question, route, value) for route in self._routes.to(question))

    def states(self, question: Question) -> Iterator[Solution]:
        """Yield each state of the structure that follows from the student's own redundants or coefficients."""
        for parts, trial in self._routes.trials(question):
            inputs = self._inputs(parts)
            if not inputs:
                continue
            state = trial(inputs)
            if state:
                yield state

    def _follows(self, question: Question, route: Route, value: float) -> bool:
        inputs = self._inputs(route.parts)
        if not inputs:
            return False
        expected = route.follow(inputs)
        if not expected:
            return False
        if matches(question, Reference(expected), value):
            return True
        if abs(value - expected) > _MOST_EXCUSED * abs(expected):
            return False
        return matches(question, Reference(expected), value, slack=_slack(route, inputs, expected))

    def _inputs(self, parts: list[str]) -> Inputs | None:
        """Return the student's own values of these parts, or None if one of them is not fit to carry."""
        inputs = {}
        for part in parts:
            try:
                reading = self._reader.read(part)
            except UnreadableError:
                continue
            if reading is None:
                continue
            question = self._reader.questions[part]
            value = reading.value
            if reading.tree:
                value = value_of(reading.tree, self._reader.variant.values, question)
            if value is None or not self._is_plausible(question, value):
                return None
            inputs[part] = value
        return inputs

    def _is_plausible(self, question: Question, value: float) -> bool:
        """Return whether a value is right, is near enough in size to be a slip, or is itself carried."""
        reference = self._reference(question.id)
        if matches(question, reference, value):
            return True
        if question.ask.has_fixed_sign and value * reference.value < 0:
            return False
        if reference.value:
            size = abs(reference.value)
            smallest = size / _PLAUSIBLE
        else:
            size = reference.zero_band / ZERO_BAND
            smallest = 0
        if smallest < abs(value) < size * _PLAUSIBLE:
            return True
        return self._is_carried(question.id)


def _slack(route: Route, inputs: Inputs, expected: float) -> float:
    """Return how far the figures that the student did not type could move the end of a route."""
    changes = []
    for part, value in inputs.items():
        nudged = route.follow({**inputs, part: value * (1 + _UNTYPED_FIGURES)})
        if nudged:
            changes.append(abs(nudged - expected))
    return sum(changes)
