"""The addresses that a load balancer asks."""


def test_the_health_checks_need_no_session_or_known_host(as_student, monkeypatch):
    monkeypatch.setattr("courses.sessions.row", lambda *given, **more: 1 / 0)
    assert [as_student.get(path, HTTP_HOST="192.0.2.1:8000").status_code for path in ("/healthz", "/readyz")] == [
        200
    ] * 2
