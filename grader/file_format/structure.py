"""The `structure` section, and the solver's model that it gives for a set of values."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import get_args

from grader.errors import ProblemError, quoted, refusal
from grader.file_format.curves import read_point
from grader.file_format.entries import Entry
from grader.file_format.formulas import Formula, Scope, Values
from grader.file_format.limits import (
    COST_FACTOR,
    MOST_BUCKLING_MEMBERS,
    MOST_LOADS,
    MOST_LOADS_TOGETHER,
    MOST_MEMBERS,
    MOST_MEMBERS_FOR_INFLUENCE,
    MOST_SAMPLED_MEMBERS,
    MOST_WORK,
    items_up_to,
    mapping_up_to,
)
from grader.file_format.loads import LoadSpec, read_loads
from grader.file_format.members import (
    MEMBER_KEYS,
    MemberSpec,
    SupportSpec,
    known_node,
    read_member,
    read_shaft_support,
    read_support,
)
from grader.i18n import gettext as _
from solver import ModelError, Structure
from solver.exact import exactly
from solver.model import Analysis, StructureKind
from solver.validation import validate

_ANALYSES: tuple[Analysis, ...] = get_args(Analysis)
_KINDS: tuple[StructureKind, ...] = get_args(StructureKind)
_LONGEST_NAME = 40


@dataclass(frozen=True)
class StructureSpec:
    """A structure, with formulas where the solver has numbers.

    `loads` matches the built structure's loads one for one.
    """

    line: int
    nodes: Mapping[str, tuple[Formula, Formula]]
    members: Mapping[str, MemberSpec]
    supports: Mapping[str, SupportSpec]
    hinges: frozenset[str]
    loads: tuple[LoadSpec, ...]
    analysis: Analysis = "first_order"
    kind: StructureKind = "plane"

    def build_unchecked(self, values: Values) -> Structure:
        """Return the solver's structure for a set of values, without its loads and without validating it."""
        return Structure(
            nodes={name: (x.value(values), y.value(values)) for name, (x, y) in self.nodes.items()},
            members={name: member.build(values) for name, member in self.members.items()},
            supports={name: support.build(values) for name, support in self.supports.items()},
            hinges=self.hinges,
            analysis=self.analysis,
            kind=self.kind,
        )

    def build(self, values: Values) -> Structure:
        """Return the solver's structure for a set of values.

        Raises:
            ProblemError: The structure is not valid. The error has the line of the part at fault.
        """
        unloaded = self.build_unchecked(values)
        if self is NO_STRUCTURE:
            return unloaded
        if unloaded.is_exact:
            # Its twin in floats has been checked.
            unloaded = exactly(unloaded)
            return exactly(self._with_loads(unloaded, values))
        try:
            # Places on members can be computed only once the members are known to have a length.
            validate(unloaded)
            structure = self._with_loads(unloaded, values)
            validate(structure)
        except ModelError as error:
            raise refusal(error, self._line(error.place)) from None
        return structure

    def _with_loads(self, unloaded: Structure, values: Values) -> Structure:
        return replace(unloaded, loads=tuple(load.build(unloaded, values) for load in self.loads))

    def _line(self, place: tuple[str | int, ...]) -> int:
        """Return the line of the part that a solver's error names."""
        match place:
            case ("nodes", str(name)):
                return self.nodes[name][0].line
            case ("members", str(name)):
                return self.members[name].line
            case ("supports", str(name)):
                return self.supports[name].line
            case ("loads", int(index)):
                return self.loads[index].line
        return self.line


# What a problem without a structure has in its place.
NO_STRUCTURE = StructureSpec(1, {}, {}, {}, frozenset(), ())


def read_structure(section: Entry, scope: Scope) -> StructureSpec:
    """Return the structure of a file. What depends on the values of the parameters is checked when it is built."""
    fields = section.fields(("nodes", "members"), ("supports", "defaults", "hinges", "loads", "analysis", "kind"))
    analysis = fields["analysis"].word(_ANALYSES) if "analysis" in fields else "first_order"
    kind = fields["kind"].word(_KINDS) if "kind" in fields else "plane"
    is_shaft = kind == "shaft"
    empty_sections = {key: Entry(key, section.line, None) for key in ("supports", "defaults", "hinges", "loads")}
    fields = empty_sections | fields

    nodes = {name: read_point(entry, scope) for name, entry in _named_entries(fields["nodes"]).items()}
    defaults = fields["defaults"].fields((), MEMBER_KEYS)
    members = {
        name: read_member(entry, defaults, nodes, scope, is_shaft=is_shaft)
        for name, entry in _named_entries(fields["members"]).items()
    }
    supports = {}
    for name, entry in fields["supports"].mapping().items():
        node = known_node(name, entry, nodes)
        supports[node] = read_shaft_support(entry, scope) if is_shaft else read_support(entry, scope)
    hinges = frozenset(known_node(item.text(), item, nodes) for item in fields["hinges"].items())
    loads: list[LoadSpec] = []
    for item in items_up_to(MOST_LOADS, fields["loads"]):
        loads += read_loads(item, nodes, members, supports, scope, is_shaft=is_shaft)
    structure = StructureSpec(section.line, nodes, members, supports, hinges, tuple(loads), analysis, kind)
    refuse_costly_structure(structure)
    return structure


def _named_entries(section: Entry) -> dict[str, Entry]:
    entries = mapping_up_to(MOST_MEMBERS, section)
    if not entries:
        raise section.error(_("{key} is empty. Add at least one.").format(key=quoted(section.key)))
    for name, entry in entries.items():
        check_name(name, entry)
    return entries


def check_name(name: str, entry: Entry) -> None:
    """Refuse a name that is blank, too long or has unprintable characters."""
    if not name.strip() or not name.isprintable() or len(name) > _LONGEST_NAME:
        raise entry.error(
            _("{name} cannot be a name. Use 1 to {count} visible characters.").format(
                name=quoted(name), count=_LONGEST_NAME
            )
        )


def refuse_costly_structure(structure: StructureSpec) -> None:
    """Refuse too many members that are integrated numerically, or too many loads on one node or member."""
    if _count_sampled_members(structure) > MOST_SAMPLED_MEMBERS:
        message = _("A structure can have {count} members at most that are curved or have a varying EI.")
        raise ProblemError(message.format(count=MOST_SAMPLED_MEMBERS), structure.line, "limit")
    counts: Counter[tuple[str, str]] = Counter()
    for load in structure.loads:
        # A node and a member may have the same name.
        target_kind = "node" if load.kind in ("node", "settlement") else "member"
        counts[target_kind, load.target] += 1
        if counts[target_kind, load.target] > MOST_LOADS_TOGETHER:
            message = _("{name} has more than {count} loads on it. Add some of them up.")
            raise ProblemError(message.format(name=quoted(load.target), count=MOST_LOADS_TOGETHER), load.line, "limit")


def refuse_costly_questions(section: Entry, structure: StructureSpec) -> None:
    """Refuse questions that would take too long on a structure of this size.

    Each question may need a solution and figures of its own, so the limits on its factors do not bound the work.
    """
    questions = section.mapping().values()
    asks = []
    for question in questions:
        if isinstance(question.content, dict) and "ask" in question.content:
            asks.append(question.content["ask"].content)
    is_second_order = structure.analysis == "second_order"
    if is_second_order and "influence" in asks and len(structure.members) > MOST_MEMBERS_FOR_INFLUENCE:
        message = _("An influence line in second order takes a structure of {count} members at most.")
        raise ProblemError(message.format(count=MOST_MEMBERS_FOR_INFLUENCE), structure.line, "limit")
    buckles = is_second_order or "critical_factor" in asks
    if buckles and len(structure.members) > MOST_BUCKLING_MEMBERS:
        message = _("Second order and a critical factor take a structure of {count} members at most.")
        raise ProblemError(message.format(count=MOST_BUCKLING_MEMBERS), structure.line, "limit")

    size = len(structure.members) + (COST_FACTOR - 1) * _count_sampled_members(structure) + len(structure.loads)
    if buckles:
        size *= COST_FACTOR
    weighted_questions = len(questions) + (COST_FACTOR - 1) * asks.count("influence")
    if size * weighted_questions > MOST_WORK:
        message = _(
            "A structure of this size can have {count} questions at most, and an influence line counts as {weight}. "
            "Split the problem in two."
        )
        raise section.error(message.format(count=MOST_WORK // size, weight=COST_FACTOR), "limit")


def _count_sampled_members(structure: StructureSpec) -> int:
    """Count the members that are integrated numerically."""
    return sum(1 for member in structure.members.values() if member.curve or member.varies)
