"""The threads that take the place of `celery worker` and `celery beat` inside `epura serve`."""

import time
from threading import Thread

from django.conf import settings

from courses.infra.queue import send
from epura.celery import app
from epura.thread_worker import ThreadWorker


def start_worker() -> None:
    """Start a worker for each queue, so that none waits for another.

    The queues are in memory and die with the process; the first sweep fills them again from the database.
    """
    app.loader.import_default_modules()
    for queue in settings.CELERY_TASK_QUEUES:
        Thread(target=ThreadWorker(app, queue).run, name=f"{queue} worker", daemon=True).start()


def start_sweeping() -> None:
    """Start a thread that queues the sweep now, and then every `SWEEP_SECONDS`."""
    Thread(target=_sweep_for_ever, name="sweep", daemon=True).start()


def _sweep_for_ever() -> None:
    send("sweep")
    while True:
        time.sleep(settings.SWEEP_SECONDS)
        send("sweep", settings.SWEEP_SECONDS)
