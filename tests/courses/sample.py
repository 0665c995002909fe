"""A problem whose answers the tests compute for themselves."""

from datetime import datetime, timedelta

from django.utils import timezone

from courses.assignments.publishing import publish, save_assignment
from courses.forms.assignments import AssignmentForm
from courses.grading.scores import Scores
from courses.models import Assignment, Variant
from courses.problems.bank import store_revision

CANTILEVER = """
format: 1
title: Cantilever
statement: The load is $P$ = {{ P }}.
parameters:
  l: {from: 2.1, to: 3.9, step: 0.2, unit: m}
  P: {from: 11, to: 49, step: 2, unit: kN}
  EI: 7000 kN*m^2
structure:
  nodes: {A: [0, 0], B: [l, 0]}
  members: {AB: {from: A, to: B, EI: EI}}
  supports: {A: fixed}
  loads: [{node: B, Fy: -P}]
questions:
  M: {ask: moment, member: AB, at: A}
  v: {ask: displacement, node: B, along: y, unit: mm, points: 3}
"""


def moment(text):
    """In 2027, in UTC."""
    return datetime.fromisoformat(f"2027-{text}Z")


def earned(variant):
    return Scores(Variant.objects.filter(pk=variant.pk)).of(variant.student_id, [variant.item]).earned


def right_answers(variant):
    """-Pl and -Pl³/3EI."""
    force, span = variant.parameters["P"], variant.parameters["l"]
    return {"M": -force * span, "v": -1000 * force * span**3 / (3 * 7000)}


def draft(course, source=CANTILEVER, **fields):
    fields = {"title": "Week 1", "deadline": timezone.now() + timedelta(days=1), "attempts": 2} | fields
    assignment = Assignment(course=course, **fields)
    save_assignment(assignment, [store_revision("tests/cantilever", source)])
    return assignment


def published(course, source=CANTILEVER, **fields):
    assignment = draft(course, source, **fields)
    publish(assignment)
    return assignment


def close(assignment):
    Assignment.objects.filter(pk=assignment.pk).update(deadline=timezone.now() - timedelta(seconds=1))


def send(client, variant, **answers):
    data = {f"answer-{part}": str(text) for part, text in answers.items()}
    return client.post(variant.item.get_absolute_url(), data, headers={"X-Requested-With": "fetch"})


def set_points(student, assignment):
    """As the gradebook has them."""
    return Scores(student.variants.all()).in_set(student.pk, assignment).earned


def edit(client, assignment, **changes):
    """Send the set's form as it is shown, but for these fields."""
    url = assignment.get_absolute_url() + "edit/"
    stored = Assignment.objects.get(pk=assignment.pk)
    fields = {}
    for name in AssignmentForm.Meta.fields:
        value = getattr(stored, name)
        if isinstance(value, datetime):
            value = value.astimezone(stored.course.zone).strftime("%Y-%m-%dT%H:%M:%S")
        fields[name] = "" if value is None else value
    return client.post(url, fields | changes, follow=True)
