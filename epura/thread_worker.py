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
    """A worker that runs a queue's tasks in order, goes past slow ones, and stops them at their soft time limit."""

    def __init__(self, app: Celery, queue: str) -> None:
        self._app = app
        self._queue = queue
        self._slots = threading.Semaphore(_MOST_AT_ONCE)
        self._lock = threading.Lock()
        # For each call that is running, the message that has asked for it again since, or None.
        self._repeats: dict[str, Any] = {}

    def run(self) -> None:
        """Take tasks for ever."""
        connection: Any = self._app.connection_for_read()
        messages = connection.SimpleQueue(self._app.amqp.queues[self._queue], no_ack=True)
        while True:
            self._slots.acquire()
            self._start(messages.get())

    def _start(self, message: Any) -> None:
        """Run a task in a new thread, and wait for it a little. One that is running already is noted to be repeated."""
        args, kwargs, _canvas = message.decode()
        call = repr((message.headers["task"], args, kwargs))
        with self._lock:
            # Each sweep queues a stuck task again. Its copies must not take up the other slots.
            if call in self._repeats:
                self._repeats[call] = message
                self._slots.release()
                return
            self._repeats[call] = None
        thread = threading.Thread(target=self._run_and_repeat, args=(call, message), name=self._queue, daemon=True)
        thread.start()
        thread.join(_PATIENCE_SECONDS)

    def _run_and_repeat(self, call: str, message: Any) -> None:
        self._run_task(message)
        with self._lock:
            repeat = self._repeats.pop(call)
        self._slots.release()
        if repeat is not None:
            # To the end of the queue, where a task that queues itself again expects to be.
            args, kwargs, _canvas = repeat.decode()
            self._app.tasks[repeat.headers["task"]].apply_async(args, kwargs, queue=self._queue)

    def _run_task(self, message: Any) -> None:
        name = message.headers["task"]
        try:
            task = self._app.tasks[name]
            args, kwargs, _canvas = message.decode()
            with _TimeLimit(task.soft_time_limit or self._app.conf.task_soft_time_limit):
                task(*args, **kwargs)
        except Exception:
            _log.exception("%s failed", name)
        finally:
            connections.close_all()


class _TimeLimit:
    """A context manager that raises `SoftTimeLimitExceeded` in the thread that enters it, once the time is up.

    A Celery worker does the same in its process. A thread that waits in a system call gets it when that returns.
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
