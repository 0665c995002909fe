import socket
from contextlib import suppress
from threading import Event, Thread

import pytest

from courses.lms import transport
from courses.lms.addresses import is_safe
from courses.lms.errors import Cause, LmsError


def cause_of(url):
    with pytest.raises(LmsError) as caught:
        transport.fetch(url)
    return caught.value.cause


def test_a_redirect_is_not_followed(lms):
    lms.before = lambda path, request: (302, "", {"Location": f"{lms.url}/elsewhere"})
    assert (cause_of(f"{lms.url}/keys"), lms.asked("/elsewhere")) == (Cause.REFUSED, [])


@pytest.mark.parametrize("status", [200, 302])
def test_an_answer_is_bounded(lms, status):
    lms.before = lambda path, request: (status, "x" * (transport.MOST_BYTES + 1), {"Location": lms.url})
    assert cause_of(lms.url) == Cause.TOO_LARGE


def test_an_answer_that_trickles_for_ever_times_out(monkeypatch):
    monkeypatch.setattr(transport, "TIMEOUT_SECONDS", 0.3)
    monkeypatch.setenv("NO_PROXY", "*")
    done = Event()

    def trickle():
        with listener.accept()[0] as connection, suppress(OSError):
            connection.sendall(b"HTTP/1.1 200 OK\r\nSlow: ")
            while not done.wait(0.05):
                connection.sendall(b"x")

    with socket.create_server(("127.0.0.1", 0)) as listener:
        Thread(target=trickle, daemon=True).start()
        try:
            assert cause_of(f"http://127.0.0.1:{listener.getsockname()[1]}/") == Cause.UNREACHABLE
        finally:
            done.set()


def test_a_site_with_tls_sends_nothing_in_the_clear(lms, settings):
    settings.SITE_URL = "https://epura.example.org"
    assert (cause_of(f"{lms.url}/keys"), lms.requests) == (Cause.UNSAFE_URL, [])


def test_which_addresses_can_be_used():
    wrong = ["", "/keys", "ftp://lms.invalid/", "https://", "https://a@lms.invalid/", "https://lms.invalid:x/"]
    assert [url for url in [*wrong, "https://[", "https://lms.invalid/\n"] if is_safe(url)] == []
    assert is_safe("https://lms.invalid:8443/mod/lti/certs.php?a=1")


def test_a_refusal_is_shown_in_the_words_of_the_lms(lms):
    for status, body, shown in [
        ((409, "Refusing score with an earlier timestamp"), "[]", "Refusing score with an earlier timestamp"),
        ((400, "Błąd".encode().decode("latin-1")), "", "Błąd"),
        ((404, "No such item"), '{"reason": "No such item"}', '{"reason": "No such item"}'),
        ((403, "Not allowed in context"), "Go away", "Not allowed in context Go away"),
        ((400, ""), "[]", "Bad Request"),
        (500, "down", "down"),
    ]:
        lms.before = lambda path, request, answer=(status, body, {}): answer
        with pytest.raises(LmsError) as caught:
            transport.fetch(lms.url)
        assert caught.value.detail == f"HTTP {caught.value.status}: {shown}"
