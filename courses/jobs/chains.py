"""Run long work as a chain of short tasks, with one chain for each piece of work on the whole site.

A message without a token asks for the work. It always runs, and if more is left, it takes the chain over. A message
with a token continues the chain, and is dropped if another has taken over. So nothing waits for a lock to expire.
Two steps may overlap while one takes over, so a step must be safe to run twice.
"""

import secrets
from collections.abc import Callable
from datetime import datetime
from typing import TYPE_CHECKING, Any

from django.db.models import QuerySet
from django.utils import timezone

from courses.infra.queue import Backlog
from courses.models import Chain

if TYPE_CHECKING:
    from celery import Task


def run_step(task: "Task[..., Any]", target: int | None, token: str, step: Callable[[], bool]) -> None:
    """Run `step`, and queue `task` again if it returns that more is left.

    Args:
        task: The task that is running.
        target: The ID of what the work is for, or None if it is for the whole site.
        token: The token in the task's message, which is empty if the message asks for the work.
        step: Does a little of the work.
    """
    if token:
        _continue_chain(task, target, token, step)
    elif step():
        next_token = _new_token()
        _take_over(task, target, next_token)
        task.delay(*_arguments(target), next_token)


def _continue_chain(task: "Task[..., Any]", target: int | None, token: str, step: Callable[[], bool]) -> None:
    """Run `step` and queue the next, as long as no other message has taken the chain over."""
    chain = _chain(task, target).filter(token=token)
    has_chain = chain.update(active_at=timezone.now()) > 0
    if not has_chain:
        return
    is_more_left = step()
    if not is_more_left:
        chain.delete()
        return
    next_token = _new_token()
    still_has_chain = chain.update(token=next_token, active_at=timezone.now()) > 0
    if still_has_chain:
        task.delay(*_arguments(target), next_token)


def _new_token() -> str:
    """Return a token for one step. Each has its own, so that a message delivered twice does not fork the chain."""
    return secrets.token_hex(16)


def start_unless_running(task: "Task[..., Any]", target: int | None, backlog: Backlog, since: datetime) -> None:
    """Queue `task`, unless its message is in the backlog, or its chain has been active after `since`."""
    arguments = _arguments(target)
    chain = _chain(task, target).first()
    if chain and (chain.active_at > since or backlog.has(task, *arguments, chain.token)):
        return
    backlog.add(task, *arguments)


def _chain(task: "Task[..., Any]", target: int | None) -> QuerySet[Chain]:
    return Chain.objects.filter(task=task.name, target=target or 0)


def _arguments(target: int | None) -> list[int]:
    return [] if target is None else [target]


def _take_over(task: "Task[..., Any]", target: int | None, token: str) -> None:
    chain = Chain(task=task.name, target=target or 0, token=token, active_at=timezone.now())
    Chain.objects.bulk_create(
        [chain], update_conflicts=True, update_fields=["token", "active_at"], unique_fields=["task", "target"]
    )
