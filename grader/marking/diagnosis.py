"""Name the mistakes that explain a submission's root errors.

Among dozens of mistakes one will come near any number. So a mistake must fit the figures that were typed, no other
part may contradict it, and where it rests on one number, the fit must be too close for chance.
"""

import math
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from typing import NamedTuple

import numpy as np

from grader.errors import ProblemError
from grader.file_format.formulas import Formula
from grader.marking import codes
from grader.marking.candidates import Candidates
from grader.marking.closeness import half_unit, matches, rounded
from grader.marking.marks import Finding
from grader.marking.number_slips import rounding_slips, slips_in_answer
from grader.marking.submission import Submission
from grader.problem.variant import Reference, Variant
from grader.questions.case import SolveCache
from grader.questions.question import ReferenceValues
from grader.working.algebra.formulas import Mistake, Numeric
from grader.working.misreadings import Misreading, misreadings
from solver import SolverError

# Rounding on the way may move an answer by this share besides its last figure: the first if it stands alone.
_DRIFT_ALONE = 1e-3
_DRIFT = 4e-3
# A mistake that rests on one number is named only if a number picked blindly would fit as well less often than this.
_MOST_CHANCE = 0.012
# Such a number is taken to lie within this factor of the one that was typed.
_BLIND_FACTOR = 3
# Two mistakes whose values agree this well are one change.
_SAME = 1e-7


class Diagnosis(NamedTuple):
    """The mistakes that explain a part equally well. It `is_tentative` if they explain no other part."""

    findings: tuple[Finding, ...] = ()
    is_tentative: bool = False


class _Fit(NamedTuple):
    """A mistake that gives a part's answer, and the value that it gives. A drawing has no one value."""

    mistake: Mistake
    value: float = math.nan


class Diagnoser:
    """The finder of the mistakes behind some root errors.

    Args:
        submission: The student's answers.
        roots: The root errors.
        reference: Returns the true answer to a part.
    """

    def __init__(self, submission: Submission, roots: Sequence[str], reference: Callable[[str], Reference]) -> None:
        self._submission = submission
        self._working = submission.working
        self._entries = submission.entries
        self._reference = reference
        self._roots = [part for part in roots if not self._working.questions[part].ask.is_count]
        self._numbers = [part for part in self._roots if self._entries[part].drawing is None]
        self._fits: dict[str, list[_Fit]] = {part: [] for part in roots}
        # For each number, the rank and the value of every mistake that was tried.
        self._tried: dict[str, list[tuple[int, float]]] = {part: [] for part in self._numbers}
        if self._roots:
            self._try_all()

    def diagnosis(self, part: str) -> Diagnosis:
        """Return the mistakes that explain a root error and the most others with it."""
        fits = self._fits[part]
        counts = {fit: self._count_explained(fit.mistake) for fit in fits}
        if self._entries[part].value == 0:
            # A zero is what anyone would guess. By itself, only a whole cause that was left out explains it.
            fits = [fit for fit in fits if counts[fit] or fit.mistake.code.startswith("no_")]
        most = max(map(counts.__getitem__, fits), default=0)
        best = [fit for fit in fits if counts[fit] == most]
        is_tentative = most <= 1 and self._entries[part].drawing is None
        if is_tentative:
            best = [fit for fit in best if self._is_close(part, fit.value, _DRIFT_ALONE)]
        best = [fit for fit in best if not any(_gives_way(fit, other) for other in best)]
        if is_tentative and all(self._chance(part, fit) > _MOST_CHANCE for fit in best):
            return Diagnosis()
        asks_stiffness = any(question.ask.asks_stiffness for question in self._working.questions.values())
        found = dict.fromkeys(fit.mistake.code for fit in best)
        repeated = codes.giving_way(found, asks_stiffness=asks_stiffness)
        if "settlement_sign" in found and not is_tentative:
            repeated.add("sign")
        return Diagnosis(tuple(_finding(code, best) for code in found if code not in repeated), is_tentative)

    def _try_all(self) -> None:
        variant = self._working.variant
        all_misreadings = list(misreadings(variant.structure)) if variant.problem.has_structure else []
        resized = [misreading for misreading in all_misreadings if not misreading.reshapes]
        candidates = Candidates(self._submission, resized, self._roots)
        with np.errstate(all="ignore"):
            self._try_steps(candidates)
        for part in self._numbers:
            self._try_answer(part, float(candidates.for_number(part).here[0]))
        if not all(self._working.answers[part].is_derived for part in self._numbers):
            self._try_solving(all_misreadings)
        elif not all(map(self._is_settled, self._numbers)):
            self._try_solving([misreading for misreading in all_misreadings if misreading.reshapes])

    def _try_answer(self, part: str, from_own_values: float) -> None:
        question = self._working.questions[part]
        right = self._reference(part).value
        bases = [right] if math.isclose(right, from_own_values) else [right, from_own_values]
        for base in bases:
            for code, value in slips_in_answer(self._working.variant, question, base, self._entries[part].value):
                self._try(part, Mistake(code), value)
        for value in rounding_slips(self._submission, part, right):
            self._try(part, Mistake("rounding"), value)

    def _try(self, part: str, mistake: Mistake, value: float) -> None:
        self._tried[part].append((codes.rank(mistake.code), value))
        if self._explains(part, value):
            self._fits[part].append(_Fit(mistake, value))

    def _try_steps(self, candidates: Candidates) -> None:
        mistakes = candidates.mistakes
        ranks = [codes.rank(mistake.code) for mistake in mistakes]
        contradicted = np.zeros(len(mistakes), dtype=bool)
        explained = np.zeros(len(mistakes))
        missed = np.zeros(len(mistakes))
        for part, entry in self._entries.items():
            if entry.is_right or part in self._roots:
                fits, moves = self._compare(candidates, part)
                contradicted |= moves & entry.is_right
                explained += fits & moves
                missed += moves & ~fits
        contradicted |= (explained <= 1) & (missed >= 2)
        for part in self._roots:
            if part not in self._numbers:
                fits, moves = self._compare(candidates, part)
                self._fits[part] += [_Fit(mistakes[index]) for index in np.flatnonzero(fits & moves & ~contradicted)]
                continue
            throughout, here = candidates.for_number(part)
            is_own = np.abs(here - throughout) > _DRIFT_ALONE * np.abs(throughout)
            is_one_off = np.array([mistake.scope is not None for mistake in mistakes])
            for values, counts in (throughout, ~contradicted), (here, is_own | is_one_off | ~contradicted):
                is_changed = np.abs(values - values[0]) > _SAME * abs(values[0])
                for index in np.flatnonzero(counts & is_changed & self._is_near(part, values)).tolist():
                    self._tried[part].append((ranks[index], values[index]))
                    if self._explains(part, values[index]):
                        self._fits[part].append(_Fit(mistakes[index], float(values[index])))

    def _compare(self, candidates: Candidates, part: str) -> tuple[Numeric, Numeric]:
        """Return for each mistake, made throughout, whether it gives a part's answer, and whether it makes it wrong."""
        entry = self._entries[part]
        if entry.drawing is None:
            reference = self._reference(part)
            values = candidates.for_number(part).throughout
            allowed = self._working.questions[part].tolerance.around(reference.value) + reference.zero_band
            # A right answer may be the mistaken one, if that is all but right too.
            return np.abs(values - entry.value) <= self._window(part, _DRIFT), np.abs(values - values[0]) > allowed
        fits = np.ones(len(candidates.mistakes), dtype=bool)
        moved = np.zeros(len(candidates.mistakes))
        allowed = self._submission.true_diagram(part).allowed
        drawing = self._working.drawings.get(part)
        for drawn, ordinates in zip(entry.drawing, drawing.stretches if drawing else (), strict=False):
            for drawn_value, ordinate in (drawn.start, ordinates.start), (drawn.end, ordinates.end):
                values = candidates.for_ordinate(part, ordinate)
                fits &= np.abs(values - drawn_value) <= allowed
                moved += (np.abs(values - values[0]) > allowed) & (drawn_value != 0 or entry.is_right)
        # One ordinate is too little to name a mistake by, since a drawing has few figures.
        return fits & (moved > 2), moved > 0

    def _try_solving(self, chosen: Sequence[Misreading]) -> None:
        """Try the mistakes that need a new solution."""
        variant = self._working.variant
        caches = [(misreading.mistake, variant.solve_cache.auxiliary(misreading.structure)) for misreading in chosen]
        with suppress(ProblemError):
            values = _with_rounded_formulas(variant)
            if values != variant.values:
                caches.append((Mistake("rounding"), SolveCache(variant.problem.structure, values, is_auxiliary=True)))
        for mistake, cache in caches:
            answers = ReferenceValues(self._working.questions, cache)
            outcomes = dict(self._solve(answers, mistake, self._numbers))
            if not any(self._explains(part, value) for part, value in outcomes.items()):
                for part, value in outcomes.items():
                    self._tried[part].append((codes.rank(mistake.code), value))
                continue
            right = [part for part, entry in self._entries.items() if entry.is_right and entry.drawing is None]
            if all(self._is_right(part, value) for part, value in self._solve(answers, mistake, right)):
                for part, value in outcomes.items():
                    self._try(part, mistake, value)

    def _solve(self, answers: ReferenceValues, mistake: Mistake, parts: Sequence[str]) -> Iterator[tuple[str, float]]:
        for part in parts:
            question = self._working.questions[part]
            # Another support or hinge changes the degree, so the given redundants no longer fit.
            if mistake.code in ("support_kind", "hinge_ignored") and question.ask.listed_redundants:
                continue
            with suppress(ProblemError, SolverError):
                yield part, answers[part].value / question.unit.factor

    def _is_settled(self, part: str) -> bool:
        """Return whether a usual mistake explains a part so well that the slow ones need no trying."""
        fits = [fit for fit in self._fits[part] if codes.rank(fit.mistake.code) < 2 and fit.mistake.code != "far_end"]
        return any(self._is_close(part, fit.value, _DRIFT_ALONE / 4) for fit in fits)

    def _explains(self, part: str, value: float) -> bool:
        return self._is_close(part, value, _DRIFT) and not self._is_right(part, value)

    def _is_right(self, part: str, value: float) -> bool:
        return matches(self._working.questions[part], self._reference(part), value)

    def _is_close(self, part: str, value: float, drift: float) -> bool:
        return abs(value - self._entries[part].value) <= self._window(part, drift)

    def _window(self, part: str, drift: float) -> float:
        """Return how far a mistake's value may lie from the typed one: by its last figure and some drift, at most."""
        entry = self._entries[part]
        last_figure = half_unit(entry.value, entry.figures) if entry.figures else 0
        window = min(last_figure, 0.01 * abs(entry.value)) + drift * abs(entry.value)
        return window or _SAME * abs(self._reference(part).value)

    def _is_near(self, part: str, values: Numeric) -> Numeric:
        typed = self._entries[part].value
        if not typed:
            return np.abs(values) <= self._window(part, 0)
        return (values / typed > 1 / _BLIND_FACTOR) & (values / typed < _BLIND_FACTOR)

    def _chance(self, part: str, fit: _Fit) -> float:
        """Return how often a number picked blindly would be as close to this mistake, or to one that is as usual."""
        typed = self._entries[part].value
        if not typed:
            return 0
        rank = codes.rank(fit.mistake.code)
        rivals = {
            rounded(value, 6) for other, value in self._tried[part] if other <= rank and self._is_near(part, value)
        }
        return len(rivals) * abs(fit.value / typed - 1) / math.log(_BLIND_FACTOR)

    def _count_explained(self, mistake: Mistake) -> int:
        """Count the drawings, and the different numbers other than zero, that a mistake explains anywhere."""
        explained = set()
        for part, fits in self._fits.items():
            entry = self._entries[part]
            if entry.value != 0 and any(fit.mistake[:2] == mistake[:2] for fit in fits):
                explained.add(part if entry.drawing else self._working.answers[part].origin)
        return len(explained)


def _gives_way(fit: _Fit, other: _Fit) -> bool:
    """Return whether two mistakes are one change, and the other has the more usual code."""
    # A number that is only the true one rounded needs no other explanation.
    if other.mistake.code == "rounding" and codes.rank(fit.mistake.code) == 2:
        return True
    is_one_change = math.isnan(fit.value) or math.isclose(fit.value, other.value, rel_tol=_SAME)
    return is_one_change and codes.rank(other.mistake.code) < codes.rank(fit.mistake.code)


def _finding(code: str, fits: Sequence[_Fit]) -> Finding:
    """Return a mistake with the load or the member that it concerns, if only one fits."""
    places = {fit.mistake.where for fit in fits if fit.mistake.code == code} - {""}
    return Finding(code, places.pop() if len(places) == 1 else "")


def _with_rounded_formulas(variant: Variant) -> dict[str, float]:
    """Return the values with each derived given, such as the length of a rafter, taken to two figures."""
    values = dict(variant.values)
    for name, parameter in variant.problem.parameters.items():
        if isinstance(parameter.source, Formula) and rounded(values[name], 4) != rounded(values[name], 12):
            values[name] = rounded(variant.parameters[name], 2) * parameter.unit.factor
    return values
