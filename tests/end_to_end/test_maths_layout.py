"""The site's styles leave mathematics as running text: in worked solutions, keys, questions and printed sheets."""

import re

import pytest

from courses.models import Course, User
from courses.people.enrolment import create_course, join
from tests.courses.sample import close, published
from tests.pages.browsing import linked_files, opener
from tests.pages.tour import Visit

PROBLEM = r"""
format: 1
title: Propped beam
statement: |
  A beam carries $q$ = {q}.

  $$M = \frac{ql^2}{8} \tag{1}$$
parameters: {q: {from: 4, to: 12, step: 1, unit: kN/m}, l: 6 m, EI: 9000 kN*m^2}
structure:
  nodes: {A: [0, 0], B: [l, 0]}
  members: {AB: {from: A, to: B, EI: EI}}
  supports: {A: fixed, B: roller}
  loads: [{member: AB, qy: -q}]
questions:
  fm: {ask: force_method}
  MA: {ask: moment, member: AB, at: 0, answer: expression}
  M: {ask: diagram, of: moment}
  why:
    ask: choice
    options: ["It is $ql^2/8$, since\n\n$$X_1 = 3ql/8$$\n\nholds *here*.", "It is $ql^2$."]
    correct: "It is $ql^2$."
"""
# Each child of a flex or grid container is laid out apart, so such a container must not hold a piece of a line.
BROKEN_LINES = """() => [...document.querySelectorAll("main :is(i, em, sub, sup, .math, .given, .fraction)")]
  .filter((piece) => /flex|grid/.test(getComputedStyle(piece.parentElement).display))
  .map((piece) => piece.parentElement.outerHTML.slice(0, 120))"""
LAYOUT = """() => [...document.querySelectorAll(".worked *:not(svg *)")].map((element) => {
  const style = getComputedStyle(element);
  const names = ["display", "position", "float", "whiteSpace", "fontWeight", "fontStyle", "backgroundColor"];
  return `${element.localName}.${element.getAttribute("class")}: ${names.map((name) => style[name])}`;
})"""


@pytest.fixture
def pages(transactional_db, client):
    teacher = User.objects.create_user("t@example.org", "Teacher", None, can_create_courses=True)
    student = User.objects.create_user("s@example.org", "Student", None)
    course = Course(title="Statics")
    create_course(course, teacher)
    join(course, student)
    assignment = published(course, PROBLEM)
    close(assignment)
    item = student.variants.get().item
    sample = f"{course.get_absolute_url()}bank/{item.revision_id}/"
    work = f"{item.get_absolute_url()}students/{student.pk}/"
    paths = {
        "preview": sample,
        "problem": f"{sample}try/0/",
        "work": work,
        "solution": f"{work}solution/",
        "sheets": f"{assignment.get_absolute_url()}sheets/",
        "key": f"{assignment.get_absolute_url()}key/",
    }
    client.force_login(teacher)
    visits = {}
    for name, path in paths.items():
        response = client.get(path)
        assert response.status_code == 200, name
        visits[name] = Visit(name, path, response.text, set(), client)
    return visits, linked_files(visits.values())


def test_mathematics_stays_running_text(pages, new_page):
    visits, files = pages
    page = new_page()
    open_page = opener(page, files)
    for name, visit in visits.items():
        open_page(visit)
        for width in 360, 1280:
            page.set_viewport_size({"width": width, "height": 800})
            assert page.evaluate(BROKEN_LINES) == [], name

    open_page(visits["key"])
    assert page.locator(".key strong svg text").first.evaluate("text => getComputedStyle(text).fontWeight") == "400"

    open_page(visits["solution"])
    power = page.locator(".worked .answer sup").last
    base = power.evaluate("power => power.previousElementSibling.getBoundingClientRect().toJSON()")
    assert power.bounding_box()["x"] == pytest.approx(base["right"], abs=1)
    assert power.bounding_box()["y"] + power.bounding_box()["height"] < base["bottom"] - 4

    on_the_site = page.evaluate(LAYOUT)
    alone, removed = re.subn(r"<link[^>]*courses/(site|problem)\.css[^>]*>", "", visits["solution"].html)
    assert removed == 2
    open_page(visits["solution"]._replace(html=alone))
    assert on_the_site == page.evaluate(LAYOUT)
