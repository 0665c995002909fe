"""Queue the tasks of `courses.tasks` by name, so that the code which they import can queue them too."""

import json
import logging
import time
from collections.abc import Iterator
from contextlib import suppress
from typing import TYPE_CHECKING, Any

from celery import current_app
from django.conf import settings
from django.db import transaction
from kombu.exceptions import ChannelError

if TYPE_CHECKING:
    from celery import Task

_log = logging.getLogger(__name__)
# A broker that does not answer costs a time-out. A failure that took longer than this counts as one.
_TIME_OUT_SECONDS = 1
# After a time-out, requests do without the broker for this long.
_PAUSE_SECONDS = 10
_broker = {"paused_until": 0.0}


def send(name: str, *arguments: float) -> None:
    """Queue a task now. If that fails, for whatever reason, the work is still in the database for the next sweep."""
    task = current_app.tasks[f"courses.tasks.{name}"]
    started = time.monotonic()
    if started < _broker["paused_until"]:
        return
    try:
        task.delay(*arguments)
    except Exception as error:
        _log.warning("%s%s waits for the next sweep: %r", name, arguments, error)
        if time.monotonic() - started > _TIME_OUT_SECONDS:
            _broker["paused_until"] = time.monotonic() + _PAUSE_SECONDS


def enqueue(name: str, *arguments: float) -> None:
    """Queue a task once the current transaction commits."""
    transaction.on_commit(lambda: send(name, *arguments))


def queue_depths() -> dict[str, int] | None:
    """Return how many tasks wait in each queue, or None if the broker cannot be reached."""
    depths = dict.fromkeys(settings.CELERY_TASK_QUEUES, 0)
    try:
        with current_app.connection_for_read() as connection:
            channel: Any = connection.ensure_connection(max_retries=0).default_channel
            for name in depths:
                # Redis has no key for an empty queue.
                with suppress(ChannelError):
                    depths[name] = channel.queue_declare(queue=name, passive=True).message_count
    except Exception as error:
        _log.warning("The broker cannot be reached: %r", error)
        return None
    return depths


class Backlog:
    """The tasks that wait in the queues at this moment. One that a worker has already taken is not among them.

    Only the broker can tell a message that waits from one that was lost. If it cannot be read, all count as lost.
    """

    def __init__(self) -> None:
        self._waiting: set[tuple[object, ...]] = set()
        try:
            self._waiting.update(_waiting_tasks())
        except Exception as error:
            _log.warning("The queues cannot be read: %r", error)

    def has(self, task: "Task[..., Any]", *arguments: float | str) -> bool:
        """Return whether a task waits with these arguments."""
        return (task.name, *arguments) in self._waiting

    def add(self, task: "Task[..., Any]", *arguments: float) -> None:
        """Queue a task, unless it waits already with the same arguments."""
        if not self.has(task, *arguments):
            task.delay(*arguments)


def _waiting_tasks() -> Iterator[tuple[object, ...]]:
    """Yield the name and the arguments of each queued task."""
    with current_app.connection_for_read() as connection:
        channel: Any = connection.ensure_connection(max_retries=0).default_channel
        for queue in settings.CELERY_TASK_QUEUES:
            # Kombu cannot look at a message without taking it, so this reads where each transport keeps them.
            if hasattr(channel, "client"):
                payloads = [json.loads(text) for text in channel.client.lrange(queue, 0, -1)]
            elif queue in channel.queues:
                payloads = channel.queues[queue].queue.copy()
            else:
                payloads = []
            for payload in payloads:
                message = channel.message_to_python(payload)
                arguments, _keywords, _options = message.decode()
                yield message.headers["task"], *arguments
