"""The values that each usual mistake would give for the parts that a student has answered."""

import math
from collections.abc import Iterator, Sequence
from functools import partial
from typing import NamedTuple

import numpy as np

from grader.marking.submission import Submission
from grader.working.algebra.evaluation import WorkedThrough
from grader.working.algebra.formulas import Expr, Mistake, Numeric, Slippable
from grader.working.algebra.steps import Step, with_ancestors
from grader.working.algebra.trials import Trials
from grader.working.misreadings import Misreading

# In a working with more steps than this, only misreadings are tried, and of slips never more than the second.
_MOST_STEPS = 2000
_MOST_SLIPS = 600


class Outcomes(NamedTuple):
    """A value under each of `Candidates.mistakes`, in the question's unit.

    Attributes:
        throughout: If the mistake was made from the start, and nothing else went wrong.
        here: If it was made on the way from the student's own earlier answers to this one.
    """

    throughout: Numeric
    here: Numeric


class Candidates:
    """The steps, worked through under every mistake at once.

    Args:
        submission: The student's answers.
        misreadings: The misreadings that change only sizes.
        roots: The root errors. Slips are tried in the steps that lead to them.

    Attributes:
        mistakes: The mistakes. The first is none at all.
    """

    def __init__(self, submission: Submission, misreadings: Sequence[Misreading], roots: Sequence[str]) -> None:
        self._submission = submission
        entries = submission.entries
        in_order = sorted(entries, key=submission.order.__getitem__)
        wrong_values = submission.values_from(part for part in in_order if not entries[part].is_right)
        self.mistakes = [Mistake(""), *(misreading.mistake for misreading in misreadings)]
        leading_to_roots = with_ancestors(step for part in roots for step in self._steps_of(part))
        slips = list(self._slips(leading_to_roots, WorkedThrough(wrong_values)))
        count = len(self.mistakes)
        self._trials = Trials(2 * count)
        for index, misreading in enumerate(misreadings, 1):
            self._trials.structures.append(((index, count + index), misreading.structure))
        for slippable, index, factor, shift, own_shift in slips:
            self._trials.slips.setdefault(slippable, []).extend(
                [(index, factor, shift), (count + index, factor, own_shift)]
            )
        is_second_half = np.arange(2 * count) >= count
        true_values = {step: step.value for part in entries for step in submission.steps_of(part)}
        for step, value in (true_values | wrong_values).items():
            self._trials.changes[step] = partial(np.where, is_second_half, value)
        self._trials.run(with_ancestors(step for part in entries for step in self._steps_of(part)))

    def for_number(self, part: str) -> Outcomes:
        """Return what each mistake gives for a numeric part."""
        answer = self._submission.working.answers[part]
        step = answer.origin
        sign = answer.sign
        if part in self._submission.twins and not step.inputs:
            step, sign = self._submission.twins[part]
        return self._halves(self._trials.by_rule(step) * (sign * answer.scale))

    def for_ordinate(self, part: str, ordinate: Expr) -> Numeric:
        """Return what each mistake, made from the start, gives for an ordinate of a diagram."""
        factor = self._submission.working.questions[part].unit.factor
        return self._halves(self._trials.value(ordinate) / factor).throughout

    def _halves(self, values: Numeric) -> Outcomes:
        return Outcomes(values[: len(self.mistakes)], values[len(self.mistakes) :])

    def _steps_of(self, part: str) -> list[Step]:
        twin = self._submission.twins.get(part)
        return [*self._submission.steps_of(part), *([twin[0]] if twin else [])]

    def _slips(
        self, steps: list[Step], own_values: WorkedThrough
    ) -> Iterator[tuple[Slippable, int, float, float, float]]:
        """Add the slips in some steps to `mistakes`.

        Yield each with its index there, its factor, and its shift on the true values and on the student's own.
        """
        if len(steps) > _MOST_STEPS:
            return
        indices: dict[Mistake, int] = {}
        for slippable in dict.fromkeys(slippable for step in steps for slippable in step.leaves.slippables):
            own_value = math.nan
            for mistake, change in slippable.slips():
                if mistake not in indices:
                    if len(indices) == _MOST_SLIPS:
                        continue
                    indices[mistake] = len(self.mistakes)
                    self.mistakes.append(mistake)
                if isinstance(change, Expr):
                    if math.isnan(own_value):
                        own_value = own_values.value(slippable)
                    yield (
                        slippable,
                        indices[mistake],
                        1,
                        change.value - slippable.value,
                        own_values.value(change) - own_value,
                    )
                else:
                    yield slippable, indices[mistake], change, 0, 0
