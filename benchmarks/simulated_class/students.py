"""Simulated students. Each returns the texts that they would type."""

import json
import math
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from random import Random
from typing import NamedTuple

from grader import ProblemError, Variant
from grader.marking.closeness import rounded
from grader.marking.marker import Marker
from grader.marking.reader import AnswerReader
from grader.questions.case import SolveCache
from grader.questions.diagram import Diagram
from grader.questions.question import Question, ReferenceValues
from grader.working.algebra.formulas import SCALAR_FUNCTIONS, Datum, Expr, Mistake, Numeric, Slippable
from grader.working.algebra.steps import Step, with_ancestors
from grader.working.answers import Working
from solver import SolverError, Structure
from solver.model import Side

Texts = dict[str, str]

# A random answer is the true one times a factor from 1/3 to 3, and one in four has the other sign.
_RANDOM_FACTOR = 3
_OTHER_SIGN = 0.25


class Slipped(NamedTuple):
    """A submission with one mistake, and that mistake's code."""

    code: str
    texts: Texts


def numeric_parts(variant: Variant) -> dict[str, Question]:
    """Return the parts that are answered with a computed number."""
    return {
        part: question
        for part, question in variant.problem.questions.items()
        if question.ask.answer_form == "number" and not question.ask.is_count and not question.is_expression
    }


def right_texts(variant: Variant, figures: int = 4) -> Texts:
    return solving(variant, variant.structure, figures)


def solving(variant: Variant, structure: Structure, figures: int) -> Texts:
    """Return the answers of a student who solves this structure in place of the problem's. The solver gives them."""
    cache = variant.solve_cache.auxiliary(structure)
    answers = ReferenceValues(variant.problem.questions, cache)
    texts = {
        part: f"{answers[part].value / question.unit.factor:.{figures}g}"
        for part, question in numeric_parts(variant).items()
    }
    for part, question in variant.problem.questions.items():
        if isinstance(question.ask, Diagram):
            texts[part] = _drawing(variant, question, cache, figures)
    return texts


def _drawing(variant: Variant, question: Question, cache: SolveCache, figures: int) -> str:
    assert isinstance(question.ask, Diagram)
    solution = question.case(cache, {}).solution
    drawing: dict[str, list[dict[str, object]]] = {}
    for member, start, end in question.ask.stretches(question.case(variant.solve_cache, {})):
        places: dict[str, tuple[float, Side]] = {
            "start": (start, "after"),
            "middle": ((start + end) / 2, "after"),
            "end": (end, "before"),
        }
        stretch: dict[str, object] = {"shape": "straight"}
        for key, place in places.items():
            value = getattr(solution.forces(member, *place), question.ask.force) / question.unit.factor
            stretch[key] = rounded(value, figures)
        drawing.setdefault(member, []).append(stretch)
    return json.dumps(drawing)


def slips_in_one_answer(variant: Variant, random: Random, figures: int) -> Iterator[Slipped]:
    """Yield submissions that are right but for the sign, the unit or a factor EI in one part."""
    parts = [part for part in numeric_parts(variant) if variant.answers[part].value]
    if not parts:
        return
    right = right_texts(variant, figures)
    for code, factor in ("sign", -1), ("scale", 1e-3), ("sign_and_scale", -1e3):
        part = random.choice(parts)
        yield Slipped(code, right | {part: f"{factor * variant.answers[part].value:.{figures}g}"})
    multiplied = {part: times for part in parts if (times := variant.problem.questions[part].times)}
    if multiplied:
        part = random.choice(list(multiplied))
        value = variant.answers[part].value / multiplied[part].value(variant.values)
        is_power_of_ten = math.log10(abs(multiplied[part].value(variant.values))).is_integer()
        yield Slipped("scale" if is_power_of_ten else "stiffness_factor", right | {part: f"{value:.{figures}g}"})


class ByHand:
    """A student who goes through the steps with five figures in each, and perhaps slips in one.

    Args:
        working: The steps.
        mistake: The slip that they make.
        own_values: The values that they take for some steps, whatever the rule gives.
    """

    def __init__(
        self, working: Working, mistake: Mistake | None = None, own_values: Mapping[Step, float] | None = None
    ) -> None:
        self._working = working
        self._mistake = mistake
        self._values: dict[Step, float] = {}
        for step in steps_of(working):
            if step.equations:
                value = step.equations.solve(self, {})[step.equations.unknowns.index(step)]
            else:
                value = step.formula.evaluate(self) if step.formula else step.value
            # Round-off in a sum that cancels is no number to a person.
            is_zero = not step.value and abs(value) < 1e-9
            self._values[step] = (own_values or {}).get(step, 0.0 if is_zero else rounded(value, 5))

    def texts(self, figures: int) -> Texts:
        answers = self._working.answers
        return {
            part: f"{self._values[answers[part].step] * answers[part].scale:.{figures}g}"
            for part in numeric_parts(self._working.variant)
        }

    def of_step(self, step: Step) -> float:
        return self._values[step]

    def of_datum(self, datum: Datum) -> float:
        return datum.value

    def of_slippable(self, slippable: Slippable) -> Numeric:
        value = slippable.operands[0].evaluate(self)
        for mistake, change in slips_of(self._working, slippable):
            if mistake == self._mistake:
                return change.evaluate(self) if isinstance(change, Expr) else change * value
        return value

    def apply(self, name: str, arguments: Sequence[float]) -> float:
        return SCALAR_FUNCTIONS[name](*arguments)


def working_of(variant: Variant) -> Working:
    return Marker(AnswerReader(variant, {})).working


def steps_of(working: Working) -> list[Step]:
    return working.context.once(
        "simulated steps", lambda: with_ancestors(answer.step for answer in working.answers.values())
    )


def slips_of(working: Working, slippable: Slippable) -> list[tuple[Mistake, Expr | float]]:
    return working.context.once(slippable, lambda: list(slippable.slips()))


def slips_in_steps(working: Working, figures: int) -> Iterator[Slipped]:
    """Yield a submission for each usual slip in a step, worked through to the end."""
    slippables = (slippable for step in steps_of(working) for slippable in step.leaves.slippables)
    for mistake in dict.fromkeys(
        mistake for slippable in slippables for mistake, _change in slips_of(working, slippable)
    ):
        with suppress(ArithmeticError, ValueError, KeyError):
            yield Slipped(mistake.code, ByHand(working, mistake).texts(figures))


def misread(variant: Variant, code: str, structure: Structure, figures: int) -> Iterator[Slipped]:
    """Yield the submission for a misread structure, if that can be solved."""
    with suppress(ProblemError, SolverError):
        yield Slipped(code, solving(variant, structure, figures))


def random_value(random: Random, true: float) -> float:
    size: float = _RANDOM_FACTOR ** random.uniform(-1, 1)
    return true * size * (-1 if random.random() < _OTHER_SIGN else 1)


def invented(working: Working, random: Random) -> Texts | None:
    """Return a working in which every root part is random and the rest follows, or None if there are not two."""
    answers = [working.answers[part] for part in numeric_parts(working.variant)]
    asked = {answer.origin for answer in answers}
    roots = [step for step in steps_of(working) if step in asked and asked.isdisjoint(with_ancestors(step.inputs))]
    if len(roots) < 2:
        return None
    own_values = {step: rounded(random_value(random, step.value or 1), 4) for step in roots}
    with suppress(ArithmeticError, ValueError):
        return ByHand(working, own_values=own_values).texts(4)
    return None
