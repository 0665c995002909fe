"""A worker for one Celery queue, in threads of the web process.

Celery's own pools of threads have no time limits, and a stuck task keeps its place in them for ever.
"""

import ctypes
import logging
import threading
from typing import Any

from celery import Celery
from celery.exceptions import SoftTimeLimitExceeded
from django.db import connections

_log = logging.getLogger(__name__)
# Threads share one core, so the next task starts only when the last has ended or has run this long.
_PATIENCE_SECONDS = 1.0
_MOST_AT_ONCE = 8


class ThreadWorker:
    """Run the tasks of a queue in order, go past those that are slow, and stop them at their soft time limit."""

    def __init__(self, app: Celery, queue: str) -> None:
        self._app = app
        self._queue = queue
        self._places = threading.Semaphore(_MOST_AT_ONCE)
        self._lock = threading.Lock()
        # For each call that is running, the message that has asked for it again since, or None.
        self._repeats: dict[str, Any] = {}

    def run(self) -> None:
        """Take tasks for ever."""
        connection: Any = self._app.connection_for_read()
        messages = connection.SimpleQueue(self._app.amqp.queues[self._queue], no_ack=True)
        while True:
            self._places.acquire()
            self._start(messages.get())

    def _start(self, message: Any) -> None:
        arguments, keywords, _canvas = message.decode()
        call = repr((message.headers["task"], arguments, keywords))
        with self._lock:
            # Each sweep queues a stuck task again. Its copies must not take up the other places.
            if call in self._repeats:
                self._repeats[call] = message
                self._places.release()
                return
            self._repeats[call] = None
        thread = threading.Thread(target=self._run_and_repeat, args=(call, message), name=self._queue, daemon=True)
        thread.start()
        thread.join(_PATIENCE_SECONDS)

    def _run_and_repeat(self, call: str, message: Any) -> None:
        self._run_task(message)
        with self._lock:
            repeat = self._repeats.pop(call)
        self._places.release()
        if repeat is not None:
            # To the end of the queue, where a task that queues itself again expects to stand.
            arguments, keywords, _canvas = repeat.decode()
            self._app.tasks[repeat.headers["task"]].apply_async(arguments, keywords, queue=self._queue)

    def _run_task(self, message: Any) -> None:
        name = message.headers["task"]
        try:
            task = self._app.tasks[name]
            arguments, keywords, _canvas = message.decode()
            with _TimeLimit(task.soft_time_limit or self._app.conf.task_soft_time_limit):
                task(*arguments, **keywords)
        except Exception:
            _log.exception("%s failed", name)
        finally:
            connections.close_all()


class _TimeLimit:
    """Raise `SoftTimeLimitExceeded` in the thread that enters, as a Celery worker does in its process.

    A thread that waits in a system call gets it when that returns.
    """

    def __init__(self, seconds: float) -> None:
        self._thread_id = ctypes.c_ulong(threading.get_ident())
        self._timer = threading.Timer(seconds, self._interrupt)
        self._timer.daemon = True
        self._lock = threading.Lock()
        self._has_ended = False

    def __enter__(self) -> None:
        self._timer.start()

    def __exit__(self, *error: object) -> None:
        with self._lock:
            self._has_ended = True
        self._timer.cancel()

    def _interrupt(self) -> None:
        with self._lock:
            if not self._has_ended:
                ctypes.pythonapi.PyThreadState_SetAsyncExc(self._thread_id, ctypes.py_object(SoftTimeLimitExceeded))
