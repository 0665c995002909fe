"""The keys that every question takes, whatever it asks."""

from collections.abc import Callable, Collection, Iterator, Mapping
from dataclasses import dataclass, replace
from typing import TypeVar, get_args

from grader.errors import ProblemError, quoted
from grader.file_format.entries import Entry
from grader.file_format.formulas import Formula, Scope, read_formula
from grader.file_format.limits import MOST_PARTS, MOST_QUESTIONS, mapping_up_to
from grader.file_format.parameters import number_in
from grader.file_format.places import Place
from grader.file_format.prose import Prose, read_prose
from grader.file_format.structure import StructureSpec, check_name, refuse_costly_questions
from grader.i18n import gettext as _
from grader.quantities.dimensions import Measure
from grader.quantities.typed import read_number
from grader.quantities.units import Unit, base_unit, describe, read_unit
from grader.questions.case import Case, LoadFilter, SolveCache, Symmetry, Value
from grader.questions.kind import Definitions, QuestionKind, read_kind
from grader.questions.methods import Method, read_methods
from grader.questions.response import Response
from grader.questions.states import STATE_KEYS, read_state
from solver import Structure
from solver.force_method import cross_check
from solver.loads import Cause

Setting = TypeVar("Setting")

_COMMON = ("text", "unit", "points", "tolerance", "times", "answer", "method")
_CAUSES: tuple[Cause, ...] = get_args(Cause)
_SYMMETRIES: tuple[Symmetry, ...] = get_args(Symmetry)


@dataclass(frozen=True)
class Tolerance:
    """A share of the reference, or an amount in the question's unit."""

    relative: float = 0
    absolute: float = 0

    def around(self, reference: float) -> float:
        """Return how far from `reference` a right answer may lie."""
        return self.relative * abs(reference) + self.absolute


@dataclass(frozen=True)
class Question:
    """One answer. `opens` marks the first of a question's parts, above which its `text` stands."""

    id: str
    line: int
    ask: QuestionKind
    text: Prose | None
    unit: Unit
    points: float
    tolerance: Tolerance
    times: Formula | None
    load_filter: LoadFilter
    opens: bool = True
    is_expression: bool = False
    methods: frozenset[Method] = frozenset()

    @property
    def group(self) -> str:
        """The name of the question that this is a part of."""
        return self.id.partition(".")[0]

    @property
    def share(self) -> LoadFilter:
        """The released name of `load_filter`."""
        return self.load_filter

    @property
    def sections(self) -> tuple[Place, ...]:
        """The places on members that the figure should mark, with the cuts of a state's primary system."""
        state = self.load_filter.state
        return self.ask.sections + (state.redundants.sections if state else ())

    def with_ask(self, ask: QuestionKind) -> "Question":
        """Return the same part for other redundants. The author's unit and tolerance stay where they still fit."""
        if ask.unit.dimension == self.ask.unit.dimension:
            return replace(self, ask=ask)
        tolerance = _tolerance(None, ask.unit, ask) if self.tolerance.absolute else self.tolerance
        return replace(self, ask=ask, unit=_unit(None, ask, self.times), tolerance=tolerance)

    def case(self, solve_cache: SolveCache, earlier: Mapping[str, Value]) -> Case:
        return Case(solve_cache, earlier, self.load_filter, is_scaled=self.times is not None)

    def reference(self, solve_cache: SolveCache, earlier: Mapping[str, Value]) -> Value:
        """Compute the right answer in base units, multiplied by `times` if the question has one."""
        value = self.ask.reference(self.case(solve_cache, earlier))
        return value.times(self.times.value(solve_cache.values) if self.times else 1)

    def verify(self, solve_cache: SolveCache) -> None:
        """Raise if the reference is unfit for a student. States must add up to what the direct route gives."""
        self.ask.verify(self.case(solve_cache, {}))
        if state := self.load_filter.state:
            whole = self.load_filter._replace(state=None)
            method = solve_cache.force_method(state.redundants, whole)
            solve_cache.once(("verified states", id(method)), lambda: cross_check(solve_cache.solution(whole), method))


class ReferenceValues(Mapping[str, Value]):
    """The values of all questions on one `SolveCache`, each computed when it is first wanted."""

    def __init__(self, questions: Mapping[str, Question], solve_cache: SolveCache) -> None:
        self._questions = questions
        self._solve_cache = solve_cache
        self._values: dict[str, Value] = {}

    def __getitem__(self, name: str) -> Value:
        if name not in self._values:
            self._values[name] = self._questions[name].reference(self._solve_cache, self)
        return self._values[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self._questions)

    def __len__(self) -> int:
        return len(self._questions)


def read_questions(
    section: Entry,
    structure: StructureSpec,
    parameters: Scope,
    sample: Callable[[int], Structure],
    methods: frozenset[Method] = frozenset(),
) -> dict[str, Question]:
    """Read the “questions” section. Return one `Question` for each answer, by its id.

    `methods` are those that the whole file prescribes.
    """
    questions: dict[str, Question] = {}
    earlier: dict[str, Measure] = {}
    entries = mapping_up_to(MOST_QUESTIONS, section)
    refuse_costly_questions(section, structure)
    for name, entry in entries.items():
        check_name(name, entry)
        if "." in name:
            raise entry.error(_("The name of a question cannot hold a full stop, which separates its parts."))
        asks = {key: question.ask for key, question in questions.items()}
        definitions = Definitions(entry, structure, parameters, earlier, asks, sample)
        for question in _read_question(definitions, methods, list(entries.values())):
            questions[question.id] = question
            # What depends on a student's own primary system has no one value for a formula to use.
            if not question.ask.is_numeric or question.ask.follows_own_system:
                continue
            earlier[question.id] = Measure(question.unit.dimension) if question.unit.powers else question.ask.measure
        if len(questions) > MOST_PARTS:
            message = _("The questions have more than {count} parts in all. Ask for fewer with “parts”.")
            raise entry.error(message.format(count=MOST_PARTS), "limit")
    if not any(question.points for question in questions.values()):
        raise section.error(_("A problem needs at least one question that is worth points."))
    return questions


def _read_question(definitions: Definitions, file_methods: frozenset[Method], others: list[Entry]) -> list[Question]:
    entry = definitions.entry
    scope = definitions.parameters
    kind = read_kind(definitions, _COMMON)
    filter_keys = ("cause", "symmetry") if kind.has_causes else ()
    optional = (*kind.optional, *_COMMON, *filter_keys)
    if issubclass(kind, Response):
        optional += STATE_KEYS
    if kind.is_multipart:
        optional += ("parts",)
    fields = entry.fields(("ask", *kind.required), optional)
    is_expression = "answer" in fields and fields["answer"].word(("number", "expression")) == "expression"
    whole = kind.read(fields, definitions)
    state = None
    if isinstance(whole, Response):
        state = read_state(fields, definitions, others)
        whole = replace(whole, state=state)
    if is_expression and whole.answer_form != "number":
        raise fields["answer"].error(_("This answer cannot be a formula. Remove “answer”."))
    parts = whole.parts()
    if "parts" in fields:
        parts = {name: parts[name] for name in (item.word(parts) for item in fields["parts"].items())}
    if not parts:
        raise entry.error(_("This question has no part to answer. Name at least one."))
    factor = read_formula(fields["times"], scope) if "times" in fields else None
    times = {name: factor if ask.takes_times else None for name, ask in parts.items()}
    if factor:
        times |= {name: factor.reciprocal() for name, ask in parts.items() if ask.divides_by_times}
    if factor and not any(times.values()):
        raise fields["times"].error(_("“times” does not apply to this answer. Remove it."))
    units = _for_each_part(parts, fields.get("unit"), lambda name, setting: _unit(setting, parts[name], times[name]))
    tolerances = _for_each_part(
        parts, fields.get("tolerance"), lambda name, setting: _tolerance(setting, units[name], parts[name])
    )
    load_filter = LoadFilter(
        fields["cause"].word(_CAUSES) if "cause" in fields else None,
        fields["symmetry"].word(_SYMMETRIES) if "symmetry" in fields else None,
        state=state,
    )
    text = read_prose(fields["text"], scope) if "text" in fields else None
    total_points = _points(fields["points"]) if "points" in fields else 1
    points = total_points / len(parts)
    methods = read_methods(fields.get("method"), file_methods)
    common = Question("", entry.line, whole, text, Unit(), 0, Tolerance(), None, load_filter, methods=methods)
    questions = [replace(common, id=f"{entry.key}.{name}", ask=ask) for name, ask in whole.preliminaries().items()]
    for name, ask in parts.items():
        part = replace(common, id=f"{entry.key}.{name}" if name else entry.key, ask=ask, opens=not questions)
        questions.append(
            replace(
                part,
                unit=units[name],
                points=points,
                tolerance=tolerances[name],
                times=times[name],
                is_expression=is_expression,
            )
        )
    return questions


def _for_each_part(
    parts: Collection[str], entry: Entry | None, read: Callable[[str, Entry | None], Setting]
) -> dict[str, Setting]:
    """Read a setting, such as the unit, for each part.

    A map gives each part its own. A single value goes to the parts that it suits, and must suit one.
    """
    if entry and isinstance(entry.content, dict) and "" not in parts:
        part_entries = entry.fields((), parts)
        return {name: read(name, part_entries.get(name)) for name in parts}
    settings = {}
    errors = []
    for name in parts:
        try:
            settings[name] = read(name, entry)
        except ProblemError as error:
            errors.append(error)
            settings[name] = read(name, None)
    if len(errors) == len(parts):
        raise errors[0]
    return settings


def _unit(entry: Entry | None, ask: QuestionKind, times: Formula | None) -> Unit:
    """Read the unit of an answer, or choose its default if there is no entry."""
    measure = ask.measure
    if times:
        measure = measure._replace(dimension=measure.dimension * times.measure.dimension)
    if entry is None:
        return ask.unit if measure.dimension == ask.unit.dimension else base_unit(measure.dimension)
    with entry.locate_errors():
        unit = read_unit(entry.text())
    # A factor without a unit, such as a bare EI, may stand for any dimension.
    if not measure.fits(unit.dimension) and not (times and times.measure.is_bare):
        raise entry.error(
            _("The answer is {found}, so it cannot be given in {unit}. Change the unit.").format(
                found=describe(measure.dimension), unit=quoted(entry.text())
            )
        )
    return unit


def _points(entry: Entry) -> float:
    with entry.locate_errors():
        points = number_in(entry.text(), Unit())
    if not 0 <= points <= 1000:
        raise entry.error(_("“points” takes a number from 0 to 1000."))
    return float(points)


def _tolerance(entry: Entry | None, unit: Unit, ask: QuestionKind) -> Tolerance:
    if entry is None:
        return Tolerance(relative=0 if ask.is_count else 0.01)
    with entry.locate_errors():
        number, typed_unit = read_number(entry.text())
        if typed_unit is not None and str(typed_unit) == "%":
            if 0 <= number < 100:
                return Tolerance(relative=float(number / 100))
        elif number == 0 or (typed_unit is not None and number > 0):
            return Tolerance(absolute=float(number_in(entry.text(), unit)))
    raise entry.error(_("Give the tolerance as a share below 100%, such as 2%, or with a unit, such as 0.1 mm."))
