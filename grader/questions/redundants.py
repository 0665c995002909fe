"""The `redundants` of a question, with expressions where the solver has numbers."""

from collections.abc import Callable
from dataclasses import dataclass

from grader.errors import NoVariantError, ProblemError, refusal
from grader.file_format.entries import Entry
from grader.file_format.formulas import Values
from grader.file_format.loads import known_support
from grader.file_format.places import Place
from grader.i18n import gettext as _
from grader.quantities.units import FORCE, MOMENT, Dimension
from grader.questions.case import Result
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
    """A cut that releases one force in a member, at a place that may depend on the parameters."""

    place: Place
    force: Release
    side: Side | None = None


@dataclass(frozen=True)
class Redundants:
    """The redundants of a question. `specs` holds them in the order of X₁, X₂ and so on."""

    specs: tuple[FreedSupport | CutSpec, ...]
    on_shaft: bool

    def build(self, structure: Structure, values: Values) -> tuple[Redundant, ...]:
        """Return the redundants as the solver takes them, with each cut's place as a number."""
        redundants: list[Redundant] = []
        for spec in self.specs:
            if isinstance(spec, CutSpec):
                redundants.append(Cut(spec.place.member, spec.place.distance(structure, values), spec.force, spec.side))
            else:
                redundants.append(spec)
        return tuple(redundants)

    @property
    def sections(self) -> tuple[Place, ...]:
        return tuple(
            redundant.place
            for redundant in self.specs
            if isinstance(redundant, CutSpec) and not redundant.place.at_middle
        )

    def is_moment(self, index: int) -> bool:
        redundant = self.specs[index]
        if self.on_shaft:
            return True
        if isinstance(redundant, CutSpec):
            return redundant.force == "moment"
        return redundant.along == "rz"

    def dimension(self, index: int) -> Dimension:
        return MOMENT if self.is_moment(index) else FORCE

    def sense(self, index: int, structure: Structure, values: Values) -> Sense:
        redundant = self.specs[index]
        if isinstance(redundant, CutSpec):
            return section_sense(redundant.force, redundant.place, structure, values)
        angle = structure.supports[redundant.node].angle
        if angle and redundant.along != "rz":
            return Sense(redundant.along, _("positive along the arrow"), angle)
        return global_sense(redundant.along, structure)

    def in_words(self, structure: Structure, values: Values) -> str:
        if len(self.specs) == 1:
            return _("Take as the redundant {redundant}.").format(redundant=self.listed(structure, values))
        if not self.specs:
            return ""
        return _("Take these redundants: {redundants}.").format(redundants=self.listed(structure, values))

    def listed(self, structure: Structure, values: Values) -> str:
        return "; ".join(
            defined("X" + subscript(number), words) for number, words in enumerate(self.names(structure, values), 1)
        )

    def names(self, structure: Structure, values: Values) -> list[str]:
        return [self._describe(redundant, structure, values) for redundant in self.specs]

    def _describe(self, redundant: FreedSupport | CutSpec, structure: Structure, values: Values) -> str:
        if isinstance(redundant, FreedSupport):
            if self.on_shaft:
                return _("the reaction torque at {node}").format(node=redundant.node)
            if redundant.along == "rz":
                return _("the reaction moment at {node}").format(node=redundant.node)
            if structure.supports[redundant.node].angle:
                return _("the reaction at {node} along the support's own {axis} axis").format(
                    node=redundant.node, axis=redundant.along
                )
            words = {"x": _("the horizontal reaction at {node}"), "y": _("the vertical reaction at {node}")}
            return words[redundant.along].format(node=redundant.node)
        place = place_in_words("in", redundant.place, structure, values)
        place = side_in_words(
            place,
            structure.members[redundant.place.member],
            redundant.side or _implied_side(redundant, structure, values),
        )
        is_bar = structure.members[redundant.place.member].bar
        if is_bar and redundant.force == "axial" and has_one_force(redundant.place.member, structure):
            place = _("in member {member}").format(member=redundant.place.member)
        return {
            "moment": _("the bending moment {in_place}"),
            "shear": _("the shear force {in_place}"),
            "axial": _("the torque {in_place}") if self.on_shaft else _("the axial force {in_place}"),
        }[redundant.force].format(in_place=place)


def _implied_side(cut: CutSpec, structure: Structure, values: Values) -> Side | None:
    """Return the side that the solver takes where a load acts at a cut inside a member."""
    at = cut.place.distance(structure, values)
    length = structure.axis(cut.place.member).length
    loads = (load for load in structure.loads if isinstance(load, PointLoad) and load.member == cut.place.member)
    if cut.force == "moment":
        jumps = (load for load in loads if load.M)
    else:
        jumps = (load for load in loads if load.Fx or load.Fy)
    is_inside = SAME_PLACE < at / length < 1 - SAME_PLACE
    if is_inside and any(abs(load.at - at) <= SAME_PLACE * length for load in jumps):
        return "after"
    return None


def read_redundants(entry: Entry | None, definitions: Definitions) -> Redundants:
    """Read a list of redundants. No entry leaves the choice to the solver."""
    if entry is None:
        redundants = on_first_stable_variant(definitions, _choose_by_solver)
    else:
        redundants = tuple(_read_one(item, definitions) for item in entry.items())
    if len(redundants) > _MOST_REDUNDANTS:
        message = _("A question can have {count} redundants at most.").format(count=_MOST_REDUNDANTS)
        raise definitions.entry.error(message, "limit")
    return Redundants(redundants, definitions.is_shaft)


def _read_one(entry: Entry, definitions: Definitions) -> FreedSupport | CutSpec:
    fields = entry.fields((), ("support", "along", "member", "at", "force", "side"))
    if "support" in fields:
        node = known_support(entry.fields(("support",), ("along",))["support"], definitions.structure.supports)
        return FreedSupport(node, definitions.direction(fields, entry))
    entry.fields(("member",) if definitions.is_shaft else ("member", "force"), ("at", "side", "force"))
    force = read_force(fields["force"], definitions) if "force" in fields else "axial"
    return CutSpec(definitions.place(fields), force, fields["side"].word(SIDES) if "side" in fields else None)


def _choose_by_solver(structure: Structure) -> tuple[FreedSupport | CutSpec, ...]:
    return as_written(choose_redundants(structure), structure).specs


def on_first_stable_variant(definitions: Definitions, choose: Callable[[Structure], Result]) -> Result:
    """Return what `choose` gives for the first variant that is stable.

    It serves all variants, so that all have the same parts.
    """
    errors = []
    for seed in range(_SEEDS_TO_TRY):
        try:
            return choose(definitions.sample(seed))
        except SolverError as error:
            errors.append(refusal(error, definitions.structure.line))
        except ProblemError as error:
            errors.append(error)
            if isinstance(error, NoVariantError):
                break
    raise errors[0]


def as_written(chosen: tuple[Redundant, ...], structure: Structure) -> Redundants:
    """Return what `choose_redundants` gave, in a form that holds for other values too."""
    return Redundants(tuple(_as_written(redundant, structure) for redundant in chosen), structure.kind == "shaft")


def _as_written(redundant: Redundant, structure: Structure) -> FreedSupport | CutSpec:
    if isinstance(redundant, FreedSupport):
        return redundant
    halves = round(2 * redundant.at / structure.axis(redundant.member).length)
    return CutSpec(Place(redundant.member, at_end=halves == 2, at_middle=halves == 1), redundant.force)
