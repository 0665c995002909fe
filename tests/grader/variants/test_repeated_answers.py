"""Which answers the key to one variant gives away in another."""

from grader import make_variant, parse_problem
from grader.variants.fairness.repeats import fixed_answers, repeated_answers, unlike_variant

PROBLEM = parse_problem("""
format: 1
title: Cantilever
parameters:
  l: {from: 2, to: 9, step: 0.01, unit: m}
  P: {from: 10, to: 90, step: 1, unit: kN}
structure:
  nodes: {A: [0, 0], B: [l, 0]}
  members: {AB: {from: A, to: B, EI: 7000}}
  supports: {A: fixed}
  loads: [{node: B, Fy: -P}]
questions:
  R: {ask: reaction, node: A, along: y}
  M: {ask: moment, member: AB, at: A}
  tip: {ask: moment, member: AB, at: B}
  formula: {ask: moment, member: AB, at: A, answer: expression}
  n: {ask: indeterminacy}
  why: {ask: choice, options: [a, b], correct: b}
  unmarked: {ask: choice, options: [a, b], correct: b, points: 0}
  moments: {ask: diagram, of: moment}
""")
FIXED = ["tip", "formula", "n", "why"]


def repeated(**changed):
    given = {"l": 4, "P": 20}
    return repeated_answers(make_variant(PROBLEM, fixed=given), make_variant(PROBLEM, fixed=given | changed))


def test_a_zero_a_formula_a_count_and_a_choice_are_the_same_for_all_numbers():
    assert list(fixed_answers(PROBLEM)) == FIXED
    assert repeated(l=5, P=30) == FIXED


def test_an_answer_is_repeated_if_the_changed_value_does_not_bear_on_it():
    assert repeated(l=5) == ["R", *FIXED]


def test_an_answer_within_the_tolerance_is_repeated():
    assert repeated(l=4.02) == ["R", "M", *FIXED, "moments"]


def test_new_numbers_repeat_only_the_open_parts_that_cannot_differ():
    seen = make_variant(PROBLEM, fixed={"l": 4, "P": 20})
    for seed in range(0, 500, 100):
        variant, repeated = unlike_variant(PROBLEM, seed, [seen.parameters], [seen], ["R", "M", "why", "moments"])
        assert repeated == ["why"]
        assert variant.parameters["l"] != 4
        assert variant.parameters["P"] != 20
