"""Chromium, with third-party cookies blocked, and the LMS on another site that shows Epura in a frame."""

from urllib.parse import urlencode

import pytest
from playwright.sync_api import expect, sync_playwright

from courses.lms import registration
from tests.courses.sample import published
from tests.end_to_end.processes import find_chromium

PROBE = "document.cookie = 'probe=1; SameSite=None; Secure', document.cookie"


@pytest.fixture
def prepared(link, live_server):
    """Beforehand, since Django refuses to query while Playwright's event loop runs."""
    return live_server.url + published(link.course).get_absolute_url(), registration.new_link().get_absolute_url()


@pytest.fixture
def page(prepared):
    path = find_chromium()
    faults = []
    with sync_playwright() as playwright:
        flags = ["--disable-gpu", "--test-third-party-cookie-phaseout"]
        browser = playwright.chromium.launch(executable_path=path, args=flags)
        context = browser.new_context()
        context.on("weberror", lambda error: faults.append(error.error))
        context.on("console", lambda said: "Content Security Policy" in said.text and faults.append(said.text))
        yield context.new_page()
        browser.close()
    assert not faults


def test_picking_launching_and_registering(lms, prepared, page, live_server):
    set_url, registration_link = prepared

    def framed(url):
        page.goto(f"{lms.url}/course?{urlencode({'frame': url})}")
        return page.frames[1]

    def new_window(frame):
        assert frame.evaluate(PROBE) == ""
        with page.context.expect_page() as opened:
            frame.get_by_role("link", name="Open Epura in a new window").click()
        expect(frame.get_by_role("link", name="Open Epura in a new window")).to_be_disabled()
        return opened.value

    frame = framed(lms.login_url("teacher", picks=True))
    window = new_window(frame)
    window.get_by_label("Week 1").check()
    assert "probe=1" in window.evaluate(PROBE)
    window.get_by_role("button", name="Add to the LMS").click()
    expect(window.get_by_text("Close this window")).to_be_visible(timeout=30_000)
    window.close()
    expect(frame.get_by_text("Links added: 1")).to_be_visible(timeout=30_000)

    lms.enrol("ann")
    window = new_window(framed(lms.login_url("ann", lms.picked[0])))
    window.wait_for_url(set_url)
    expect(window.get_by_role("banner")).to_contain_text("Signed in as Ann")
    window.close()

    page.goto(lms.login_url("teacher", picks=True))
    page.get_by_label("The whole course").check()
    page.get_by_role("button", name="Add to the LMS").click()
    page.wait_for_url(f"{lms.url}/picked")
    assert [item["title"] for item in lms.picked] == ["Week 1", "Statics"]

    lms.before = lambda path, request: path == "/registration" and (200, {"client_id": "second"}, {})
    frame = framed(f"{live_server.url}{registration_link}?openid_configuration={lms.url}/openid")
    frame.get_by_role("button", name="Register this LMS").click()
    expect(page).to_have_title("org.imsglobal.lti.close", timeout=30_000)
