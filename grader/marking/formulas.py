"""Judge a typed formula by comparing it with the solver at other values of the parameters."""

import math
from collections.abc import Iterator, Mapping
from contextlib import suppress
from functools import cached_property
from itertools import combinations
from typing import NamedTuple, assert_never

from grader.errors import ProblemError
from grader.file_format.formulas import Formula, Values
from grader.marking.closeness import matches
from grader.problem.variant import Reference, Variant
from grader.quantities.evaluation import evaluate
from grader.quantities.expressions import Expression
from grader.questions.case import SolveCache
from grader.questions.question import Question, ReferenceValues
from solver import Misfit, NodeLoad, PointLoad, Settlement, SolverError, SpreadLoad, Temperature

# A wide step shows a formula that only touches the right one. A narrow one is possible in any geometry.
_WIDE = 0.25
_NARROW = 2e-4
_PROBES = 12
# An order of places counts only with this many probes, unless no order has so many.
_ENOUGH = 3


class _Probe(NamedTuple):
    """The problem at other values of its parameters.

    `order` tells which way each tie between places has broken; a formula need hold for one way only.
    """

    values: Values
    step: float
    chain: ReferenceValues
    order: tuple[int, ...]


def value_of(tree: Expression, values: Values, question: Question) -> float:
    """Return a formula's value in the question's unit, or NaN if it has none."""
    try:
        return evaluate(tree, values) / question.unit.factor
    except (ArithmeticError, ValueError):
        return math.nan


class FormulaJudge:
    """A judge of whether a formula is right in general, and not only for one variant's numbers."""

    def __init__(self, variant: Variant, questions: Mapping[str, Question]) -> None:
        self._variant = variant
        self._questions = questions

    def holds_elsewhere(self, question: Question, reference: Reference, tree: Expression) -> bool:
        """Return whether a formula that fits the variant's own numbers also fits others."""
        here = value_of(tree, self._variant.values, question)
        verdicts: dict[tuple[int, ...], list[bool]] = {}
        for probe in self._probes:
            # The largest moment moves to another place after a wide step, and has another formula there.
            if probe.step == _WIDE and question.ask.changes_place:
                continue
            with suppress(ProblemError, SolverError):
                right = probe.chain[question.id].value / question.unit.factor
                probe_verdicts = verdicts.setdefault(probe.order, [])
                there = value_of(tree, probe.values, question)
                probe_verdicts.append(self._agrees(question, reference, here, there, right, probe.step))
        if not verdicts:
            return True
        needed = min(max(map(len, verdicts.values())), _ENOUGH)
        return any(all(agreements) for agreements in verdicts.values() if len(agreements) >= needed)

    def _agrees(
        self, question: Question, reference: Reference, here: float, there: float, right: float, step: float
    ) -> bool:
        """Return whether a formula that gives `here` in the variant and `there` at a probe agrees with `right`."""
        if reference.ties and not matches(question, reference._replace(ties=()), here):
            return math.isfinite(there)
        if step == _WIDE:
            # Where terms nearly cancel, a rounded coefficient may err by a share of the value in the variant.
            slack = question.tolerance.around(reference.value)
            return matches(question, Reference(right, reference.zero_band), there, slack)
        # After a narrow step any formula is still close, so it is the change that must agree.
        scale = abs(reference.value) or reference.zero_band
        tolerance = max(question.tolerance.around(scale), 1e-6 * scale)
        true_change = right - reference.value
        allowed = step * (5 * tolerance + 0.02 * abs(true_change) / step)
        return abs((there - here) - true_change) <= allowed

    @cached_property
    def _probes(self) -> list[_Probe]:
        """The probes that keep the variant's places in order. A wide one must also meet the requirements."""
        problem = self._variant.problem
        original_order = self._order(self._variant.solve_cache)
        probes = []
        for step in _NARROW, _WIDE:
            for values in self._nudged_values(step):
                solve_cache = SolveCache(problem.structure, values, is_auxiliary=True)
                with suppress(ProblemError):
                    order = self._order(solve_cache)
                    if step == _WIDE and not all(requirement.holds(values) for requirement in problem.requirements):
                        continue
                    if all(new == old for new, old in zip(order, original_order, strict=True) if old):
                        probes.append(_Probe(values, step, ReferenceValues(self._questions, solve_cache), order))
        return probes

    def _nudged_values(self, step: float) -> Iterator[dict[str, float]]:
        """Yield values within `step` of the variant's, in opposite pairs, and the same on every machine."""
        for probe in range(_PROBES):
            values: dict[str, float] = {}
            with suppress(ProblemError):
                for index, (name, parameter) in enumerate(self._variant.problem.parameters.items(), 2):
                    if isinstance(parameter.source, Formula):
                        values[name] = parameter.value(0, values) * parameter.unit.factor
                    else:
                        shift = step * math.sin((index * (probe // 2 + 3)) ** 2) * (-1) ** probe
                        values[name] = self._variant.values[name] * (1 + shift)
                yield values

    def _order(self, solve_cache: SolveCache) -> tuple[int, ...]:
        """Return the signs of the members' projections, and of the distances between the places on each member."""
        structure = solve_cache.structure
        places = {name: [0, structure.axis(name).length] for name in structure.members}
        for load in structure.loads:
            match load:
                case PointLoad():
                    places[load.member].append(load.at)
                case SpreadLoad():
                    places[load.member] += [load.start, load.end or 0]
                case NodeLoad() | Temperature() | Misfit() | Settlement():
                    pass
                case _:
                    assert_never(load)
        sections = (place for question in self._questions.values() for place in question.ask.sections)
        for place in dict.fromkeys(sections):
            places[place.member].append(place.distance(structure, solve_cache.values))
        differences: list[float] = []
        for name, member in structure.members.items():
            coordinates = zip(structure.nodes[member.start], structure.nodes[member.end], strict=True)
            differences += (end - start for start, end in coordinates)
            differences += (second - first for first, second in combinations(places[name], 2))
        near = 1e-9 * structure.size() if structure.nodes else 0
        signs = []
        for difference in differences:
            if difference > near:
                signs.append(1)
            elif difference < -near:
                signs.append(-1)
            else:
                signs.append(0)
        return tuple(signs)
