"""Every page, in a real browser. The tests of the pads and of the editor check those in use."""

import pytest

from tests.languages.catalogues import ROOT
from tests.languages.english import left_in
from tests.pages.browsing import linked_files, opener, violations
from tests.pages.tour import Tour

PHONE, DESKTOP = {"width": 360, "height": 740}, {"width": 1280, "height": 900}
# The only rules whose outcome depends on the width.
OF_THE_LAYOUT = ["target-size", "scrollable-region-focusable"]


@pytest.fixture
def tour(transactional_db):
    """In Ukrainian, which has the longest words."""
    visits = Tour("uk").visits
    return visits, linked_files(visits)


def test_no_page_breaks_wcag_is_wider_than_a_phone_or_has_english_left(tour, new_page):
    visits, files = tour
    templates = (path for path in (ROOT / "templates").rglob("*.html") if "{% extends" in path.read_text("utf-8"))
    pages = {path.relative_to(ROOT / "templates").as_posix() for path in templates}
    assert pages - set().union(*(visit.templates for visit in visits)) == set()
    page, found = new_page(), []
    open_page = opener(page, files)
    for visit in visits:
        page.set_viewport_size(DESKTOP)
        open_page(visit)
        page.evaluate("document.querySelectorAll('details:not(.shelf)').forEach(details => details.open = true)")
        faults = violations(page)
        page.set_viewport_size(PHONE)
        faults += violations(page, OF_THE_LAYOUT)
        if page.evaluate("document.documentElement.scrollWidth") > PHONE["width"]:
            faults.append("wider than a phone")
        faults += left_in(visit.html)
        found += (f"{visit.name}: {fault}" for fault in dict.fromkeys(faults))
    assert not found, "\n".join(found)
