"""The questions `ask: end_moments` and `distribution_factors`, which are views of the displacement method."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property, partial
from typing import NamedTuple, Self

from grader.errors import quoted
from grader.file_format.entries import Entry
from grader.file_format.formulas import Values
from grader.i18n import gettext as _
from grader.quantities.units import MOMENT, Unit, base_unit
from grader.questions.case import Case, Value
from grader.questions.kind import Definitions, MultipartKind, Sense
from grader.questions.redundants import on_first_stable_variant
from grader.questions.unknowns import Unknowns, read_unknowns
from solver import NodeLoad, Structure
from solver.displacement_method import Restraint, end_moment
from solver.displacement_method.choice import rigidly_joined


class MemberEnd(NamedTuple):
    member: str
    node: str


@dataclass(frozen=True)
class AtMemberEnds(MultipartKind):
    """A question with one part for each of some member ends, named as in AB_A."""

    suits = ("plane",)

    answer_form = "number"
    figure = "restraints"

    unknowns: Unknowns
    ends: tuple[MemberEnd, ...]

    @cached_property
    def cells(self) -> dict[str, MemberEnd]:
        """The end that each part is about."""
        return {f"{end.member}_{end.node}": end for end in self.ends}

    @property
    def listed_unknowns(self) -> Unknowns:
        return self.unknowns

    def verify(self, case: Case) -> None:
        self.unknowns.verify(case)

    def _held_in_words(self, structure: Structure) -> str:
        if not self.unknowns.restraints:
            return ""
        words = _("Added restraints stop these movements, and no others: {movements}.")
        return words.format(movements="; ".join(self.unknowns.names(structure)))


@dataclass(frozen=True)
class EndMoments(AtMemberEnds, names=("end_moments",)):
    """The moments that the nodes put on the members' ends. With `is_fixed`, those of the restrained structure."""

    optional = ("members", "stage", "positive", "unknowns")

    is_fixed: bool

    @classmethod
    def read(cls, fields: Mapping[str, Entry], definitions: Definitions) -> Self:
        unknowns = read_unknowns(fields, definitions)
        is_fixed = "stage" in fields and fields["stage"].word(("final", "fixed")) == "fixed"
        clamps = unknowns.restraints if is_fixed else ()
        ends = on_first_stable_variant(definitions, partial(_ends_with_moments, clamps))
        if "members" not in fields:
            return cls(unknowns, ends, is_fixed)
        listed = []
        for item in fields["members"].items():
            member = definitions.member(item)
            member_ends = [end for end in ends if end.member == member]
            if not member_ends:
                message = _("Member {member} has no end moment, as both its ends are free to turn. Leave it out.")
                raise item.error(message.format(member=quoted(member)))
            listed += member_ends
        return cls(unknowns, tuple(listed), is_fixed)

    @property
    def draws_unknowns(self) -> bool:
        return self.is_fixed

    def units(self) -> Mapping[str, Unit]:
        return dict.fromkeys(self.cells, base_unit(MOMENT))

    def symbol_name(self, name: str) -> str:
        return f"M_{name}"

    def reference(self, case: Case) -> Value:
        end = self.cells[self.part]
        if not self.is_fixed:
            return case.of_kind(self.unknowns.turn * end_moment(case.solution, *end), "moment")
        state = self.unknowns.method(case).load_state
        moment = self.unknowns.turn * end_moment(state, *end)
        return case.with_zero_band(moment, lambda: max(state.largest.moment, case.solution.largest.moment))

    def introduction(self, structure: Structure, values: Values) -> str:
        words = _("An end moment is the moment that acts on the end of a member, {sense}.")
        meaning = words.format(sense=self.unknowns.turning_sense(structure).words)
        if not self.is_fixed:
            return meaning
        return f"{self._held_in_words(structure)} {meaning}".strip()

    def wording(self, structure: Structure, values: Values) -> str:
        if self.is_fixed:
            words = _("Find the fixed-end moment of member {member} at {node}.")
        else:
            words = _("Find the end moment of member {member} at {node}.")
        return words.format(**self.cells[self.part]._asdict())

    def sense(self, structure: Structure, values: Values) -> Sense:
        return self.unknowns.turning_sense(structure)


@dataclass(frozen=True)
class DistributionFactors(AtMemberEnds, names=("distribution_factors",)):
    """The share of a couple on a joint that each member takes, while the other joints are held."""

    optional = ("nodes", "unknowns")
    has_causes = False

    @classmethod
    def read(cls, fields: Mapping[str, Entry], definitions: Definitions) -> Self:
        unknowns = read_unknowns(fields, definitions)
        joints = [restraint.node for restraint in unknowns.restraints if restraint.along == "rz"]
        if "nodes" in fields:
            joints = [_read_joint(item, joints, definitions) for item in fields["nodes"].items()]
        elif not joints:
            raise definitions.entry.error(_("No joint turns, so there is nothing to distribute."))

        def ends_at_joints(structure: Structure) -> tuple[MemberEnd, ...]:
            return tuple(MemberEnd(member, node) for node in joints for member in rigidly_joined(structure, node))

        return cls(unknowns, on_first_stable_variant(definitions, ends_at_joints))

    @property
    def takes_times(self) -> bool:
        return False

    @property
    def asks_stiffness(self) -> bool:
        return True

    @property
    def has_fixed_sign(self) -> bool:
        return True

    def units(self) -> Mapping[str, Unit]:
        return dict.fromkeys(self.cells, Unit())

    def symbol_name(self, name: str) -> str:
        return f"mu_{name}"

    def reference(self, case: Case) -> Value:
        return case.with_zero_band(self.unknowns.method(case).distribution_factor(*self.cells[self.part]), lambda: 1)

    def introduction(self, structure: Structure, values: Values) -> str:
        meaning = _(
            "A distribution factor is the share of a couple on a joint that a member takes when that joint alone is "
            "released."
        )
        return f"{self._held_in_words(structure)} {meaning}"

    def wording(self, structure: Structure, values: Values) -> str:
        words = _("Find the distribution factor of member {member} at {node}.")
        return words.format(**self.cells[self.part]._asdict())


def _read_joint(entry: Entry, joints: list[str], definitions: Definitions) -> str:
    node = definitions.node(entry)
    if node not in joints:
        message = _("The rotation of {node} is not an unknown. Leave the node out, or list it under “unknowns”.")
        raise entry.error(message.format(node=quoted(node)))
    return node


def _ends_with_moments(added: tuple[Restraint, ...], structure: Structure) -> tuple[MemberEnd, ...]:
    """Return the member ends, without those that a hinge, a pin or a free tip leaves with no moment."""
    turned_against = {restraint.node for restraint in added if restraint.along == "rz"}
    turned_against |= {node for node, support in structure.supports.items() if support.restrains("rz")}
    turned_against |= {load.node for load in structure.loads if isinstance(load, NodeLoad) and load.M}
    ends = []
    for name, member in structure.members.items():
        for node in member.start, member.end:
            joined = rigidly_joined(structure, node)
            if name in joined and (len(joined) > 1 or node in turned_against):
                ends.append(MemberEnd(name, node))
    return tuple(ends)
