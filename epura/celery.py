"""The Celery app: `celery -A epura worker`."""

import logging
import os
from typing import Any

from celery import Celery, signals
from django.db import close_old_connections

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "epura.settings")

app = Celery("epura")
app.config_from_object("django.conf:settings", namespace="CELERY")
app.autodiscover_tasks(["courses"])


@signals.worker_ready.connect
def sweep_at_start(**kwargs: Any) -> None:
    """Queue a sweep, which finds whatever was left undone while no worker ran."""
    app.send_task("courses.tasks.sweep")


@signals.setup_logging.connect
def keep_the_sites_logging(loglevel: int | None = None, **kwargs: Any) -> None:
    """Set only Celery's log level. With a receiver here, Celery sets up no logging of its own."""
    logging.getLogger("celery").setLevel(loglevel or logging.WARNING)


@signals.celeryd_init.connect
def log_warnings(**kwargs: Any) -> None:
    """Send Python's warnings to the log. Celery does so too, but only after its own first warnings."""
    logging.captureWarnings(True)


@signals.celeryd_init.connect
def take_lms_with_bulk(options: dict[str, Any], **kwargs: Any) -> None:
    """Give a `bulk` worker the `lms` queue too, so that a site with no worker for it still sends its scores.

    Celery applies `--exclude-queues` afterwards.
    """
    queues = options.get("queues")
    if isinstance(queues, list) and "bulk" in queues and "lms" not in queues:
        queues.append("lms")


@signals.worker_init.connect
def turn_off_heartbeats(sender: Any, **kwargs: Any) -> None:
    """Turn off what workers tell each other, for which Celery has flags but no settings.

    Nothing listens to it, and a heartbeat that cannot be sent would hold its worker up in silence.
    """
    sender.options.update(without_heartbeat=True, without_gossip=True, without_mingle=True)


@signals.task_prerun.connect
def drop_broken_connections(task: Any, **kwargs: Any) -> None:
    """Close broken connections as Django does before each request, so that a worker outlives a database restart."""
    if not task.request.is_eager:
        close_old_connections()
