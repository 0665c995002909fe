"""The addresses that a load balancer asks."""


def test_the_health_checks_need_no_session_or_known_host(as_student, monkeypatch):
    monkeypatch.setattr("courses.infra.fast_sql.select_last", lambda *arguments, **keywords: 1 / 0)
    statuses = [as_student.get(path, HTTP_HOST="192.0.2.1:8000").status_code for path in ("/healthz", "/readyz")]
    assert statuses == [200, 200]
