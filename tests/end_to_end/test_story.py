"""Homework from end to end, in a real browser, on an empty site."""

import re

import pytest
from playwright.sync_api import expect

from tests.end_to_end.processes import site

TITLE = "Heated frame on a sinking support"


@pytest.fixture
def server(tmp_path):
    with site("serve", tmp_path) as server:
        yield server
    assert "Traceback" not in server.output


def make_account(page, name):
    page.get_by_label("Full name").fill(name)
    page.get_by_label("E-mail address").fill(f"{name.lower()}@example.org")
    page.get_by_label("Password").fill("a long pass phrase")
    page.get_by_role("button", name="Create my account").click()
    expect(page.get_by_text(f"Signed in as {name}")).to_be_visible()


def set_homework(page, url):
    page.goto(url)
    make_account(page, "Instructor")
    page.get_by_role("link", name="New course").click()
    page.get_by_label("Title").fill("Structures 2")
    expect(page.get_by_label("Time zone")).to_have_value("Europe/Warsaw")
    page.get_by_role("button", name="Create the course").click()
    link = page.get_by_label("Link for students to join").input_value()
    page.get_by_role("link", name="New problem set").click()
    page.get_by_label("Title").fill("Week 5")
    page.get_by_label("Deadline").fill("2099-03-01T23:59")
    page.get_by_text("All causes together (").click()
    page.get_by_label(TITLE).check()
    page.get_by_role("button", name="Save as a draft").click()
    page.get_by_role("button", name="Publish").click()
    expect(page.get_by_text("Published.")).to_be_visible()
    return link


def open_problem(page, link, name):
    page.goto(link)
    make_account(page, name)
    page.get_by_role("link", name="Week 5").first.click()
    page.get_by_role("link", name=TITLE).click()
    expect(page.get_by_role("heading", name="Your answers")).to_be_visible()
    return page.locator(".givens").inner_text()


def test_homework_from_end_to_end(new_page, server):
    instructor = new_page(timezone_id="Europe/Warsaw")
    link = set_homework(instructor, server.url)
    student, phone = new_page(), new_page(viewport={"width": 360, "height": 740})
    assert open_problem(student, link, "Student") != open_problem(phone, link, "Classmate")
    assert phone.evaluate("document.documentElement.scrollWidth") <= 360
    expect(student.get_by_text("1 Mar 2099, 23:59 (Europe/Warsaw)")).to_be_visible()
    figure = student.locator("figure svg")
    expect(figure).to_contain_text("°C")
    expect(figure).to_contain_text("mm")
    expect(student.locator(".statement .katex").first).to_be_visible()

    # The answers are copied, as printed, from the instructor's view of this student's variant.
    instructor.reload()
    expect(instructor.get_by_text("Variants ready: 2 of 2")).to_be_visible()
    row = instructor.get_by_role("row", name=re.compile("^Student .*%"))
    row.get_by_role("link").click()
    expect(instructor.get_by_role("heading", name="Reference answers")).to_be_visible()
    first, second, third, *rest = instructor.locator(".key > li > strong").all_inner_texts()

    student.evaluate("window.notReloaded = true")
    parts, submit = student.locator(".parts > li"), student.get_by_role("button", name="Submit answers")
    other_sign = second[1:] if second.startswith("−") else f"-{second}"
    for index, text in enumerate([first, other_sign, "1 5"]):
        parts.nth(index).get_by_role("textbox").fill(text)
    submit.dblclick()
    expect(parts.nth(0)).to_contain_text("Correct.")
    expect(parts.nth(1)).to_contain_text("Is only the sign wrong?")
    expect(parts.nth(1)).to_contain_text("2 attempts left")
    expect(parts.nth(2)).to_contain_text("more than one number")
    expect(parts.nth(2)).to_contain_text("3 attempts left")

    for index, text in enumerate([second, third, *rest], 1):
        parts.nth(index).get_by_role("textbox").fill(text)
    student.context.set_offline(True)
    submit.click()
    expect(student.get_by_role("alert")).to_contain_text("did not confirm")
    student.context.set_offline(False)
    parts.nth(1).get_by_role("textbox").press("Enter")
    expect(student.locator(".parts .verdict.correct")).to_have_count(parts.count())
    assert student.evaluate("window.notReloaded")

    instructor.get_by_role("link", name="Week 5").first.click()
    expect(row).to_contain_text("(100%)")
    expect(instructor.get_by_role("row", name="Classmate")).to_contain_text("(0%)")


def test_answers_survive_being_signed_out_in_another_tab(new_page, demo_copy):
    with demo_copy() as server:

        def sign_in(page):
            page.get_by_label("E-mail address").fill("student1@example.org")
            page.get_by_label("Password").fill(server.passwords["student1@example.org"])
            page.get_by_role("button", name="Sign in").click()
            expect(page.get_by_text("Signed in as")).to_be_visible()

        page = new_page()
        page.goto(f"{server.url}/courses/1/sets/1/problems/1/")
        sign_in(page)
        page.get_by_role("textbox").first.fill("123456")
        other = page.context.new_page()
        other.goto(server.url)
        other.get_by_role("button", name="Sign out").click()
        expect(other.get_by_text("Not signed in")).to_be_visible()
        page.get_by_role("button", name="Submit answers").click()
        expect(page.get_by_role("alert")).to_contain_text("you are signed out")
        sign_in(other)
        page.get_by_role("button", name="Submit answers").click()
        expect(page.locator(".parts > li").first).to_contain_text("Wrong.")
