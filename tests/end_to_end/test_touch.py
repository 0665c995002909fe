"""The pads on a phone, with touch events sent through Chromium's DevTools protocol."""

import json

import pytest
from playwright.sync_api import expect

from grader import load_problem, make_variant
from grader.bank import bank_files
from tests.pages.browsing import opener
from tests.pages.problem_page import problem_page

JOINT = "displacement-method/three-members-at-one-joint"


class Finger:
    def __init__(self, page):
        self.session = page.context.new_cdp_session(page)

    def send(self, kind, *points):
        touches = [{"x": point.real, "y": point.imag, "id": index} for index, point in enumerate(points)]
        self.session.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": touches})

    def drag(self, start, way, ending="touchEnd"):
        self.send("touchStart", start)
        for step in range(1, 11):
            self.send("touchMove", start + way * step / 10)
        self.send(ending)

    def tap(self, point):
        self.send("touchStart", point)
        self.send("touchEnd")


def centre(element):
    box = element.bounding_box()
    return complex(box["x"] + box["width"] / 2, box["y"] + box["height"] / 2)


@pytest.fixture
def phone(new_page):
    def phone(name, pad):
        page = new_page(viewport={"width": 390, "height": 700}, has_touch=True, is_mobile=True)
        opener(page, {})(problem_page(make_variant(load_problem(bank_files()[name]), 0), {}))
        page.locator(f"{pad} .drawing").evaluate("drawing => drawing.scrollIntoView({block: 'center'})")
        return page, Finger(page)

    return phone


def values(page):
    return page.locator(".ordinates input").evaluate_all("all => all.map(input => input.value)")


def test_every_handle_follows_a_finger_and_the_page_stays(phone):
    page, finger = phone(JOINT, ".diagram")
    top = page.evaluate("scrollY")
    handles = page.locator(".handle")
    # Three for each of the two girders, then three for the column. One of each three is at the joint.
    ways = [40j] * 6 + [40] * 3
    assert handles.count() == len(ways)
    for index in 1, 3, 7, 0, 4, 6, 2, 5, 8:
        before = values(page)
        start = centre(handles.nth(index))
        finger.send("touchStart", start)
        for step in range(1, 11):
            finger.send("touchMove", start + ways[index] * step / 10)
        page.evaluate("new Promise(requestAnimationFrame)")
        assert abs(centre(handles.nth(index)) - start - ways[index]) < 2, index
        finger.send("touchEnd")
        assert [number for number, text in enumerate(values(page)) if text != before[number]] == [index]
    assert page.evaluate("scrollY") == top
    stored = json.loads(page.locator("li:has(.diagram) > input").input_value())
    assert [stretch["middle"] for [stretch] in stored.values()] == values(page)[2::3]


def test_the_page_scrolls_by_a_finger_on_the_drawing(phone):
    page, finger = phone(JOINT, ".diagram")
    top = page.evaluate("scrollY")
    between = (centre(page.locator(".handle").nth(0)) + centre(page.locator(".handle").nth(2))) / 2
    finger.drag(between + 30j, 120j)
    page.wait_for_function("top => scrollY < top - 60", arg=top)
    assert not any(values(page))


def test_a_tap_changes_nothing_and_a_cancelled_drag_lets_go(phone):
    page, finger = phone(JOINT, ".diagram")
    handles = page.locator(".handle")
    finger.drag(centre(handles.nth(0)), 3j)
    assert not any(values(page))
    finger.drag(centre(handles.nth(0)), 30j, "touchCancel")
    finger.drag(centre(handles.nth(4)), -30j)
    assert float(values(page)[0]) > 0 > float(values(page)[4])


def test_a_finger_that_lands_beside_a_handle_drags_or_scrolls_but_not_both(phone):
    for miss in 10, 16, 22, 28:
        page, finger = phone(JOINT, ".diagram")
        top = page.evaluate("scrollY")
        finger.drag(centre(page.locator(".handle").nth(2)) + miss, 50j)
        page.evaluate("new Promise(requestAnimationFrame)")
        assert any(values(page)) == (page.evaluate("scrollY") == top), miss
        assert any(values(page)) or miss > 12


def test_a_primary_system_is_chosen_by_taps(phone):
    page, finger = phone("force-method/frame-by-your-own-primary-system", ".primary")
    for button in page.locator(".primary [role=button]").all():
        for pressed in "true", "false":
            finger.tap(centre(button))
            expect(button).to_have_attribute("aria-pressed", pressed)
    spots = [centre(page.get_by_role("button", name=f"Member BC at {place}")) for place in ("B", "its middle")]
    on_member = sum(spots) / 2
    finger.tap(on_member)
    expect(page.locator(".chosen li")).to_contain_text(["Hinge, BC"])
    top = page.evaluate("scrollY")
    finger.drag(on_member, -100j)
    page.wait_for_function("top => scrollY > top + 50", arg=top)
    expect(page.locator(".chosen li")).to_have_count(1)


def test_added_restraints_are_chosen_by_taps_and_by_keyboard(phone):
    page, finger = phone("displacement-method/swaying-frame-on-a-slope", ".primary")
    field = page.locator("[name='answer-dm.unknowns']")
    finger.tap(centre(page.get_by_role("button", name="Node B")))
    expect(page.locator(".chosen li")).to_contain_text(["Z₁: Clamp against turning, B"])
    page.get_by_label("Horizontal link").check()
    page.get_by_role("button", name="Node C").press("Enter")
    assert json.loads(field.input_value()) == [{"node": "B", "along": "rz"}, {"node": "C", "along": "x"}]
    page.get_by_role("button", name="Remove Z₁").tap()
    expect(page.locator(".chosen li")).to_contain_text(["Z₁: Horizontal link, C"])
    assert json.loads(field.input_value()) == [{"node": "C", "along": "x"}]
