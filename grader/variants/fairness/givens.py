"""Find which parameters matter, which are never used, and which the student needs but cannot see."""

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


def _find_all(thing: object, kind: type[Wanted]) -> Iterator[Wanted]:
    """Yield everything of this type within nested dataclasses, mappings, lists and tuples."""
    if isinstance(thing, kind):
        yield thing
    elif is_dataclass(thing):
        yield from _find_all([getattr(thing, field.name) for field in fields(thing)], kind)
    elif isinstance(thing, Mapping):
        for value in thing.values():
            yield from _find_all(value, kind)
    elif isinstance(thing, list | tuple):
        for element in thing:
            yield from _find_all(element, kind)


def _names_in_formulas(thing: object) -> set[str]:
    return {name for formula in _find_all(thing, Formula) for name in names(formula.tree)}


def _names_in_text(thing: object) -> set[str]:
    texts = (text for prose in _find_all(thing, Prose) for text in prose.by_language.values())
    return {name for text in texts for name in PLACEHOLDER.findall(text)}


def unused_parameters(problem: Problem) -> list[str]:
    """Return the parameters that neither the structure nor a question uses.

    A formula that is shown is a given in its own right, as b = l - a is.
    """
    used = _names_in_formulas([problem.structure, problem.questions]) | _names_in_text(problem.questions)
    for name, parameter in reversed(list(problem.parameters.items())):
        if name in used:
            used |= _names_in_formulas(parameter.source)
    mentioned = _names_in_formulas([problem.requirements, problem.parameters])
    mentioned |= _names_in_text([problem.title, problem.statement])
    unused = []
    for name, parameter in problem.parameters.items():
        if name in used:
            continue
        if not isinstance(parameter.source, Formula) or (parameter.hidden and name not in mentioned):
            unused.append(name)
    return unused


def _samples(problem: Problem) -> Iterator[tuple[Variant, dict[str, float]]]:
    """Yield a few variants that can be solved, each with its answers."""
    for seed in range(_SAMPLES):
        with suppress(ProblemError, SolverError):
            variant = make_variant(problem, seed)
            yield variant, observed(problem, variant.solve_cache, problem.questions)


@lru_cache(maxsize=512)
def parameters_that_matter(problem: Problem) -> tuple[str, ...]:
    """Return the varying parameters that change an answer. Two variants that agree in these have the same answers."""
    varying = [name for name, parameter in problem.parameters.items() if parameter.count > 1]
    samples = list(_samples(problem))
    return tuple(name for name in varying if _matters(name, samples))


def _matters(name: str, samples: list[tuple[Variant, dict[str, float]]]) -> bool:
    for variant, before in samples:
        slope = slopes(variant, {name: 1}, before)
        if slope is None or any(abs(slope[part]) > _NO_EFFECT * abs(value) for part, value in before.items()):
            return True
    return not samples


def unseen_parameters(problem: Problem) -> list[str]:
    """Return the hidden parameters that change an answer in a way that the values shown do not tell."""
    shown = list(problem.shown)
    hidden = [name for name in independent(problem) if name not in shown]
    if not hidden:
        return _unexplained(problem)
    needed: set[str] = set()
    for variant, before in _samples(problem):
        with suppress(ProblemError):
            needed.update(_undetermined(variant, before, hidden, shown))
    return [name for name in hidden if name in needed] + _unexplained(problem)


def _unexplained(problem: Problem) -> list[str]:
    """Return the hidden formulas that an answer needs and that no text names.

    One in the geometry has its dimension line.
    """
    structure = problem.structure
    used = _names_in_formulas([structure.members, structure.supports, structure.loads, problem.questions])
    texts = list(_find_all([problem.statement, problem.questions], Prose))
    # A student reads only one language, so each must name them.
    codes = {"en"}.union(*(prose.by_language for prose in texts))
    versions = [re.sub("[_{}]", "", " ".join(prose.in_language(code) for prose in texts)) for code in codes]
    hidden_formulas = used - _names_in_formulas(structure.nodes) - {*problem.shown, *independent(problem)}
    candidates = [
        name
        for name in problem.parameters
        if name in hidden_formulas and not all(_mentions(version, name) for version in versions)
    ]
    return [name for name in candidates if _matters(name, list(_samples(problem)))]


def _mentions(text: str, name: str) -> bool:
    """Return whether a text, from which the underscores have been removed, has the name as a whole word."""
    word = re.escape(name.replace("_", ""))
    return re.search(rf"(?<![^\W_]){word}(?![^\W_])", text) is not None


def _undetermined(variant: Variant, before: Mapping[str, float], hidden: list[str], shown: list[str]) -> Iterator[str]:
    """Yield the hidden parameters whose effect on an answer cannot be told from the shown ones.

    An answer is determined if its slopes by the hidden parameters are a combination of those of the shown ones.
    """
    values = variant.values
    # Both have a row of relative slopes for each hidden parameter.
    answer_slopes = []
    shown_slopes = []
    for name in hidden:
        slope = gentler_slopes(variant, name, before)
        after = nudged(variant, {name: STEP})
        answer_slopes.append([slope[part] / (value or 1) if slope else 1 for part, value in before.items()])
        shown_slopes.append([(after[given] - values[given]) / (values[given] or 1) / STEP for given in shown])
    residuals = np.array(answer_slopes)
    if shown:
        basis = np.array(shown_slopes)
        residuals = residuals - basis @ np.linalg.lstsq(basis, residuals, rcond=1e-3)[0]
    for name, slope_row, residual_row in zip(hidden, answer_slopes, residuals, strict=True):
        for effect, residual in zip(slope_row, residual_row, strict=True):
            if abs(effect) > _NO_EFFECT and abs(residual) > 1e-3 * max(abs(effect), 1):
                yield name
                break
