"""What all methods share while one working is built: the structure, the questions and the load cases."""

from collections.abc import Callable, Hashable, Iterator, Mapping, Sequence
from functools import cached_property, partial
from itertools import count
from typing import Any, NamedTuple, TypeVar

from grader.i18n import gettext as _
from grader.quantities.units import Dimension
from grader.questions.case import LoadFilter, SolveCache
from grader.questions.influence import Influence
from grader.questions.kind import QuestionKind
from grader.questions.methods import Method
from grader.questions.question import Question
from grader.questions.reaction import Reaction
from grader.questions.section_force import SectionForce
from grader.working.algebra.formulas import ZERO
from grader.working.algebra.steps import Step
from grader.working.model.loads import CAUSES, Force, Load, LoadCase, Spread
from grader.working.model.structure import Model
from grader.working.statics.bodies import Assembly, ForceAtRelease, ForceInBar, Freed, ReactionOf, Subject
from grader.working.statics.determinate import DeterminateState
from grader.working.statics.plan import Plan
from grader.working.symmetry.images import reflection_of
from solver.loads import Cause
from solver.model import HINGED, Side

Result = TypeVar("Result")

_CAUSE_MARKS: dict[Cause, str] = {"load": "P", "temperature": "t", "settlement": "c", "misfit": "e"}


class Choices(NamedTuple):
    """A student's way through a problem, where it is not the model solution's.

    Attributes:
        side: The side of the cut that each section force is taken from.
        truss: "joints" or "sections", for all bars.
        redundants_of: The question whose redundants give all forces by the force method. With "", the asked forces
            are the redundants.
    """

    side: Side | None = None
    truss: Method | None = None
    redundants_of: str | None = None


class Context:
    """The inputs of one working, and the store of what has been built for it.

    Attributes:
        model: The structure as formulas.
        questions: The parts, in the order of the page, on the student's own choices.
        solve_cache: The solver's results. They decide between routes, and never enter a formula.
        choices: How this working differs from the model solution.
        right_value: Returns a part's answer in base units, without its `times`. The search for a root starts there.
        has_asked_redundants: Whether the forces have been found with the asked ones as the redundants.
        side_results: Steps that a student need not find again after a slip, such as a force in rigid parts.
    """

    def __init__(
        self, model: Model, questions: Mapping[str, Question], solve_cache: SolveCache, choices: Choices
    ) -> None:
        self.model = model
        self.questions = questions
        self.solve_cache = solve_cache
        self.choices = choices
        self.right_value: Callable[[Question], float] = self._solve
        self.has_asked_redundants = False
        self.side_results: list[Step] = []
        self._results: dict[Hashable, Any] = {}
        self._unit_numbers = count(1)

    def once(self, key: Hashable, work: Callable[[], Result]) -> Result:
        """Return the result stored under `key`, calling `work` for it the first time."""
        if key not in self._results:
            self._results[key] = work()
        result: Result = self._results[key]
        return result

    @cached_property
    def methods(self) -> frozenset[Method]:
        """The methods that any question prescribes."""
        return frozenset(method for question in self.questions.values() for method in question.methods)

    def case(self, load_filter: LoadFilter) -> LoadCase:
        """Return the loads that a question counts."""
        key = ("case", load_filter.cause, load_filter.symmetry)
        return self.once(key, partial(self._case, load_filter))

    def unit_case(self, key: Hashable, loads: Sequence[Force], per: Dimension, title: Callable[[], str]) -> LoadCase:
        """Return the case of a unit load, which `key` tells from the others."""

        def make() -> LoadCase:
            number = next(self._unit_numbers)
            return LoadCase(tuple(loads), "u" if number == 1 else f"u{number}", title, per)

        return self.once(("unit case", key), make)

    def forces_in(self, case: LoadCase) -> LoadCase:
        """Return the first case that has the same forces and couples. Nothing else strains a determinate structure."""
        whole = self.case(LoadFilter())
        self.once(("forces", _forces(whole.loads)), lambda: whole)
        return case if case.is_unit else self.once(("forces", _forces(case.loads)), lambda: case)

    def shares_of(self, load_filter: LoadFilter) -> list[LoadFilter]:
        """Return the shares that add up to some loads, if a question asks about one of them, or else nothing."""
        asked = {question.load_filter for question in self.questions.values()}
        if load_filter.symmetry is None:
            halves = [load_filter._replace(symmetry=half) for half in ("symmetric", "antisymmetric")]
            if asked.intersection(halves):
                return halves
        if load_filter.cause is None:
            causes = dict.fromkeys(CAUSES[type(load)] for load in self.model.loads)
            shares = [load_filter._replace(cause=cause) for cause in causes]
            if asked.intersection(shares):
                return shares
        return []

    def plan(self, freed: Sequence[Freed], case: LoadCase) -> Plan:
        """Return the plan of statics for the structure with some redundants freed. Most cases share one."""
        structure = self.model.structure
        loaded = {*case.on_members, *self.case(LoadFilter()).on_members}
        loaded_bars = frozenset(name for name in loaded if structure.releases(name) == (HINGED, HINGED))
        key = ("plan", tuple(redundant for redundant, _at in freed), loaded_bars)
        return self.once(key, lambda: Plan(Assembly(self.model, freed, loaded_bars), self._asked_subjects))

    def determinate_state(self, freed: Sequence[Freed], case: LoadCase) -> DeterminateState:
        """Return the state under a case, with the freed redundants at zero."""
        key = ("determinate", tuple(redundant for redundant, _at in freed), case)
        return self.once(key, lambda: DeterminateState(self.plan(freed, case), case, side=self.choices.side))

    def asked_forces(self) -> Iterator[tuple[Reaction | SectionForce, Question]]:
        """Yield each reaction and section force that is asked for, under any load, with its part."""
        for question in self.questions.values():
            ask: QuestionKind = question.ask.of if isinstance(question.ask, Influence) else question.ask
            if isinstance(ask, Reaction | SectionForce):
                yield ask, question

    @cached_property
    def _asked_subjects(self) -> dict[Subject, frozenset[Method]]:
        """The asked forces as statics knows them, each with the methods prescribed for it."""
        subjects: dict[Subject, frozenset[Method]] = {}
        for ask, question in self.asked_forces():
            methods = frozenset([self.choices.truss]) if self.choices.truss else question.methods
            if isinstance(ask, Reaction):
                subjects.setdefault(ReactionOf(ask.node, ask.along), methods)
                continue
            member = ask.place.member
            at = self.model.place(ask.place)
            if at is ZERO or at is self.model.axes[member].length:
                subjects.setdefault(ForceAtRelease(member, at, ask.force), methods)
            if ask.force == "axial":
                subjects.setdefault(ForceInBar(member), methods)
        return subjects

    def _solve(self, question: Question) -> float:
        return question.ask.reference(question.case(self.solve_cache, {})).value

    def _case(self, load_filter: LoadFilter) -> LoadCase:
        if load_filter.symmetry:
            whole = self.case(load_filter._replace(symmetry=None))
            is_symmetric = load_filter.symmetry == "symmetric"
            parts = reflection_of(self.model).part_of(whole.loads, 1 if is_symmetric else -1)
            return LoadCase(parts, whole.mark + load_filter.symmetry[0], partial(_part_title, whole, is_symmetric))
        cause = load_filter.cause
        if cause is None:
            return LoadCase(self.model.loads, "", lambda: _("Reactions and section forces"))
        loads = tuple(load for load in self.model.loads if CAUSES[type(load)] == cause)
        return LoadCase(loads, _CAUSE_MARKS[cause], partial(_cause_title, cause))


def _forces(loads: Sequence[Load]) -> tuple[int, ...]:
    return tuple(id(load) for load in loads if isinstance(load, Force | Spread))


def _part_title(whole: LoadCase, is_symmetric: bool) -> str:
    title = _("Under the symmetric part") if is_symmetric else _("Under the antisymmetric part")
    return f"{whole.title()}. {title}" if whole.mark else title


def _cause_title(cause: Cause) -> str:
    return {
        "load": _("Under the load alone"),
        "temperature": _("Under the change of temperature alone"),
        "settlement": _("Under the movement of the supports alone"),
        "misfit": _("Under the misfit alone"),
    }[cause]
