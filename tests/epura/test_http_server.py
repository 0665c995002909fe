import resource
import selectors
import socket
import sys
import threading
from contextlib import ExitStack, closing
from http.client import HTTPConnection

import pytest

from epura import connections
from epura.http_server import HttpServer

LARGE = 8_000_000


@pytest.fixture(params=[selectors.DefaultSelector, selectors.SelectSelector], ids=["best", "select"])
def site(request, monkeypatch):
    """Windows has only select()."""
    monkeypatch.setattr(selectors, "DefaultSelector", request.param)
    with ExitStack() as endings:
        yield Site(endings)


class Site:
    def __init__(self, endings):
        self.endings = endings
        self.has_begun = threading.Semaphore(0)
        self.may_answer = threading.Event()

    def application(self, environ, start_response):
        if environ["PATH_INFO"] == "/slow":
            self.has_begun.release()
            self.may_answer.wait(60)
        body = b"x" * LARGE if environ["PATH_INFO"] == "/large" else b"ok"
        start_response("200 OK", [("Content-Length", str(len(body)))])
        return [body]

    def start(self, **options):
        listener = socket.create_server(("127.0.0.1", 0))
        self.port = listener.getsockname()[1]
        self.server = HttpServer(self.application, listener, threads=8, **options)
        stop = threading.Event()

        def run():
            while not stop.is_set():
                self.server.turn()

        thread = threading.Thread(target=run)
        thread.start()
        self.endings.callback(self.server.close)
        self.endings.callback(self.server.task_dispatcher.shutdown)
        self.endings.callback(thread.join)
        self.endings.callback(self.server.pull_trigger)
        self.endings.callback(stop.set)
        self.endings.callback(self.may_answer.set)

    def connect(self):
        connection = self.endings.enter_context(closing(HTTPConnection("127.0.0.1", self.port, timeout=60)))
        connection.connect()
        return connection


def is_kept_after_a_request(connection):
    connection.request("GET", "/")
    response = connection.getresponse()
    assert response.read() == b"ok"
    return not response.will_close


def test_a_crowded_server_says_that_it_closes_and_keeps_the_promises_it_has_made(site):
    site.start(connection_limit=8)
    clients = []
    kept = []
    for _ in range(40):
        clients.append(site.connect())
        kept.append(is_kept_after_a_request(clients[-1]))
    assert kept == [True] * 6 + [False] * 34
    for client in clients[:6]:
        is_kept_after_a_request(client)


@pytest.mark.parametrize(
    "sent",
    [b"", b"GET / HT", b"POST / HTTP/1.1\r\nContent-Length: 9\r\n\r\nhalf", b"GET /large HTTP/1.1\r\n\r\n"],
    ids=["nothing", "half a request", "half a body", "a request whose response is not read"],
)
def test_silent_connections_give_way(site, sent):
    site.start(connection_limit=4)
    for _ in range(4):
        site.connect().sock.sendall(sent)
    is_kept_after_a_request(site.connect())
    assert len(site.server.active_channels) <= 4


def test_a_connection_that_waits_for_its_response_never_gives_way(site):
    site.start(connection_limit=4, channel_timeout=1, cleanup_interval=1)
    waiting = [site.connect() for _ in range(3)]
    for client in waiting:
        client.request("GET", "/slow")
        assert site.has_begun.acquire(timeout=60)
    silent = site.connect()
    assert silent.sock.recv(1) == b""
    site.may_answer.set()
    assert [client.getresponse().read() for client in waiting] == [b"ok"] * 3


def test_a_static_file_does_not_wait_for_a_thread_and_a_queued_request_is_answered(site):
    site.start(is_instant=lambda path: path == "/")
    waiting = [site.connect() for _ in range(12)]
    for client in waiting:
        client.request("GET", "/slow")
    for _thread in range(8):
        assert site.has_begun.acquire(timeout=60)
    assert is_kept_after_a_request(site.connect())
    site.may_answer.set()
    assert [client.getresponse().read() for client in waiting] == [b"ok"] * 12
    assert all(map(is_kept_after_a_request, waiting))


def test_a_client_that_asks_for_many_files_and_reads_none_stops_nobody(site):
    site.start(is_instant=lambda path: True)
    greedy = site.connect()
    greedy.sock.sendall(b"GET /large HTTP/1.1\r\n\r\n" * 6)
    assert greedy.sock.recv(4) == b"HTTP"
    assert is_kept_after_a_request(site.connect())
    greedy.close()


def test_answering_files_writes_nothing_to_the_pipe_that_only_the_loop_empties(site, monkeypatch):
    site.start(is_instant=lambda path: True)
    writes = []
    with monkeypatch.context() as patch:
        patch.setattr(site.server.trigger, "pull_trigger", lambda: writes.append(1))
        client = site.connect().sock
        client.sendall(b"GET / HTTP/1.1\r\n\r\n" * 99 + b"GET / HTTP/1.1\r\nConnection: close\r\n\r\n")
        assert client.makefile("rb").read().count(b"200 OK") == 100
    assert writes == []


def test_stopping_needs_no_exception():
    server = HttpServer(lambda environ, start_response: [], socket.create_server(("127.0.0.1", 0)))
    thread = threading.Thread(target=server.run, daemon=True)
    thread.start()
    server.stop()
    thread.join(60)
    server.close()
    assert not thread.is_alive()


def test_an_idle_connection_times_out(site):
    site.start(channel_timeout=1, cleanup_interval=1)
    client = site.connect()
    assert is_kept_after_a_request(client)
    assert client.sock.recv(1) == b""


def test_by_default_a_connection_outlasts_caddys_two_minutes(site):
    site.start()
    assert site.server.adj.channel_timeout > 120


def test_a_response_larger_than_the_sockets_buffer_arrives_whole(site):
    site.start()
    client = site.connect()
    client.request("GET", "/large")
    assert len(client.getresponse().read()) == LARGE
    assert is_kept_after_a_request(client)


def test_on_windows_the_sockets_fit_into_select(monkeypatch):
    monkeypatch.setattr(sys, "platform", "win32")
    monkeypatch.setitem(sys.modules, "resource", None)
    # With the listener, and the socket that wakes the loop.
    assert 300 < connections.connection_limit() + 2 <= 512


@pytest.mark.parametrize(("kernel_limit", "expected"), [(10_240, 4000), (5000, 1968), (256, 64)])
def test_on_macos_the_limit_of_files_is_raised_as_far_as_the_kernel_allows(monkeypatch, kernel_limit, expected):
    def setrlimit(_resource, limits):
        if limits[0] > kernel_limit:
            raise ValueError("current limit exceeds maximum limit")

    monkeypatch.setattr(resource, "getrlimit", lambda _resource: (256, resource.RLIM_INFINITY))
    monkeypatch.setattr(resource, "setrlimit", setrlimit)
    assert connections.connection_limit() == expected
