"""The sweep reads Redis's queues without Kombu's help, so this holds it to a real Redis."""

from celery import Celery

from courses import tasks
from courses.infra.queue import Backlog


def test_the_backlog_is_what_waits_in_redis(redis_url, monkeypatch):
    with Celery(broker=redis_url, set_as_current=False, fixups=[]) as app:
        monkeypatch.setattr("courses.infra.queue.current_app", app)
        app.send_task(tasks.mark_submission.name, [1], queue="marking")
        app.send_task(tasks.mark_submission.name, [2], queue="marking")
        app.send_task(tasks.continue_regrade.name, [3, "token"], queue="bulk")
        assert Backlog().has(tasks.mark_submission, 1)
        with app.connection_for_read() as connection:
            assert connection.default_channel.basic_get("marking", no_ack=True)
        backlog = Backlog()
    assert not backlog.has(tasks.mark_submission, 1)
    assert backlog.has(tasks.mark_submission, 2)
    assert backlog.has(tasks.continue_regrade, 3, "token")
    assert not backlog.has(tasks.continue_regrade, 3)
