"""The kinds of question that can also be asked of a state of a primary system."""

from dataclasses import dataclass, field

from grader.quantities.units import Unit, base_unit
from grader.questions.case import PrimaryState
from grader.questions.kind import QuestionKind


@dataclass(frozen=True)
class Response(QuestionKind):
    """A force, a displacement or a diagram: of the structure itself, or of a `state` of its primary system."""

    state: PrimaryState | None = field(default=None, kw_only=True)

    def in_state(self, unit: Unit) -> Unit:
        """Return the unit that a quantity has in this state. In a unit state it is per unit of the redundant."""
        if self.state is None or self.state.number is None:
            return unit
        return base_unit(unit.dimension / self.state.redundants.dimension(self.state.number - 1))
