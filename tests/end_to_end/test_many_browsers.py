"""`epura serve` under the connections of 300 browsers, with the 256 open files that macOS gives a process."""

import asyncio
import re
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, closing
from http.client import HTTPConnection
from urllib.parse import urlsplit

from benchmarks.load.browser import Browser
from epura.connections import allow_open_files
from tests.end_to_end.processes import with_ulimit
from tests.end_to_end.visitor import Visitor, answer_fields

BROWSERS = 300
PROBLEM = "/courses/1/sets/1/problems/1/"


def sign_in(server):
    """Return a student whose problem is ready, and the key of the session."""
    student = Visitor(server, "student1@example.org")
    student.sees(PROBLEM, "Your answers")
    return student, next(cookie.value for cookie in student.cookies if cookie.name == "sessionid")


def assert_an_answer_is_marked(student):
    student.post(PROBLEM, {answer_fields(student.get(PROBLEM))[0]: "123456"})
    student.sees(PROBLEM, "Wrong.")


def test_six_connections_of_each_browser_are_all_kept(demo_copy):
    allow_open_files(8 * BROWSERS)
    with demo_copy(command=with_ulimit("-S -n 256")) as server, ExitStack() as closings:
        address = urlsplit(server.url).netloc
        student, _session = sign_in(server)
        icon = re.search(r'"(/static/[^"]+/icon.svg)"', student.get("/"))[1]
        connections = [
            closings.enter_context(closing(HTTPConnection(address, timeout=60))) for _ in range(6 * BROWSERS)
        ]

        def use_each():
            for connection in connections:
                connection.request("GET", icon)
                response = connection.getresponse()
                assert b"<svg" in response.read()
                assert not response.will_close

        use_each()
        assert_an_answer_is_marked(student)
        use_each()
    assert "WARNING" not in server.output


def test_every_browser_gets_its_page_even_where_the_limit_cannot_be_raised(demo_copy):
    async def visit_with_all(port, session):
        browsers = [Browser(port, session) for _ in range(BROWSERS)]
        arrivals = asyncio.Semaphore(50)

        async def visit(browser):
            async with arrivals:
                return await asyncio.wait_for(browser.visit(PROBLEM), 120)

        pages = await asyncio.gather(*map(visit, browsers))
        assert all(b"Your answers" in page for page in pages)
        await asyncio.to_thread(assert_an_answer_is_marked, student)
        pages = await asyncio.gather(*map(visit, browsers))
        assert all(b"Wrong." in page for page in pages)
        for browser in browsers:
            browser.close()

    allow_open_files(8 * BROWSERS)
    with demo_copy(command=with_ulimit("-n 256")) as server:
        student, session = sign_in(server)
        asyncio.run(visit_with_all(urlsplit(server.url).port, session))
    assert "WARNING" not in server.output


def test_the_load_scripts_browser_fetches_the_files_that_chromium_does(demo_copy, new_page):
    async def visit_twice(port, session):
        browser = Browser(port, session)
        await browser.visit(PROBLEM)
        await browser.visit(PROBLEM)
        assert browser.count_open_connections() == 6
        browser.close()
        return browser.cached_files()

    with demo_copy() as server:
        _student, session = sign_in(server)
        page = new_page()
        page.context.add_cookies([{"name": "sessionid", "value": session, "url": server.url}])
        fetched = set()
        page.on("request", lambda request: fetched.add(urlsplit(request.url).path))
        page.goto(server.url + PROBLEM, wait_until="networkidle")
        # Playwright has an event loop running in this thread.
        with ThreadPoolExecutor(1) as thread:
            files = thread.submit(asyncio.run, visit_twice(urlsplit(server.url).port, session)).result()
    assert files == {path for path in fetched if path.startswith("/static/")}
