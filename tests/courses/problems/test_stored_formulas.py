"""Formulas in keys and solutions: derived by a task, stored, and never derived for a request."""

import json
import re
from datetime import timedelta

import pytest
from django.urls import reverse
from django.utils.html import strip_tags

from courses import tasks
from courses.grading import regrading
from courses.models import Derivation, Revision
from courses.problems import derivations
from courses.problems.authoring import new_draft
from courses.problems.bank import store_revision
from grader.exact import time_limit
from tests.courses.sample import close, earned, published, send

PROPPED = """
format: 1
title: Propped cantilever
parameters: {l: 4 m, q: 10 kN/m, EI: 9000 kN*m^2}
structure:
  nodes: {A: [0, 0], B: [l, 0]}
  members: {AB: {from: A, to: B, EI: EI}}
  supports: {A: fixed, B: roller}
  loads: [{member: AB, qy: -q}]
questions:
  RB: {ask: reaction, node: B, along: y, answer: expression}
"""
NUMBER = "15 kN"
FORMULA = "3ql/8 = 15 kN"


@pytest.fixture
def children(monkeypatch):
    """Lists the child processes that start. While `time_out` is set, each ends with nothing found."""

    class Children(list):
        time_out = False

    started = Children()

    def counted(start):
        def run(variant, seconds):
            started.append(seconds)
            return b"" if started.time_out else start(variant, seconds)

        return run

    for name in ("_from_a_fork", "_from_a_new_process"):
        monkeypatch.setattr(time_limit, name, counted(getattr(time_limit, name)))
    return started


def answers_in(html):
    """Return the answers of a key or of a worked solution, as text."""
    found = re.findall(r'<strong>(.*?)</strong></li>|<strong class="answer">(.*?)</strong>', html)
    return [" ".join(strip_tags(in_key + in_solution).split()) for in_key, in_solution in found]


def closed_set(course, source=PROPPED):
    assignment = published(course, source)
    close(assignment)
    return assignment.items.get()


def answers_on_every_page(item, student, as_student, as_instructor):
    problem = item.get_absolute_url()
    preview = reverse("preview", args=[item.assignment.course_id, item.revision_id])
    pages = [as_student.get(problem), as_student.get(problem + "solution/")]
    for url in (
        f"{problem}students/{student.pk}/",
        f"{problem}students/{student.pk}/solution/",
        item.assignment.get_absolute_url() + "key/",
        preview,
        preview + "solution/",
    ):
        pages.append(as_instructor.get(url))
    return [answer for page in pages for answer in answers_in(page.text)]


def test_a_new_revision_is_derived_once_and_every_page_shows_it(course, student, as_student, as_instructor, children):
    item = closed_set(course)
    assert len(children) == 1
    assert answers_on_every_page(item, student, as_student, as_instructor) == [FORMULA] * 7
    closed_set(course)
    tasks.sweep()
    assert len(children) == 1


def test_pages_show_numbers_until_the_sweep_has_derived_an_old_revision(
    course, student, as_student, as_instructor, children
):
    item = closed_set(course)
    Derivation.objects.all().delete()
    children.clear()
    assert answers_on_every_page(item, student, as_student, as_instructor) == [NUMBER] * 7
    assert not children
    tasks.sweep()
    assert answers_on_every_page(item, student, as_student, as_instructor) == [FORMULA] * 7


def test_marking_needs_no_stored_formula(course, student, as_student, children):
    children.time_out = True
    variant = published(course, PROPPED).items.get().variants.get()
    children.clear()
    send(as_student, variant, RB="3ql/8")
    assert (earned(variant), children) == (1, [])


@pytest.mark.parametrize("action", ["", "check"])
def test_the_editor_derives_nothing(course, instructor, as_instructor, children, action):
    draft = new_draft(course.memberships.get(user=instructor), PROPPED)
    fields = {"source": PROPPED, "seed": 0, "version": 0, "action": action}
    sample = as_instructor.post(draft.get_absolute_url(), fields).json()["sample"]
    assert (answers_in(sample), children) == ([NUMBER], [])
    assert "derived after you save" in sample


def test_a_time_out_is_tried_again_later_and_for_longer(clock, course, student, as_student, children):
    children.time_out = True
    url = closed_set(course).get_absolute_url()
    children.time_out = False
    tasks.sweep()
    assert (answers_in(as_student.get(url).text), len(children)) == ([NUMBER], 1)
    clock("03-20 12:01")
    tasks.sweep()
    assert answers_in(as_student.get(url).text) == [FORMULA]
    assert children[1] > 2 * children[0]


def test_the_tries_are_bounded_until_the_next_release(time_machine, clock, children, settings, caplog):
    children.time_out = True
    store_revision("tests/propped", PROPPED)
    for _day in range(10):
        time_machine.shift(timedelta(days=1))
        tasks.sweep()
    assert (len(children), Derivation.objects.get().is_finished) == (6, False)
    assert "try 6 of 6" in caplog.text
    children.time_out = False
    settings.RELEASE_STAMP = "newer"
    tasks.sweep()
    assert Derivation.objects.get().formulas == {"RB": ["3*q*l/8"]}


def test_a_try_that_kills_its_worker_counts_and_is_repeated(clock, children, monkeypatch):
    def die(*given, **more):
        raise SystemExit

    with monkeypatch.context() as patch:
        patch.setattr(derivations, "derive_formulas", die)
        patch.setattr(tasks.derive_formulas, "delay", lambda: None)
        store_revision("tests/propped", PROPPED)
        with pytest.raises(SystemExit):
            tasks.derive_formulas()
    tasks.sweep()
    assert not children
    clock("03-20 12:01")
    tasks.sweep()
    assert Derivation.objects.values_list("tries", "is_finished").get() == (2, True)


def test_two_workers_do_not_derive_one_revision(children, monkeypatch):
    monkeypatch.setattr(tasks.derive_formulas, "delay", lambda: None)
    children.time_out = True
    store_revision("tests/propped", PROPPED)
    read_by_both = list(derivations.revisions_due())
    derivations.derive_some()
    assert derivations._begin_try(read_by_both[0]) is None
    assert len(children) == 1


def test_a_revision_that_cannot_be_read_holds_up_no_other():
    good = store_revision("tests/propped", PROPPED)
    Derivation.objects.all().delete()
    Revision.objects.create(problem=good.problem, number=2, source="format: 99", points=1)
    tasks.sweep()
    assert Derivation.objects.get(is_finished=True).revision == good


def test_many_revisions_without_formulas_are_passed_once(children):
    plain = store_revision("tests/propped", PROPPED.replace(", answer: expression", ""))
    Revision.objects.bulk_create(
        Revision(problem=plain.problem, number=number, source=plain.source, points=1) for number in range(2, 121)
    )
    tasks.sweep()
    assert (Derivation.objects.filter(is_finished=True).count(), children) == (120, [])


def test_an_answer_with_no_closed_form_is_not_tried_again(time_machine, clock, children):
    strut = PROPPED.replace("{member: AB, qy: -q}", "{node: B, Fx: -q*l}")
    store_revision("tests/strut", strut.replace("ask: reaction, node: B, along: y", "ask: critical_factor"))
    time_machine.shift(timedelta(days=1))
    tasks.sweep()
    assert Derivation.objects.values_list("formulas", "is_finished").get() == ({"RB": []}, True)
    assert len(children) == 1


def test_after_a_regrade_the_key_has_the_new_revisions_formula(course, instructor, student, as_student):
    item = closed_set(course)
    pinned = store_revision("tests/cantilever", PROPPED.replace("A: fixed", "A: pin"))
    regrading.apply(regrading.begin(item, pinned, "A is a pin", instructor), instructor)
    assert answers_in(as_student.get(item.get_absolute_url()).text) == ["ql/2 = 20 kN"]


@pytest.mark.parametrize(("along", "support", "shown"), [("y", "B", "l3/(3EI) = "), ("rz", "A", "")])
def test_on_another_primary_system_only_the_parts_that_depend_on_it_lose_their_formulas(
    course, student, as_student, children, along, support, shown
):
    """With l = 1 m, δ₁₁ is the same number in both systems, but for the hinge its formula is l/3EI."""
    question = """
  fm: {ask: force_method, redundants: [{support: B, along: y}], student_chooses: true, parts: [d11], answer: expression}
"""
    assignment = published(course, PROPPED.replace("4 m", "1 m").replace("9000", "10") + question)
    item = assignment.items.get()
    system = json.dumps([{"support": support, "along": along}])
    send(as_student, item.variants.get(), **{"fm.redundants": system, "fm.d11": "l/EI"})
    close(assignment)
    children.clear()
    for url in (item.get_absolute_url(), item.get_absolute_url() + "solution/"):
        answers = answers_in(as_student.get(url).text)
        assert answers[0] == "3ql/8 = 3.75 kN"
        assert answers[-1].startswith(f"{shown}0.03333")
    assert not children
