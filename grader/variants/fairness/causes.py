"""Find a cause that a student could leave out and still get full marks."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace

from grader.errors import ProblemError
from grader.marking.closeness import matches
from grader.problem.variant import Reference, Variant
from grader.variants.fairness.nudging import observed
from solver import SolverError

_TOPICS = "temperature", "settlement", "misfit"


def idle_causes(variant: Variant) -> Iterator[str]:
    """Yield each cause that moves no answer past its tolerance.

    It tries the causes that act, those that the topics name, and "second_order".
    """
    problem = variant.problem
    if not problem.has_structure:
        return
    structure = variant.structure
    causes = dict.fromkeys([*(load.cause for load in structure.loads), *(set(problem.topics) & set(_TOPICS))])
    without = {
        cause: replace(structure, loads=tuple(load for load in structure.loads if load.cause != cause))
        for cause in causes
    }
    if structure.analysis == "second_order":
        without["second_order"] = replace(structure, analysis="first_order")
    true_answers = observed(problem, variant.solve_cache, problem.questions)
    for cause, simpler in without.items():
        with suppress(ProblemError, SolverError):
            answers = observed(problem, variant.solve_cache.auxiliary(simpler), problem.questions)
            if all(
                matches(question, variant.answers.get(part, Reference(true_answers[part])), answers[part])
                for part, question in problem.questions.items()
            ):
                yield cause
