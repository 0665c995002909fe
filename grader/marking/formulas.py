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
from grader.questions.question import Chain, Question
from solver import Misfit, NodeLoad, PointLoad, Settlement, SolverError, SpreadLoad, Temperature

# A wide step shows a formula that only touches the right one. A narrow one is possible in any geometry.
_WIDE, _NARROW = 0.25, 2e-4
_PROBES = 12
_ENOUGH = 3


class _Probe(NamedTuple):
    """`order` tells which way each tie between places has broken; a formula need hold for one way only."""

    values: Values
    step: float
    chain: Chain
    order: tuple[int, ...]


def value_of(tree: Expression, values: Values, question: Question) -> float:
    """In the question's unit, or NaN."""
    try:
        return evaluate(tree, values) / question.unit.factor
    except (ArithmeticError, ValueError):
        return math.nan


class FormulaJudge:
    def __init__(self, variant: Variant, questions: Mapping[str, Question]) -> None:
        self._variant, self._questions = variant, questions

    def holds_elsewhere(self, question: Question, reference: Reference, tree: Expression) -> bool:
        """For a formula that fits the variant's own numbers."""
        here = value_of(tree, self._variant.values, question)
        verdicts: dict[tuple[int, ...], list[bool]] = {}
        for probe in self._probes:
            # The largest moment moves to another place after a wide step, and has another formula there.
            if probe.step == _WIDE and question.ask.changes_place:
                continue
            with suppress(ProblemError, SolverError):
                right = probe.chain[question.id].value / question.unit.factor
                verdicts.setdefault(probe.order, []).append(
                    self._agrees(question, reference, here, value_of(tree, probe.values, question), right, probe.step)
                )
        most = max(map(len, verdicts.values()), default=0)
        return not verdicts or any(all(each) for each in verdicts.values() if len(each) >= min(most, _ENOUGH))

    def _agrees(
        self, question: Question, reference: Reference, here: float, there: float, right: float, step: float
    ) -> bool:
        if reference.ties and not matches(question, reference._replace(ties=()), here):
            return math.isfinite(there)
        if step == _WIDE:
            # Where terms nearly cancel, a rounded coefficient may err by a share of the value in the variant.
            return matches(
                question, Reference(right, reference.zero_band), there, question.tolerance.around(reference.value)
            )
        # After a narrow step any formula is still close, so it is the change that must agree.
        scale = abs(reference.value) or reference.zero_band
        allowed = step * (
            5 * max(question.tolerance.around(scale), 1e-6 * scale) + 0.02 * abs(right - reference.value) / step
        )
        return abs((there - here) - (right - reference.value)) <= allowed

    @cached_property
    def _probes(self) -> list[_Probe]:
        variant, probes = self._variant, []
        given = self._order(variant.solve_cache)
        for step in _NARROW, _WIDE:
            for values in self._nudged(step):
                solve_cache = SolveCache(variant.problem.structure, values, is_aside=True)
                with suppress(ProblemError):
                    order = self._order(solve_cache)
                    is_allowed = step == _NARROW or all(each.holds(values) for each in variant.problem.requirements)
                    if is_allowed and all(new == old for new, old in zip(order, given, strict=True) if old):
                        probes.append(_Probe(values, step, Chain(self._questions, solve_cache), order))
        return probes

    def _nudged(self, step: float) -> Iterator[dict[str, float]]:
        """In opposite pairs, and the same on every machine."""
        for probe in range(_PROBES):
            values: dict[str, float] = {}
            with suppress(ProblemError):
                for index, (name, parameter) in enumerate(self._variant.problem.parameters.items(), 2):
                    shift = step * math.sin((index * (probe // 2 + 3)) ** 2) * (-1) ** probe
                    is_derived = isinstance(parameter.source, Formula)
                    values[name] = (
                        parameter.value(0, values) * parameter.unit.factor
                        if is_derived
                        else self._variant.values[name] * (1 + shift)
                    )
                yield values

    def _order(self, solve_cache: SolveCache) -> tuple[int, ...]:
        """The signs of the members' projections, and of the distances between the places on each member."""
        structure, differences = solve_cache.structure, list[float]()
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
        for place in dict.fromkeys(place for each in self._questions.values() for place in each.ask.sections):
            places[place.member].append(place.distance(structure, solve_cache.values))
        for name, member in structure.members.items():
            differences += (
                b - a for a, b in zip(structure.nodes[member.start], structure.nodes[member.end], strict=True)
            )
            differences += (b - a for a, b in combinations(places[name], 2))
        near = 1e-9 * structure.size() if structure.nodes else 0
        return tuple((each > near) - (each < -near) for each in differences)
