"""Two students and an instructor do anything, in any order, and the rules about keys and marks hold throughout.

The runs are seeded. For a longer search, set EPURA_TEST_LIVES to the number of runs for each kind of set, and
EPURA_TEST_SEED to another seed.
"""

import csv
import io
import os
import re
from collections import Counter
from contextlib import contextmanager
from datetime import timedelta
from itertools import count
from random import Random
from unittest.mock import patch

import pytest
from django.core.cache import cache
from django.core.management import call_command
from django.db import transaction
from django.test import Client
from django.utils import timezone
from hypothesis import HealthCheck, Phase, seed, settings
from hypothesis import strategies as st
from hypothesis.stateful import (
    RuleBasedStateMachine,
    initialize,
    invariant,
    precondition,
    rule,
    run_state_machine_as_test,
)
from openpyxl import load_workbook

from courses import tasks
from courses.models import Assignment, Course, Failure, Regrade, Submission, User
from courses.people.enrolment import create_course, join
from courses.problems.bank import store_revision
from tests.courses.grading.test_regrading_what_was_seen import CLAMPED, PINNED, clamped, pinned
from tests.courses.sample import edit, moment, published, set_points

SETS = {
    "homework": {"late_until": moment("03-20 15:00"), "late_penalty": 25, "attempt_penalty": 50},
    "homework with hidden marks": {"feedback": "after_deadline"},
    "exam": {"kind": "exam", "minutes": 60, "attempts": 1, "release": "when_done"},
    "exam with hidden marks": {"kind": "exam", "minutes": 60, "feedback": "after_deadline"},
}
PARTS = "RA", "RB"
STUDENTS = st.sampled_from([0, 1])
ANSWERS = st.fixed_dictionaries({part: st.sampled_from(["wrong", "right", "blank"]) for part in PARTS})
FATES = st.sampled_from(["fails", "marked", "waits"])
KEY = "Reference answers"


@contextmanager
def undone():
    """Look without leaving a trace: being shown a key is itself an event."""
    with transaction.atomic():
        yield
        transaction.set_rollback(True)


def number_after(words, page):
    found = re.search(words + r"([\d.]+) of ", page)
    return found and float(found[1])


class Student:
    def __init__(self, number, course):
        self.user = User.objects.create_user(f"s{number}@example.org", f"Student {number}", None)
        join(course, self.user)
        self.client = Client()
        self.client.force_login(self.user)
        # The numbers for which the site has sent them a key, by round.
        self.seen = {}

    def variant(self):
        return self.user.variants.latest("round")

    def rounds(self):
        return list(self.user.variants.values_list("round", flat=True))


class Life(RuleBasedStateMachine):
    def __init__(self, rules, time_machine, random):
        super().__init__()
        call_command("flush", interactive=False, reset_sequences=False, inhibit_post_migrate=True)
        random.seed(0)
        self.time_machine = time_machine
        time_machine.move_to(moment("03-20 12:00"), tick=False)
        instructor = User.objects.create_user("instructor@example.org", "The Instructor", None)
        self.course = Course(title="Statics")
        create_course(self.course, instructor)
        self.staff = Client()
        self.staff.force_login(instructor)
        self.students = [Student(number, self.course) for number in range(2)]
        self.assignment = published(self.course, CLAMPED, deadline=moment("03-20 14:00"), **rules)
        self.url = self.assignment.get_absolute_url()
        self.problem = self.assignment.items.get().get_absolute_url()
        self.source = CLAMPED
        self.most_attempts = self.assignment.attempts
        # Submissions up to this one have had their attempts given back.
        self.returned_up_to = 0
        self.last_compared = [0, 0]
        self.wrong_values = count(1000)
        if self.assignment.is_exam:
            self.students[0].client.post(self.url + "start/")

    def pass_time(self, **amount):
        self.time_machine.move_to(timezone.now() + timedelta(**amount), tick=False)
        cache.clear()

    def points(self):
        return [set_points(student.user, Assignment.objects.get()) for student in self.students]

    def right_answers(self, variant):
        return clamped(variant) if self.source == CLAMPED else pinned(variant)

    def post(self, student, answers, round_number, sequence="tab:2"):
        fields = {f"answer-{part}": value for part, value in answers.items()} | {"sequence": sequence}
        student.client.post(self.problem, fields | {"round": round_number}, headers={"X-Requested-With": "fetch"})

    def typed(self, student, answers):
        right = self.right_answers(student.variant())
        values = {"right": right.get, "wrong": lambda part: next(self.wrong_values), "blank": lambda part: ""}
        return {part: values[kind](part) for part, kind in answers.items()}

    def shown_to(self, student):
        with undone():
            page = self.update(student, student.variant().round)
        return number_after("Your points: ", page), "solution/" in page

    def change(self, **fields):
        edit(self.staff, self.assignment, shorten_exams="", **fields)

    @initialize(answers=ANSWERS, fate=FATES, has_closed=st.booleans())
    def begin(self, answers, fate, has_closed):
        """Most of what can go wrong needs some work, and much of it a key that has been seen."""
        self.submit(0, {"RA": "right", "RB": "blank"}, "marked")
        self.pass_time(seconds=1)
        self.submit(0, answers, fate)
        if fate != "marked":
            self.pass_time(seconds=1)
            self.submit(0, {"RA": "blank", "RB": "right"}, "marked")
        if has_closed:
            self.pass_time(hours=4)
            self.open_the_problem(0)

    @rule(minutes=st.sampled_from([20, 61, 130]))
    def the_clock_moves(self, minutes):
        before = self.points()
        self.pass_time(minutes=minutes)
        assert self.points() == before

    @precondition(lambda self: self.assignment.is_exam)
    @rule(who=STUDENTS, action=st.sampled_from(["start/", "hand-in/"]))
    def start_or_hand_in(self, who, action):
        self.students[who].client.post(self.url + action)

    @rule(who=STUDENTS)
    def open_the_problem(self, who):
        student = self.students[who]
        response = student.client.get(self.problem)
        assert (KEY in response.text) == ("solution/" in self.update(student, student.variant().round))
        if KEY in response.text:
            student.seen[response.context["variant"].round] = response.context["variant"].parameters

    @rule(who=STUDENTS, answers=ANSWERS, fate=FATES)
    def submit(self, who, answers, fate):
        student = self.students[who]
        others = self.points()[1 - who]
        with patch.object(tasks.mark_submission, "delay") as queued:
            self.post(student, self.typed(student, answers), student.variant().round)
        for call in queued.call_args_list:
            if fate == "marked":
                tasks.mark_submission(*call.args)
            elif fate == "fails":
                with patch("courses.grading.marking.marks_for", side_effect=ZeroDivisionError):
                    for _try in range(3):
                        tasks.mark_submission(*call.args)
        assert self.points()[1 - who] == others

    @rule(who=STUDENTS, answers=ANSWERS)
    def type_without_submitting(self, who, answers):
        student = self.students[who]
        fields = {f"answer-{part}": value for part, value in self.typed(student, answers).items()}
        student.client.post(self.problem + "autosave/", fields)

    @precondition(lambda self: self.assignment.hides_marks)
    @rule(who=STUDENTS, first=ANSWERS, second=ANSWERS)
    def two_submissions_overlap(self, who, first, second):
        """The outcome is as if they had been stored in order."""
        student = self.students[who]
        sent = [(timezone.now() + timedelta(seconds=1), self.typed(student, first))]
        sent.append((timezone.now() + timedelta(seconds=2), self.typed(student, second)))

        def points_after(order):
            for received_at, answers in order:
                self.time_machine.move_to(received_at, tick=False)
                self.post(student, answers, student.variant().round)
            self.time_machine.move_to(sent[-1][0], tick=False)
            for submission in Submission.objects.filter(state="pending"):
                tasks.mark_submission(submission.pk)
            return self.points()

        with undone():
            in_order = points_after(sent)
        assert points_after(reversed(sent)) == in_order

    @precondition(lambda self: any(student.seen for student in self.students))
    @rule()
    def copy_from_the_key(self):
        before = self.points()
        for student in self.students:
            for number in student.seen:
                self.post(student, self.right_answers(student.user.variants.get(round=number)), number, "tab:1")
        assert self.points() == before

    @rule()
    def the_sweep_runs(self):
        tasks.sweep()

    @precondition(lambda self: Failure.objects.exists())
    @rule()
    def try_them_again(self):
        tasks.sweep()
        before = self.points()
        self.staff.post(f"/courses/{self.course.pk}/status/")
        assert not Failure.objects.exists()
        # With marks hidden, the failed submission may rightly be the last answer, and a worse one.
        if not self.assignment.hides_marks:
            assert all(now >= earlier for now, earlier in zip(self.points(), before, strict=True))

    @rule(who=STUDENTS, extra_minutes=st.sampled_from(["", 90, 600]))
    def extend(self, who, extra_minutes):
        other = self.students[1 - who]
        before = self.shown_to(other), self.points()[1 - who]
        was_over = timezone.now() > Assignment.objects.get().deadline
        deadline = max(timezone.now(), Assignment.objects.get().deadline) + timedelta(minutes=50)
        fields = {"deadline": f"{deadline:%Y-%m-%dT%H:%M}", "extra_minutes": extra_minutes, "shorten_exams": ""}
        self.staff.post(self.url + "extensions/", fields | {"who": f"student:{self.students[who].user.pk}"})
        (marks, key), points = before
        new_marks, new_key = self.shown_to(other)
        assert self.points()[1 - who] == points
        assert marks is None or new_marks == marks
        assert new_key or not key
        assert was_over or (new_marks, new_key) == (marks, key)

    @precondition(lambda self: self.assignment.extensions.exists())
    @rule()
    def withdraw_an_extension(self):
        fields = {"withdraw": self.assignment.extensions.last().pk, "shorten_exams": ""}
        self.staff.post(self.url + "extensions/", fields)

    @rule(
        release=st.sampled_from(Assignment.Release.values),
        feedback=st.sampled_from([value for value in Assignment.Feedback.values if value != "at_once"]),
    )
    def release(self, release, feedback):
        before = self.points()
        self.change(release=release, feedback=feedback if self.assignment.hides_marks else "at_once")
        assert Assignment.objects.get().release == release
        assert self.points() == before

    @rule()
    def move_the_deadline(self):
        deadline = timezone.now() + timedelta(minutes=30)
        late_until = deadline + timedelta(hours=1) if self.assignment.late_until else None
        self.change(
            deadline=f"{deadline:%Y-%m-%dT%H:%M}", late_until=f"{late_until:%Y-%m-%dT%H:%M}" if late_until else ""
        )

    @rule(attempts=st.sampled_from([1, 2, 3]), minutes=st.sampled_from([10, 60, 300]))
    def change_the_limits(self, attempts, minutes):
        self.change(attempts=attempts, minutes=minutes)
        self.most_attempts = max(self.most_attempts, attempts)

    @rule(keep_points=st.booleans())
    def regrade(self, keep_points):
        before = self.points()
        self.source = PINNED if self.source == CLAMPED else CLAMPED
        revision = store_revision("tests/cantilever", self.source)
        self.staff.post(self.problem + "regrade/", {"revision": revision.pk, "reason": "The support"})
        assert self.points() == before
        regrade = Regrade.objects.last()
        previewed = regrade.corrections.filter(variant__round=1).order_by("variant__student")
        promised = list(previewed.values_list("after_if_kept" if keep_points else "after", flat=True))
        fields = dict.fromkeys(["apply", "keep_points"] if keep_points else ["apply"], "on")
        self.staff.post(f"/courses/{self.course.pk}/regrades/{regrade.pk}/", fields)
        self.returned_up_to = max(Submission.objects.values_list("pk", flat=True), default=0)
        assert self.points() == pytest.approx(promised)
        if keep_points:
            assert all(now >= earlier for now, earlier in zip(self.points(), before, strict=True))

    @rule(who=STUDENTS, points=st.sampled_from(["0", "0.5", ""]))
    def override(self, who, points):
        work = f"{self.problem}students/{self.students[who].user.pk}/"
        for part in PARTS:
            self.staff.post(
                work, {"override": "", "part": part, "points": points, "submission": "none", "reason": "So"}
            )
        if points:
            assert self.points()[who] == 2 * float(points)

    @invariant()
    def a_second_passes(self):
        self.pass_time(seconds=1)

    @invariant()
    def nobody_sees_a_key_while_they_can_earn_points(self):
        for student in self.students:
            with undone():
                # The page's script is told of the solution without its being recorded as seen.
                updates = [self.update(student, number) for number in student.rounds()]
                if any("solution/" in update for update in updates):
                    self.check_cannot_earn(student)

    def update(self, student, number):
        return student.client.get(self.problem, {"round": number}, headers={"X-Requested-With": "fetch"}).text

    def check_cannot_earn(self, student):
        for submission in Submission.objects.filter(state="pending"):
            tasks.mark_submission(submission.pk)
        before = self.points()
        if student.seen:
            student.client.get(self.problem)
        self.post(student, self.right_answers(student.variant()), student.variant().round)
        for submission in Submission.objects.filter(state="pending"):
            tasks.mark_submission(submission.pk)
        assert self.points() == before

    @invariant()
    def whoever_has_seen_a_key_works_with_new_numbers(self):
        for student in (student for student in self.students if student.seen):
            with undone():
                response = student.client.get(self.problem)
                if "Submit answers" in response.text:
                    assert response.context["variant"].parameters not in student.seen.values()

    @invariant()
    def nobody_has_more_attempts_than_allowed(self):
        for student in () if self.assignment.hides_marks else self.students:
            used = Counter()
            for submission in Submission.objects.filter(variant__student=student.user, pk__gt=self.returned_up_to):
                if not submission.returned:
                    used.update(submission.counted.keys())
            assert max(used.values(), default=0) <= self.most_attempts

    @invariant()
    def every_page_and_export_shows_the_same_score(self):
        """A student's page adds up afresh, so it is read at every step. The rest is read when a score has changed."""
        expected = [round(points, 2) for points in self.points()]
        for student, points in zip(self.students, expected, strict=True):
            with undone():
                assert number_after("Your points: ", self.update(student, student.variant().round)) in (points, None)
        if expected != self.last_compared:
            self.compare_all_pages(expected)

    def teardown(self):
        """However it went, a set ends with the failures tried again and an extension for someone who missed it."""
        self.try_them_again()
        self.nobody_has_more_attempts_than_allowed()
        self.pass_time(days=2)
        tasks.sweep()
        self.extend(1, "")
        self.compare_all_pages([round(points, 2) for points in self.points()])

    def compare_all_pages(self, expected):
        self.last_compared = expected
        grades = f"/courses/{self.course.pk}/grades/"
        for layout, unit in ("plain", 1), ("moodle", 1), ("moodle-percent", 0.02), ("canvas", 1):
            header, *lines = csv.reader(io.StringIO(self.staff.get(f"{grades}{layout}.csv").text))
            [column] = (index for index, title in enumerate(header) if title.startswith("Week 1"))
            found = [float(line[column] or 0) * unit for line in lines[-2:]]
            assert found == pytest.approx(expected, abs=0.0051), layout
        _header, *lines = load_workbook(io.BytesIO(self.staff.get(grades + "plain.xlsx").content)).active.values
        assert [line[4] or 0 for line in lines] == expected
        for url in grades, self.url:
            assert list(map(float, re.findall(r"<strong>([\d.]+) of ", self.staff.get(url).text))) == expected, url
        for student, points in zip(self.students, expected, strict=True):
            with undone():
                self.check_pages(student, points)

    def check_pages(self, student, points):
        cell = '<td class="number">'
        for number in student.rounds():
            work = self.staff.get(f"{self.problem}students/{student.user.pk}/?round={number}")
            assert number_after("Points: <strong>", work.text) == points
        assert number_after(cell, self.staff.get(f"{self.url}students/{student.user.pk}/").text) == points
        problem = student.client.get(self.problem)
        shown = [number_after(cell, student.client.get(url).text) for url in (self.url, self.course.get_absolute_url())]
        if problem.status_code == 200:
            assert {number_after("Your points: ", problem.text), *shown} in ({points}, {None})
        else:
            assert set(shown) <= {points, None}


@pytest.mark.parametrize("kind", SETS)
def test_the_rules_hold_through_the_life_of_a_set(kind, time_machine, monkeypatch):
    random = Random()
    monkeypatch.setattr("courses.assignments.variants.secrets.randbits", random.getrandbits)

    @seed(int(os.environ.get("EPURA_TEST_SEED", 1)))
    def life():
        return Life(SETS[kind], time_machine, random)

    options = settings(
        max_examples=int(os.environ.get("EPURA_TEST_LIVES", 8)),
        stateful_step_count=25,
        deadline=None,
        database=None,
        phases=[Phase.generate],
        suppress_health_check=list(HealthCheck),
    )
    run_state_machine_as_test(life, settings=options)
