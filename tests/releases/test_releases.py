"""A backup made by any release opens, whole, in this one."""

import json
from importlib.metadata import version
from pathlib import Path

import pytest

from tests.end_to_end.processes import site
from tests.releases.opening import epura, finish_the_open_set, gradebook_file, signed_in

BACKUPS = sorted(Path(__file__).parent.glob("*.backup"))


def test_this_release_has_left_a_backup():
    assert version("epura") in [backup.stem for backup in BACKUPS], "run python -m tests.releases.make_dump"


@pytest.mark.parametrize("backup", BACKUPS, ids=lambda path: path.stem)
def test_a_release_s_backup_opens_whole(backup, tmp_path):
    expected = json.loads(backup.with_suffix(".json").read_text())
    epura(tmp_path, "restore", backup)
    with site("serve", tmp_path) as server:
        instructor = signed_in(server, expected, expected["instructor"])
        gradebook_file(instructor, expected)
        gradebook = instructor.get(f"{expected['course']}grades/")
        students = {address: signed_in(server, expected, address) for address in expected["students"]}
        for address, student_id in expected["students"].items():
            for problem_set in expected["sets"]:
                score = f"{problem_set['scores'][address]:g} of {problem_set['points']}"
                assert f"Your points: {score}" in students[address].get(problem_set["problem"])
                assert f"<strong>{score}</strong>" in instructor.get(f"{problem_set['problem']}students/{student_id}/")
            total = sum(problem_set["scores"][address] for problem_set in expected["sets"])
            assert f"<strong>{total:g} of " in gradebook
        first = next(iter(students))
        finish_the_open_set(students[first], first, expected)
    assert "Traceback" not in server.output
