import json
import subprocess
import sys
from pathlib import Path
from xml.etree import ElementTree

import pytest

from epura.cli import main
from tests.courses.sample import CANTILEVER
from tests.end_to_end.processes import environment

FIXED = ["--set", "l=3", "--set", "P=14000 N"]  # M = -Pl = -42 kN·m and v = -Pl³/3EI = -18 mm


@pytest.fixture(autouse=True)
def _files(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("beam.yaml").write_text(CANTILEVER)
    Path("loose.yaml").write_text(CANTILEVER.replace("A: fixed", "A: pin"))


@pytest.fixture
def epura(capsys):
    def epura(*arguments):
        status = main([*arguments, "--json"])
        return status, [json.loads(line) for line in capsys.readouterr().out.splitlines()]

    return epura


def test_solve_prints_a_line_for_each_file_and_goes_on_after_a_refusal(epura):
    status, (missing, loose, beam) = epura("solve", "missing.yaml", "loose.yaml", "beam.yaml", *FIXED)
    assert status == 1
    assert (missing["file"], missing["error"]["code"]) == ("missing.yaml", "invalid")
    assert loose["error"]["code"] == "mechanism"
    assert beam["parameters"]["P"] == {"value": 14, "unit": "kN"}
    assert beam["answers"] == {
        "M": {"value": pytest.approx(-42), "unit": "kN*m"},
        "v": {"value": pytest.approx(-18), "unit": "mm"},
    }


def test_a_seed_chooses_the_variant(epura):
    first, again, other = (epura("solve", "beam.yaml", "--seed", seed) for seed in "112")
    assert first == again != other


def test_solve_prints_for_people_without_json(capsys):
    assert main(["solve", "beam.yaml", "loose.yaml", *FIXED]) == 1
    printed = capsys.readouterr()
    assert "M = −42\u00a0kN·m" in printed.out
    assert printed.err.startswith("loose.yaml: Line 9: The structure is a mechanism")


def test_grade_weighs_the_parts_by_their_points(epura):
    Path("answers.json").write_text('{"M": 42, "v": "-1,8 см"}', encoding="utf-16")
    status, [result] = epura("grade", "beam.yaml", "--answers", "answers.json", *FIXED)
    assert (status, result["score"]) == (0, 0.75)
    assert result["parts"]["M"]["diagnosis"] == "sign"
    expected = {"status": "correct", "credit": 1.0, "diagnosis": None, "read_as": "-18 mm", "message": "Correct."}
    assert result["parts"]["v"] == expected


@pytest.mark.parametrize(
    ("answers", "cause"),
    [
        ('{"M": "1",}', "Line 1 is not JSON"),
        ('["1"]', "must map each part"),
        ('{"M": [1]}', "must map each part"),
        ('{"M": "1", "M": "2"}', "given twice"),
        ('{"m": "1"}', "Did you mean “M”?"),
    ],
)
def test_a_faulty_answers_file_is_refused_with_its_cause(epura, answers, cause):
    Path("answers.json").write_text(answers)
    status, [result] = epura("grade", "beam.yaml", "--answers", "answers.json")
    assert status == 1
    assert cause in result["error"]["message"]


@pytest.mark.parametrize(("options", "label"), [([], "14"), (["--diagram", "moment"], "42")])
def test_draw_writes_svg(epura, options, label):
    assert epura("draw", "beam.yaml", "-o", "out.svg", *FIXED, *options)[0] == 0
    assert label in "".join(ElementTree.parse("out.svg").getroot().itertext())


@pytest.mark.parametrize(("output", "cause"), [("beam.yaml", "would overwrite"), ("no/out.svg", "Cannot write")])
def test_draw_refuses_an_output_that_it_must_not_or_cannot_write(epura, output, cause):
    assert cause in epura("draw", "beam.yaml", "-o", output)[1][0]["error"]["message"]
    assert Path("beam.yaml").read_text() == CANTILEVER


def test_manage_py_solves_without_a_database(tmp_path):
    command = [sys.executable, Path(__file__).parents[2] / "manage.py", "solve", "beam.yaml", "--json", *FIXED]
    done = subprocess.run(command, capture_output=True, check=True, env=environment(EPURA_DATA="data"))
    assert json.loads(done.stdout)["answers"]["M"]["value"] == pytest.approx(-42)
    assert not (tmp_path / "data").exists()


def test_explain_writes_one_file_that_needs_no_other(epura):
    assert epura("explain", "beam.yaml", "-o", "out.html", *FIXED)[0] == 0
    page = Path("out.html").read_text(encoding="utf-8")
    assert "Degree of indeterminacy" in page
    assert "url(fonts/" not in page
    assert "katex.render" in page


def test_solve_gives_formulas_on_request(epura):
    assert epura("solve", "beam.yaml", "--exact")[1][0]["answers"]["M"]["exact"] == "-P*l"


def test_check_reports_on_each_file_and_fails_if_one_would_hurt_a_class(epura):
    assert epura("check", "beam.yaml", "--tries", "5")[0] == 0
    status, (missing, loose, beam) = epura(
        "check", "missing.yaml", "loose.yaml", "beam.yaml", "--tries", "5", "--students", "201"
    )
    assert (status, missing["error"]["code"]) == (1, "invalid")
    assert [concern["code"] for concern in loose["concerns"]] == ["mechanism"]
    assert (beam["passes"], beam["distinct"], beam["concerns"][0]["code"]) == (False, 200, "few_variants")


def test_a_language_changes_what_people_read_and_never_the_json(epura, capsys):
    Path("answers.json").write_text(json.dumps({"M": "-42,000", "v": "-17,5"}))
    marking = "grade", "beam.yaml", "--answers", "answers.json", *FIXED
    assert epura("solve", "beam.yaml", "loose.yaml", "--language", "uk") == epura("solve", "beam.yaml", "loose.yaml")
    _status, [english] = epura(*marking)
    _status, [polish] = epura(*marking, "--language", "pl")
    assert (english["parts"]["M"]["status"], polish["parts"]["M"]["status"]) == ("unreadable", "correct")
    Path("answers.json").write_text(json.dumps({"M": "-42", "v": "-17,5"}))
    assert epura(*marking) == epura(*marking, "--language", "pl")
    main([*marking, "--language", "uk"])
    assert "v = −17,5\u00a0мм" in capsys.readouterr().out
