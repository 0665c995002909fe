"""Problem files that several test modules share."""

import json
from pathlib import Path

from ruamel.yaml import YAML

from grader import grade, make_variant, parse_problem

CASES = Path(__file__).parents[1] / "cases"
PROBLEMS = Path(__file__).parent / "problems"

BEAM = """\
format: 1
title: Propped cantilever
statement: The beam carries {{ P }}.
parameters:
  l: {from: 4, to: 8, step: 0.5, unit: m}
  a: {choose: [1, 1.5, 2, 3], unit: m}
  b: {formula: l - a}
  P: {from: 10, to: 40, step: 5, unit: kN}
  c: 10 mm
  EI: 12000 kN*m^2
require: [a <= l/2]
structure:
  nodes:
    A: [0, 0]
    B: [l, 0]
  members:
    AB: {from: A, to: B, EI: EI}
  supports: {A: fixed, B: roller}
  loads:
    - {member: AB, at: a, Fy: -P}
    - {support: B, dy: -c}
questions:
  MA: {ask: moment, member: AB, at: A, points: 3}
  v: {ask: displacement, member: AB, at: a, along: y, unit: mm}
"""


def beam_asking(**questions):
    """The variant of BEAM with l = 6 m, a = 2 m and P = 27 kN, under other questions."""
    text = BEAM.partition("questions:")[0] + f"questions: {json.dumps(questions)}"
    return make_variant(parse_problem(text), fixed={"l": 6, "a": 2, "P": 27})


def problem_variant(name, questions=None, **structure):
    """A file of tests/grader/problems or of the cases, with other questions or other keys under `structure`."""
    path = next(path for folder in (PROBLEMS, CASES, CASES / "marking") if (path := folder / f"{name}.yaml").exists())
    file = YAML(typ="safe").load(path.read_text(encoding="utf-8"))
    file["questions"] = questions or file["questions"]
    if structure:
        file["structure"] |= structure
    return make_variant(parse_problem(json.dumps(file)))


def calculation(parameters=None, require=(), **question):
    """A problem without a structure, whose one question is x."""
    fields = {"parameters": parameters, "require": require, "questions": {"x": {"ask": "formula"} | question}}
    return parse_problem(json.dumps({"format": 1, "title": "Calculation"} | fields))


def verdict(variant, text, part="x"):
    """As the marking table writes it: "correct", "wrong", "wrong:sign" and so on."""
    mark = grade(variant, {part: text}).parts[part]
    return f"{mark.status}:{mark.diagnosis}" if mark.diagnosis else mark.status
