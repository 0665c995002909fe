"""The redundants of a primary system, with the places of their cuts as formulas."""

from collections.abc import Iterator, Sequence

from grader.questions.reaction import Reaction
from grader.questions.redundants import CutSpec, Redundants
from grader.working.algebra.formulas import ZERO
from grader.working.context import Context
from grader.working.model.structure import Model
from grader.working.statics.bodies import Freed
from grader.working.statics.degree import degree
from solver.force_method import Cut, FreedSupport, Redundant
from solver.force_method.choice import preferred_choice, rigid_redundants, usual_candidates, usual_choices


def listed(model: Model, redundants: Redundants) -> list[Freed]:
    """Return the redundants that an author or a student gave."""
    freed = []
    for spec in redundants.specs:
        if isinstance(spec, CutSpec):
            at = model.place(spec.place)
            freed.append(Freed(Cut(spec.place.member, at.value, spec.force, spec.side), at))
        else:
            freed.append(Freed(spec))
    return freed


def chosen(model: Model, preferred: Sequence[Freed] = ()) -> list[Freed]:
    """Return redundants as a teacher would choose them, taking first those of `preferred` that will do."""
    if not degree(model.structure):
        return []
    by_redundant = {freed.redundant: freed for freed in preferred}
    choice = preferred_choice(model.structure, list(by_redundant))
    return [by_redundant.get(redundant) or _at_end_or_middle(model, redundant) for redundant in choice]


def asked_forces(context: Context) -> Iterator[Freed]:
    """Yield the asked forces as redundants. With them, a later force follows from the earlier ones by statics."""
    model = context.model
    for ask, _question in context.asked_forces():
        if isinstance(ask, Reaction):
            support = model.structure.supports[ask.node]
            if support.restrains(ask.along) and (ask.along == "rz" or not support.angle):
                yield Freed(FreedSupport(ask.node, ask.along))
        else:
            at = model.place(ask.place)
            yield Freed(Cut(ask.place.member, at.value, ask.force, ask.side), at)


def all_usual(model: Model) -> list[Freed]:
    """Return the forces that a teacher would choose redundants from, the likeliest first."""
    return [_at_end_or_middle(model, redundant) for redundant in usual_candidates(model.structure)]


def other_usual(model: Model) -> list[list[Freed]]:
    """Return a few primary systems that a person might put a unit load on."""
    choices = usual_choices(model.structure)
    return [[_at_end_or_middle(model, redundant) for redundant in choice] for choice in choices]


def completed(model: Model, freed: Sequence[Freed]) -> list[Freed]:
    """Return the redundants, followed by those that were left out because they strain only rigid parts."""
    if len(freed) == degree(model.structure):
        return list(freed)
    more = rigid_redundants(model.structure, [redundant for redundant, _at in freed])
    return [*freed, *(_at_end_or_middle(model, redundant) for redundant in more)]


def _at_end_or_middle(model: Model, redundant: Redundant) -> Freed:
    if not isinstance(redundant, Cut):
        return Freed(redundant)
    length = model.axes[redundant.member].length
    halves = round(2 * redundant.at / length.value)
    return Freed(redundant, [ZERO, length / 2, length][halves])
