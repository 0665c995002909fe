"""The sweep, with tasks that really wait in a queue until a test runs them."""

from collections import Counter
from datetime import timedelta

import pytest
from celery import current_app
from django.contrib.sessions.models import Session
from django.utils import timezone

from courses import tasks
from courses.grading import regrading
from courses.infra.queue import enqueue
from courses.models import Chain, Invitation, Regrade, Submission, Tally, Variant
from courses.people.enrolment import invite
from courses.problems.bank import store_revision
from tests.courses.sample import CANTILEVER, published, send

PERIOD = 30


class Broker:
    """The in-memory broker of `epura serve`, and a worker that takes one message when it is told to."""

    def __init__(self, channel, queues, time_machine):
        self.channel = channel
        self.queues = queues
        self.time_machine = time_machine

    def take(self, name):
        """Take the oldest message for a task, or None. Leave the other messages in their order."""
        found = None
        for queue in self.queues:
            for message in self._empty(queue):
                if found is None and message.headers["task"] == f"courses.tasks.{name}":
                    found = message
                else:
                    self._put_back(message)
        return found

    def waiting(self):
        """Count the messages for each task."""
        messages = [message for queue in self.queues for message in self._empty(queue)]
        for message in messages:
            self._put_back(message)
        return Counter(message.headers["task"].removeprefix("courses.tasks.") for message in messages)

    def run(self, name):
        deliver(self.take(name))

    def run_all(self, name):
        while message := self.take(name):
            deliver(message)

    def sweep(self, seconds_later=PERIOD):
        """Let time pass, and do the timer's sweep."""
        self.time_machine.shift(seconds_later)
        tasks.sweep(PERIOD)
        self.run_all("sweep_long_work")

    def lose_everything(self):
        for queue in self.queues:
            self._empty(queue)

    def _empty(self, queue):
        return list(iter(lambda: self.channel.basic_get(queue, no_ack=True), None))

    def _put_back(self, message):
        current_app.tasks[message.headers["task"]].delay(*message.decode()[0])


def deliver(message):
    current_app.tasks[message.headers["task"]](*message.decode()[0])


@pytest.fixture
def broker(settings, clock, time_machine):
    settings.CELERY_TASK_ALWAYS_EAGER = False
    with current_app.connection_for_read() as connection:
        broker = Broker(connection.default_channel, settings.CELERY_TASK_QUEUES, time_machine)
        yield broker
        broker.lose_everything()


class LongWork:
    """Stands in for the step of one task. It has more to do until `steps_left` is 0."""

    def __init__(self, name, arguments):
        self.name = name
        self.arguments = arguments
        self.steps_left = 100
        self.meanwhile = []

    def step(self, *target):
        if self.meanwhile:
            self.meanwhile.pop()()
        self.steps_left = max(self.steps_left - 1, 0)
        return self.steps_left > 0

    def ask(self):
        enqueue(self.name, *self.arguments)


STEPS = {
    "generate_assignment": "courses.assignments.variants.generate_some",
    "continue_regrade": "courses.grading.regrading.advance",
    "refresh_tallies": "courses.tasks._refresh_some_tallies",
    "sync_with_lms": "courses.lms.syncing.sync",
    "derive_formulas": "courses.problems.derivations.derive_some",
}


def leave_undone(name, variant, monkeypatch):
    """Give the sweep a reason to queue a task, and return the task's arguments."""
    item = variant.item
    if name == "generate_assignment":
        variant.delete()
        return [item.assignment_id]
    if name == "continue_regrade":
        regrade = item.regrades.create(earlier_revision=item.revision, revision=item.revision, author=variant.student)
        return [regrade.pk]
    if name == "sync_with_lms":
        monkeypatch.setattr("courses.lms.syncing.links_to_sync", lambda: [7])
        return [7]
    if name == "refresh_tallies":
        Tally.objects.create(variant=variant, earned=0, credits={}, mistakes=[], is_stale=True)
    # The revision has not been searched for formulas yet, which is the reason for `derive_formulas`.
    return []


@pytest.fixture(params=STEPS)
def work(request, clock, variant, monkeypatch):
    work = LongWork(request.param, leave_undone(request.param, variant, monkeypatch))
    monkeypatch.setattr(STEPS[work.name], work.step)
    return work


# One task is enough for what all of them share.
of_one_task = pytest.mark.parametrize("work", ["continue_regrade"], indirect=True)


def test_sweeps_never_add_a_second_chain(work, broker):
    broker.sweep()
    for _round in range(3):
        broker.sweep(seconds_later=3600)
        assert broker.waiting()[work.name] == 1
        broker.run(work.name)
    assert (work.steps_left, broker.waiting()[work.name]) == (97, 1)
    work.steps_left = 2
    broker.run_all(work.name)
    assert (work.steps_left, Chain.objects.count()) == (0, 0)


@of_one_task
def test_a_sweep_leaves_a_running_step_alone(work, broker):
    work.ask()
    broker.run(work.name)
    broker.time_machine.shift(3600)
    work.meanwhile.append(lambda: broker.sweep(seconds_later=1))
    broker.run(work.name)
    assert broker.waiting()[work.name] == 1


@of_one_task
def test_a_chain_that_was_taken_over_during_a_slow_step_ends(work, broker):
    def another_worker_takes_over():
        broker.sweep(seconds_later=2 * PERIOD)
        broker.run(work.name)

    work.ask()
    broker.run(work.name)
    work.meanwhile.append(another_worker_takes_over)
    broker.run(work.name)
    assert (work.steps_left, broker.waiting()[work.name]) == (97, 1)


@of_one_task
def test_a_lost_message_is_made_up_for_by_the_next_sweep(work, broker):
    work.ask()
    broker.run(work.name)
    broker.lose_everything()
    broker.sweep()
    broker.run_all(work.name)
    assert work.steps_left == 0


@of_one_task
@pytest.mark.parametrize("rescue", ["the timer", "a worker's start", "a new request"])
def test_a_chain_whose_worker_died_goes_on(work, broker, rescue):
    def die():
        raise SystemExit

    work.ask()
    broker.run(work.name)
    work.meanwhile.append(die)
    with pytest.raises(SystemExit):
        broker.run(work.name)
    if rescue == "the timer":
        broker.sweep()
    elif rescue == "a worker's start":
        tasks.sweep()
        broker.run("sweep_long_work")
    else:
        work.ask()
    broker.run_all(work.name)
    assert work.steps_left == 0


@of_one_task
def test_new_requests_and_a_repeated_delivery_merge_into_one_chain(work, broker):
    for _request in range(3):
        work.ask()
    for _message in range(5):
        broker.run(work.name)
    assert (work.steps_left, broker.waiting()[work.name]) == (97, 1)
    message = broker.take(work.name)
    deliver(message)
    deliver(message)
    assert (work.steps_left, broker.waiting()[work.name]) == (96, 1)


def test_two_sets_and_a_regrade_are_done_through_the_queue(broker, course, instructor, enrol):
    for number in range(11):
        enrol(f"student{number}")
    first = published(course)
    published(course)
    for _step in range(2):
        broker.run("generate_assignment")
        broker.sweep()
    assert broker.waiting()["generate_assignment"] == 2
    broker.run_all("generate_assignment")
    assert Variant.objects.count() == 22
    revision = store_revision("tests/cantilever", CANTILEVER.replace("Fy: -P", "Fy: P"))
    regrade = regrading.begin(first.items.get(), revision, "The sign", instructor)
    broker.run_all("continue_regrade")
    regrading.apply(regrade, instructor)
    broker.run_all("continue_regrade")
    assert Regrade.objects.get().state == "applied"


def test_a_backed_up_queue_does_not_grow_but_a_lost_submission_is_queued_again(clock, variant, as_student, broker):
    send(as_student, variant, M=1)
    send(as_student, variant, v=1)
    for _sweep in range(3):
        broker.time_machine.shift(PERIOD)
        tasks.sweep(PERIOD)
    assert broker.waiting() == {"mark_submission": 2, "sweep_long_work": 1}
    broker.take("mark_submission")
    tasks.sweep(PERIOD)
    assert broker.waiting() == {"mark_submission": 2, "sweep_long_work": 1}
    broker.run_all("mark_submission")
    assert list(Submission.objects.values_list("state", "tries")) == [("marked", 1)] * 2


def test_an_ended_exam_is_queued_once(broker, monkeypatch):
    monkeypatch.setattr("courses.assignments.exams.left_unsent", lambda now: [1, 2])
    for _sweep in range(3):
        broker.sweep()
    assert broker.waiting() == {"submit_what_was_typed": 2}


def test_a_queue_that_cannot_be_read_does_not_stop_the_sweep(clock, variant, as_student, broker, monkeypatch):
    send(as_student, variant, M=1)
    broker.lose_everything()
    monkeypatch.setattr("courses.infra.queue._waiting_tasks", lambda: 1 / 0)
    broker.sweep()
    assert broker.waiting()["mark_submission"] == 1


def test_the_sweep_deletes_what_has_expired_and_nothing_else(time_machine, clock, course, student, browser_of):
    def add_one_of_each(target):
        chain = Chain.objects.create(task="abandoned", target=target, token="token", active_at=timezone.now())
        return browser_of(student), invite(course, "assistant"), chain

    add_one_of_each(1)
    time_machine.shift(timedelta(days=60))
    browser, invitation, chain = add_one_of_each(2)
    time_machine.shift(timedelta(hours=1))
    tasks.sweep()
    assert Session.objects.get().session_key == browser.session.session_key
    assert Invitation.objects.get() == invitation
    assert Chain.objects.get() == chain
    assert browser.get(course.get_absolute_url()).status_code == 200
