"""A formula is said to have the wrong dimension only where no right formula could have that dimension."""

import pytest

from grader import make_variant, parse_problem
from grader.marking.reader import AnswerReader
from tests.grader.files import verdict


def cantilever(length="l", stiffness="EI", question="ask: reaction, node: A, along: rz"):
    return make_variant(
        parse_problem(f"""
format: 1
title: Cantilever
parameters: {{P: 10 kN, l: 4 m, bare: 4, EI: 9000 kN*m^2}}
structure:
  nodes: {{A: [0, 0], B: [{length}, 0]}}
  members: {{AB: {{from: A, to: B, EI: {stiffness}}}}}
  supports: {{A: fixed}}
  loads: [{{node: B, Fy: -P}}]
questions:
  x: {{{question}, answer: expression}}
""")
    )


SAG = "ask: displacement, node: B, along: y"


@pytest.mark.parametrize(
    ("problem", "text"),
    [
        ({}, "Pl"),
        ({"length": "4"}, "4P"),
        ({"length": "bare"}, "P*bare"),
        ({"length": "l + 2"}, "Pl + 2P"),
        ({"stiffness": "9000", "question": SAG}, "-Pl^3/27000"),
        ({"stiffness": "bare", "question": SAG + ", times: bare"}, "-Pl^3/3"),
    ],
)
def test_a_right_formula_raises_no_alarm(problem, text):
    variant = cantilever(**problem)
    assert verdict(variant, text) == "correct"
    assert not AnswerReader(variant, {"x": text}).has_wrong_dimension("x")


@pytest.mark.parametrize(
    ("problem", "text"),
    [({}, "Pl^2/4"), ({}, "Pl + P"), ({"stiffness": "9000"}, "P/2"), ({"length": "4"}, "P^2")],
)
def test_a_wrong_dimension_is_found(problem, text):
    assert AnswerReader(cantilever(**problem), {"x": text}).has_wrong_dimension("x")
