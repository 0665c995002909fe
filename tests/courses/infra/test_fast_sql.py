from datetime import UTC, datetime

from django.apps import apps
from django.forms import model_to_dict

from courses.infra.fast_sql import insert, select_all, update
from courses.models import Assignment, Autosave, Submission, User, Variant
from tests.courses.sample import send


def test_a_plain_read_gives_what_the_orm_gives(as_student, variant):
    send(as_student, variant, M="−1,5 кН·м")
    compared = set()
    for model in apps.get_app_config("courses").get_models():
        for expected in model._base_manager.all():
            [found] = select_all(model, **{model._meta.pk.column: expected.pk})
            for name in (each.attname for each in model._meta.concrete_fields):
                assert repr(getattr(found, name)) == repr(getattr(expected, name))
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
