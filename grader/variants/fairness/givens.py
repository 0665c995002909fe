"""Which parameters matter, which are never used, and which the student needs but cannot see."""

import re
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import fields, is_dataclass
from functools import lru_cache
from typing import TypeVar

import numpy as np

from grader.errors import ProblemError
from grader.file_format.formulas import Formula
from grader.file_format.prose import PLACEHOLDER, Prose
from grader.problem.file import Problem
from grader.problem.variant import Variant, make_variant
from grader.quantities.expressions import names
from grader.variants.fairness.nudging import STEP, gentler_slopes, independent, nudged, observed, slopes
from solver import SolverError

Wanted = TypeVar("Wanted")

# A slope below this share of its answer is round-off.
_NO_EFFECT = 1e-5
_SAMPLES = 4


def _inside(thing: object, kind: type[Wanted]) -> Iterator[Wanted]:
    if isinstance(thing, kind):
        yield thing
    elif is_dataclass(thing):
        yield from _inside([getattr(thing, each.name) for each in fields(thing)], kind)
    elif isinstance(thing, Mapping | list | tuple):
        for each in thing.values() if isinstance(thing, Mapping) else thing:
            yield from _inside(each, kind)


def _in_formulas(thing: object) -> set[str]:
    return {name for formula in _inside(thing, Formula) for name in names(formula.tree)}


def _in_text(thing: object) -> set[str]:
    texts = (text for prose in _inside(thing, Prose) for text in prose.by_language.values())
    return {name for text in texts for name in PLACEHOLDER.findall(text)}


def unused_parameters(problem: Problem) -> list[str]:
    """A formula that is shown is a given in its own right, as b = l - a is."""
    used = _in_formulas([problem.structure, problem.questions]) | _in_text(problem.questions)
    for name, parameter in reversed(list(problem.parameters.items())):
        used |= _in_formulas(parameter.source) if name in used else set()
    helpers = _in_formulas([problem.requirements, problem.parameters]) | _in_text([problem.title, problem.statement])
    return [
        name
        for name, parameter in problem.parameters.items()
        if name not in used
        and (not isinstance(parameter.source, Formula) or (parameter.hidden and name not in helpers))
    ]


def _samples(problem: Problem) -> Iterator[tuple[Variant, dict[str, float]]]:
    for seed in range(_SAMPLES):
        with suppress(ProblemError, SolverError):
            variant = make_variant(problem, seed)
            yield variant, observed(problem, variant.solve_cache, problem.questions)


@lru_cache(maxsize=512)
def parameters_that_matter(problem: Problem) -> tuple[str, ...]:
    """Of those that vary. Two variants that agree in these have the same answers."""
    varying = [name for name, parameter in problem.parameters.items() if parameter.count > 1]
    samples = list(_samples(problem))
    return tuple(name for name in varying if _matters(name, samples))


def _matters(name: str, samples: list[tuple[Variant, dict[str, float]]]) -> bool:
    for variant, before in samples:
        found = slopes(variant, {name: 1}, before)
        if found is None or any(abs(found[part]) > _NO_EFFECT * abs(value) for part, value in before.items()):
            return True
    return not samples


def unseen_parameters(problem: Problem) -> list[str]:
    """Hidden ones that change an answer in a way that the values which are shown do not tell."""
    shown = list(problem.shown)
    hidden = [name for name in independent(problem) if name not in shown]
    needed: set[str] = set()
    for variant, before in _samples(problem) if hidden else ():
        with suppress(ProblemError):
            needed.update(_undetermined(variant, before, hidden, shown))
    return [name for name in hidden if name in needed] + _unexplained(problem)


def _unexplained(problem: Problem) -> list[str]:
    """Hidden formulas that an answer needs and that no text names. One in the geometry has its dimension line."""
    structure = problem.structure
    used = _in_formulas([structure.members, structure.supports, structure.loads, problem.questions])
    texts = list(_inside([problem.statement, problem.questions], Prose))
    # A student reads only one language, so each must name them.
    codes = {"en"}.union(*(each.by_language for each in texts))
    versions = [re.sub("[_{}]", "", " ".join(each.in_language(code) for each in texts)) for code in codes]
    candidates = [
        name
        for name in problem.parameters
        if name in used - _in_formulas(structure.nodes) - {*problem.shown, *independent(problem)}
        and not all(re.search(rf"(?<![^\W_]){re.escape(name.replace('_', ''))}(?![^\W_])", each) for each in versions)
    ]
    return [name for name in candidates if _matters(name, list(_samples(problem)))]


def _undetermined(variant: Variant, before: Mapping[str, float], hidden: list[str], shown: list[str]) -> Iterator[str]:
    """An answer is determined if its slopes by the hidden parameters are a combination of those of the shown ones."""
    answers, tellers = [], []
    for name in hidden:
        found, after = gentler_slopes(variant, name, before), nudged(variant, {name: STEP})
        answers.append([found[part] / (value or 1) if found else 1 for part, value in before.items()])
        tellers.append([(after[each] - variant.values[each]) / (variant.values[each] or 1) / STEP for each in shown])
    rest = np.array(answers)
    if shown:
        rest = rest - np.array(tellers) @ np.linalg.lstsq(np.array(tellers), rest, rcond=1e-3)[0]
    for name, own, left in zip(hidden, answers, rest, strict=True):
        if any(abs(a) > _NO_EFFECT and abs(b) > 1e-3 * max(abs(a), 1) for a, b in zip(own, left, strict=True)):
            yield name
