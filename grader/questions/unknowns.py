"""The `unknowns` of the displacement method, and the key `positive` that turns their rotations."""

from collections.abc import Mapping
from dataclasses import dataclass

from grader.file_format.entries import Entry
from grader.file_format.formulas import Values
from grader.i18n import gettext as _
from grader.quantities.units import FORCE, MOMENT, Dimension
from grader.questions.case import Case
from grader.questions.displacement import Displacement
from grader.questions.kind import Definitions, Sense, defined, global_sense, subscript
from grader.questions.redundants import on_first_stable_variant
from solver import Structure
from solver.displacement_method import DisplacementMethod, Restraint, choose_restraints

_MOST_UNKNOWNS = 20


@dataclass(frozen=True)
class Unknowns:
    """The added restraints of a question, in the order of Z₁, Z₂ and so on.

    With `is_clockwise`, rotations and moments are positive clockwise. The solver's never are.
    """

    restraints: tuple[Restraint, ...]
    on_shaft: bool
    is_clockwise: bool = False

    def method(self, case: Case) -> DisplacementMethod:
        """Return the solver's method on these restraints, built once for all parts."""
        return case.once(
            (DisplacementMethod, self.restraints),
            lambda: DisplacementMethod(case.structure, self.restraints, loads=case.loads),
        )

    def verify(self, case: Case) -> None:
        """Raise unless the unknowns are the movements that the direct route finds."""
        case.once(
            ("verified unknowns", self.restraints),
            lambda: self.method(case).cross_check(case.solve_cache.solution(case.load_filter)),
        )

    def is_rotation(self, index: int) -> bool:
        return self.on_shaft or self.restraints[index].along == "rz"

    def dimension(self, index: int) -> Dimension:
        """Return the dimension of a restraint's reaction."""
        return MOMENT if self.is_rotation(index) else FORCE

    @property
    def turn(self) -> int:
        """The factor from a counter-clockwise moment or rotation to a positive one."""
        return -1 if self.is_clockwise else 1

    def sign(self, index: int) -> int:
        """Return the factor from the solver's direction of a restraint to the question's."""
        return self.turn if self.restraints[index].along == "rz" else 1

    def turning_sense(self, structure: Structure) -> Sense:
        """Return the positive direction of moments and rotations."""
        if self.is_clockwise:
            return Sense("clockwise", _("positive clockwise"))
        return global_sense("rz", structure)

    def sense(self, index: int, structure: Structure) -> Sense:
        along = self.restraints[index].along
        return self.turning_sense(structure) if along == "rz" else global_sense(along, structure)

    def names(self, structure: Structure) -> list[str]:
        """Return each movement in words."""
        movements = (Displacement(restraint.node, restraint.along, self.on_shaft) for restraint in self.restraints)
        return [movement.in_words(structure, {}) for movement in movements]

    def listed(self, structure: Structure, values: Values) -> str:
        """Return the unknowns in words, each with its symbol and its positive direction."""
        return "; ".join(
            defined("Z" + subscript(index + 1), f"{name}, {self.sense(index, structure).words}")
            for index, name in enumerate(self.names(structure))
        )


def read_unknowns(fields: Mapping[str, Entry], definitions: Definitions) -> Unknowns:
    """Read the keys “unknowns” and “positive”. Without the first, the solver chooses."""
    if definitions.structure.analysis != "first_order":
        raise definitions.entry.error(_("The displacement method is offered only in a first-order analysis."))
    if "unknowns" in fields:
        restraints = tuple(_read_one(item, definitions) for item in fields["unknowns"].items())
    else:
        restraints = on_first_stable_variant(definitions, choose_restraints)
    if len(restraints) > _MOST_UNKNOWNS:
        message = _("A question can have {count} unknowns at most.").format(count=_MOST_UNKNOWNS)
        raise definitions.entry.error(message, "limit")
    is_clockwise = "positive" in fields and fields["positive"].word(("counter-clockwise", "clockwise")) == "clockwise"
    if is_clockwise and definitions.is_shaft:
        raise fields["positive"].error(_("A twist is positive when its vector points to the right. Remove “positive”."))
    return Unknowns(restraints, definitions.is_shaft, is_clockwise)


def _read_one(entry: Entry, definitions: Definitions) -> Restraint:
    fields = entry.fields(("node",), ("along",))
    return Restraint(definitions.node(fields["node"]), definitions.direction(fields, entry))
