"""The question `ask: diagram`."""

from collections.abc import Mapping
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple, Self

from grader.file_format.entries import Entry
from grader.file_format.formulas import Values
from grader.i18n import gettext as _
from grader.quantities.units import FORCE, MOMENT, Unit, base_unit
from grader.questions.case import Case, Value
from grader.questions.kind import Definitions
from grader.questions.response import Response
from grader.questions.section_force import read_force
from solver import Structure
from solver.loads import SortedLoads
from solver.members.places import Places
from solver.model import Release

_MOST_MEMBERS = 40


class Stretch(NamedTuple):
    member: str
    start: float
    end: float


@dataclass(frozen=True)
class Diagram(Response, names=("diagram",)):
    required = ("of",)
    optional = ("members",)

    answer_form = "diagram"
    figure = "none"

    force: Release
    members: tuple[str, ...]
    on_shaft: bool

    @classmethod
    def read(cls, fields: Mapping[str, Entry], definitions: Definitions) -> Self:
        force = read_force(fields["of"], definitions)
        structure = definitions.structure
        loaded = {load.target for load in structure.loads if load.kind in ("point", "spread")}
        # A bar has no moment or shear to draw unless a load stands on it.
        members = [
            name for name, member in structure.members.items() if force == "axial" or not member.bar or name in loaded
        ]
        if "members" in fields:
            members = list(dict.fromkeys(map(definitions.member, fields["members"].items())))
        if not 0 < len(members) <= _MOST_MEMBERS:
            message = _("A diagram needs from 1 to {count} members that carry this force. List them under “members”.")
            raise definitions.entry.error(message.format(count=_MOST_MEMBERS), "limit" if members else "invalid")
        return cls(force, tuple(members), definitions.is_shaft)

    @property
    def unit(self) -> Unit:
        return self.in_state(base_unit(MOMENT if self.force == "moment" or self.on_shaft else FORCE))

    @property
    def takes_times(self) -> bool:
        return False

    def stretches(self, case: Case) -> list[Stretch]:
        """Return the stretches between the key sections, which the loads give without solving anything."""
        acting = SortedLoads(case.structure.loads if case.loads is None else case.loads)
        sections = {name: Places(case.structure.axis(name).length, acting.on(name)) for name in self.members}
        return [Stretch(name, *ends) for name, places in sections.items() for ends in pairwise(places.key_sections())]

    def reference(self, case: Case) -> Value:
        """Solve the structure to show that there is a diagram, and return 0, as there is no one number."""
        case.solve()
        return Value(0)

    def wording(self, structure: Structure, values: Values) -> str:
        if self.on_shaft:
            return _("Draw the torque diagram. A torque is positive when its vector points out of the section.")
        return {
            "moment": _("Draw the bending moment diagram, on the stretched side."),
            "shear": _("Draw the shear force diagram. A shear force is positive when it turns the element clockwise."),
            "axial": _("Draw the axial force diagram. Tension is positive."),
        }[self.force]
