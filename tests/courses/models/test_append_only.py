"""No way of writing changes or deletes a row of the history."""

import pytest
from django.apps import apps
from django.db import models

from courses.infra import fast_sql
from courses.models import Grade, Submission
from courses.models.append_only import AppendOnly
from tests.courses.sample import send

HISTORY = [model for model in apps.get_models() if issubclass(model, AppendOnly)]


def twin(grade):
    """Return an object that Django takes for new, but that has the stored grade's primary key."""
    return Grade(pk=grade.pk, submission=grade.submission, parts={}, created_at=grade.created_at)


WRITES = {
    "save": lambda grade, other: grade.save(),
    "save_base": lambda grade, other: grade.save_base(),
    "save of a twin": lambda grade, other: twin(grade).save(),
    "delete": lambda grade, other: grade.delete(),
    "fast_sql.save": lambda grade, other: fast_sql.save(grade),
    "fast_sql.save of a twin": lambda grade, other: fast_sql.save(twin(grade)),
    "fast_sql.update": lambda grade, other: fast_sql.update(Grade, {"parts": {}}, id=grade.pk),
    "update": lambda grade, other: Grade.objects.update(parts={}),
    "update_or_create": lambda grade, other: Grade.objects.update_or_create({"parts": {}}, pk=grade.pk),
    "bulk_update": lambda grade, other: Grade.objects.bulk_update([grade], ["parts"]),
    "upsert": lambda grade, other: Grade.objects.bulk_create(
        [twin(grade)], update_conflicts=True, update_fields=["parts"], unique_fields=["id"]
    ),
    "upsert by position": lambda grade, other: Grade.objects.bulk_create(
        [twin(grade)], None, False, True, ["parts"], ["id"]
    ),
    "delete of a query": lambda grade, other: Grade.objects.all().delete(),
    "base manager's update": lambda grade, other: Grade._base_manager.update(parts={}),
    "base manager's delete": lambda grade, other: Grade._base_manager.all().delete(),
    "related update": lambda grade, other: grade.submission.grades.update(parts={}),
    "related add": lambda grade, other: other.grades.add(grade),
    "related add, one by one": lambda grade, other: other.grades.add(grade, bulk=False),
    "related set": lambda grade, other: other.grades.set([grade]),
}


@pytest.fixture
def grade(as_student, variant):
    send(as_student, variant, M=1)
    return Grade.objects.get()


@pytest.mark.parametrize("write", WRITES)
def test_a_stored_grade_cannot_be_changed(grade, write):
    stored = list(Grade.objects.values())
    other = Submission.objects.get()
    other.pk = None
    other.save()
    grade.parts = {}
    with pytest.raises(TypeError, match="never changed"):
        WRITES[write](grade, other)
    assert list(Grade.objects.values()) == stored


def test_grades_can_still_be_added_in_every_way(grade):
    fields = {"submission": grade.submission, "parts": {}}
    fast_sql.save(Grade(**fields))
    fast_sql.insert(Grade(**fields))
    Grade.objects.bulk_create([Grade(**fields)])
    Grade(pk=grade.pk + 100, **fields).save()
    assert Grade.objects.count() == 5


@pytest.mark.parametrize("model", HISTORY)
def test_each_table_of_the_history_is_guarded(model):
    for manager in (model._base_manager, *model._meta.managers):
        with pytest.raises(TypeError, match="never changed"):
            manager.update(created_at=None)
    with pytest.raises(TypeError, match="never changed"):
        fast_sql.update(model, {"created_at": None}, id=1)


@pytest.mark.parametrize("model", HISTORY)
def test_deleting_another_row_never_reaches_the_history(model):
    relations = [field for field in model._meta.concrete_fields if field.is_relation]
    assert {field.remote_field.on_delete for field in relations} == {models.PROTECT}
