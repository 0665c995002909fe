"""Try many variants of a problem, and report what would hurt a class."""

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
from solver.force_method import RoutesDisagreeError

Severity: TypeAlias = Literal["blocking", "fault", "warning"]

TRIES, STUDENTS = 200, 30
COUNTED = 1000
_FEWEST_TRIES = 10


@dataclass(frozen=True)
class Concern:
    """`count` is how many of the variants that were tried have it, and `seed` gives one of them."""

    code: str
    severity: Severity
    message: str
    line: int | None = None
    count: int | None = None
    seed: int | None = None


@dataclass(frozen=True)
class Report:
    """`distinct` is about how many fair variants with different answers there are. Counting stops at a thousand."""

    tried: int
    fair: int
    distinct: int
    concerns: tuple[Concern, ...]

    @property
    def passes(self) -> bool:
        return all(each.severity == "warning" for each in self.concerns)

    @property
    def blocks(self) -> bool:
        return any(each.severity == "blocking" for each in self.concerns)


def check(problem: Problem, *, tries: int = TRIES, students: int = STUDENTS, seconds: float | None = None) -> Report:
    """Past `seconds` it reports on the variants that it has tried so far."""
    deadline = None if seconds is None else time.monotonic() + seconds
    refused: dict[tuple[str, int | None], list[tuple[int, ProblemError]]] = defaultdict(list)
    idle: dict[str, list[int]] = defaultdict(list)
    tried, fair, tight = 0, list[Mapping[str, float]](), list[str]()
    for seed, variant in _different_variants(problem, tries, deadline):
        tried += 1
        try:
            if isinstance(variant, ProblemError):
                raise variant
            vet(variant)
        except ProblemError as error:
            is_disagreement = isinstance(error.__context__, RoutesDisagreeError)
            refused["routes_disagree" if is_disagreement else error.code, error.line].append((seed, error))
        else:
            fair.append(variant.parameters)
            tight += _tight_tolerances(variant)
            for cause in idle_causes(variant):
                idle[cause].append(seed)
        if deadline is not None and time.monotonic() > deadline and (fair or tried >= _FEWEST_TRIES):
            break
    concerns = [
        Concern(code, "fault" if fair else "blocking", each[0][1].message, line, len(each), each[0][0])
        for (code, line), each in refused.items()
    ]
    distinct = _distinct(problem, fair, tried, max(students, COUNTED)) if fair else 0
    if fair:
        concerns += too_few(problem, distinct, students)
    concerns += _of_parameters(problem)
    concerns += (Concern("idle_cause", "warning", _idle(cause), None, len(own), own[0]) for cause, own in idle.items())
    for part, count in Counter(tight).items():
        message = _("The tolerance of {part} needs more than four figures. Say so in its text, or widen it.")
        line = problem.questions[part].line
        concerns.append(Concern("tight_tolerance", "warning", message.format(part=quoted(part)), line, count))
    return Report(tried, len(fair), distinct, tuple(concerns))


def _different_variants(
    problem: Problem, count: int, deadline: float | None
) -> Iterator[tuple[int, Variant | ProblemError]]:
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
            if (key := tuple(variant.parameters.values())) not in seen:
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


def _distinct(problem: Problem, fair: list[Mapping[str, float]], tried: int, enough: int) -> int:
    names, seen = parameters_that_matter(problem), set[tuple[float, ...]]()
    for parameters in islice(all_values(problem.parameters, problem.requirements, 0), 10 * enough):
        seen.add(tuple(parameters[name] for name in names))
        if len(seen) * len(fair) >= enough * tried:
            return enough
    return max(len(seen) * len(fair) // tried, len({tuple(each[name] for name in names) for each in fair}))


def too_few(problem: Problem, distinct: int, students: int) -> Iterator[Concern]:
    is_theory = all(question.ask.answer_form == "choice" for question in problem.questions.values())
    if distinct < students and not is_theory:
        message = _(
            "Too few distinct variants: {distinct} with different answers, for {students} students. Let more "
            "parameters vary, or give them more values."
        )
        yield Concern("few_variants", "fault", message.format(distinct=distinct, students=students))


def _of_parameters(problem: Problem) -> Iterator[Concern]:
    for name in unused_parameters(problem):
        message = _("The parameter {name} is unused: neither the structure nor a question has it. Use it or remove it.")
        yield Concern("unused_parameter", "fault", message.format(name=quoted(name)), problem.parameters[name].line)
    for name in unseen_parameters(problem):
        message = _("An answer needs {name}, but it is hidden and no text tells it. Show it, or say how to find it.")
        yield Concern("value_not_shown", "fault", message.format(name=quoted(name)), problem.parameters[name].line)


def _idle(cause: str) -> str:
    return {
        "load": _("The load moves no answer past its tolerance, so a student could leave it out."),
        "temperature": _("The temperature moves no answer past its tolerance, so a student could leave it out."),
        "settlement": _("The settlement moves no answer past its tolerance, so a student could leave it out."),
        "misfit": _("The misfit moves no answer past its tolerance, so a student could leave it out."),
        "second_order": _("Second order moves no answer past its tolerance, so first order would get full marks."),
    }[cause]
