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
# Canonical equations with a larger condition number are taken to have no solution.
_WORST_CONDITION = 1e9

# Values of some parts, each in its question's unit. The parts that are left out have their true values.
Inputs = Mapping[str, float]


class Route(NamedTuple):
    """One way from the answers to `parts` to another answer.

    `follow` gives that answer in its unit, or None if the inputs lead nowhere.
    """

    parts: list[str]
    follow: Callable[[Inputs], float | None]


def _equations(question: Question) -> CanonicalEquations:
    assert isinstance(question.ask, CanonicalEquations)
    return question.ask


class Routes:
    """The routes between the answers of one variant. `true` returns a part's true value."""

    def __init__(self, variant: Variant, questions: Mapping[str, Question], true: Callable[[str], float]) -> None:
        self._variant = variant
        self._questions = questions
        self._true_value = true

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
            if any_part.load_filter == question.load_filter:
                for letters in "X", "dD":
                    yield self._parts_of_group(group, letters), partial(self._trial, any_part)

    def _formula_route(self, question: Question) -> Route:
        assert isinstance(question.ask, Calculation)
        named = names(question.ask.formula.tree)
        used = [name for name in named if name in self._questions and name not in self._variant.values]
        return Route(used, partial(self._from_formula, question, used))

    def _from_coefficients(self, question: Question) -> Iterator[Route]:
        if _equations(question).part.startswith("X"):
            yield Route(self._parts_of_group(question.group, "dD"), partial(self._redundant, question))

    def _from_redundants(self, question: Question) -> Iterator[Route]:
        for parts, trial in self.trials(question):
            yield Route(parts, partial(self._from_trial, question, trial))

    def _from_other_primary_systems(self, question: Question) -> Iterator[Route]:
        if self._variant.structure.analysis != "first_order":
            return
        for parts, trial in self.trials(question):
            for index in range(_MOST_SYSTEMS):
                moved_trial = partial(self._trial_on_system, question, trial, index)
                yield Route(parts, partial(self._from_trial, question, moved_trial))

    def _parts_of_group(self, group: str, letters: str) -> list[str]:
        """Return a force method's parts of these kinds: X for redundants, d for δᵢⱼ and D for Δᵢ."""
        letter_index = len(group) + 1
        return [
            part
            for part, question in self._questions.items()
            if question.group == group and part[letter_index] in letters
        ]

    def _factor(self, question: Question) -> float:
        """Return the factor from base units to the question's own."""
        multiplier = question.times.value(self._variant.values) if question.times else 1
        return multiplier / question.unit.factor

    def _redundants(self, question: Question, inputs: Inputs) -> list[float] | None:
        """Return the redundants that follow from the inputs, or None if the student's equations have no solution."""
        ask = _equations(question)
        method = ask.method(question.case(self._variant.solve_cache, {}))
        flexibility = np.array(method.flexibility)
        load_displacements = np.array(method.load_displacements)
        values = list(method.values)
        cells = {name: ask.cells[name.partition(".")[2]] for name in inputs}
        for name, (letter, i, j) in cells.items():
            value = inputs[name] / self._factor(self._questions[name])
            if letter == "d":
                flexibility[i, j] = value
                flexibility[j, i] = value
            elif letter == "D":
                load_displacements[i] = value
            else:
                values[i] = value
        if all(letter == "X" for letter, _i, _j in cells.values()):
            return values
        # A redundant that strains only rigid parts is in no equation.
        active = np.flatnonzero(np.diagonal(method.flexibility))
        scale = np.sqrt(np.abs(flexibility[active, active]))
        matrix = flexibility[np.ix_(active, active)] / scale / scale[:, None]
        if not np.isfinite(matrix).all() or np.linalg.cond(matrix) > _WORST_CONDITION:
            return None
        redundants = -np.linalg.solve(matrix, load_displacements[active] / scale) / scale
        for index, value in zip(active, redundants, strict=True):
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

    def _trial_on_system(
        self, question: Question, trial: Callable[[Inputs], Solution | None], index: int, inputs: Inputs
    ) -> Solution | None:
        """Return the trial state as it is on the usual primary system with this index, if there is one."""
        case = question.case(self._variant.solve_cache, {})
        systems = case.solve_cache.once("usual choices", lambda: usual_choices(case.structure))
        if index >= len(systems):
            return None
        if (state := trial(inputs)) is None:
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
        earlier = {}
        for part in used:
            value = inputs.get(part, self._true_value(part))
            earlier[part] = Value(value * self._questions[part].unit.factor)
        try:
            return question.reference(self._variant.solve_cache, earlier).value / question.unit.factor
        except ProblemError:
            return None

    def _from_shares(self, question: Question) -> Iterator[Route]:
        """Yield the routes to a total from its shares by cause, or by symmetry."""
        others = [
            other
            for other in self._questions.values()
            if other.load_filter != question.load_filter and type(other.ask) is type(question.ask)
        ]
        alike = [other for other in others if self._quantity(other) == self._quantity(question)]
        for field in LoadFilter._fields[:2]:
            if getattr(question.load_filter, field) is not None:
                continue
            shares = {}
            for other in alike:
                if other.load_filter._replace(**{field: None}) == question.load_filter:
                    shares[other.load_filter] = other.id
            yield Route(list(shares.values()), partial(self._total, question))

    def _quantity(self, question: Question) -> tuple[str, str]:
        """Return a question's wording. Two questions ask for the same thing if Epura would word them alike."""
        structure = self._variant.structure
        values = self._variant.values
        return question.ask.introduction(structure, values), question.ask.wording(structure, values)

    def _total(self, question: Question, inputs: Inputs) -> float:
        """Return the true total, moved by the student's slip in each share."""
        slips = (
            (value - self._true_value(name)) / self._factor(self._questions[name]) for name, value in inputs.items()
        )
        return self._true_value(question.id) + sum(slips) * self._factor(question)
