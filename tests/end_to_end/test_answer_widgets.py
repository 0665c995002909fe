"""Choose a primary system, draw a diagram and type a formula in a real browser: by mouse, and by keyboard alone."""

import re

import pytest
from playwright.sync_api import expect

from tests.end_to_end.processes import wait_for
from tests.pages.browsing import violations

TITLE = "Corner frame by a primary system of your choice"


@pytest.fixture(scope="module")
def server(demo_copy):
    with demo_copy() as server:
        yield server


def reload_until(page, words):
    def shows_them():
        page.reload()
        return words in page.locator("main").inner_text()

    wait_for(shows_them, words)


def open_problem(page, server, address, *, has_scripts=True):
    """Returns h, l, q and the moment at the corner, by slope-deflection."""
    page.goto(server.url)
    page.get_by_label("E-mail address").fill(address)
    page.get_by_label("Password").fill(server.passwords[address])
    page.get_by_role("button", name="Sign in").click()
    page.get_by_role("link", name="Structural mechanics").click()
    page.get_by_role("link", name="The force method").first.click()
    page.get_by_role("link", name=TITLE).click()
    if not has_scripts:
        reload_until(page, "Your answers")
    expect(page.get_by_role("heading", name="Your answers")).to_be_visible()
    h, span, q = (float(number) for number in re.findall(r"= ([\d.]+)", page.locator(".givens").inner_text())[:3])
    return h, span, q, -q * span**3 / (2 * (4 * span + 3 * h))


def part(page, words):
    return page.locator(".parts > li").filter(has_text=words)


def drag(page, handle, x, y):
    handle.scroll_into_view_if_needed()
    box = handle.bounding_box()
    start = box["x"] + box["width"] / 2, box["y"] + box["height"] / 2
    page.mouse.move(*start)
    page.mouse.down()
    page.mouse.move(start[0] + x, start[1] + y, steps=3)
    page.mouse.up()


def test_by_mouse(new_page, server):
    page = new_page(viewport={"width": 1280, "height": 1000})
    h, span, q, corner = open_problem(page, server, "student1@example.org")
    chooser = part(page, "Choose a primary system")
    expect(part(page, "Find X₂").locator(".unit")).to_be_empty()
    chooser.get_by_role("button", name="Free the vertical reaction at C").click()
    expect(chooser).to_contain_text("Too few redundants")
    chooser.get_by_role("radio", name="Shear release").check()
    chooser.get_by_role("button", name="Member BC at its middle").click()
    expect(chooser).to_contain_text("is a mechanism")
    expect(chooser.locator(".preview svg")).to_contain_text("it moves without straining")
    chooser.get_by_role("button", name="Remove X₂").click()
    chooser.get_by_role("button", name="Free the horizontal reaction at C").click()
    expect(chooser).to_contain_text("stable and statically determinate")
    expect(part(page, "Find X₂").locator(".unit")).to_have_text("kN")
    chooser.get_by_role("radio", name="Hinge").check()
    track = chooser.locator(".track").first.evaluate("line => line.getBoundingClientRect().toJSON()")
    page.mouse.click(track["x"] + track["width"] / 2, track["y"] + 0.3 * track["height"])
    expect(chooser).to_contain_text("Too many redundants")
    assert float(chooser.get_by_label("X₃, m from A").input_value()) == pytest.approx(0.7 * h, abs=0.3)
    chooser.get_by_role("button", name="Remove X₃").click()
    d11 = part(page, "Find δ₁₁").get_by_role("textbox")
    d11.fill("1234")
    d11.press("Enter")
    expect(part(page, "Find δ₁₁")).to_contain_text("Wrong.")
    for _press in range(2):
        chooser.get_by_role("button", name="Free the horizontal reaction at C").click()
    expect(d11).to_have_value("")
    d11.fill(str(span**3 / 3 + span**2 * h))

    # Each handle is dragged and then corrected by what the table shows, as a person would.
    diagram = part(page, "Draw the bending moment")
    handles, fields = diagram.locator(".handle"), diagram.get_by_role("textbox")
    for handle, field, wanted, (x, y) in ((1, 1, corner, (1, 0)), (0, 0, -corner / 2, (1, 0)), (3, 2, corner, (0, 1))):
        for _try in range(30):
            error = wanted - float(fields.nth(field).input_value() or 0)
            if abs(error) > 0.008 * abs(corner):
                is_near = abs(error) < 0.1 * abs(corner)
                pixels = max(min((300 if is_near else 30) * error / abs(corner), 40), -40)
                if is_near:
                    page.keyboard.down("Shift")
                drag(page, handles.nth(handle), x * pixels, y * pixels)
                page.keyboard.up("Shift")
    page.get_by_role("button", name="Submit answers").click()
    expect(diagram.get_by_role("status")).to_contain_text("On BC the diagram is curved")
    assert violations(page) == []
    expect(part(page, "Find δ₁₁")).to_contain_text("Correct.")
    expect(chooser).to_contain_text("so it stays")
    drag(page, handles.nth(5), 0, 30)
    page.get_by_role("button", name="Submit answers").click()
    expect(diagram).to_contain_text("On BC the middle ordinate has the wrong value")
    middle = f"{corner / 2 + q * span**2 / 8:.4g}"
    diagram.get_by_role("textbox", name="BC Middle").fill(middle)
    page.get_by_role("button", name="Submit answers").click()
    expect(diagram).to_contain_text("Correct.")
    page.reload()
    expect(diagram.get_by_role("textbox", name="BC Middle")).to_have_value(middle)
    expect(diagram.get_by_role("combobox").last).to_have_value("curved_bottom")
    expect(chooser).to_contain_text("X₂: the horizontal reaction at C")


def tab_to(page, target):
    for _press in range(60):
        if target.evaluate("element => element === document.activeElement"):
            return
        page.keyboard.press("Tab")
    raise AssertionError("the keyboard cannot reach it")


def test_by_keyboard_alone(new_page, server):
    page = new_page(viewport={"width": 360, "height": 740})
    h, _span, _q, corner = open_problem(page, server, "student2@example.org")
    chooser, keys = part(page, "Choose a primary system"), page.keyboard
    for name, key in ("Member AB at its middle", "Enter"), ("Member BC at B", "Space"):
        tab_to(page, chooser.get_by_role("button", name=name))
        keys.press(key)
    expect(chooser.get_by_role("button", name="Member BC at B")).to_have_attribute("aria-pressed", "true")
    tab_to(page, chooser.get_by_label("X₁, m from A"))
    keys.type("0,0")
    expect(chooser).to_contain_text("stable and statically determinate")
    tab_to(page, part(page, "Find δ₁₁").get_by_role("textbox"))
    keys.type(f"{h}/3")

    diagram = part(page, "Draw the bending moment")
    tab_to(page, diagram.get_by_role("textbox").first)
    keys.press("ArrowUp")
    assert float(diagram.get_by_role("textbox").first.input_value()) > 0
    keys.press("Control+A")
    for typed in f"{-corner / 2:.4g}", f"{corner:.4g}", "", f"{corner:.4g}", "":
        keys.type(typed)
        keys.press("Tab")
    keys.press("ArrowDown")
    expect(diagram.locator(".overlay text").first).to_have_text(f"{-corner / 2:.4g}")

    formula = part(page, "Give a formula")
    tab_to(page, formula.get_by_role("textbox"))
    keys.type("-ql^3/2(4l+3h)")
    expect(formula.locator(".katex .mfrac")).to_be_visible()
    keys.press("Enter")
    for answered_part in part(page, "Find δ₁₁"), diagram, formula:
        expect(answered_part).to_contain_text("Correct.")
    assert page.evaluate("document.documentElement.scrollWidth") <= 360
    assert violations(page) == []


def test_what_is_typed_survives_a_change_of_language(new_page, server):
    page = new_page()
    open_problem(page, server, "student3@example.org")
    page.get_by_text("Query a mark").click()
    page.get_by_label("Your message").fill("Why?")
    page.get_by_role("button", name="Polski").click()
    expect(page.locator("html")).to_have_attribute("lang", "pl")
    expect(page.locator("textarea")).to_have_value("Why?")
    ordinate = page.locator(".ordinates input").first
    ordinate.fill("25,625")
    page.get_by_role("button", name="Українська").click()
    expect(page.locator("html")).to_have_attribute("lang", "uk")
    expect(ordinate).to_have_value("25,625")
    page.get_by_role("button", name="English").click()
    expect(ordinate).to_have_value("25.625")
    page.get_by_role("button", name="Submit answers").click()
    expect(part(page, "Draw the bending moment")).to_contain_text("Stretches right")


@pytest.fixture
def unused_server(demo_copy):
    with demo_copy() as server:
        yield server


def test_a_diagram_without_javascript(new_page, unused_server):
    page = new_page(java_script_enabled=False)
    _h, span, q, corner = open_problem(page, unused_server, "student1@example.org", has_scripts=False)
    diagram = part(page, "Draw the bending moment")
    typed = {
        "AB Start": f"{-corner / 2:.4g}",
        "AB End": f"{corner:.4g}",
        "BC Start": f"{corner:.4g}",
        "BC Middle": f"{corner / 2 + q * span**2 / 8:.4g}",
    }
    diagram.get_by_role("combobox", name="BC Shape").select_option(label="Curved to +")
    for name, text in typed.items():
        diagram.get_by_role("textbox", name=name).fill(text)
    page.get_by_role("button", name="Submit answers").click()
    reload_until(page, "Correct.")
    expect(diagram).to_contain_text("Correct.")
    for name, text in typed.items():
        expect(diagram.get_by_role("textbox", name=name)).to_have_value(text)
    expect(page.locator(".submissions")).to_contain_text(f"{typed['BC Middle']} at the middle")


def test_a_number_is_shown_as_it_is_read_on_a_phone(new_page, unused_server):
    page = new_page(viewport={"width": 360, "height": 740})
    open_problem(page, unused_server, "student2@example.org")
    chooser = part(page, "Choose a primary system")
    chooser.get_by_role("button", name="Free the vertical reaction at C").click()
    chooser.get_by_role("button", name="Free the horizontal reaction at C").click()
    redundant = part(page, "Find X₂")
    for text, words in (
        ("12*3/8 left", "−4.5 kN"),
        ("1 kip", "4.44822"),
        ("-4.5 →", "disagree"),
        ("25√2", "35.3553 kN"),
    ):
        redundant.get_by_role("textbox").fill(text)
        expect(redundant.locator(".preview")).to_contain_text(words)
    assert page.evaluate("document.documentElement.scrollWidth") <= 360
    page.get_by_role("button", name="Submit answers").click()
    expect(redundant.locator(".read-as")).to_contain_text("35.3553 kN")
    expect(redundant.locator(".preview")).to_be_hidden()


def test_the_pad_works_out_an_ordinate(new_page, server):
    page = new_page()
    page.goto(server.url)
    address = page.locator("link[rel=stylesheet][href*='courses/']").first.get_attribute("href").rpartition("/")[0]
    texts = ["-12*3/8", "2√4", "1,5e1", "10 sin 30°", "-(5+4)/2", "2-3", "12 500", "4.5 kNm", "36/8=4.5", "3²/2"]
    script = "([address, texts]) => import(address).then(({ calculated }) => texts.map(calculated))"
    values = page.evaluate(script, [f"{address}/arithmetic.js", texts])
    assert values == pytest.approx([-4.5, 4, 15, 5, -4.5, -1, 12500, 4.5, 4.5, 4.5])
