"""A student's answers, placed on the steps of a working."""

import math
from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import cached_property
from typing import NamedTuple

from grader.errors import UnreadableError
from grader.marking.closeness import matches
from grader.marking.diagram_reader import Drawn
from grader.marking.diagrams import TrueDiagram
from grader.marking.formulas import value_of
from grader.marking.reader import AnswerReader
from grader.problem.variant import Reference
from grader.questions.formula import Calculation
from grader.working.algebra.formulas import Expr
from grader.working.algebra.steps import Step, as_multiple, leaves_of, with_ancestors
from grader.working.answers import Working

# A formula may have a rounded coefficient, as in 0.182·P·r.
_FIGURES_OF_A_FORMULA = 2


class Entry(NamedTuple):
    """A student's readable answer to one part: a number, the value of a formula, or a drawing.

    `figures` is the number of significant figures that were typed, or None if the value is exact.
    """

    is_right: bool
    value: float = math.nan
    figures: int | None = None
    drawing: list[Drawn] | None = None


def entries_of(
    reader: AnswerReader, reference: Callable[[str], Reference], true_diagram: Callable[[str], TrueDiagram]
) -> dict[str, Entry]:
    """Return the answers that later ones may follow from, by part."""
    entries = {}
    for part, question in reader.questions.items():
        if part not in reader.texts or question.ask.answer_form not in ("number", "diagram"):
            continue
        try:
            reading = reader.read(part)
        except UnreadableError:
            continue
        if reading is None:
            continue
        if reading.drawing:
            entries[part] = Entry(all(true_diagram(part).correct_stretches(reading.drawing)), drawing=reading.drawing)
            continue
        value = value_of(reading.tree, reader.variant.values, question) if reading.tree else reading.value
        if value is not None and math.isfinite(value) and not reader.has_wrong_dimension(part):
            figures = _FIGURES_OF_A_FORMULA if reading.tree else reading.figures
            entries[part] = Entry(matches(question, reference(part), value), value, figures)
    return entries


class Submission:
    """A student's answers on one working.

    Attributes:
        working: The steps.
        entries: The answers.
        own_values: For each answer, the steps that it stands for, with the student's values in base units. Of a
            drawing, these are its wrong ordinates.
    """

    def __init__(
        self, working: Working, entries: Mapping[str, Entry], true_diagram: Callable[[str], TrueDiagram]
    ) -> None:
        self.working = working
        self.entries = entries
        self.true_diagram = true_diagram
        self.own_values = {part: dict(self._own_values(part, entry)) for part, entry in entries.items()}
        self._above: dict[Step, frozenset[str]] = {}

    def steps_of(self, part: str) -> list[Step]:
        """Return the steps that give a part: one for a number, and the ordinates of a diagram."""
        if part in self.working.answers:
            return [self.working.answers[part].origin]
        return list(self.working.drawings[part].step.follows) if part in self.working.drawings else []

    def values_from(self, parts: Iterable[str]) -> dict[Step, float]:
        """Return the student's values for the steps of some parts. Where two share a step, the later counts."""
        return {step: value for part in parts for step, value in self.own_values[part].items()}

    @cached_property
    def order(self) -> dict[str, int]:
        """The place of each part in the working. It comes after those that it rests on, and else as on the page."""
        placed: dict[str, int] = {}
        parts = {part: set(self.steps_of(part)) for part in self.working.questions}
        waiting = list(reversed(parts))
        opened = set()
        while waiting:
            part = waiting.pop()
            if part in opened:
                placed.setdefault(part, len(placed))
                continue
            opened.add(part)
            above = frozenset().union(*map(self._parts_above, parts[part]))
            # A diagram rests on its own ordinates, so for them the page decides.
            earlier = [other for other in parts if other in above - opened and not self._holds(other, parts[part])]
            waiting += [part, *reversed(earlier)]
        return placed

    def earlier_than(self, part: str) -> list[str]:
        """Return the answered parts that come before one in the working, in their order."""
        earlier = [other for other in self.entries if self.order[other] < self.order[part]]
        return sorted(earlier, key=self.order.__getitem__)

    def rests_on(self, formulas: Iterable[Expr], *, substitutes: bool = False) -> set[str]:
        """Return the asked parts whose values enter some formulas, at once or through other steps."""
        steps = leaves_of(formulas).steps
        if substitutes:
            steps = [
                other
                for step in with_ancestors(steps)
                for other in (step.equations.unknowns if step.equations else [step])
            ]
        parts = {part for step in steps for part in (*self._parts_at.get(step, ()), *self._parts_above(step))}
        # A wrong drawing counts only where one of its wrong ordinates enters.
        drawings = [part for part in parts if part in self.working.drawings and self.own_values.get(part)]
        if drawings:
            ancestors = set(with_ancestors(steps))
            parts -= {part for part in drawings if ancestors.isdisjoint(self.own_values[part])}
        return parts

    @cached_property
    def twins(self) -> dict[str, tuple[Step, int]]:
        """For a wrongly answered `formula` that the author wrote for a step of the working: that step, and its sign."""
        working = self.working
        twins = {}
        for part, entry in self.entries.items():
            if entry.is_right or not isinstance(working.questions[part].ask, Calculation):
                continue
            written = working.answers[part].step
            others = [step for other in working.questions if other != part for step in self.steps_of(other)]
            for step in with_ancestors(others):
                is_equal = math.isclose(abs(step.value), abs(written.value), rel_tol=1e-9) and step.value
                if not is_equal or step in with_ancestors([written]):
                    continue
                if step.describe().dimension == written.describe().dimension:
                    twins[part] = (step, 1 if step.value * written.value > 0 else -1)
                    break
        return twins

    @cached_property
    def _parts_at(self) -> dict[Step, list[str]]:
        parts: dict[Step, list[str]] = {}
        for part in self.working.questions:
            steps = self.steps_of(part)
            if part in self.working.answers:
                steps.append(self.working.answers[part].step)
            if part in self.twins:
                steps.append(self.twins[part][0])
            for step in dict.fromkeys(steps):
                parts.setdefault(step, []).append(part)
        return parts

    def _holds(self, part: str, steps: set[Step]) -> bool:
        return part in self.working.drawings and not steps.isdisjoint(self.steps_of(part))

    def _parts_above(self, last: Step) -> frozenset[str]:
        """Return the parts whose steps a step rests on. A chain of steps may be too long for recursion."""
        above = self._above
        waiting = [last]
        while waiting:
            step = waiting.pop()
            if step in above:
                continue
            if missing := [earlier for earlier in step.inputs if earlier not in above]:
                waiting += [step, *missing]
                continue
            parts: frozenset[str] = frozenset()
            for earlier in step.inputs:
                parts = parts.union(above[earlier], self._parts_at.get(earlier, ()))
            above[step] = parts
        return above[last]

    def _own_values(self, part: str, entry: Entry) -> Iterator[tuple[Step, float]]:
        working = self.working
        if entry.drawing is None:
            answer = working.answers[part]
            if not answer.scale:
                return
            value = entry.value / answer.scale
            yield answer.origin, value / answer.sign
            yield answer.step, value
            if part in self.twins:
                yield self.twins[part][0], value * self.twins[part][1]
        elif part in working.drawings and not entry.is_right:
            factor = working.questions[part].unit.factor
            allowed = self.true_diagram(part).allowed * factor
            for drawn, ordinates in zip(entry.drawing, working.drawings[part].stretches, strict=True):
                for drawn_value, ordinate in zip((drawn.start, drawn.end, drawn.middle), ordinates, strict=True):
                    if drawn_value is None or ordinate is None or abs(drawn_value * factor - ordinate.value) <= allowed:
                        continue
                    if multiple := as_multiple(ordinate):
                        yield multiple[0], drawn_value * factor / multiple[1]
