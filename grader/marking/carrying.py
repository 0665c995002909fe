"""Find whether a wrong answer follows from the student's own earlier answers, by any usual route."""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from itertools import chain
from typing import NamedTuple

from grader.marking.closeness import half_unit, matches
from grader.marking.diagrams import TrueDiagram
from grader.marking.submission import Submission
from grader.problem.variant import Reference
from grader.working.algebra.evaluation import WorkedThrough
from grader.working.algebra.formulas import Expr
from grader.working.algebra.steps import Step, as_multiple, usual_routes
from grader.working.context import Choices
from grader.working.other_ways import other_ways

# A student may work on with more figures than they typed. They are taken to have typed at least so many.
_FEWEST_FIGURES = 3
# Figures that were not typed never excuse more than this share of a value.
_MOST_EXCUSED = 0.1
# Among more wrong answers than this, none is tried as the one that was only copied wrongly.
_MOST_LEFT_OUT = 4


class Route(NamedTuple):
    """A way in which an answer follows: the asked parts that it rests on, and for a drawing what it then should be."""

    parts: frozenset[str]
    diagram: TrueDiagram | None = None


class _Trial(NamedTuple):
    """The student's values of some parts, worked through. The wrong parts in `left_out` have their true values."""

    submission: Submission
    parts: Sequence[str]
    left_out: frozenset[str] = frozenset()
    substitutes: bool = False
    kept_true: Sequence[Step] = ()

    def worked_through(self, changes: Mapping[Step, float] | None = None) -> WorkedThrough:
        values = {step: step.value for step in self.kept_true}
        values.update(self.submission.values_from(self.parts))
        values.update(changes or {})
        return WorkedThrough(values, substitutes=self.substitutes)


class Routes:
    """The routes by which one student's wrong answers follow from their earlier ones.

    Args:
        submission: The answers on the model solution's working.
        on_other_way: Returns the answers on the working that another choice gives.
    """

    def __init__(self, submission: Submission, on_other_way: Callable[[Choices], Submission]) -> None:
        self._submission = submission
        self._on_other_way = on_other_way
        self._found: dict[str, list[Route]] = {}
        self._searches: dict[str, Iterator[Route]] = {}
        # For a drawing that does not follow as a whole, the diagram that comes closest to it.
        self.closest: dict[str, Route] = {}

    def to(self, part: str) -> Iterator[Route]:
        """Yield each route to a wrong answer. They are sought only as far as they are wanted."""
        found = self._found.setdefault(part, [])
        search = self._searches.setdefault(part, self._search(part))
        index = 0
        while True:
            if index == len(found):
                route = next(search, None)
                if route is None:
                    return
                found.append(route)
            yield found[index]
            index += 1

    def is_root(self, part: str) -> bool:
        """Return whether an answer is a root error: wrong, and not following from earlier ones."""
        return not self._submission.entries[part].is_right and next(self.to(part), None) is None

    def _search(self, part: str) -> Iterator[Route]:
        submission = self._submission
        entry = submission.entries[part]
        # A zero is what anyone would guess, and a count is not computed from other answers.
        if entry.value == 0 or len(submission.entries) == 1 or submission.working.questions[part].ask.is_count:
            return
        earlier = submission.earlier_than(part)
        wrong = [other for other in earlier if not submission.entries[other].is_right]
        ways = other_ways(submission.working.context, part, wrong)
        follow = self._drawing_routes if entry.drawing else self._number_routes
        for way in chain([submission], map(self._on_other_way, ways)):
            follows = False
            for trial in _trials(way, part, earlier, wrong):
                # An answer that follows from all the student's values has not left one of them out.
                if follows and trial.left_out:
                    break
                for route in follow(trial, part):
                    follows = True
                    yield route._replace(parts=self._with_all_before(route.parts - trial.left_out, part))

    def _with_all_before(self, parts: frozenset[str], part: str) -> frozenset[str]:
        """Return the earlier parts among some, with those that the wrong ones follow from in their turn."""
        submission = self._submission
        earlier = {other for other in parts if submission.order[other] < submission.order[part]}
        for other in earlier & submission.entries.keys():
            if not submission.entries[other].is_right and (route := next(self.to(other), None)):
                earlier = earlier | route.parts
        return frozenset(earlier)

    def _number_routes(self, trial: _Trial, part: str) -> Iterator[Route]:
        submission = trial.submission
        answer = submission.working.answers[part]
        question = submission.working.questions[part]
        value = submission.entries[part].value
        values = trial.worked_through()
        has_wrong_values = any(not submission.entries[other].is_right for other in trial.parts)
        formulas = _usual_formulas(answer.origin, all_routes=has_wrong_values and not trial.left_out)
        for formula in formulas:
            expected = values.value(formula) * answer.sign * answer.scale
            if not expected or not math.isfinite(expected):
                continue
            follows = matches(question, Reference(expected), value)
            if not follows and abs(value - expected) <= _MOST_EXCUSED * abs(expected):
                slack = _slack(trial, formula, values.value(formula)) * abs(answer.sign * answer.scale)
                follows = matches(question, Reference(expected), value, slack)
            if follows:
                yield Route(frozenset(submission.rests_on([formula], substitutes=trial.substitutes)))

    def _drawing_routes(self, trial: _Trial, part: str) -> Iterator[Route]:
        """Yield a route if each ordinate follows by one of its own routes, as when half is drawn from each end."""
        submission = trial.submission
        drawing = submission.entries[part].drawing
        if drawing is None or part not in submission.working.drawings:
            return
        true_diagram = submission.true_diagram(part)
        factor = submission.working.questions[part].unit.factor
        values = trial.worked_through()
        used: list[Expr] = []

        def shift(ordinate: Expr | None, drawn: float | None) -> float | None:
            if ordinate is None:
                return None
            step, sign = as_multiple(ordinate) or (None, 1)
            if step is None:
                return 0.0
            shifts = []
            for formula in _usual_formulas(step, all_routes=drawn is not None):
                moved = sign * values.value(formula) / factor
                shifts.append(moved - ordinate.value / factor)
                if drawn is not None and abs(moved - drawn) <= true_diagram.allowed:
                    used.append(formula)
                    return shifts[-1]
            if drawn is not None and abs(drawn - ordinate.value / factor) <= true_diagram.allowed:
                return 0.0
            used.append(step)
            return shifts[0] if math.isfinite(shifts[0]) else 0.0

        shifts = [
            (
                shift(ordinates.start, drawn.start),
                shift(ordinates.end, drawn.end),
                shift(ordinates.middle, drawn.middle),
            )
            for drawn, ordinates in zip(drawing, submission.working.drawings[part].stretches, strict=True)
        ]
        diagram = true_diagram.shifted(shifts)
        route = Route(frozenset(submission.rests_on(used, substitutes=trial.substitutes)), diagram)
        if all(diagram.correct_stretches(drawing)):
            yield route
            return
        best = self.closest[part].diagram if part in self.closest else true_diagram
        assert best is not None
        if diagram.credit(drawing) > best.credit(drawing):
            self.closest[part] = Route(self._with_all_before(route.parts - trial.left_out, part), diagram)


def _trials(submission: Submission, part: str, earlier: list[str], wrong: list[str]) -> Iterator[_Trial]:
    """Yield the sets of the student's values that they may have worked on with."""
    if not earlier:
        return
    yield _Trial(submission, earlier)
    steps = submission.values_from(wrong)
    if any(step.equations and len(step.equations.unknowns) > 1 for step in steps):
        yield _Trial(submission, earlier, substitutes=True)
    if wrong and submission.working.context.side_results:
        yield _Trial(submission, earlier, kept_true=submission.working.context.side_results)
    rests_on = submission.rests_on(submission.steps_of(part))
    used = [other for other in wrong if other in rests_on]
    if 1 < len(used) <= _MOST_LEFT_OUT:
        for left_out in reversed(used):
            yield _Trial(submission, [other for other in earlier if other != left_out], frozenset([left_out]))


def _usual_formulas(step: Step, *, all_routes: bool) -> Iterator[Expr]:
    """Yield a step, and then perhaps the other formulas that give its value."""
    yield step
    if not all_routes:
        return
    # The step itself may have the student's value, from an earlier part that asks the same.
    if step.formula:
        yield step.formula
    yield from usual_routes(step)


def _slack(trial: _Trial, formula: Expr, expected: float) -> float:
    """Return how far the figures that the student did not type could move the value of a formula."""
    submission = trial.submission
    slack = 0.0
    for part in submission.rests_on([formula]).intersection(trial.parts):
        entry = submission.entries[part]
        if entry.figures is None or not entry.value:
            continue
        share = half_unit(entry.value, max(entry.figures, _FEWEST_FIGURES)) / abs(entry.value)
        nudged = {step: value * (1 + share) for step, value in submission.own_values[part].items()}
        change = abs(trial.worked_through(nudged).value(formula) - expected)
        slack += change if math.isfinite(change) else 0
    return slack
