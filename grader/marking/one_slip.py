"""Find one slip, in a step that nobody asked for, that gives several wrong answers at once."""

from collections.abc import Sequence
from functools import partial

import numpy as np

from grader.marking.closeness import half_unit
from grader.marking.submission import Submission
from grader.working.algebra.formulas import Numeric
from grader.working.algebra.steps import Step, with_ancestors
from grader.working.algebra.trials import Trials

# The factors on a step's true value from which its slipped one is sought.
_STARTS = (1.0, 0.7, 1.4, 0.3, 3.0, -1.0)
_ROUNDS = 8
_NUDGE = 1e-6
_MOST_STEPS_TRIED = 300
# A slip is within this factor of the true value.
_PLAUSIBLE = 100
# Rounding on the way may move an answer by this share besides its last figure.
_DRIFT = 1e-3
_FEWEST_FIGURES = 3


def shared_slip(submission: Submission, parts: Sequence[str]) -> Step | None:
    """Return a step in which one wrong value would give all these answers to the figures typed, or None."""
    answers = submission.working.answers
    entries = submission.entries
    if not all(part in answers and entries[part].value for part in parts):
        return None
    origins = [answers[part].origin for part in parts]
    shared = set.intersection(*(set(with_ancestors([origin])) for origin in origins))
    own_values = submission.values_from(sorted(entries, key=submission.order.__getitem__))
    steps = with_ancestors(origins)
    suspects = [step for step in steps if step in shared and step not in own_values][-_MOST_STEPS_TRIED:]
    if not suspects:
        return None
    typed = np.array([entries[part].value for part in parts])
    figures = [max(entries[part].figures or 15, _FEWEST_FIGURES) for part in parts]
    windows = np.array(list(map(half_unit, typed, figures))) + _DRIFT * np.abs(typed)
    # One trial for each suspect and start, and a second one a little further on, for the slope.
    owners = np.tile(np.repeat(np.arange(len(suspects)), len(_STARTS)), 2)
    factors = np.tile(_STARTS, len(suspects))

    def misses(trial_factors: Numeric) -> Numeric:
        trials = Trials(len(owners))
        trials.changes = {step: partial(_instead, value) for step, value in own_values.items()}
        for index, suspect in enumerate(suspects):
            trials.changes[suspect] = partial(np.where, owners == index, trial_factors * (suspect.value or 1))
        trials.run(steps)
        values = [trials.by_rule(answers[part].origin) * answers[part].sign * answers[part].scale for part in parts]
        return (np.array(values) - typed[:, None]) / windows[:, None]

    with np.errstate(all="ignore"):
        for _round in range(_ROUNDS):
            here, further = np.split(misses(np.concatenate([factors, factors + _NUDGE])), 2, axis=1)
            is_plausible = (np.abs(factors) > 1 / _PLAUSIBLE) & (np.abs(factors) < _PLAUSIBLE)
            fits = np.flatnonzero((np.abs(here).max(axis=0) <= 1) & is_plausible)
            if fits.size:
                return suspects[int(owners[fits[-1]])]
            # A step of Gauss and Newton.
            slopes = (further - here) / _NUDGE
            change = -(here * slopes).sum(axis=0) / (slopes**2).sum(axis=0)
            # A long step could leap over a value at which the equations have no solution.
            factors = factors + np.clip(change, -np.abs(factors) / 2, np.abs(factors))
    return None


def _instead(value: float, _by_rule: Numeric) -> float:
    return value
