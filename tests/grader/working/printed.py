"""Work through the JSON of `epura steps` with Python's own arithmetic, as another program would."""

import math
import re
from functools import cache

import numpy as np

from epura.commands.steps import as_json
from grader.marking.marker import Marker
from grader.marking.reader import AnswerReader, as_texts
from grader.working.listing import Listing

_FUNCTIONS = {
    name: getattr(math, name) for name in ("sqrt", "sin", "cos", "tan", "atan", "exp", "sinh", "cosh", "tanh")
}
_FUNCTIONS |= {"ln": math.log, "pi": math.pi, "deg": math.pi / 180, "abs": abs, "min": min, "max": max}


def printed_steps(variant, answers=None):
    return as_json(Listing(Marker(AnswerReader(variant, as_texts(variant, answers or {}))).working))


@cache
def _compiled(text):
    return compile(text.replace("^", "**"), "rule", "eval")


def value_of(text, values):
    return eval(_compiled(text), {"__builtins__": {}, **_FUNCTIONS}, values)


def names_in(step):
    return set(_compiled(step.get("formula") or step.get("equation") or "0").co_names) - _FUNCTIONS.keys()


def numbers_in(step):
    text = step.get("formula") or step.get("equation") or ""
    return {float(number) for number in re.findall(r"(?<![\w.])\d+\.?\d*(?:e[-+]?\d+)?", text)}


def found_together(printed):
    """The steps that have values, one by one, but with the unknowns of a system in one list."""
    known = set(printed["givens"])
    waiting = []
    for step in printed["steps"]:
        if "value" not in step:
            continue
        assert "equation" in step or not waiting, f"{step['id']} stands inside a system"
        waiting.append(step)
        names = {unknown["id"] for unknown in waiting}
        if all(names_in(unknown) <= known | names for unknown in waiting):
            yield waiting
            known |= names
            waiting = []
    assert not waiting


def worked_through(printed, slips=None):
    """The value of each step by its printed rule alone. The steps in `slips` take those values instead."""
    slips = slips or {}
    values = dict(printed["givens"])
    for together in found_together(printed):
        step = together[0]
        if "equation" in step:
            values |= _solve(together, values)
        else:
            values[step["id"]] = value_of(step["formula"], values) if "formula" in step else step["value"]
        values |= {other["id"]: slips[other["id"]] for other in together if other["id"] in slips}
    return values


def _solve(system, values):
    """Newton's method, from a little off the printed values."""
    names = [step["id"] for step in system]

    def residuals(guess):
        trial = values | dict(zip(names, map(float, guess), strict=True))
        return np.array([value_of(step["equation"], trial) for step in system])

    guess = np.array([1.001 * step["value"] for step in system])
    nudges = 1e-5 * np.where(np.abs(guess) > 1e-9, np.abs(guess), 1)
    for _ in range(6):
        here = residuals(guess)
        slopes = np.array([(residuals(guess + nudge) - here) / nudge.sum() for nudge in np.diag(nudges)]).T
        guess = guess - np.linalg.solve(slopes, here)
    return dict(zip(names, map(float, guess), strict=True))


def derived_parts(variant):
    """The numeric parts whose printed steps give the solver's answer. A printed rule that is false fails the test."""
    printed = printed_steps(variant)
    ids = [step["id"] for step in printed["steps"]]
    assert all(re.fullmatch(r"[A-Za-z]\w*", name, re.ASCII) for name in ids)
    assert len({*ids, *printed["givens"]}) == len(ids) + len(printed["givens"])
    values = worked_through(printed)
    derived = []
    for step in printed["steps"]:
        assert step["title"]
        assert step["hints"]
        if "value" not in step:
            continue
        size = max([abs(values[name]) for name in names_in(step)], default=0)
        assert math.isclose(values[step["id"]], step["value"], rel_tol=1e-6, abs_tol=1e-9 * max(size, 1)), step
        if "scale" in step:
            reference = variant.answers[step["part"]]
            answer = step["value"] * step["scale"]
            assert math.isclose(answer, reference.value, rel_tol=1e-5, abs_tol=reference.zero_band / 1000), step
            derived.append(step["part"])
    return derived


def numeric_parts(variant):
    return [part for part, question in variant.problem.questions.items() if question.ask.answer_form == "number"]
