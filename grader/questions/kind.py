"""What every kind of question provides, and what it is given."""

import math
from abc import ABC, abstractmethod
from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING, ClassVar, Literal, NamedTuple, Self

from grader.file_format.entries import Entry
from grader.file_format.formulas import Scope, Values
from grader.file_format.loads import known_member
from grader.file_format.members import known_node
from grader.file_format.places import Place, read_place
from grader.file_format.prose import Prose
from grader.file_format.structure import NO_STRUCTURE, StructureSpec
from grader.i18n import gettext as _
from grader.quantities.dimensions import Measure
from grader.quantities.printing import print_quantity
from grader.quantities.units import LENGTH, Unit, base_unit
from grader.questions.abilities import AnswerForm, Figure
from grader.questions.case import Case, Value
from solver import PointLoad, SpreadLoad, Structure
from solver.model import DIRECTIONS, Direction

if TYPE_CHECKING:
    from grader.questions.redundants import Redundants
    from grader.questions.unknowns import Unknowns

KINDS: dict[str, type["QuestionKind"]] = {}


class Sense(NamedTuple):
    """The positive direction of an answer. `angle` is that of its member, or of the line between its two nodes."""

    kind: Literal["x", "y", "rz", "clockwise", "moment", "shear", "axial", "apart", "twist", "torque"]
    words: str
    angle: float = 0


@dataclass(frozen=True)
class Definitions:
    """What a question may refer to while the file is read."""

    entry: Entry
    structure: StructureSpec
    parameters: Scope
    earlier: Scope
    questions: Mapping[str, "QuestionKind"]
    # The structure of the variant with a seed, for what the file leaves to the solver to choose.
    sample: Callable[[int], Structure]

    @property
    def is_shaft(self) -> bool:
        return self.structure.kind == "shaft"

    def direction(self, fields: Mapping[str, Entry], owner: Entry) -> Direction:
        """Read the direction under “along”.

        On a shaft it is x, the turn about its axis, and may be left out.
        """
        if "along" in fields:
            return fields["along"].word(DIRECTIONS[:1] if self.is_shaft else DIRECTIONS)
        if not self.is_shaft:
            raise owner.missing("along")
        return "x"

    def node(self, entry: Entry) -> str:
        return known_node(entry.text(), entry, self.structure.nodes)

    def member(self, entry: Entry) -> str:
        return known_member(entry, self.structure.members)

    def place(self, fields: Mapping[str, Entry]) -> Place:
        name = self.member(fields["member"])
        member = self.structure.members[name]
        return read_place(fields.get("at"), name, (member.start, member.end), self.parameters)


class QuestionKind(ABC):
    """What a question asks for: its keys in a file, its reference value, its wording and its abilities."""

    # These have no default, so that no kind goes without one by oversight. `abilities.py` explains the values.
    answer_form: ClassVar[AnswerForm]
    figure: ClassVar[Figure]

    required: ClassVar[tuple[str, ...]] = ()
    optional: ClassVar[tuple[str, ...]] = ()
    has_causes: ClassVar[bool] = True
    is_count: ClassVar[bool] = False
    is_multipart: ClassVar[bool] = False
    needs_structure: ClassVar[bool] = True
    # The kinds of structure that it can be asked of.
    suits: ClassVar[tuple[str, ...]] = ("plane", "shaft")
    # Whether the value is taken at a place that moves with the parameters, and so has no one formula.
    changes_place: ClassVar[bool] = False
    # Whether some of its parts need a longer introduction than others.
    has_varying_introduction: ClassVar[bool] = False
    # Whether checking a student's own primary system would give this answer away.
    is_told_by_primary_system: ClassVar[bool] = False

    def __init_subclass__(cls, names: tuple[str, ...] = ()) -> None:
        KINDS.update(dict.fromkeys(names, cls))

    @classmethod
    @abstractmethod
    def read(cls, fields: Mapping[str, Entry], definitions: Definitions) -> Self:
        """Build the question from its keys in a file. Raise ProblemError if they are not valid."""

    def parts(self) -> Mapping[str, "QuestionKind"]:
        """Return one kind for each answer, by the name of its part. A single answer has the name ""."""
        return {"": self}

    def preliminaries(self) -> Mapping[str, "QuestionKind"]:
        """Return the parts that come first and earn no points."""
        return {}

    @property
    def is_numeric(self) -> bool:
        """Whether the answer is a number. If not, it is JSON, and has no stored reference."""
        return self.answer_form in ("number", "choice")

    @property
    def option_texts(self) -> tuple[Prose, ...]:
        """The options of a choice, in their order. Other kinds have none."""
        return ()

    @property
    def listed_redundants(self) -> "Redundants | None":
        """The redundants that the question is asked on, or None for a kind that takes none."""
        return None

    @property
    def listed_unknowns(self) -> "Unknowns | None":
        """The added restraints that the question is asked on, or None for a kind that takes none."""
        return None

    @property
    def draws_unknowns(self) -> bool:
        """Whether its figure of the added restraints is shown, if it has one."""
        return not self.follows_own_system

    @property
    def follows_own_system(self) -> bool:
        """Whether the answer depends on a primary system that the student chooses."""
        return False

    def with_redundants(self, redundants: "Redundants") -> Self:
        """Return the same part on a student's own redundants, for a kind that lets them choose those."""
        raise NotImplementedError

    @property
    def has_fixed_sign(self) -> bool:
        """Whether the other sign is impossible, so that no slip carries from a value that has it."""
        return False

    @property
    def asks_stiffness(self) -> bool:
        """Whether the question has a stiffness among its parts."""
        return False

    def symbol_name(self, name: str) -> str:
        """Return the symbol for this answer in a printed formula, given the name of its question or its part."""
        return name

    @property
    def takes_times(self) -> bool:
        """Whether the author may ask for the answer multiplied by a factor, such as EI."""
        return True

    @property
    def divides_by_times(self) -> bool:
        """Whether this part takes one over the author's factor, as a stiffness does beside its displacement."""
        return False

    @property
    @abstractmethod
    def unit(self) -> Unit:
        """The default unit of the answer."""

    @property
    def measure(self) -> Measure:
        return Measure(self.unit.dimension)

    @property
    def sections(self) -> tuple[Place, ...]:
        """The places on members that the figure should mark."""
        return ()

    @abstractmethod
    def reference(self, case: Case) -> Value:
        """Compute the right answer, in base units."""

    @abstractmethod
    def wording(self, structure: Structure, values: Values) -> str:
        """Return the question in plain text, for when the author gives none."""

    def introduction(self, structure: Structure, values: Values) -> str:
        """Return the text above the parts of a question."""
        return ""

    def sense(self, structure: Structure, values: Values) -> Sense | None:
        """Return the positive direction of the answer, or None if it has none."""
        return None

    def verify(self, case: Case) -> None:
        """Raise if the reference is unfit for a student. The solutions that it used are checked already."""
        return


@dataclass(frozen=True)
class MultipartKind(QuestionKind):
    """A question of several parts. Each part is a copy of it that knows its own name."""

    is_multipart = True

    part: str = field(default="", kw_only=True)

    @abstractmethod
    def units(self) -> Mapping[str, Unit]:
        """Return the default unit of each part, in their order."""

    def parts(self) -> Mapping[str, QuestionKind]:
        return {name: replace(self, part=name) for name in self.units()}

    @property
    def unit(self) -> Unit:
        return self.units()[self.part]


def read_kind(definitions: Definitions, other_keys: Collection[str] = ()) -> type[QuestionKind]:
    """Return the kind that “ask” names, after checking that it suits the structure."""
    entry = definitions.entry
    if "ask" not in entry.mapping():
        keys = (key for kind in KINDS.values() for key in kind.required + kind.optional)
        entry.fields(("ask",), {*other_keys, "cause", "symmetry", "state", "parts", *keys})
    named = entry.mapping()["ask"]
    kind = KINDS[named.word(KINDS)]
    if kind.needs_structure and definitions.structure is NO_STRUCTURE:
        raise entry.error(_("This question is about a structure. Add a “structure” section."))
    if definitions.structure.kind not in kind.suits:
        raise named.error(_("This cannot be asked of a shaft, which only twists. Ask for a “torque” or a “twist”."))
    return kind


def upper_cells(letter: str, size: int) -> dict[str, tuple[int, int]]:
    """Return the parts of a symmetric matrix, such as d12, each with its row and column from 0."""
    return {f"{letter}{i + 1}{j + 1}": (i, j) for i in range(size) for j in range(i, size)}


def greek_cell(part: str) -> str:
    """Return the name of a coefficient with its Greek letter spelt out: delta12 for d12, and Delta1 for D1."""
    letter = part[0]
    return {"d": "delta", "D": "Delta"}.get(letter, letter) + part[1:]


def subscript(*numbers: int) -> str:
    """Write indices as subscripts, with commas between them if any has two digits."""
    separator = "," if max(numbers) > 9 else ""
    digits = separator.join(map(str, numbers))
    return digits.translate(str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉"))


def direction_angle(place: Place, structure: Structure, values: Values) -> float:
    """Return the angle of a member's axis at a place, counter-clockwise from x."""
    cos, sin = structure.axis(place.member).direction(place.distance(structure, values))
    return math.atan2(sin, cos)


def global_sense(along: Direction, structure: Structure) -> Sense:
    """Return the positive direction of an answer that is measured along a global axis."""
    if structure.kind == "shaft":
        return Sense("twist", _("positive when its vector points to the right"))
    words = {"x": _("positive to the right"), "y": _("positive upwards"), "rz": _("positive counter-clockwise")}
    return Sense(along, words[along])


def defined(symbol: str, meaning: str) -> str:
    """Join a symbol to the words that define it."""
    return _("{symbol}, {meaning}").format(symbol=symbol, meaning=meaning)


def has_one_force(member: str, structure: Structure) -> bool:
    """Return whether a bar's axial force, or a shaft's torque, is the same all along it under any `LoadFilter`."""
    alike = {name for name, candidate in structure.members.items() if candidate.bar or structure.kind == "shaft"}
    # The symmetric part of a load on one member also lies on its mirror image.
    is_loaded = any(isinstance(load, PointLoad | SpreadLoad) and load.member in alike for load in structure.loads)
    definition = structure.members[member]
    return member in alike and not (is_loaded or definition.arc or definition.parabola)


def origin_in_words(structure: Structure) -> str:
    """Say where x and y start. Figures show no axes, so an answer that is a coordinate needs this."""
    node, point = min(structure.nodes.items(), key=lambda pair: math.hypot(*pair[1]))
    if not any(point):
        return _("The origin of x and y is at {node}.").format(node=node)
    x, y = (print_quantity(coordinate, base_unit(LENGTH), figures=6) for coordinate in point)
    return _("The axes are such that {node} has x = {x} and y = {y}.").format(node=node, x=x, y=y)
