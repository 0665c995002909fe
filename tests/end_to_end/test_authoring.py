"""The editor in a real browser."""

import re

import pytest
from playwright.sync_api import expect

from tests.pages.browsing import violations


@pytest.fixture(scope="module")
def server(demo_copy):
    with demo_copy() as server:
        yield server


def open_course(page, server, address):
    page.goto(server.url)
    page.get_by_label("E-mail address").fill(address)
    page.get_by_label("Password").fill(server.passwords[address])
    page.get_by_role("button", name="Sign in").click()
    page.get_by_role("link", name="Structural mechanics").click()


def start(page, server, starter):
    open_course(page, server, "instructor@example.org")
    page.get_by_role("link", name="Problem bank").click()
    page.get_by_role("link", name="New problem").click()
    page.get_by_role("button", name=starter).click()
    expect(page.get_by_label("Title")).to_be_visible()


def row(page, name):
    return page.get_by_role("group", name=name, exact=True).last


def fill(row, fields):
    for label, text in fields.items():
        field = row.get_by_label(label, exact=True)
        field.select_option(label=text) if field.evaluate("field => field.tagName") == "SELECT" else field.fill(text)


def add(page, table, button, fields):
    page.get_by_role("button", name=button).click()
    fill(page.get_by_role("group", name=re.compile(rf"^{table} \d")).last, fields)


def test_a_heated_two_hinged_frame_is_built_through_the_forms_assigned_and_solved(new_page, server):
    page = new_page(viewport={"width": 1400, "height": 900})
    start(page, server, "Frame")
    fill(row(page, "About"), {"Title": "Heated two-hinged frame", "Statement": "The girder warms by {{ t }}."})
    fill(row(page, "Parameters 3"), {"Name": "t", "From": "20", "To": "50", "Step": "5", "Unit": "degC"})
    add(page, "Parameters", "Add a parameter", {"Kind": "Fixed", "Name": "alpha", "Value": "1,2e-5", "Unit": "1/degC"})
    expect(row(page, "Loads 1").get_by_label("qy")).to_have_attribute("aria-invalid", "true")
    expect(row(page, "Loads 1")).to_contain_text("“q” is not defined")
    assert violations(page) == []
    fill(row(page, "For all members"), {"Expansion α": "alpha"})
    fill(row(page, "Supports 2"), {"Kind": "Pin"})
    fill(row(page, "Loads 1"), {"Kind": "Temperature", "Or throughout": "t"})
    add(page, "Questions", "Add a question", {"Kind": "Reaction", "Node": "A", "Along": "x"})
    sample = page.get_by_role("region", name="A sample variant")
    expect(sample).to_contain_text("Find the horizontal reaction at A")
    expect(sample.locator("svg").first).to_contain_text("°C")
    givens = sample.locator(".givens").inner_text()
    page.get_by_role("button", name="Another variant").click()
    expect(sample.locator(".givens")).not_to_have_text(givens, use_inner_text=True)
    page.get_by_role("button", name="Save the problem").click()
    expect(page.get_by_text("Saved as revision 1")).to_be_visible()
    expect(page.get_by_text("Passes.")).to_be_visible()

    page.get_by_role("link", name="Structural mechanics").click()
    page.get_by_role("link", name="New problem set").click()
    page.get_by_label("Title").fill("Heat")
    page.get_by_label("Deadline").fill("2099-03-01T23:59")
    page.get_by_label("Heated two-hinged frame").check()
    page.get_by_role("button", name="Save as a draft").click()
    page.get_by_role("button", name="Publish").click()
    expect(page.get_by_text("Variants ready: 12 of 12")).to_be_visible()

    student = new_page()
    open_course(student, server, "student1@example.org")
    student.get_by_role("link", name="Heat", exact=True).first.click()
    student.get_by_role("link", name="Heated two-hinged frame").click()
    givens = student.locator(".givens").inner_text().replace("\u202f", "")
    span, h, t, stiffness = (float(number) for number in re.findall(r"= ([\d.]+)", givens)[:4])
    thrust = 1.2e-5 * t * span * stiffness / (2 * h**3 / 3 + h**2 * span)  # αtl/δ11
    for field, value in zip(student.get_by_role("textbox").all(), (-thrust * h, thrust), strict=True):
        field.fill(f"{value:.4g}")
    student.get_by_role("button", name="Submit answers").click()
    expect(student.get_by_text("Your points: 2 of 2")).to_be_visible()


def test_the_two_views_follow_each_other_and_a_draft_is_never_lost(new_page, server):
    page = new_page(viewport={"width": 360, "height": 740})
    start(page, server, "Beam")
    assert page.evaluate("document.documentElement.scrollWidth") <= 360
    fill(row(page, "Nodes 1"), {"Name": "K"})
    fill(row(page, "Nodes 2"), {"x": "2*l"})
    expect(row(page, "Supports 1").get_by_label("Node")).to_have_value("K")
    page.get_by_role("button", name="YAML text").click()
    text = page.get_by_role("textbox", name="YAML text")
    expect(text).to_have_value(re.compile(r"B: \[2\*l, 0\]"))
    good = text.input_value().replace("Simple beam", "Longer beam")

    text.fill(good.replace("[2*l, 0]", "[1,5, 0]"))
    expect(page.get_by_role("alert")).to_contain_text("Line 12: “1,5” could be one number or two")
    expect(page.locator("#lines .faulty")).to_have_text("12")
    page.get_by_role("button", name="Forms").click()
    expect(page.get_by_role("alert")).to_contain_text("Fix this before")
    page.reload()
    expect(text).to_have_value(re.compile(r"\[1,5, 0\]"))

    page.route("**/drafts/*/", lambda route: route.abort() if route.request.method == "POST" else route.continue_())
    text.fill(good)
    expect(page.get_by_text("kept in this browser")).to_be_visible()
    other = page.context.new_page()
    other.add_init_script("Object.keys = ((keys) => (of) => (of === localStorage ? [] : keys(of)))(Object.keys)")
    other.goto(page.url)  # as a tab that was open before, which knows of no backup
    expect(other.get_by_text("Draft kept.")).to_be_visible()
    page.reload()
    expect(text).to_have_value(good)
    page.unroute("**/drafts/*/")
    expect(page.get_by_text("Draft kept.")).to_be_visible()
    page.get_by_role("button", name="Forms").click()
    expect(page.get_by_label("Title")).to_have_value("Longer beam")
    page.get_by_role("link", name="Problem bank").click()
    expect(page.get_by_role("link", name="Longer beam")).to_be_visible()
