from pathlib import Path
from wsgiref.util import setup_testing_defaults

import pytest
from django.core.wsgi import get_wsgi_application

import courses
from epura.static_cache import StaticCache

FILE = (Path(courses.__file__).parent / "static" / "courses" / "site.css").read_bytes()


class Site:
    def __init__(self, prefix):
        self.prefix = prefix
        self.django = get_wsgi_application()
        self.cache = StaticCache(self.ask_django, prefix)
        self.asked = 0

    def ask_django(self, environ, start_response):
        self.asked += 1
        return self.django(environ, start_response)

    def get(self, name="courses/site.css", **variables):
        """Return the status code, the headers and the body."""
        environ = {"PATH_INFO": self.prefix + name, "HTTP_HOST": "localhost", **variables}
        setup_testing_defaults(environ)
        started = []
        body = b"".join(self.cache(environ, lambda *arguments: started.extend(arguments)))
        return int(started[0][:3]), dict(started[1]), body


@pytest.fixture
def site(settings, db):
    return Site(settings.STATIC_URL)


def test_a_file_is_read_once_and_keeps_its_headers(site):
    status, headers, body = site.get()
    assert (status, body) == (200, FILE)
    assert headers["X-Content-Type-Options"] == "nosniff"
    assert "max-age=31536000" in headers["Cache-Control"]
    assert site.get() == (status, headers, body)
    assert site.asked == 1


def test_other_requests_for_a_kept_file_get_their_own_answers(site):
    _status, headers, _body = site.get()
    assert site.get(HTTP_IF_NONE_MATCH=headers["ETag"])[0] == 304
    assert site.get(HTTP_RANGE="bytes=0-9")[2] == FILE[:10]
    assert site.get(REQUEST_METHOD="HEAD")[2] == b""
    assert site.get(REQUEST_METHOD="POST")[0] == 405


def test_a_missing_file_is_not_kept(site):
    assert [site.get("nothing.css")[0] for _ in range(2)] == [404, 404]
    assert site.asked == 2


def test_plain_http_is_still_redirected(settings, db):
    settings.SECURE_SSL_REDIRECT = True
    settings.SECURE_PROXY_SSL_HEADER = "HTTP_X_FORWARDED_PROTO", "https"
    site = Site(settings.STATIC_URL)
    statuses = [site.get(HTTP_X_FORWARDED_PROTO=scheme)[0] for scheme in ("http", "https", "http")]
    assert statuses == [301, 200, 301]
