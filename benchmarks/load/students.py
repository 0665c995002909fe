"""Imitates students, who send the requests that the pages' scripts send.

They come on time whether or not the site keeps up.
"""

import asyncio
import re
import time
from collections.abc import Awaitable, Callable
from dataclasses import dataclass, field
from functools import partial
from random import Random
from typing import NamedTuple

from benchmarks.load.browser import Browser

OPENING_SECONDS = 10
_FETCH_HEADERS = {"X-Requested-With": "fetch", "X-Brief": "1"}
_TIMEOUT_SECONDS = 60
_LONGEST_WAIT = 5


class Student(NamedTuple):
    """A student's session cookie, and the right answers to each of their problems."""

    session: str
    answers: list[dict[str, float]]


class Exam(NamedTuple):
    """The exam's path, its students, and the path of the page that they have open before it."""

    path: str
    students: list[Student]
    page_before: str


@dataclass
class Timings:
    """The results of a run. `opening` and `verdicts` are times in seconds."""

    opening: list[float] = field(default_factory=list)
    verdicts: list[float] = field(default_factory=list)
    errors: list[str] = field(default_factory=list)
    accepted: int = 0
    connections: int = 0


class Candidate:
    """A student who sits the exam."""

    def __init__(self, port: int, path: str, student: Student, timings: Timings) -> None:
        self.browser = Browser(port, student.session)
        self._path = path
        self._answers = student.answers
        self._timings = timings
        self._typed: list[dict[str, str]] = [{} for _problem in student.answers]
        self._submission_count = 0
        self._shown_path = ""

    async def open(self, due: float) -> None:
        """Load the exam's page, press Start, and follow it to the first problem."""
        await self.browser.visit(self._path)
        started = await self.browser.fetch(self._path + "start/", {}, status=302)
        await self._show_problem(started.headers["location"])
        self._timings.opening.append(time.monotonic() - due)

    async def answer(self, random: Random) -> None:
        """Type two more parts of a problem, save the draft, submit, and wait for the verdict.

        The student goes on to the next problem after every third submission.
        """
        index = self._submission_count // 3 % len(self._typed)
        self._submission_count += 1
        path = f"{self._path}problems/{index + 1}/"
        if path != self._shown_path:
            await self._show_problem(path)
        typed = self._type_answers(index, random)
        await self.browser.fetch(path + "autosave/", typed, _FETCH_HEADERS)
        started = time.monotonic()
        page = (await self.browser.fetch(path, typed, _FETCH_HEADERS)).body
        self._timings.accepted += 1
        page = await self._poll(path, page)
        if not re.search(rb'class="verdict (correct|wrong|carried)', page):
            raise ValueError("The page has no verdict.")
        self._timings.verdicts.append(time.monotonic() - started)

    async def _show_problem(self, path: str) -> None:
        if b"<svg" not in await self.browser.visit(path):
            raise ValueError("The problem has no figure.")
        self._shown_path = path

    def _type_answers(self, index: int, random: Random) -> dict[str, str]:
        """Return the problem's fields, with two more answers that are each wrong half the time."""
        typed = self._typed[index]
        right_answers = self._answers[index]
        unsolved = [part for part, value in right_answers.items() if typed.get(f"answer-{part}") != f"{value:.4g}"]
        for part in unsolved[:2]:
            # The last part stays wrong, so that there is always something new to mark.
            is_right = random.random() < 0.5 and part != unsolved[-1]
            value = right_answers[part]
            if not is_right:
                value *= 1 + self._submission_count / 7
            typed[f"answer-{part}"] = f"{value:.4g}"
        return typed

    async def _poll(self, path: str, page: bytes) -> bytes:
        """Ask as `live.js` does until nothing is pending, and return the page."""
        status_link = re.search(rb'data-pending="([^"]+)"', page)
        wait = 0.2
        while b"data-pending" in page:
            await asyncio.sleep(wait)
            is_waiting = False
            if status_link and wait < _LONGEST_WAIT:
                # This request is much cheaper for the site than the page.
                status = await self.browser.fetch(status_link[1].decode(), with_cookies=False)
                is_waiting = b"true" in status.body
            if not is_waiting:
                page = (await self.browser.fetch(path, headers=_FETCH_HEADERS)).body
            wait = min(1.5 * wait, _LONGEST_WAIT)
        return page


async def sit_the_exam(port: int, exam: Exam, rate: float, seconds: float) -> Timings:
    """Have every student open the exam, and then submit `rate` times a second between them, for `seconds`."""
    timings = Timings()
    random = Random(0)
    candidates = [Candidate(port, exam.path, student, timings) for student in exam.students]

    async def run_at(due: float, action: Callable[[], Awaitable[object]]) -> None:
        await asyncio.sleep(due - time.monotonic())
        try:
            await asyncio.wait_for(action(), _TIMEOUT_SECONDS)
        except (OSError, EOFError, ValueError) as error:
            timings.errors.append(repr(error))

    for candidate in candidates:
        await run_at(0, partial(candidate.browser.visit, exam.page_before))
        if timings.errors:
            return timings

    start = time.monotonic()
    openings = []
    for candidate in candidates:
        due = start + random.uniform(0, OPENING_SECONDS)
        openings.append(run_at(due, partial(candidate.open, due)))
    await asyncio.gather(*openings)
    timings.connections = sum(candidate.browser.count_open_connections() for candidate in candidates)

    start = time.monotonic()
    moments = sorted(start + random.uniform(0, seconds) for _submission in range(round(rate * seconds)))
    answers = []
    for number, due in enumerate(moments):
        candidate = candidates[number % len(candidates)]
        answers.append(run_at(due, partial(candidate.answer, random)))
    await asyncio.gather(*answers)
    for candidate in candidates:
        candidate.browser.close()
    return timings
