"""The commands of docker-compose.yml, under faults.

It is one test with named steps, because the parallel runner would start a stack for each process that took a test.
"""

import json
import os
import re
import sys
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, closing, suppress
from http.client import HTTPConnection

from celery import Celery

from tests.end_to_end.processes import wait_for
from tests.end_to_end.seed import INSTRUCTOR, SETS, STUDENT, problem
from tests.end_to_end.stack import HOST, ROOT, SEED, SEED_ENVIRONMENT, empty_stack

STATUS = "/courses/1/status/"
FETCH = {"X-Requested-With": "fetch"}
# A worker then waits with its grade written and not committed. Nothing that a student does writes a tally.
TALLIES = "LOCK TABLE courses_tally IN SHARE MODE"
WORK = """
    SELECT s.state, (SELECT count(*) FROM courses_grade WHERE submission_id = s.id) FROM courses_submission s
    JOIN courses_variant v ON v.id = s.variant_id WHERE v.item_id = %s AND s.state != 'not_counted' ORDER BY s.id
"""
PENDING, MARKED = ("pending", 0), ("marked", 1)


def test_the_stack_marks_each_submission_once_under_every_fault():
    with empty_stack() as stack:
        stack.run("migrate")
        stack.start("worker")
        stack.run("web", SEED, **SEED_ENVIRONMENT)
        stack.start("web")
        site = Site(stack)
        for step in (
            the_site_is_fit_to_stand_behind_a_tls_proxy,
            # Until beat is started, no sweep covers for a task that was not sent, or sends one more.
            marking_goes_on_without_the_bulk_worker,
            the_lms_has_a_worker_to_itself,
            no_worker_sends_heartbeats,
            twenty_parallel_submissions_use_one_last_attempt,
            a_task_is_delivered_twice,
            a_stuck_submission_is_stopped_and_holds_up_no_other,
            the_proxys_idle_connection_is_still_open,
            the_web_process_is_killed_between_commit_and_enqueue,
            a_worker_is_killed_while_it_marks,
            a_task_that_always_fails_is_set_aside,
            redis_is_emptied_with_work_queued,
            redis_is_stopped_with_work_queued,
            redis_is_stopped_under_a_busy_worker,
            postgresql_is_restarted_under_the_workers,
            every_service_is_still_healthy,
            the_check_of_beat_tells_whether_it_is_sweeping,
            every_submission_has_one_grade,
            every_log_line_is_json,
        ):
            print("Step:", step.__name__)
            step(stack, site)


class Site:
    """The student and the instructor. A set is known by its number, and each submission takes an untouched one."""

    def __init__(self, stack):
        self.stack, self.untouched, self.accepted = stack, iter(range(1, SETS)), []
        self.student, self.instructor = stack.visitor(STUDENT), stack.visitor(INSTRUCTOR)
        self.kept = HTTPConnection("127.0.0.1", stack.ports["web"], timeout=60)
        self.kept.request("GET", "/healthz")
        self.kept.getresponse().read()

    def send(self, number, moment):
        return self.student.post(problem(number), {"answer-M": str(moment)}, FETCH)

    def submit(self, number=None):
        """The right moment, -Pl."""
        number = number or next(self.untouched)
        [[given]] = self.stack.query("SELECT parameters FROM courses_variant WHERE item_id = %s", number)
        reply = self.send(number, -given["P"] * given["l"])
        assert "data-pending" in reply or "Correct." in reply
        self.accepted.append(number)
        return number

    def work(self, number):
        return self.stack.query(WORK, number)

    def is_marked(self, *numbers):
        for number in numbers:
            wait_for(lambda number=number: PENDING not in self.work(number), f"the mark in set {number}")
            assert self.work(number) == [MARKED]
            assert "Correct." in self.student.get(problem(number))

    def probe(self, path, headers=None):
        """With no cookie, and not through the proxy."""
        with closing(HTTPConnection("127.0.0.1", self.stack.ports["web"], timeout=60)) as connection:
            connection.request("GET", path, headers=headers or {})
            response = connection.getresponse()
            return response.status, response.headers["Location"] or response.read().decode()

    def readiness(self):
        status, body = self.probe("/readyz")
        return status, json.loads(body)


def the_site_is_fit_to_stand_behind_a_tls_proxy(stack, site):
    check = [sys.executable, ROOT / "manage.py", "check", "--deploy", "--fail-level", "WARNING"]
    assert "no issues (0 silenced)" in stack.run("web", check)
    stack.check_health("web")
    assert {cookie.name for cookie in site.student.cookies if cookie.secure} == {"csrftoken", "sessionid"}
    assert site.probe("/", {"Host": HOST, "X-Forwarded-Proto": "http"}) == (301, f"https://{HOST}/")
    assert not (stack.folder / "epura-data").exists()


def marking_goes_on_without_the_bulk_worker(stack, site):
    # The first may be found by the sweep with which a worker starts, but not the second.
    site.is_marked(site.submit())
    site.is_marked(site.submit())
    assert stack.redis.llen("bulk") >= SETS
    assert "being prepared" in site.student.get(problem(SETS))
    stack.start("bulk-worker")
    wait_for(lambda: stack.query("SELECT id FROM courses_variant WHERE item_id = %s", SETS), "the last variant")
    site.is_marked(site.submit(SETS))
    assert "Correct." in site.instructor.get(f"{problem(SETS)}students/2/")


def send_task(stack, name, argument, queue):
    with Celery(broker=stack.environment("worker")["REDIS_URL"], set_as_current=False, fixups=[]) as sender:
        sender.send_task(f"courses.tasks.{name}", [argument], queue=queue)


def the_lms_has_a_worker_to_itself(stack, site):
    sync = "from courses.infra.queue import send; send('sync_with_lms', 1)"
    stack.run("web", [sys.executable, ROOT / "manage.py", "shell", "--command", sync])
    send_task(stack, "generate_assignment", 1, "bulk")
    wait_for(lambda: not stack.redis.llen("bulk"), "the bulk worker")
    site.is_marked(site.submit())
    assert stack.redis.llen("lms") == 1
    stack.start("lms-worker")
    wait_for(lambda: not stack.redis.llen("lms"), "the worker for the LMS")
    stack.kill("lms-worker")


def no_worker_sends_heartbeats(stack, site):
    # A worker announces its first heartbeat as it starts, and listens for those of the others.
    assert "cmdstat_publish" not in stack.redis.info("commandstats")
    assert stack.redis.keys("*celeryev*") == []


def a_stuck_submission_is_stopped_and_holds_up_no_other(stack, site):
    with ExitStack() as locks:
        with stack.frozen("worker"):
            number = site.submit()
            locks.enter_context(stack.holding(f"SELECT FROM courses_variant WHERE item_id = {number} FOR UPDATE"))
        stack.wait_until_blocked(1)
        site.is_marked(site.submit())
        site.instructor.sees(STATUS, "SoftTimeLimitExceeded")
    assert site.work(number) == [PENDING]
    send_task(stack, "sweep", 0, "marking")
    site.is_marked(number)


def the_proxys_idle_connection_is_still_open(stack, site):
    """The last step alone took 20 s, four times gunicorn's default."""
    with closing(site.kept):
        site.kept.request("POST", "/healthz")
        assert site.kept.getresponse().status == 200
    settings = stack.run("web", [*stack.command("web"), "--print-config"])
    # Caddy keeps an idle connection to its upstream for two minutes.
    assert int(re.search(r"^keepalive += (\d+)", settings, re.MULTILINE)[1]) > 120


def twenty_parallel_submissions_use_one_last_attempt(stack, site):
    number = next(site.untouched)
    with ThreadPoolExecutor(20) as clicks:
        list(clicks.map(lambda _: site.send(number, 1000), range(4)))
        wait_for(lambda: site.work(number) == [MARKED], "one mark for four clicks on one answer")
        # None can store its answer until several are under way. One web process has four threads.
        with stack.holding("LOCK TABLE courses_submission IN SHARE MODE"):
            replies = clicks.map(lambda guess: site.send(number, guess), range(2000, 22_000, 1000))
            stack.wait_until_blocked(4)
        assert len(list(replies)) == 20
    wait_for(lambda: PENDING not in site.work(number), "the mark")
    assert site.work(number) == [MARKED, MARKED]
    assert "0 attempts left" in site.student.get(problem(number))


def a_task_is_delivered_twice(stack, site):
    with Celery(broker=stack.environment("worker")["REDIS_URL"], set_as_current=False, fixups=[]) as sender:
        # Both processes of the worker have found it pending, and have marked it, before either can store a grade.
        with ExitStack() as locks:
            with stack.frozen("worker"):
                number = site.submit()
                [[submission]] = stack.query("SELECT max(id) FROM courses_submission")
                sender.send_task("courses.tasks.mark_submission", [submission], queue="marking")
                locks.enter_context(stack.holding(f"SELECT FROM courses_variant WHERE item_id = {number} FOR UPDATE"))
            stack.wait_until_blocked(2)
        site.is_marked(number)
        sender.send_task("courses.tasks.mark_submission", [submission], queue="marking")
    site.is_marked(site.submit(), number)


def the_web_process_is_killed_between_commit_and_enqueue(stack, site):
    number = next(site.untouched)
    # A frozen Redis would read the task from its socket on waking. A paused one drops it with its connection.
    stack.redis.client_pause(600_000, all=False)
    with ThreadPoolExecutor(1) as browser:
        browser.submit(site.submit, number)
        wait_for(lambda: site.work(number), "the commit")
        stack.kill("web")
    stack.start("web")
    stack.redis.client_unpause()
    site.is_marked(site.submit())
    assert site.work(number) == [PENDING]
    stack.start("beat")
    site.is_marked(number)
    # The student saw no reply, and so presses the button again.
    site.is_marked(site.submit(number))


def a_worker_is_killed_while_it_marks(stack, site):
    with stack.holding(TALLIES):
        number = site.submit()
        stack.wait_until_blocked(1)
        stack.kill("worker")
    assert site.work(number) == [PENDING]
    stack.start("worker")
    site.is_marked(number)


def a_task_that_always_fails_is_set_aside(stack, site):
    number = next(site.untouched)
    [[answers]] = stack.query("SELECT answers::text FROM courses_variant WHERE item_id = %s", number)
    stack.query("""UPDATE courses_variant SET answers = '{"M": {}}' WHERE item_id = %s""", number)
    site.submit(number)
    wait_for(lambda: site.work(number) == [("failed", 0)], "it to be stopped")
    status = site.instructor.get(STATUS)
    assert all(text in status for text in ("Stopped after 3 failures", "KeyError", f"{problem(number)}students/2/"))
    page = site.student.get(problem(number))
    assert "No attempt was used" in page
    assert page.count("2 attempts left") == 2
    stack.query("UPDATE courses_variant SET answers = %s WHERE item_id = %s", answers, number)
    assert "No task has failed" in site.instructor.post(STATUS, {})
    site.is_marked(number)


def queue_work(stack, site):
    """For a frozen worker, whose last request to Redis may still take one task."""
    numbers = site.submit(), site.submit()
    assert any(b"mark_submission" in task for task in stack.redis.lrange("marking", 0, -1))
    return numbers


def redis_is_emptied_with_work_queued(stack, site):
    with stack.frozen("worker"):
        numbers = queue_work(stack, site)
        stack.redis.flushall()
    site.is_marked(*numbers, site.submit())


def redis_is_stopped_with_work_queued(stack, site):
    with stack.frozen("worker"):
        numbers = queue_work(stack, site)
        stack.kill("redis")
    site.student = stack.visitor(STUDENT)
    number = site.submit()
    assert "Being marked" in site.student.get(problem(number))
    assert site.readiness() == (200, {"database": "ok", "queue": "down"})
    assert "The queue cannot be reached" in site.instructor.get(STATUS)
    for name in ("beat", "worker", "bulk-worker"):
        stack.processes[name].prints("Connection refused")
    stack.start("redis")
    site.is_marked(*numbers, number)


def redis_is_stopped_under_a_busy_worker(stack, site):
    """It holds one task that it has not begun, and is asking for another."""
    worker = stack.processes["worker"]
    with stack.frozen("beat"), stack.holding(TALLIES):
        numbers = [site.submit(), site.submit()]
        stack.wait_until_blocked(2)
        numbers.append(site.submit())
        earlier = len(worker.output)
        stack.kill("redis")
        wait_for(lambda: "Connection to broker lost" in worker.output[earlier:], "the worker to notice")
    stack.start("redis")
    site.is_marked(*numbers, site.submit())
    assert worker.popen.poll() is None


def postgresql_is_restarted_under_the_workers(stack, site):
    with stack.holding(TALLIES):
        number = site.submit()
        stack.wait_until_blocked(1)
        stack.kill("postgres")
    assert site.readiness() == (503, {"database": "down", "queue": "ok"})
    assert site.probe("/healthz") == (200, "ok\n")
    stack.start("postgres")
    site.is_marked(number, site.submit())
    assert "No task has failed" in site.instructor.get(STATUS)


def every_service_is_still_healthy(stack, site):
    assert stack.query("UPDATE courses_tally SET is_stale = true WHERE variant_id = 1 RETURNING id")
    wait_for(lambda: not stack.query("SELECT id FROM courses_tally WHERE is_stale"), "the bulk worker")
    assert [name for name, process in stack.processes.items() if process.popen.poll() is not None] == []
    # Outside containers the two workers have one name, and either would answer for the other.
    stack.kill("bulk-worker")
    assert "pong" in stack.check_health("worker")
    stack.check_health("web")


def the_check_of_beat_tells_whether_it_is_sweeping(stack, site):
    def backdate_the_schedule():
        for path in stack.folder.glob("beat-schedule*"):
            with suppress(FileNotFoundError):
                os.utime(path, (0, 0))

    def passes():
        with suppress(AssertionError):
            stack.check_health("beat")
            return True

    backdate_the_schedule()
    wait_for(passes, "beat to write its schedule")
    stack.kill("beat")
    backdate_the_schedule()
    assert not passes()


def every_submission_has_one_grade(stack, site):
    assert {number: site.work(number) for number in site.accepted} == {number: [MARKED] for number in site.accepted}
    # The moment is worth one point.
    earned = dict(stack.query("SELECT item_id, earned FROM courses_tally JOIN courses_variant v ON v.id = variant_id"))
    assert {earned[number] for number in site.accepted} == {1}


def every_log_line_is_json(stack, site):
    ours = [log for log in stack.logs if not log.name.startswith(("postgres", "redis"))]
    # The last line of a log may be half written.
    lines = [line for log in ours for line in log.read_text().split("\n")[:-1]]
    assert [line for line in lines if not line.startswith("{")] == []
    records = [json.loads(line) for line in lines]
    assert all({"time", "level", "logger", "message"} <= record.keys() for record in records)
    assert any(record.get("method") == "POST" and record["user"] == 2 for record in records)
    assert any("KeyError" in record.get("error", "") and "target" in record for record in records)
    assert not any(stack.variables[name] in line for name in ("SECRET_KEY", "POSTGRES_PASSWORD") for line in lines)
