"""The formulas for all variants of a problem, and what a time-out leaves behind."""

import json

import pytest

from grader import explain, make_variant, parse_problem
from grader.bank import bank_files
from grader.exact import time_limit
from grader.exact.whole_problem import derive_formulas, fitting_formula, formula_parts
from grader.problem.file import load_problem
from grader.quantities.evaluation import evaluate
from grader.quantities.expressions import parse

BEAM = """
format: 1
title: A load on either side of the section
parameters: {l: 6 m, a: {from: 1, to: 5, step: 0.8, unit: m}, P: 10 kN, EI: 9000 kN*m^2}
structure:
  nodes: {A: [0, 0], B: [l, 0]}
  members: {AB: {from: A, to: B, EI: EI}}
  supports: {A: pin, B: roller}
  loads: [{member: AB, at: a, Fy: -P}]
questions:
  RB: {ask: reaction, node: B, along: y, answer: expression}
  M: {ask: moment, member: AB, at: l/2, answer: expression}
"""


def values_of(formulas):
    return sorted(evaluate(parse(text), {"P": 7, "a": 2, "l": 13}) for text in formulas)


def slow_frame():
    """Each member has its own stiffness, so the polynomials of `hard` take far longer than the time limit."""
    cells = [(i, j) for i in range(4) for j in range(4)]
    pairs = [((i, j), end) for i, j in cells for end in ((i + 1, j), (i, j + 1)) if end in cells]
    structure = {
        "nodes": {f"n{i}{j}": [i, j] for i, j in cells},
        "members": {
            f"m{k}": {"from": "n{}{}".format(*start), "to": "n{}{}".format(*end), "EI": f"EI{k}"}
            for k, (start, end) in enumerate(pairs)
        },
        "supports": {"n00": "fixed", "n30": "fixed"},
        "loads": [{"node": "n03", "Fx": 1}],
    }
    questions = {
        "easy": {"ask": "formula", "value": "2*EI1", "answer": "expression"},
        "hard": {"ask": "reaction", "node": "n00", "along": "x", "answer": "expression"},
    }
    parameters = {f"EI{k}": 1000 + k for k in range(len(pairs))}
    file = {"format": 1, "title": "T", "parameters": parameters, "structure": structure, "questions": questions}
    return parse_problem(json.dumps(file))


def test_a_part_gets_a_formula_for_each_of_its_cases():
    found = derive_formulas(parse_problem(BEAM), {}, variants=20, seconds=60)
    assert found.is_finished
    assert values_of(found.formulas["RB"]) == pytest.approx([7 * 2 / 13])  # Pa/l
    assert values_of(found.formulas["M"]) == pytest.approx([7 * 2 / 2, 7 * 11 / 2])  # Pa/2 and P(l - a)/2


def test_a_time_out_keeps_what_was_found_and_is_not_finished():
    assert derive_formulas(slow_frame(), {}, variants=1, seconds=3) == ({"easy": ["2*EI1"], "hard": []}, False)


def test_a_solution_waits_once_for_a_time_out_and_the_next_tries_again(monkeypatch):
    variant = make_variant(parse_problem(BEAM))
    started = []
    with monkeypatch.context() as patch:
        for name in ("_from_a_fork", "_from_a_new_process"):
            patch.setattr(time_limit, name, lambda *given: started.append(given) or b"")
        assert '"answer"><i>P</i>' not in explain(variant)
    assert len(started) == 1
    assert explain(variant).count('"answer"><i>P</i>') == 2


def test_the_formulas_of_the_bank_fit_variants_that_were_not_tried():
    files = [path for path in bank_files().values() if "answer: expression" in path.read_text("utf-8")]
    assert files
    for problem in map(load_problem, files):
        formulas = derive_formulas(problem, {}, variants=3, seconds=60).formulas
        for variant in (make_variant(problem, seed) for seed in range(5)):
            for part in formula_parts(problem):
                answer = variant.answers[part].value
                assert fitting_formula(formulas[part], problem.questions[part], variant.values, answer)
