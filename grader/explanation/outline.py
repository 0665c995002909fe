"""The order of a worked solution: the stages that each of its sections has, and the steps under each."""

from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from typing import NamedTuple

from grader.working.algebra.steps import Description, Stage, Step
from grader.working.displacement_method.method import RestrainedSystem
from grader.working.force_method.method import PrimarySystem
from grader.working.listing import needed
from grader.working.mohr.diagrams import StretchDiagram
from grader.working.mohr.integral import Integral
from grader.working.statics.determinate import DeterminateState
from grader.working.statics.state import State


class Passage(NamedTuple):
    """Steps that stand together under the heading of their stage. `ends_stage` if no more of it come later."""

    stage: Stage
    steps: list[Step]
    ends_stage: bool


class Outline:
    """The steps of a solution in the order of print.

    A section has what its results need. A state or an integral that only serves them is given whole at once.

    Args:
        results: The steps that each section must reach.

    Attributes:
        descriptions: That of every step that is printed.
        sections: The passages of each section. They leave out the factors of products, which `is_factor` tells.
    """

    def __init__(self, results: Sequence[Sequence[Step]]) -> None:
        steps = sorted(_with_needs(step for section in results for step in section), key=_serial)
        self.descriptions: dict[Step, Description] = {step: step.describe() for step in steps}
        self._needs = cache(self._find_needs)
        self._left: dict[Stage, list[Step]] = {}
        for step in steps:
            if not self.is_factor(step):
                self._left.setdefault(step.stage, []).append(step)
        self._listed: set[Step] = set()
        self._ended: set[Stage] = set()
        self.sections = [list(self._passages(section)) for section in results]

    def is_factor(self, step: Step) -> bool:
        """Return whether a step is an area or an ordinate, which is printed with the first product that has it."""
        figure = self.descriptions[step].figure
        return type(figure) is tuple and isinstance(figure[0], StretchDiagram)

    def _find_needs(self, step: Step) -> list[Step]:
        needs = []
        for earlier in needed(step):
            needs += self._needs(earlier) if self.is_factor(earlier) else [earlier]
        return needs

    def _passages(self, results: Sequence[Step]) -> Iterator[Passage]:
        wanted = self._wanted(results)
        stages = self._in_order(
            (step.stage for step in sorted(wanted, key=_serial) if not self.is_factor(step)), wanted
        )
        while stages:
            # The first stage is ready, unless two stages need each other.
            stage, steps = next(
                (stage, steps)
                for stage in stages
                if (steps := self._take_ready(stage, wanted)) or wanted.isdisjoint(self._left.get(stage, ()))
            )
            left = self._left.get(stage, [])
            if wanted.isdisjoint(left):
                stages.remove(stage)
            if steps or not (left or stage in self._ended):
                yield Passage(stage, steps, not left)
            if not left:
                self._ended.add(stage)

    def _wanted(self, results: Sequence[Step]) -> set[Step]:
        """Return the steps that a section is the first to need, and the rest of each stage that only serves it."""
        taken = {step.stage for step in results}
        taken.update(other.stage for step in results if is_of_question(step.stage) for other in needed(step))
        wanted = _with_needs(results) - self._listed
        served: set[Stage] = set()
        while True:
            stages = {step.stage for step in wanted if not self.is_factor(step)}
            states = {state for stage in stages for state in _multiplied(stage)}
            serving = ({stage for stage in stages - taken if stage.subject} | states) - served
            if not serving:
                return wanted
            served |= serving
            wanted |= _with_needs(step for stage in serving for step in self._left.get(stage, ())) - self._listed

    def _in_order(self, last: Iterable[Stage], wanted: set[Step]) -> list[Stage]:
        """Return some stages and those that they need, each as late as it can be.

        So the states of a primary system stand together, and then their products, and a later unit state after them.
        """
        before: dict[Stage, list[Stage]] = {}
        waiting = list(last)
        while waiting:
            stage = waiting.pop()
            if stage not in before:
                before[stage] = self._stages_before(stage, wanted)
                waiting += before[stage]
        ordered: list[Stage] = []
        while before:
            in_use = {other for others in before.values() for other in others}
            layer = [stage for stage in before if stage not in in_use] or [max(before, key=self._last_serial)]
            ordered[:0] = sorted(layer, key=self._rank)
            before = {stage: others for stage, others in before.items() if stage not in layer}
        return ordered

    def _stages_before(self, stage: Stage, wanted: set[Step]) -> list[Stage]:
        steps = [step for step in self._left.get(stage, ()) if step in wanted]
        stages = {other.stage: None for step in steps for other in self._needs(step) if other in wanted}
        if steps:
            # A state may be so plain that it has no step, and its diagram is still wanted.
            stages |= dict.fromkeys(_multiplied(stage))
        if isinstance(stage.subject, DeterminateState):
            stages |= {choice: None for choice in self._left if _is_choice_of(choice, stage.subject)}
        return [other for other in stages if other is not stage]

    def _rank(self, stage: Stage) -> tuple[bool, bool, float]:
        """Return what sorts stages that may come in any order: a primary system first, and unit states last."""
        is_unit_state = isinstance(stage.subject, State) and stage.subject.case.is_unit
        is_later = not isinstance(stage.subject, PrimarySystem | RestrainedSystem)
        return is_later, is_unit_state, min(map(_serial, self._left.get(stage, ())), default=float("inf"))

    def _last_serial(self, stage: Stage) -> int:
        return max(map(_serial, self._left.get(stage, ())), default=0)

    def _take_ready(self, stage: Stage, wanted: set[Step]) -> list[Step]:
        """Mark as listed, and return, the wanted steps of a stage that need nothing more from another."""
        ready = []
        for step in list(self._left.get(stage, ())):
            if step in wanted and self._listed.issuperset(self._needs(step)):
                self._listed.add(step)
                self._left[stage].remove(step)
                ready.append(step)
        if ready:
            ready += self._take_ready(stage, wanted)
        return ready


def is_of_question(stage: Stage) -> bool:
    """Return whether a stage has only the last steps of one question."""
    return isinstance(stage.subject, str)


def _multiplied(stage: Stage) -> list[Stage]:
    """Return the stages of the two states that an integral multiplies, or nothing for any other stage."""
    subject = stage.subject
    return [subject.unit.stage, subject.actual.stage] if isinstance(subject, Integral) else []


def _is_choice_of(stage: Stage, state: DeterminateState) -> bool:
    return isinstance(stage.subject, PrimarySystem) and stage.subject.freed == state.assembly.freed


def _with_needs(steps: Iterable[Step]) -> set[Step]:
    """Return the steps and all that must be shown with them."""
    found = set(steps)
    waiting = list(found)
    while waiting:
        step = waiting.pop()
        for other in [*needed(step), *(step.equations.unknowns if step.equations else ())]:
            if other not in found:
                found.add(other)
                waiting.append(other)
    return found


def _serial(step: Step) -> int:
    return step.serial
