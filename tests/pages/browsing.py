"""Open the pages of a tour in a browser, with no server."""

import re
from pathlib import Path
from urllib.parse import urlsplit

from axe_playwright_python.base import AXE_SCRIPT
from django.conf import settings
from django.contrib.staticfiles import finders

ORIGIN = "http://localhost"
WCAG_22_AA = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"]


def linked_files(visits):
    """Fetched beforehand, since Django refuses to query while Playwright's event loop runs."""
    wanted = {
        path: visit.client
        for visit in visits
        for path in re.findall(r'(?:src|href)="(/[^"]*\.(?:svg|css))"', visit.html)
        if not path.startswith(settings.STATIC_URL)
    }
    responses = {path: client.get(path) for path, client in wanted.items()}
    return {
        path: {"body": response.content, "content_type": response["Content-Type"]}
        for path, response in responses.items()
    }


def opener(page, files):
    shown = {}

    def answer(route):
        path = urlsplit(route.request.url).path
        if route.request.is_navigation_request():
            route.fulfill(body=shown["html"], content_type="text/html; charset=utf-8")
        elif path.startswith(settings.STATIC_URL):
            route.fulfill(path=Path(finders.find(path.removeprefix(settings.STATIC_URL))))
        elif path in files:
            route.fulfill(**files[path])
        else:
            route.abort()

    def open_page(visit):
        shown["html"] = visit.html
        page.goto(ORIGIN + visit.path)

    page.route("**/*", answer)
    return open_page


def violations(page, rules=None):
    """Of WCAG 2.2 at levels A and AA, or of the named rules, as axe-core finds them."""
    if not page.evaluate("'axe' in window"):
        page.evaluate(AXE_SCRIPT)
    only = {"type": "rule", "values": rules} if rules else {"type": "tag", "values": WCAG_22_AA}
    found = page.evaluate(
        "options => axe.run(options).then(found => found.violations)",
        {"runOnly": only, "resultTypes": ["violations"], "preload": False},
    )
    return [f"{rule['id']}: {node['html'][:160]}" for rule in found for node in rule["nodes"]]
