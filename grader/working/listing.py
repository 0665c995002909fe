"""The steps of a working in the order in which they are shown, each with its id and its printed rule."""

import keyword
import re
import unicodedata
from collections.abc import Iterable, Iterator
from functools import cached_property
from typing import NamedTuple

from grader.quantities.evaluation import CONSTANTS, FUNCTIONS
from grader.quantities.expressions import Expression, names
from grader.working.algebra.printing import as_expression
from grader.working.algebra.steps import Description, Step
from grader.working.answers import Working


class ListedStep(NamedTuple):
    """A step as it is shown.

    Attributes:
        id: A plain name that no given and no other step has.
        formula: Its value, in the givens and the ids of earlier steps.
        equation: In place of a formula, what equals zero. It may name the other unknowns of its system.
        part: The part that it answers, or None.
    """

    step: Step
    id: str
    description: Description
    formula: Expression | None
    equation: Expression | None
    part: str | None


class Listing:
    """The steps that lead to a working's answers, in the current language.

    Attributes:
        steps: Each comes after all that it rests on. Those of one stage stand together as far as that allows.
        ids: The id of each step.
    """

    def __init__(self, working: Working) -> None:
        self.working = working
        parts = {step: part for part in reversed(list(working.questions)) if (step := working.step_of(part))}
        ordered = _in_order(reversed(parts))
        descriptions = [step.describe() for step in ordered]
        taken = {*CONSTANTS, *FUNCTIONS, *keyword.kwlist, *(given.name for given in working.model.givens.all)}
        self.ids = {
            step: _new_id(description.name, taken) for step, description in zip(ordered, descriptions, strict=True)
        }
        self.steps = [
            ListedStep(
                step,
                self.ids[step],
                description,
                as_expression(step.formula, self.ids) if step.formula else None,
                as_expression(step.equations.equation(step), self.ids) if step.equations else None,
                parts.get(step),
            )
            for step, description in zip(ordered, descriptions, strict=True)
        ]

    @cached_property
    def givens(self) -> dict[str, float]:
        """The values of the problem's visible parameters, and of whatever else the rules name, in base units."""
        rules = (listed.formula or listed.equation for listed in self.steps)
        used = {name for rule in rules if rule for name in names(rule)}
        used.update(self.working.variant.problem.shown)
        return {given.name: given.value for given in self.working.model.givens.all if given.name in used}


def needed(step: Step) -> list[Step]:
    """Return the steps that must be shown before a step, or before any of its system."""
    together = step.equations.unknowns if step.equations else [step]
    return [earlier for other in together for earlier in (*other.follows, *other.inputs)]


def _in_order(answers: Iterable[Step]) -> list[Step]:
    """Return the steps for each answer in turn."""
    listed: dict[Step, None] = {}
    for answer in answers:
        found = {answer}
        waiting = [answer]
        while waiting:
            step = waiting.pop()
            for other in [*needed(step), *(step.equations.unknowns if step.equations else ())]:
                if other not in found and other not in listed:
                    found.add(other)
                    waiting.append(other)
        listed.update(dict.fromkeys(_by_stage(sorted(found - listed.keys(), key=lambda step: step.serial))))
    return list(listed)


def _by_stage(steps: list[Step]) -> Iterator[Step]:
    """Yield steps with those of one stage together. A stage waits for the others that it needs, where it can."""
    left = dict.fromkeys(steps)
    while left:
        stages = list(dict.fromkeys(step.stage for step in left))
        waiting = {
            step.stage for step in left for other in needed(step) if other in left and other.stage is not step.stage
        }
        # A choice comes before the work on it, though only the last of that work names it.
        choices = [step.stage for step in left if not step.has_value and not step.follows]
        stage = next((stage for stage in [*choices, *stages] if stage not in waiting), stages[0])
        for step in [step for step in left if step.stage is stage]:
            if not any(other in left for other in needed(step)):
                del left[step]
                yield step


def _new_id(name: str, taken: set[str]) -> str:
    """Return a name made of ASCII letters, digits and _, which is not taken yet, and take it."""
    plain = unicodedata.normalize("NFKD", name).encode("ascii", "ignore").decode()
    stem = re.sub(r"[^A-Za-z0-9]+", "_", plain).strip("_")
    if not stem[:1].isalpha():
        stem = "s" + stem
    candidate = stem
    number = 1
    while candidate in taken:
        number += 1
        candidate = f"{stem}_{number}"
    taken.add(candidate)
    return candidate
