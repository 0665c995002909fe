"""How often one person may do a thing."""

from django.test import Client

from courses.infra.rate_limits import RATES
from courses.submissions.history import History
from tests.courses.sample import send


def test_reset_links_and_tries_at_the_old_password_are_limited(clock, as_student, mailoutbox):
    spellings = "student@example.org", "Student@example.org", " STUDENT@example.org", "other@example.org"
    statuses = [Client().post("/accounts/reset/", {"email": email}).status_code for email in spellings]
    assert statuses == [302, 302, 429, 302]
    assert len(mailoutbox) == 2
    tries = [as_student.post("/accounts/password/", {"old_password": "no"}).status_code for _request in range(11)]
    assert tries == [200] * 10 + [429]


def test_too_many_submissions_or_previews_wait_a_minute_and_cost_nothing(clock, as_student, variant, monkeypatch):
    for kind in "submission", "preview":
        monkeypatch.setitem(RATES, kind, 2)
    url = variant.item.get_absolute_url() + "reading/?part=M"
    assert [as_student.get(url).status_code for _request in range(3)] == [200, 200, 429]
    assert [send(as_student, variant, M=text).status_code for text in ("a", "b", 1)] == [200, 200, 429]
    assert History(variant).parts["M"].attempts_left == 2
    clock("03-20 12:01")
    assert send(as_student, variant, M=1).status_code == 200
