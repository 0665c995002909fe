"""Students who send the requests that the pages' scripts send. They come on time whether or not the site keeps up."""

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
_IN_PLACE = {"X-Requested-With": "fetch", "X-Brief": "1"}
_GIVE_UP = 60
_LONGEST_WAIT = 5


class Student(NamedTuple):
    """`answers` has the right ones of each problem."""

    session: str
    answers: list[dict[str, float]]


class Exam(NamedTuple):
    """`page_before` is the path of the page that the students have open before the exam."""

    path: str
    students: list[Student]
    page_before: str


@dataclass
class Timings:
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
        self._turns = 0
        self._shown = ""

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
        index = self._turns // 3 % len(self._typed)
        self._turns += 1
        path = f"{self._path}problems/{index + 1}/"
        if path != self._shown:
            await self._show_problem(path)
        typed = self._type(index, random)
        await self.browser.fetch(path + "autosave/", typed, _IN_PLACE)
        started = time.monotonic()
        page = (await self.browser.fetch(path, typed, _IN_PLACE)).body
        self._timings.accepted += 1
        page = await self._poll(path, page)
        if not re.search(rb'class="verdict (correct|wrong|carried)', page):
            raise ValueError("The page has no verdict.")
        self._timings.verdicts.append(time.monotonic() - started)

    async def _show_problem(self, path: str) -> None:
        if b"<svg" not in await self.browser.visit(path):
            raise ValueError("The problem has no figure.")
        self._shown = path

    def _type(self, index: int, random: Random) -> dict[str, str]:
        """Return the problem's fields, with two more answers that are each wrong half the time."""
        typed = self._typed[index]
        right = self._answers[index]
        unsolved = [part for part, value in right.items() if typed.get(f"answer-{part}") != f"{value:.4g}"]
        for part in unsolved[:2]:
            # The last part stays wrong, so that there is always something new to mark.
            is_right = random.random() < 0.5 and part != unsolved[-1]
            typed[f"answer-{part}"] = f"{right[part] * (1 if is_right else 1 + self._turns / 7):.4g}"
        return typed

    async def _poll(self, path: str, page: bytes) -> bytes:
        """Ask as `live.js` does until nothing is pending, and return the page."""
        cheap = re.search(rb'data-pending="([^"]+)"', page)
        wait = 0.2
        while b"data-pending" in page:
            await asyncio.sleep(wait)
            is_waiting = False
            if cheap and wait < _LONGEST_WAIT:
                is_waiting = b"true" in (await self.browser.fetch(cheap[1].decode(), with_cookies=False)).body
            if not is_waiting:
                page = (await self.browser.fetch(path, headers=_IN_PLACE)).body
            wait = min(1.5 * wait, _LONGEST_WAIT)
        return page


async def sit_the_exam(port: int, exam: Exam, rate: float, seconds: float) -> Timings:
    timings = Timings()
    random = Random(0)
    candidates = [Candidate(port, exam.path, student, timings) for student in exam.students]

    async def at(due: float, action: Callable[[], Awaitable[object]]) -> None:
        await asyncio.sleep(due - time.monotonic())
        try:
            await asyncio.wait_for(action(), _GIVE_UP)
        except (OSError, EOFError, ValueError) as error:
            timings.errors.append(repr(error))

    for candidate in candidates:
        await at(0, partial(candidate.browser.visit, exam.page_before))
        if timings.errors:
            return timings

    start = time.monotonic()
    openings = []
    for candidate in candidates:
        due = start + random.uniform(0, OPENING_SECONDS)
        openings.append(at(due, partial(candidate.open, due)))
    await asyncio.gather(*openings)
    timings.connections = sum(candidate.browser.count_open_connections() for candidate in candidates)

    start = time.monotonic()
    moments = sorted(start + random.uniform(0, seconds) for _submission in range(round(rate * seconds)))
    answers = []
    for number, due in enumerate(moments):
        answers.append(at(due, partial(candidates[number % len(candidates)].answer, random)))
    await asyncio.gather(*answers)
    for candidate in candidates:
        candidate.browser.close()
    return timings
