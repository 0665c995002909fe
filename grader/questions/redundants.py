"""The `redundants` of a question, with expressions where the solver has numbers."""

from dataclasses import dataclass

from grader.errors import NoVariantError, ProblemError, refusal
from grader.file_format.entries import Entry
from grader.file_format.formulas import Values
from grader.file_format.loads import known_support
from grader.file_format.places import Place
from grader.i18n import gettext as _
from grader.quantities.units import FORCE, MOMENT, Dimension
from grader.questions.kind import (
    Definitions,
    Sense,
    defined,
    global_sense,
    has_one_force,
    subscript,
)
from grader.questions.place_words import place_in_words, side_in_words
from grader.questions.section_force import SIDES, read_force, section_sense
from solver import PointLoad, SolverError, Structure
from solver.axes import SAME_PLACE
from solver.force_method import Cut, FreedSupport, Redundant, choose_redundants
from solver.model import Release, Side

_MOST_REDUNDANTS = 30
_SEEDS_TO_TRY = 20


@dataclass(frozen=True)
class CutSpec:
    place: Place
    force: Release
    side: Side | None = None


@dataclass(frozen=True)
class Redundants:
    each: tuple[FreedSupport | CutSpec, ...]
    on_shaft: bool

    def build(self, structure: Structure, values: Values) -> tuple[Redundant, ...]:
        return tuple(
            Cut(each.place.member, each.place.distance(structure, values), each.force, each.side)
            if isinstance(each, CutSpec)
            else each
            for each in self.each
        )

    @property
    def sections(self) -> tuple[Place, ...]:
        return tuple(each.place for each in self.each if isinstance(each, CutSpec) and not each.place.at_middle)

    def is_moment(self, index: int) -> bool:
        each = self.each[index]
        return self.on_shaft or (each.force == "moment" if isinstance(each, CutSpec) else each.along == "rz")

    def dimension(self, index: int) -> Dimension:
        return MOMENT if self.is_moment(index) else FORCE

    def sense(self, index: int, structure: Structure, values: Values) -> Sense:
        each = self.each[index]
        if isinstance(each, CutSpec):
            return section_sense(each.force, each.place, structure, values)
        if (angle := structure.supports[each.node].angle) and each.along != "rz":
            return Sense(each.along, _("positive along the arrow"), angle)
        return global_sense(each.along, structure)

    def in_words(self, structure: Structure, values: Values) -> str:
        if len(self.each) == 1:
            return _("Take as the redundant {redundant}.").format(redundant=self.listed(structure, values))
        return (
            _("Take these redundants: {redundants}.").format(redundants=self.listed(structure, values))
            if self.each
            else ""
        )

    def listed(self, structure: Structure, values: Values) -> str:
        return "; ".join(
            defined("X" + subscript(number), words) for number, words in enumerate(self.names(structure, values), 1)
        )

    def names(self, structure: Structure, values: Values) -> list[str]:
        return [self._named(each, structure, values) for each in self.each]

    def _named(self, each: FreedSupport | CutSpec, structure: Structure, values: Values) -> str:
        if isinstance(each, FreedSupport):
            if self.on_shaft:
                return _("the reaction torque at {node}").format(node=each.node)
            if each.along == "rz":
                return _("the reaction moment at {node}").format(node=each.node)
            if structure.supports[each.node].angle:
                return _("the reaction at {node} along the support's own {axis} axis").format(
                    node=each.node, axis=each.along
                )
            words = {"x": _("the horizontal reaction at {node}"), "y": _("the vertical reaction at {node}")}
            return words[each.along].format(node=each.node)
        place = place_in_words("in", each.place, structure, values)
        place = side_in_words(
            place, structure.members[each.place.member], each.side or _implied_side(each, structure, values)
        )
        is_bar = structure.members[each.place.member].bar
        if is_bar and each.force == "axial" and has_one_force(each.place.member, structure):
            place = _("in member {member}").format(member=each.place.member)
        return {
            "moment": _("the bending moment {in_place}"),
            "shear": _("the shear force {in_place}"),
            "axial": _("the torque {in_place}") if self.on_shaft else _("the axial force {in_place}"),
        }[each.force].format(in_place=place)


def _implied_side(cut: CutSpec, structure: Structure, values: Values) -> Side | None:
    """The side that the solver takes where a load acts at a cut inside a member."""
    at, length = cut.place.distance(structure, values), structure.axis(cut.place.member).length
    loads = (load for load in structure.loads if isinstance(load, PointLoad) and load.member == cut.place.member)
    jumps = (load for load in loads if (load.M if cut.force == "moment" else load.Fx or load.Fy))
    is_inside = SAME_PLACE < at / length < 1 - SAME_PLACE
    return "after" if is_inside and any(abs(load.at - at) <= SAME_PLACE * length for load in jumps) else None


def read_redundants(entry: Entry | None, definitions: Definitions) -> Redundants:
    """No entry leaves the choice to the solver."""
    found = _chosen(definitions) if entry is None else tuple(_read_one(item, definitions) for item in entry.items())
    if len(found) > _MOST_REDUNDANTS:
        message = _("A question can have {count} redundants at most.").format(count=_MOST_REDUNDANTS)
        raise definitions.entry.error(message, "limit")
    return Redundants(found, definitions.is_shaft)


def _read_one(entry: Entry, definitions: Definitions) -> FreedSupport | CutSpec:
    given = entry.fields((), ("support", "along", "member", "at", "force", "side"))
    if "support" in given:
        node = known_support(entry.fields(("support",), ("along",))["support"], definitions.structure.supports)
        return FreedSupport(node, definitions.direction(given, entry))
    entry.fields(("member",) if definitions.is_shaft else ("member", "force"), ("at", "side", "force"))
    force = read_force(given["force"], definitions) if "force" in given else "axial"
    return CutSpec(definitions.place(given), force, given["side"].word(SIDES) if "side" in given else None)


def _chosen(definitions: Definitions) -> tuple[FreedSupport | CutSpec, ...]:
    """The choice for the first variant that stands serves all variants, so that all have the same parts."""
    errors = []
    for seed in range(_SEEDS_TO_TRY):
        try:
            structure = definitions.sample(seed)
            return as_written(choose_redundants(structure), structure).each
        except SolverError as error:
            errors.append(refusal(error, definitions.structure.line))
        except ProblemError as error:
            errors.append(error)
            if isinstance(error, NoVariantError):
                break
    raise errors[0]


def as_written(chosen: tuple[Redundant, ...], structure: Structure) -> Redundants:
    """What `choose_redundants` gave, in a form that holds for other values too."""
    return Redundants(tuple(_as_written(each, structure) for each in chosen), structure.kind == "shaft")


def _as_written(redundant: Redundant, structure: Structure) -> FreedSupport | CutSpec:
    if isinstance(redundant, FreedSupport):
        return redundant
    halves = round(2 * redundant.at / structure.axis(redundant.member).length)
    return CutSpec(Place(redundant.member, at_end=halves == 2, at_middle=halves == 1), redundant.force)
