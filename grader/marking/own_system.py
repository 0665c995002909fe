"""A student's own primary system. Checking it uses no reference answer, so it can be done at once and for free."""

from dataclasses import dataclass

from grader.errors import ProblemError, UnreadableError, solver_message
from grader.file_format.yaml_reader import read_yaml
from grader.i18n import gettext as _
from grader.problem.variant import Variant
from grader.quantities.expressions import names
from grader.questions.force_method import PrimarySystem
from grader.questions.kind import Definitions, subscript
from grader.questions.question import Question
from grader.questions.redundants import Redundants, read_redundants
from solver import SolverError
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


def read_system(variant: Variant, question: Question, text: str) -> OwnSystem:
    """Read and check a list of redundants, written as in a problem file, in JSON."""
    if len(text) > _LONGEST:
        raise UnreadableError(_("This list of redundants is too long."))
    assert isinstance(question.ask, PrimarySystem)
    problem = variant.problem
    needed = len(question.ask.model.specs)
    case = question.case(variant.solve_cache, {})
    try:
        entry = read_yaml(f"redundants: {text}").fields(("redundants",))["redundants"]
        definitions = Definitions(entry, problem.structure, problem.shown, {}, {}, lambda _seed: variant.structure)
        redundants = read_redundants(entry, definitions)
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
