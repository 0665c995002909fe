"""Decide whether an answer that follows from wrong ones earns credit.

One slip costs one part, invented numbers earn next to nothing, and an unrelated wrong part takes nothing away.
"""

from collections.abc import Callable
from functools import cached_property
from itertools import takewhile
from typing import Literal, TypeAlias

from grader.marking.carrying import Route, Routes
from grader.marking.diagnosis import Diagnoser, Diagnosis
from grader.marking.one_slip import shared_slip
from grader.marking.submission import Submission
from grader.problem.variant import Reference
from grader.questions.case import ZERO_BAND
from grader.working.algebra.steps import usual_routes

# Why nothing carries from a wrong answer, or from several together.
Bar: TypeAlias = Literal["from_zero", "from_wrong_sign", "from_blank_steps", "from_far_off", "from_many_errors"]

# Unless a mistake explains it, a wrong value carries only while it is within this factor of the true one.
_PLAUSIBLE = 100


class Credit:
    """The judge of which of a student's wrong answers are carried, and of what explains the others."""

    def __init__(self, submission: Submission, routes: Routes, reference: Callable[[str], Reference]) -> None:
        self._submission = submission
        self._routes = routes
        self._reference = reference
        self._are_explained: dict[tuple[str, ...], bool] = {}

    def route_with_credit(self, part: str) -> Route | None:
        """Return a route by which a wrong answer follows and earns credit, or None."""
        return next((route for route in self._routes.to(part) if not self.bar(route)), None)

    def bar(self, route: Route) -> Bar | None:
        """Return why an answer that follows by a route earns nothing, or None if it earns credit."""
        entries = self._submission.entries
        roots = self.roots_among(route.parts)
        for root in roots:
            if bar := self._bar_from(root):
                return bar
        # An answer that only follows from others is no evidence either way.
        counted = [part for part in route.parts if part in roots or self._is_right_or_blank_number(part)]
        right = [part for part in counted if part in entries and entries[part].is_right]
        if len(roots) <= 1 or 2 * len(right) >= len(counted) or self._is_one_mistake(tuple(roots)):
            return None
        return "from_many_errors"

    def roots_among(self, parts: frozenset[str]) -> list[str]:
        """Return the root errors among some parts, in the order of the working."""
        submission = self._submission
        roots = [part for part in parts if part in submission.entries and self._routes.is_root(part)]
        return sorted(roots, key=submission.order.__getitem__)

    def diagnosis(self, part: str) -> Diagnosis:
        """Return the mistakes that explain a root error."""
        return self._diagnoser.diagnosis(part)

    @cached_property
    def _diagnoser(self) -> Diagnoser:
        return Diagnoser(self._submission, self.roots_among(frozenset(self._submission.entries)), self._reference)

    def _is_right_or_blank_number(self, part: str) -> bool:
        entry = self._submission.entries.get(part)
        return entry.is_right if entry else part in self._submission.working.answers

    def _bar_from(self, root: str) -> Bar | None:
        submission = self._submission
        entry = submission.entries[root]
        if entry.drawing:
            pairs = [(value, step.value) for step, value in submission.own_values[root].items()]
            if any(not value for value, _true in pairs):
                return "from_zero"
            is_far_off = any(true and not _is_plausible(value, true) for value, true in pairs)
            return "from_far_off" if is_far_off and not self.diagnosis(root).findings else None
        reference = self._reference(root)
        if not entry.value:
            return "from_zero"
        if submission.working.questions[root].ask.has_fixed_sign and entry.value * reference.value < 0:
            return "from_wrong_sign"
        if self._has_only_blank_steps(root):
            return "from_blank_steps"
        if reference.value:
            is_plausible = _is_plausible(entry.value, reference.value)
        else:
            is_plausible = abs(entry.value) < _PLAUSIBLE * reference.zero_band / ZERO_BAND
        return None if is_plausible or self.diagnosis(root).findings else "from_far_off"

    def _has_only_blank_steps(self, part: str) -> bool:
        """Return whether an answer cannot be found without numbers that are asked above it, and all are blank."""
        submission = self._submission
        step = submission.working.answers[part].origin
        above = set(takewhile(part.__ne__, submission.working.answers))
        asked = submission.rests_on(step.inputs)
        if asked.isdisjoint(above) or not asked.isdisjoint(submission.entries):
            return False
        return not any(above.isdisjoint(submission.rests_on([formula])) for formula in usual_routes(step))

    def _is_one_mistake(self, roots: tuple[str, ...]) -> bool:
        """Return whether one named mistake, or one slip in a step that they share, explains some root errors."""
        if roots not in self._are_explained:
            diagnoses = [self.diagnosis(root) for root in roots]
            named = set.intersection(*({finding.code for finding in diagnosis.findings} for diagnosis in diagnoses))
            self._are_explained[roots] = bool(named) or shared_slip(self._submission, roots) is not None
        return self._are_explained[roots]


def _is_plausible(value: float, true: float) -> bool:
    return abs(true) / _PLAUSIBLE < abs(value) < abs(true) * _PLAUSIBLE
