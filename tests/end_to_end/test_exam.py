"""A timed exam in a real browser, on the real clock."""

import re
import sqlite3
from contextlib import closing

import pytest
from playwright.sync_api import expect

from tests.end_to_end.processes import wait_for
from tests.end_to_end.test_authoring import open_course

TITLE = "Corner frame by a primary system of your choice"


@pytest.fixture
def server(demo_copy):
    with demo_copy() as server:
        yield server


def set_exam(page):
    page.get_by_role("link", name="New problem set").click()
    page.get_by_label("Title").fill("Midterm")
    expect(page.get_by_label("Time allowed")).to_be_hidden()
    page.get_by_label("Kind").select_option("Timed exam")
    page.get_by_label("Time allowed").fill("30")
    page.get_by_label("Deadline", exact=True).fill("2099-03-01T12:00")
    page.get_by_label("Show marks").select_option("After the deadline")
    page.get_by_text("The force method (").click()
    page.get_by_label(TITLE).check()
    page.get_by_role("button", name="Save as a draft").click()
    page.get_by_role("button", name="Publish").click()
    expect(page.get_by_text("Published.")).to_be_visible()


def test_a_timed_exam_keeps_what_is_typed_and_marks_it_when_time_runs_out(new_page, server):
    instructor, page = new_page(), new_page()
    open_course(instructor, server, "instructor@example.org")
    set_exam(instructor)
    open_course(page, server, "student1@example.org")
    page.get_by_role("link", name="Midterm").first.click()
    expect(page.get_by_text(TITLE)).to_have_count(0)
    page.get_by_role("button", name="Start the exam").click()
    expect(page.get_by_role("timer")).to_have_text(re.compile(r"0:29:\d\d"))
    h, span, q = (float(number) for number in re.findall(r"= ([\d.]+)", page.locator(".givens").inner_text())[:3])
    lift = f"{q * span / 2 - q * span**2 / (2 * (4 * span + 3 * h)):.4g}"  # by slope-deflection
    reaction, formula = (page.get_by_role("textbox", name=name) for name in ("vertical reaction", "Give a formula"))
    hinge = page.get_by_role("button", name="Member BC at B")

    reaction.fill("1")
    reaction.press("Enter")
    expect(page.get_by_text("You will see its mark later").first).to_be_visible()
    hinge.click()
    reaction.fill("2")
    expect(page.get_by_text("Draft saved.")).to_be_visible()
    page.reload()
    expect(reaction).to_have_value("2")
    expect(hinge).to_have_attribute("aria-pressed", "true")

    page.route("**/autosave/", lambda route: route.abort())
    reaction.fill("3")
    expect(page.get_by_text("Not saved on the server yet")).to_be_visible()
    page.reload()
    expect(reaction).to_have_value("3")
    page.context.clear_cookies(name="sessionid")
    page.unroute("**/autosave/")
    reaction.fill(lift)
    expect(page.get_by_text("You are signed out.")).to_be_visible()
    page.get_by_role("link", name="Back to the problem set").click()
    page.get_by_label("E-mail address").fill("student1@example.org")
    page.get_by_label("Password").fill(server.passwords["student1@example.org"])
    page.get_by_role("button", name="Sign in").click()
    wait_for(
        lambda: page.get_by_role("timer").count() and not page.evaluate("localStorage.length"),
        "the set's page to send it",
    )
    page.get_by_role("link", name=TITLE).click()
    expect(reaction).to_have_value(lift)

    # Rather than wait for half an hour, move the start so that eight seconds are left.
    with closing(sqlite3.connect(server.log.parent / "data" / "epura.sqlite3", timeout=30)) as database, database:
        database.execute("UPDATE courses_sitting SET started_at = datetime('now', '-30 minutes', '+8 seconds')")
    page.reload()
    formula.fill("-ql^3/2(4l+3h)")
    expect(page.get_by_text("Your exam has ended")).to_be_visible()
    expect(page.get_by_text("of 12")).to_have_count(0)

    def graded():
        instructor.reload()
        return instructor.get_by_role("row", name="Demo Student 01").inner_text()

    wait_for(lambda: "3 of 12" in graded(), "the marks")


def test_less_time_is_asked_about_and_reaches_the_clock_of_an_open_page(new_page, server):
    instructor, page = new_page(), new_page()
    open_course(instructor, server, "instructor@example.org")
    set_exam(instructor)
    open_course(page, server, "student1@example.org")
    page.get_by_role("link", name="Midterm").first.click()
    page.get_by_role("button", name="Start the exam").click()
    reaction = page.get_by_role("textbox", name="vertical reaction")

    page.wait_for_load_state()
    instructor.get_by_role("link", name="Edit").click()
    instructor.get_by_label("Time allowed").fill("20")
    instructor.get_by_role("button", name="Save").click()
    expect(instructor.get_by_text("This change shortens 1 running exam.")).to_be_visible()
    instructor.get_by_role("button", name="Save the change anyway").click()
    expect(instructor.get_by_text("Time allowed: 20 minutes.")).to_be_visible()
    reaction.fill("1")
    expect(page.get_by_role("timer")).to_have_text(re.compile(r"0:1\d:\d\d"))
    expect(page.get_by_text("Your instructor has changed the time.")).to_be_visible()


def test_an_answer_that_the_network_delays_does_not_replace_the_next(new_page, server):
    instructor, page = new_page(), new_page()
    open_course(instructor, server, "instructor@example.org")
    set_exam(instructor)
    open_course(page, server, "student1@example.org")
    page.get_by_role("link", name="Midterm").first.click()
    page.get_by_role("button", name="Start the exam").click()
    reaction = page.get_by_role("textbox", name="vertical reaction")

    expect(page.get_by_role("timer")).to_have_text(re.compile(r"0:29:\d\d"))
    page.wait_for_load_state()
    delayed = []
    page.route(page.url, lambda route: delayed.append(route), times=1)
    for text in "47.11", "48.12":
        reaction.fill(text)
        reaction.press("Enter")
    expect(page.get_by_text("You will see its mark later").first).to_be_visible()
    with page.expect_response(lambda response: "47.11" in (response.request.post_data or "")):
        delayed[0].continue_()
    page.reload()
    expect(reaction).to_have_value("48.12")
    page.get_by_text("Your submissions").click()
    expect(page.locator(".submissions tbody tr").first).to_contain_text("48.12")
