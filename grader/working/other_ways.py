"""The other ways through a problem on which a part would follow differently from some wrong ones."""

from collections.abc import Iterator, Sequence

from grader.questions.diagram import Diagram
from grader.questions.displacement import Displacement
from grader.questions.distance_change import DistanceChange
from grader.questions.energy import Energy
from grader.questions.force_method import CanonicalEquations
from grader.questions.influence import Influence
from grader.questions.max_moment import MaxMoment
from grader.questions.mohr_term import MohrTerm
from grader.questions.reaction import Reaction
from grader.questions.relative_rotation import RelativeRotation
from grader.questions.section_force import SectionForce
from grader.working.context import Choices, Context
from grader.working.statics.degree import MOST_FOR_OTHER_WAYS, degree

_FORCES = (Reaction, SectionForce)
# These rest on many ordinates, which a student takes all from one side.
_FROM_ORDINATES = (MaxMoment, Displacement, DistanceChange, RelativeRotation, MohrTerm, Energy)


def other_ways(context: Context, part: str, wrong_parts: Sequence[str]) -> Iterator[Choices]:
    """Yield the choices worth trying for a part, given the earlier parts that are wrong.

    Each costs a whole working, so one that could not make a difference is left out.
    """
    question = context.questions[part]
    structure = context.model.structure
    ask = question.ask.of if isinstance(question.ask, Influence) else question.ask
    if not isinstance(ask, (*_FORCES, *_FROM_ORDINATES, Diagram)) or degree(structure) > MOST_FOR_OTHER_WAYS:
        return
    wrong = [context.questions[other] for other in wrong_parts]
    wrong_asks = [other.ask.of if isinstance(other.ask, Influence) else other.ask for other in wrong]
    wrong_forces = [other for other in wrong_asks if isinstance(other, _FORCES)]
    if degree(structure):
        groups = dict.fromkeys(other.group for other in wrong if isinstance(other.ask, CanonicalEquations))
        all_groups = {other.group: other.ask.listed_redundants for other in context.questions.values()}
        lists = {redundants for redundants in all_groups.values() if redundants}
        if len(lists) > 1:
            yield from (Choices(redundants_of=group) for group in groups)
        if wrong_forces and not context.has_asked_redundants:
            yield Choices(redundants_of="")
    if isinstance(ask, _FROM_ORDINATES) and any(isinstance(other, Reaction) for other in wrong_forces):
        yield Choices(side="before")
        yield Choices(side="after")
    bars = {name for name, member in structure.members.items() if member.bar}
    is_of_bar = isinstance(ask, SectionForce) and ask.place.member in bars
    if len(bars) > 2 and is_of_bar and wrong_forces:
        yield Choices(truss="joints")
        yield Choices(truss="sections")
