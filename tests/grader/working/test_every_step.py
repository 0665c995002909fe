"""Over the bank and over random structures: the printed steps give the answers, and one slip costs what it hits."""

from functools import cache
from random import Random

import pytest

from grader import grade, load_problem, make_variant
from grader.bank import bank_files
from tests.grader.working.printed import (
    derived_parts,
    found_together,
    names_in,
    numbers_in,
    numeric_parts,
    printed_steps,
    worked_through,
)
from tests.grader.working.random_problems import random_variant

BANK = [name for name in bank_files() if not name.endswith("/theory")]
SLIPS_FOR_A_PROBLEM = 8


@cache
def bank_variant(name):
    return make_variant(load_problem(bank_files()[name]), seed=13)


@cache
def random_variants():
    return [random_variant(seed, shapes=seed % 4 == 0) for seed in range(60)]


@pytest.mark.parametrize("source", ["bank", "random"])
def test_nineteen_numeric_parts_in_twenty_are_derived_by_true_formulas(source):
    variants = list(map(bank_variant, BANK)) if source == "bank" else random_variants()
    derived = sum(len(derived_parts(variant)) for variant in variants)
    assert derived >= 0.95 * sum(len(numeric_parts(variant)) for variant in variants)


def test_no_formula_holds_a_number_that_the_solver_computed():
    # The bare numbers of these files become givens, so all that is left are the constants of rules.
    for variant in random_variants():
        for step in printed_steps(variant)["steps"]:
            assert all(number.is_integer() and number <= 100_000 for number in numbers_in(step)), step


def hit_directly(printed, slipped, typed):
    """The answered parts that a slip reaches without passing through another answered part."""
    reached = set()
    parts = set()
    for together in found_together(printed):
        is_reached = any(names_in(step) & reached for step in together)
        for step in together:
            if step["id"] == slipped or is_reached:
                if step.get("part") in typed:
                    parts.add(step["part"])
                else:
                    reached.add(step["id"])
    return parts


def lost_besides(variant, random):
    """For some slips, each the step and the parts that it loses without hitting them directly."""
    printed = printed_steps(variant)
    steps = [step for step in printed["steps"] if step.get("value")]
    asked = {step["part"]: step for step in printed["steps"] if "scale" in step}
    questions = variant.problem.questions
    typed = [part for part in asked if not questions[part].is_expression and not questions[part].ask.is_count]
    for step in random.sample(steps, min(SLIPS_FOR_A_PROBLEM, len(steps))):
        try:
            values = worked_through(printed, {step["id"]: step["value"] * random.choice([0.6, 0.8, 1.3, 1.7])})
        except (ArithmeticError, ValueError):
            continue
        answers = {part: values[asked[part]["id"]] * asked[part]["scale"] for part in typed}
        marks = grade(variant, {part: f"{value:.6g}" for part, value in answers.items()}).parts
        lost = {part for part in typed if marks[part].credit < 1} - hit_directly(printed, step["id"], typed)
        # By the rules of credit, nothing carries from a value that is impossible or far off.
        barred = {part for part in lost if marks[part].note and marks[part].note.code in BARS}
        if lost - barred:
            yield step["id"], {part: marks[part].note for part in lost}


BARS = ("from_zero", "from_wrong_sign", "from_far_off")


@pytest.mark.parametrize("name", BANK)
def test_in_the_bank_a_slip_loses_only_the_parts_that_it_hits_directly(name):
    assert list(lost_besides(bank_variant(name), Random(name))) == []


@pytest.mark.parametrize("seed", range(100, 130))
def test_on_a_random_structure_a_slip_loses_only_the_parts_that_it_hits_directly(seed):
    assert list(lost_besides(random_variant(seed, shapes=seed % 4 == 0), Random(seed))) == []
