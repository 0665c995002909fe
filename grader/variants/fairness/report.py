"""Try many variants of a problem, and report what would be unfair to students."""

import time
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from itertools import islice
from typing import Literal, TypeAlias

from grader.errors import NoVariantError, ProblemError, quoted
from grader.file_format.sampling import all_values
from grader.i18n import gettext as _
from grader.problem.file import Problem
from grader.problem.variant import Variant, make_variant
from grader.variants.fairness.causes import idle_causes
from grader.variants.fairness.givens import parameters_that_matter, unseen_parameters, unused_parameters
from grader.variants.fairness.issuing import vet
from grader.variants.fairness.rounding import FOUR_FIGURES, measured
from grader.working.answers import Working
from solver.force_method import RoutesDisagreeError

Severity: TypeAlias = Literal["blocking", "fault", "warning"]

TRIES = 200
STUDENTS = 30
# Distinct variants are counted up to this many.
COUNTED = 1000
_FEWEST_TRIES = 10


@dataclass(frozen=True)
class Concern:
    """Something in a problem that would hurt a class.

    Attributes:
        code: What is wrong, such as "few_variants".
        severity: "blocking" if no variant is fair, "fault" if the problem should be fixed, or "warning".
        message: The explanation for the author, in the current language.
        line: The line of the problem file, if one is to blame.
        count: How many of the variants that were tried have it.
        seed: The seed of one of those variants.
    """

    code: str
    severity: Severity
    message: str
    line: int | None = None
    count: int | None = None
    seed: int | None = None


@dataclass(frozen=True)
class Report:
    """What `check` found.

    Attributes:
        tried: How many variants were tried.
        fair: How many of those are fit to give to a student.
        distinct: About how many fair variants with different answers there are. Counting stops at a thousand, or at
            the number of students if that is larger.
        concerns: What would hurt a class.
    """

    tried: int
    fair: int
    distinct: int
    concerns: tuple[Concern, ...]

    @property
    def passes(self) -> bool:
        """Whether there is nothing worse than a warning."""
        return all(concern.severity == "warning" for concern in self.concerns)

    @property
    def blocks(self) -> bool:
        """Whether the problem cannot be used at all."""
        return any(concern.severity == "blocking" for concern in self.concerns)


def check(problem: Problem, *, tries: int = TRIES, students: int = STUDENTS, seconds: float | None = None) -> Report:
    """Try many variants of a problem, and report what would be unfair to students.

    Args:
        problem: The problem to check.
        tries: The most variants to try.
        students: The size of the class. Fewer distinct variants than this are a fault.
        seconds: A time limit. Past it, the report is on the variants that have been tried so far.

    Example:
        Two loads are enough for two students, but not for thirty.

        >>> from grader import parse_problem
        >>> problem = parse_problem('''
        ... format: 1
        ... title: Simple beam
        ... parameters: {l: 4 m, q: {choose: [10, 12], unit: kN/m}}
        ... structure:
        ...   nodes: {A: [0, 0], B: [l, 0]}
        ...   members: {AB: {from: A, to: B, EI: 5000}}
        ...   supports: {A: pin, B: roller}
        ...   loads: [{member: AB, qy: -q}]
        ... questions: {M: {ask: moment, member: AB, at: l/2}}
        ... ''')
        >>> check(problem, students=2).passes
        True
        >>> [concern.code for concern in check(problem, students=30).concerns]
        ['few_variants']
    """
    deadline = None if seconds is None else time.monotonic() + seconds
    refused: dict[tuple[str, int | None], list[tuple[int, ProblemError]]] = defaultdict(list)
    idle: dict[str, list[int]] = defaultdict(list)
    tried = 0
    fair: list[Mapping[str, float]] = []
    tight_parts: list[str] = []
    without_working: list[str] = []
    for seed, variant in _different_variants(problem, tries, deadline):
        tried += 1
        try:
            if isinstance(variant, ProblemError):
                raise variant
            vet(variant)
        except ProblemError as error:
            is_disagreement = isinstance(error.__context__, RoutesDisagreeError)
            code = "routes_disagree" if is_disagreement else error.code
            refused[code, error.line].append((seed, error))
        else:
            if not fair:
                without_working = Working(variant, problem.questions, variant.answers.__getitem__).without_working
            fair.append(variant.parameters)
            tight_parts += _tight_tolerances(variant)
            for cause in idle_causes(variant):
                idle[cause].append(seed)
        if deadline is not None and time.monotonic() > deadline and (fair or tried >= _FEWEST_TRIES):
            break
    concerns = []
    severity: Severity = "fault" if fair else "blocking"
    for (code, line), refusals in refused.items():
        first_seed, first_error = refusals[0]
        concerns.append(Concern(code, severity, first_error.message, line, len(refusals), first_seed))
    distinct = 0
    if fair:
        distinct = _count_distinct(problem, fair, tried, max(students, COUNTED))
        concerns += too_few(problem, distinct, students)
    concerns += _parameter_concerns(problem)
    for cause, seeds in idle.items():
        concerns.append(Concern("idle_cause", "warning", _idle_message(cause), count=len(seeds), seed=seeds[0]))
    for part, count in Counter(tight_parts).items():
        message = _("The tolerance of {part} needs more than four figures. Say so in its text, or widen it.")
        line = problem.questions[part].line
        concerns.append(Concern("tight_tolerance", "warning", message.format(part=quoted(part)), line, count))
    if without_working:
        message = _("No hand method leads to {parts}. They are marked as usual, but no slip is carried into them.")
        parts = ", ".join(map(quoted, without_working))
        line = problem.questions[without_working[0]].line
        concerns.append(Concern("no_working", "warning", message.format(parts=parts), line))
    return Report(tried, len(fair), distinct, tuple(concerns))


def _different_variants(
    problem: Problem, count: int, deadline: float | None
) -> Iterator[tuple[int, Variant | ProblemError]]:
    """Yield up to `count` seeds, each with a new variant or with the error that it gave."""
    seen: set[object] = set()
    for seed in range(10 * count):
        try:
            variant = make_variant(problem, seed)
        except ProblemError as error:
            seen.add(seed)
            yield seed, error
            if isinstance(error, NoVariantError):
                return
        else:
            key = tuple(variant.parameters.values())
            if key not in seen:
                seen.add(key)
                yield seed, variant
            # Where few values meet the requirements, most of the time goes on finding the same ones again.
            elif deadline is not None and time.monotonic() > deadline:
                return
        if len(seen) == count:
            return


def _tight_tolerances(variant: Variant) -> Iterator[str]:
    for part, question in measured(variant.problem).items():
        value = variant.answers[part].value
        if question.tolerance.around(value) < FOUR_FIGURES * abs(value):
            yield part


def _count_distinct(problem: Problem, fair: list[Mapping[str, float]], tried: int, enough: int) -> int:
    """Estimate how many fair variants have different answers, up to `enough`."""
    names = parameters_that_matter(problem)
    seen: set[tuple[float, ...]] = set()
    for parameters in islice(all_values(problem.parameters, problem.requirements, 0), 10 * enough):
        seen.add(tuple(parameters[name] for name in names))
        if len(seen) * len(fair) >= enough * tried:
            return enough
    known_fair = {tuple(parameters[name] for name in names) for parameters in fair}
    return max(len(seen) * len(fair) // tried, len(known_fair))


def too_few(problem: Problem, distinct: int, students: int) -> Iterator[Concern]:
    """Yield a concern if there are fewer distinct variants than students, unless every part is a choice."""
    is_theory = all(question.ask.answer_form == "choice" for question in problem.questions.values())
    if distinct < students and not is_theory:
        message = _(
            "Too few distinct variants: {distinct} with different answers, for {students} students. Let more "
            "parameters vary, or give them more values."
        )
        yield Concern("few_variants", "fault", message.format(distinct=distinct, students=students))


def _parameter_concerns(problem: Problem) -> Iterator[Concern]:
    for name in unused_parameters(problem):
        message = _("The parameter {name} is unused: neither the structure nor a question has it. Use it or remove it.")
        yield Concern("unused_parameter", "fault", message.format(name=quoted(name)), problem.parameters[name].line)
    for name in unseen_parameters(problem):
        message = _("An answer needs {name}, but it is hidden and no text gives it. Show it, or say how to find it.")
        yield Concern("value_not_shown", "fault", message.format(name=quoted(name)), problem.parameters[name].line)


def _idle_message(cause: str) -> str:
    return {
        "load": _("The load moves no answer past its tolerance, so a student could leave it out."),
        "temperature": _("The temperature moves no answer past its tolerance, so a student could leave it out."),
        "settlement": _("The settlement moves no answer past its tolerance, so a student could leave it out."),
        "misfit": _("The misfit moves no answer past its tolerance, so a student could leave it out."),
        "second_order": _("Second order moves no answer past its tolerance, so first order would get full marks."),
    }[cause]
