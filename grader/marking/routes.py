"""The ways in which one answer follows from others."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace
from functools import partial
from typing import NamedTuple, assert_never

import numpy as np

from grader.errors import ProblemError
from grader.problem.variant import Variant
from grader.quantities.expressions import names
from grader.questions.case import LoadFilter, Value
from grader.questions.force_method import CanonicalEquations
from grader.questions.formula import Calculation
from grader.questions.question import Question
from solver import Solution, SolverError
from solver.force_method import ForceMethod
from solver.force_method.choice import usual_choices

_MOST_SYSTEMS = 6

# Values of some parts, each in its question's unit. The parts that are left out have their true values.
Inputs = Mapping[str, float]


class Route(NamedTuple):
    """`follow` gives the answer in its unit, or None if the inputs lead nowhere."""

    parts: list[str]
    follow: Callable[[Inputs], float | None]


def _equations(question: Question) -> CanonicalEquations:
    assert isinstance(question.ask, CanonicalEquations)
    return question.ask


class Routes:
    def __init__(self, variant: Variant, questions: Mapping[str, Question], true: Callable[[str], float]) -> None:
        self._variant, self._questions, self._true = variant, questions, true

    def to(self, question: Question, *, any_system: bool = True) -> Iterator[Route]:
        """Yield each route by which the question's answer follows from other answers.

        With `any_system`, the unit load for a displacement may stand on another primary system than the forces.
        """
        for source in question.ask.carried_from:
            match source:
                case "formula":
                    yield self._formula_route(question)
                case "coefficients":
                    yield from self._from_coefficients(question)
                case "redundants":
                    yield from self._from_redundants(question)
                case "other_primary_systems":
                    if any_system:
                        yield from self._from_other_primary_systems(question)
                case "shares":
                    yield from self._from_shares(question)
                case _:
                    assert_never(source)

    def trials(self, question: Question) -> Iterator[tuple[list[str], Callable[[Inputs], Solution | None]]]:
        """Yield the states that follow from each force method's redundants, and from its coefficients."""
        if "redundants" not in question.ask.carried_from:
            return
        groups = {part.group: part for part in self._questions.values() if part.ask.solved_by == "force_method"}
        for group, any_part in groups.items():
            if any_part.share == question.share:
                yield from ((self._of_group(group, letters), partial(self._trial, any_part)) for letters in ("X", "dD"))

    def _formula_route(self, question: Question) -> Route:
        assert isinstance(question.ask, Calculation)
        named = names(question.ask.formula.tree)
        used = [name for name in named if name in self._questions and name not in self._variant.values]
        return Route(used, partial(self._from_formula, question, used))

    def _from_coefficients(self, question: Question) -> Iterator[Route]:
        if _equations(question).part.startswith("X"):
            yield Route(self._of_group(question.group, "dD"), partial(self._redundant, question))

    def _from_redundants(self, question: Question) -> Iterator[Route]:
        for parts, trial in self.trials(question):
            yield Route(parts, partial(self._from_trial, question, trial))

    def _from_other_primary_systems(self, question: Question) -> Iterator[Route]:
        if self._variant.structure.analysis != "first_order":
            return
        for parts, trial in self.trials(question):
            for index in range(_MOST_SYSTEMS):
                moved_trial = partial(self._moved, question, trial, index)
                yield Route(parts, partial(self._from_trial, question, moved_trial))

    def _of_group(self, group: str, letters: str) -> list[str]:
        return [
            name for name, each in self._questions.items() if each.group == group and name[len(group) + 1] in letters
        ]

    def _factor(self, question: Question) -> float:
        """From base units to the question's own."""
        return (question.times.value(self._variant.values) if question.times else 1) / question.unit.factor

    def _redundants(self, question: Question, inputs: Inputs) -> list[float] | None:
        ask = _equations(question)
        method = ask.method(question.case(self._variant.solve_cache, {}))
        d, gaps, values = np.array(method.flexibility), np.array(method.load_displacements), list(method.values)
        cells = {name: ask.cells[name.partition(".")[2]] for name in inputs}
        for name, (letter, i, j) in cells.items():
            value = inputs[name] / self._factor(self._questions[name])
            if letter == "d":
                d[i, j] = d[j, i] = value
            else:
                (gaps if letter == "D" else values)[i] = value
        if all(letter == "X" for letter, _i, _j in cells.values()):
            return values
        # A redundant that strains only rigid parts is in no equation.
        live = np.flatnonzero(np.diagonal(method.flexibility))
        scale = np.sqrt(np.abs(d[live, live]))
        matrix = d[np.ix_(live, live)] / scale / scale[:, None]
        if not np.isfinite(matrix).all() or np.linalg.cond(matrix) > 1e9:
            return None
        for index, value in zip(live, -np.linalg.solve(matrix, gaps[live] / scale) / scale, strict=True):
            values[index] = float(value)
        return values

    def _redundant(self, question: Question, inputs: Inputs) -> float | None:
        values = self._redundants(question, inputs)
        if values is None:
            return None
        equations = _equations(question)
        _letter, row, _column = equations.cells[equations.part]
        return values[row] * self._factor(question)

    def _trial(self, any_part: Question, inputs: Inputs) -> Solution | None:
        values = self._redundants(any_part, inputs)
        if values is None:
            return None
        case = any_part.case(self._variant.solve_cache, {})
        return _equations(any_part).method(case).trial(values)

    def _moved(
        self, question: Question, trial: Callable[[Inputs], Solution | None], index: int, inputs: Inputs
    ) -> Solution | None:
        case = question.case(self._variant.solve_cache, {})
        systems = case.solve_cache.once("usual choices", lambda: usual_choices(case.structure))
        if index >= len(systems) or (state := trial(inputs)) is None:
            return None
        try:
            method = case.once(systems[index], lambda: ForceMethod(case.structure, systems[index], loads=case.loads))
        except SolverError:
            return None
        return method.trial_like(state)

    def _from_trial(
        self, question: Question, trial: Callable[[Inputs], Solution | None], inputs: Inputs
    ) -> float | None:
        if (state := trial(inputs)) is None:
            return None
        try:
            case = replace(question.case(self._variant.solve_cache, {}), trial=state)
            return question.ask.reference(case).value * self._factor(question)
        except (ProblemError, SolverError):
            return None

    def _from_formula(self, question: Question, used: list[str], inputs: Inputs) -> float | None:
        earlier = {name: Value(inputs.get(name, self._true(name)) * self._questions[name].unit.factor) for name in used}
        try:
            return question.reference(self._variant.solve_cache, earlier).value / question.unit.factor
        except ProblemError:
            return None

    def _from_shares(self, question: Question) -> Iterator[Route]:
        """A total from its shares by cause, or by symmetry."""
        others = [
            each
            for each in self._questions.values()
            if each.share != question.share and type(each.ask) is type(question.ask)
        ]
        alike = [each for each in others if self._quantity(each) == self._quantity(question)]
        for field in LoadFilter._fields[:2]:
            if getattr(question.share, field) is None:
                shares = {
                    each.share: each.id for each in alike if each.share._replace(**{field: None}) == question.share
                }
                yield Route(list(shares.values()), partial(self._total, question))

    def _quantity(self, question: Question) -> tuple[str, str]:
        """Two questions ask for the same thing if Epura would word them alike."""
        structure, values = self._variant.structure, self._variant.values
        return question.ask.introduction(structure, values), question.ask.wording(structure, values)

    def _total(self, question: Question, inputs: Inputs) -> float:
        slips = ((value - self._true(name)) / self._factor(self._questions[name]) for name, value in inputs.items())
        return self._true(question.id) + sum(slips) * self._factor(question)
