"""Links that let a person in."""

from django.test import Client


def test_a_link_that_lets_a_person_in_is_not_logged(caplog):
    Client(enforce_csrf_checks=True).post("/invitation/the-secret/")
    assert "/invitation/<slug:code>/" in caplog.text
    assert "the-secret" not in caplog.text
