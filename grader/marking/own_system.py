"""A student's own primary system. Checking it uses no reference answer, so it can be done at once and for free."""

from dataclasses import dataclass, replace
from typing import TypeAlias

from grader.errors import ProblemError, UnreadableError, solver_message
from grader.file_format.formulas import Values
from grader.file_format.yaml_reader import read_yaml
from grader.i18n import gettext as _
from grader.problem.variant import Variant
from grader.quantities.expressions import names
from grader.questions.displacement_method import ChosenRestraints, RestraintEquations
from grader.questions.force_method import PrimarySystem
from grader.questions.kind import Definitions, QuestionKind, subscript
from grader.questions.question import Question
from grader.questions.redundants import Redundants, read_redundants
from grader.questions.unknowns import Unknowns, read_unknowns
from solver import Solution, SolverError, Structure
from solver.displacement_method import Restraint, RestraintError, require_complete
from solver.force_method import ForceMethod, PrimarySystemError, Redundant
from solver.model import Triple

_LONGEST = 4000


@dataclass(frozen=True)
class OwnSystem:
    """The redundants that a student chose, and the verdict on them.

    `fault` is None if the primary system is stable and determinate. `motion` is that of a mechanism.
    """

    redundants: Redundants
    built: tuple[Redundant, ...]
    fault: str | None = None
    message: str = ""
    motion: dict[str, Triple] | None = None

    @property
    def is_placed_by_numbers(self) -> bool:
        """Whether a cut is placed by a number other than zero, with no parameter in it."""
        formulas = (place.formula for place in self.redundants.sections if place.formula)
        return any(not any(names(formula.tree)) and formula.value({}) for formula in formulas)

    def listed(self, structure: Structure, values: Values) -> str:
        return self.redundants.listed(structure, values)

    def applied_to(self, ask: QuestionKind) -> QuestionKind:
        """Return a part as it is on this choice."""
        return ask.with_redundants(self.redundants)


@dataclass(frozen=True)
class OwnRestraints:
    """The added restraints that a student chose, and the verdict on them.

    `fault` is None if they hold every joint, and are as many as the question has. `motion` is one that is still free.
    """

    unknowns: Unknowns
    fault: str | None = None
    message: str = ""
    motion: Solution | None = None
    is_placed_by_numbers = False

    @property
    def built(self) -> tuple[Restraint, ...]:
        return self.unknowns.restraints

    def listed(self, structure: Structure, values: Values) -> str:
        return self.unknowns.listed(structure, values)

    def applied_to(self, ask: QuestionKind) -> QuestionKind:
        """Return a part as it is on this choice."""
        assert isinstance(ask, RestraintEquations)
        return ask.with_unknowns(self.unknowns)


OwnChoice: TypeAlias = OwnSystem | OwnRestraints


def read_system(variant: Variant, question: Question, text: str) -> OwnChoice:
    """Read and check a list of redundants or of added restraints, written as in a problem file, in JSON."""
    if isinstance(question.ask, ChosenRestraints):
        return _read_restraints(variant, question.ask.model, text)
    return _read_primary_system(variant, question, text)


def _as_in_a_file(variant: Variant, key: str, text: str) -> Definitions:
    """Return what a text may refer to. Its `entry` is the text as the value of a key."""
    problem = variant.problem
    entry = read_yaml(f"{key}: {text}").fields((key,))[key]
    return Definitions(entry, problem.structure, problem.shown, {}, {}, lambda _seed: variant.structure)


def _read_restraints(variant: Variant, model: Unknowns, text: str) -> OwnRestraints:
    if len(text) > _LONGEST:
        raise UnreadableError(_("This list of unknowns is too long."))
    try:
        definitions = _as_in_a_file(variant, "unknowns", text)
        restraints = read_unknowns({"unknowns": definitions.entry}, definitions).restraints
        unknowns = replace(model, restraints=restraints)
        variant.solve_cache.once(("complete", restraints), lambda: require_complete(variant.structure, restraints))
    except ProblemError as error:
        raise UnreadableError(error.message) from None
    except RestraintError as error:
        return OwnRestraints(unknowns, error.fault, solver_message(error), error.motion)
    except SolverError as error:
        raise UnreadableError(solver_message(error)) from None
    if len(restraints) > len(model.restraints):
        message = _("Too many restraints: a pinned end, a sliding end or an overhang can do without one.")
        return OwnRestraints(unknowns, "too_many", message)
    if len(restraints) < len(model.restraints):
        message = _("Too few restraints: this question also counts a movement of a pinned, sliding or free end.")
        return OwnRestraints(unknowns, "too_few", message)
    return OwnRestraints(unknowns, None, _("These restraints are independent, and no joint can turn or sway."))


def _read_primary_system(variant: Variant, question: Question, text: str) -> OwnSystem:
    if len(text) > _LONGEST:
        raise UnreadableError(_("This list of redundants is too long."))
    assert isinstance(question.ask, PrimarySystem)
    needed = len(question.ask.model.specs)
    case = question.case(variant.solve_cache, {})
    try:
        definitions = _as_in_a_file(variant, "redundants", text)
        redundants = read_redundants(definitions.entry, definitions)
        built = redundants.build(variant.structure, variant.values)
        method = case.once(built, lambda: ForceMethod(variant.structure, built, loads=case.loads))
    except ProblemError as error:
        raise UnreadableError(error.message) from None
    except PrimarySystemError as error:
        if error.fault == "no_such_force":
            raise UnreadableError(solver_message(error)) from None
        return OwnSystem(redundants, built, error.fault, solver_message(error), dict(error.motion))
    except SolverError as error:
        raise UnreadableError(solver_message(error)) from None
    if len(built) > needed:
        idle = [f"X{subscript(i + 1)}" for i, row in enumerate(method.flexibility) if not row[i]]
        message = _("Too many redundants: leave out any that strains only rigid parts.")
        if idle:
            message += " " + _("Here that is {names}.").format(names=", ".join(idle))
        return OwnSystem(redundants, built, "too_many", message.strip())
    if len(built) < needed:
        message = _("Too few redundants: this question also counts those that strain only rigid parts.")
        return OwnSystem(redundants, built, "too_few", message)
    return OwnSystem(redundants, built, None, _("This primary system is stable and statically determinate."))
