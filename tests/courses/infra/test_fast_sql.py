"""The fast SQL reads and writes what the ORM does."""

from datetime import UTC, datetime

from django.apps import apps
from django.forms import model_to_dict

from courses.infra.fast_sql import insert, select_all, select_by_parent, update
from courses.models import Assignment, Autosave, Grade, Submission, User, Variant
from tests.courses.sample import published, send


def test_a_plain_read_gives_what_the_orm_gives(as_student, variant):
    send(as_student, variant, M="−1,5 кН·м")
    compared = set()
    for model in apps.get_app_config("courses").get_models():
        for expected in model._base_manager.all():
            [instance] = select_all(model, **{model._meta.pk.column: expected.pk})
            for name in (field.attname for field in model._meta.concrete_fields):
                assert repr(getattr(instance, name)) == repr(getattr(expected, name))
            compared.add(model)
    assert compared >= {Assignment, Submission, User, Variant}


def test_the_orm_reads_what_a_plain_write_stored(variant):
    first = {"typed": {"M": "−1,5 %s '"}, "language": "uk", "saved_at": datetime(2030, 1, 2, 3, 4, 5, 6, UTC)}
    draft = insert(Autosave(variant=variant, **first))
    stored = first | {"id": draft.pk, "variant": variant.pk, "readable": {}, "awaits_the_end": False}
    assert model_to_dict(Autosave.objects.get()) == stored
    changes = {"readable": {"M": "2"}, "saved_at": datetime(2031, 1, 1, tzinfo=UTC), "awaits_the_end": True}
    assert update(Autosave, changes, id=draft.pk, language="pl") == 0
    assert model_to_dict(Autosave.objects.get()) == stored
    assert update(Autosave, changes, id=draft.pk, language="uk") == 1
    assert model_to_dict(Autosave.objects.get()) == stored | changes


def test_a_read_by_parent_gives_what_the_orm_gives(course, student, as_student, variant, enrol):
    enrol("classmate")
    other_variant = published(course).items.get().variants.get(student=student)
    for answered, answer in (variant, 1), (other_variant, 2), (variant, 3):
        send(as_student, answered, M=answer)
    grades = select_by_parent(Grade, "submission", {"variant_id": variant.pk})
    assert len(grades) == 2
    assert grades == list(Grade.objects.filter(submission__variant=variant).order_by("pk"))
    in_the_set = {"assignment_id": variant.item.assignment_id}
    assert select_by_parent(Variant, "item", in_the_set, student_id=student.pk) == [variant]
