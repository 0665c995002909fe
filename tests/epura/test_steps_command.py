"""`epura steps`."""

import json
from pathlib import Path

import pytest

from epura.cli import main

FILE = str(Path(__file__).parents[2] / "tests/cases/marking/marking-problem.yaml")


def steps(capsys, *arguments):
    assert main(["steps", FILE, "--json", *arguments]) == 0
    return {step.get("part"): step for step in json.loads(capsys.readouterr().out)["steps"]}


def test_the_redundant_comes_from_the_canonical_equation(capsys):
    redundant = steps(capsys)["fm.X1"]
    assert redundant["equation"] == "d11*X1 + D1"
    # Pa²(3l - a)/2l³.
    assert redundant["value"] * redundant["scale"] == pytest.approx(30 * 4 * 16 / 432)


def test_the_steps_follow_the_students_primary_system(capsys, tmp_path):
    answers = tmp_path / "answers.json"
    answers.write_text(json.dumps({"fm.redundants": [{"support": "A", "along": "rz"}]}))
    found = steps(capsys, "--answers", str(answers))
    assert found["fm.d11"]["value"] == pytest.approx(6 / (3 * 12000))
    assert found["fm.redundants"].keys().isdisjoint({"formula", "equation", "value"})


def test_people_get_titles_and_a_bad_file_does_not_stop_the_others(capsys):
    assert main(["steps", "missing.yaml", FILE, "--language", "pl"]) == 1
    printed = capsys.readouterr()
    assert "Równania kanoniczne" in printed.out
    assert "missing.yaml" in printed.err
