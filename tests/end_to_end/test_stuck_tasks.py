"""Under `epura serve`, a task that never ends holds up no other."""

import json
import sqlite3
import subprocess
import sys
from contextlib import closing

from tests.end_to_end.processes import EPURA, environment, site, wait_for
from tests.end_to_end.seed import INSTRUCTOR, PASSWORDS, SETS, STUDENT, problem
from tests.end_to_end.stack import SEED, SEED_ENVIRONMENT
from tests.end_to_end.visitor import Visitor

STUCK_SITE = [sys.executable, "-m", "tests.end_to_end.stuck_site"]
SETTINGS = {"EPURA_DATA": "data", "EPURA_SWEEP_SECONDS": "0.5", **SEED_ENVIRONMENT}


def test_marking_goes_on_beside_stuck_tasks_of_every_kind(tmp_path):
    for command in ([*EPURA, "migrate"], SEED):
        subprocess.run(command, cwd=tmp_path, env=environment(**SETTINGS), check=True)
    (tmp_path / "stuck-variants").touch()

    def query(text, *values):
        with closing(sqlite3.connect(tmp_path / "data" / "epura.sqlite3", timeout=60)) as database:
            return database.execute(text, values).fetchall()

    def assert_marked(number):
        [[parameters]] = query("SELECT parameters FROM courses_variant WHERE item_id = ?", number)
        given = json.loads(parameters)
        student.post(problem(number), {"answer-M": -given["P"] * given["l"]})
        student.sees(problem(number), "Correct.")

    with site("serve", tmp_path, command=STUCK_SITE, **SETTINGS) as server:
        server.passwords = PASSWORDS
        server.prints("The LMS is stuck")
        server.prints("Drawing is stuck")
        student = Visitor(server, STUDENT)
        assert_marked(1)

        # Variants do not wait for the LMS either.
        (tmp_path / "stuck-variants").unlink()
        student.sees(problem(SETS), "Your answers")
        assert_marked(SETS)

        student.post(problem(2), {"answer-M": "222"})
        server.prints("Marking is stuck")
        student.post(problem(3), {"answer-M": "111"})
        assert_marked(4)

        # The one that spins is stopped at its time limit, three times, and then shown to the staff.
        wait_for(lambda: query("SELECT id FROM courses_submission WHERE state = 'failed'"), "the time limits")
        assert "SoftTimeLimitExceeded" in Visitor(server, INSTRUCTOR).get("/courses/1/status/")
        assert "No attempt was used" in student.get(problem(3))
        assert_marked(5)
        # Every sweep has queued the one that waits, and it has still taken only one thread.
        assert server.output.count("Marking is stuck") == 1
    assert server.popen.returncode == 0
