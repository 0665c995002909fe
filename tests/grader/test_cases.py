"""The files in tests/cases against their known answers."""

import json

import pytest

from grader import ProblemError, grade, load_problem, make_variant
from grader.exact.derivation import derive
from grader.quantities.evaluation import evaluate
from grader.quantities.expressions import parse
from tests.grader.files import CASES, calculation, verdict

EXPECTED = json.loads((CASES / "expected.json").read_text(encoding="utf-8"))
MARKING = json.loads((CASES / "marking" / "marking.json").read_text(encoding="utf-8"))

SOLVABLE = [name for name, case in EXPECTED.items() if "answers" in case]


def compute_answers(problem):
    return make_variant(problem).answers


def test_every_file_has_its_known_answers():
    assert {path.stem for path in CASES.glob("*.yaml")} == EXPECTED.keys()


@pytest.mark.parametrize("name", SOLVABLE)
def test_a_case_gives_its_known_answers_by_both_routes(name):
    variant = make_variant(load_problem(CASES / f"{name}.yaml"))
    known = {part: answer["value"] for part, answer in EXPECTED[name]["answers"].items()}
    assert {part: reference.value for part, reference in variant.answers.items()} == pytest.approx(
        known, rel=1e-8, abs=0
    )
    variant.verify()


@pytest.mark.parametrize("name", [name for name in SOLVABLE if "parameters" in EXPECTED[name]])
def test_a_case_gives_its_known_formulas(name):
    forms = dict(derive(make_variant(load_problem(CASES / f"{name}.yaml"))))
    values = {}
    for index, (parameter, value) in enumerate(EXPECTED[name]["parameters"].items(), 1):
        values[parameter] = evaluate(parse(value), values) if isinstance(value, str) else value * (1 + 0.007 * index)
    known = {part: answer["exact"] for part, answer in EXPECTED[name]["answers"].items() if "exact" in answer}
    found = {part: evaluate(parse(forms[part].formula), values) for part in known}
    assert found == pytest.approx(
        {part: evaluate(parse(text), values) for part, text in known.items()}, rel=1e-9, abs=0
    )


@pytest.mark.parametrize("name", sorted(EXPECTED.keys() - SOLVABLE))
def test_an_impossible_case_is_refused_with_its_code(name):
    with pytest.raises(ProblemError) as refusal:
        compute_answers(load_problem(CASES / f"{name}.yaml"))
    assert refusal.value.code == EXPECTED[name]["error"]


@pytest.mark.parametrize(
    ("question", "text", "expected"),
    [
        (group["question"], text, expected)
        for group in MARKING["typed"]
        for expected, texts in group["texts"].items()
        for text in texts
    ],
)
def test_a_typed_answer_gets_the_verdict_of_the_marking_table(question, text, expected):
    found = verdict(make_variant(calculation(MARKING["parameters"], **question)), text)
    # A plain "wrong" in the table leaves the diagnosis open.
    assert (found if ":" in expected else found.partition(":")[0]) == expected


@pytest.mark.parametrize("name", MARKING["submissions"])
def test_a_submission_gets_the_verdicts_of_the_marking_table(name):
    submission = MARKING["submissions"][name]
    marks = grade(make_variant(load_problem(CASES / "marking" / submission["problem"])), submission["answers"]).parts
    for part, expected in submission["expect"].items():
        assert (f"{marks[part].status}:{marks[part].diagnosis}" if ":" in expected else marks[part].status) == expected
