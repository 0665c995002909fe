"""Run the command, and check a served site against what `small_site.py` computed for it."""

import csv
import subprocess

from tests.end_to_end.processes import EPURA, environment
from tests.end_to_end.visitor import Visitor


def epura(folder, *arguments, status=0, **variables):
    """With the data folder that `processes.site` serves."""
    command = [*EPURA, *map(str, arguments), "--data", "data"]
    done = subprocess.run(command, cwd=folder, env=environment(**variables), capture_output=True, text=True)
    assert done.returncode == status, done.stderr
    assert "Traceback" not in done.stderr
    return done.stdout + done.stderr


def signed_in(server, expected, address):
    server.passwords[address] = expected["password"]
    return Visitor(server, address)


def gradebook_file(instructor, expected):
    text = instructor.get(f"{expected['course']}grades/plain.csv")
    rows = {row["E-mail address"]: row for row in csv.DictReader(text.splitlines())}
    assert rows.keys() == expected["students"].keys()
    for problem_set in expected["sets"]:
        column = f"{problem_set['title']} [{problem_set['points']}]"
        assert {address: float(row[column]) for address, row in rows.items()} == problem_set["scores"], column
    return text


def finish_the_open_set(student, address, expected):
    still_open = expected["sets"][-1]
    answers = {f"answer-{part}": f"{value:.6g}" for part, value in still_open["answers"][address].items()}
    student.post(still_open["problem"], answers)
    student.sees(still_open["problem"], "Your points: {points} of {points}".format(**still_open))
