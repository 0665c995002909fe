"""waitress, made to hold the idle connections of a class's browsers.

waitress's own loop asks every connection for its state at every turn, and at its limit it accepts nothing until an
idle one times out. Here a connection that waits costs nothing, and an idle one gives way to a new one.
"""

import selectors
import socket
import threading
import time
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, suppress
from typing import Any
from wsgiref.types import WSGIApplication

from waitress import wasyncore
from waitress.adjustments import Adjustments
from waitress.channel import HTTPChannel
from waitress.server import TcpWSGIServer
from waitress.task import WSGITask

from epura.connections import KEEP_ALIVE_SECONDS

# The share of the limit that may be kept between requests. The rest is room for those who come next.
_KEEP_ALIVE_SHARE = 0.75
# The share of the limit that gives way at a time.
_FREED_SHARE = 0.1
# A connection that has been silent for less may be about to send its request.
_GRACE_SECONDS = 2
# The longest that one turn of the loop waits for the sockets.
_TURN_SECONDS = 0.5


class _Task(WSGITask):
    """The answering of one request."""

    def build_response_header(self) -> bytes:
        """Close the connection after this response if the server is crowded. A client that is told loses nothing."""
        server: Any = self.channel.server
        if server.is_crowded():
            self.set_close_on_finish()
        return super().build_response_header()


class _Channel(HTTPChannel):
    """One client's connection."""

    task_class = _Task

    def __init__(self, server: Any, sock: socket.socket, *args: Any, **kwargs: Any) -> None:
        self.descriptor = sock.fileno()
        super().__init__(server, sock, *args, **kwargs)

    def service(self) -> None:
        """Answer the next request, in one of waitress's threads, and have the loop watch the connection meanwhile."""
        server: Any = self.server
        with server.watching(self.descriptor):
            super().service()


class HttpServer(TcpWSGIServer):
    """A server for a WSGI application, on a listening socket. `options` are those of waitress.

    A GET of a path for which `is_instant` is true is answered by the loop itself. Handing it to a thread would cost
    more than answering it, and it would wait behind the pages.
    """

    channel_class = _Channel
    active_channels: dict[int, HTTPChannel]  # type: ignore[assignment]  # The stubs give it as one channel.

    def __init__(
        self,
        application: WSGIApplication,
        listener: socket.socket,
        is_instant: Callable[[str], bool] = lambda path: False,
        **options: Any,
    ) -> None:
        self._is_instant = is_instant
        self._is_stopping = False
        self._loop_thread: int | None = None
        # The connections whose request the loop answers itself.
        self._instant_channels: deque[HTTPChannel] = deque()
        # By file descriptor: the listener, the pipe by which waitress's threads wake the loop, and the connections.
        self._dispatchers: dict[int, Any] = {}
        # Those that may want other events at the next turn. Any other changes only by an event or by a thread.
        self._to_watch: set[int] = set()
        # Those that a thread is answering, and those that one has finished with since the last turn.
        self._in_service: list[int] = []
        self._served: deque[int] = deque()
        self._selector = selectors.DefaultSelector()
        self._next_time_out = 0.0
        defaults = {"sockets": [listener], "channel_timeout": KEEP_ALIVE_SECONDS}
        super().__init__(
            application,
            map=self._dispatchers,
            _sock=listener,
            adj=Adjustments(**(defaults | options)),
            bind_socket=False,
            sockinfo=(listener.family, listener.type, listener.proto, listener.getsockname()),
        )
        self._to_watch.update(self._dispatchers)

    def run(self) -> None:
        """Serve until stopped or interrupted."""
        with suppress(SystemExit, KeyboardInterrupt):
            while not self._is_stopping:
                self.turn()
        self.task_dispatcher.shutdown()

    def stop(self) -> None:
        """End `run` after the current turn. A signal's handler may call this."""
        self._is_stopping = True

    def turn(self) -> None:
        """Wait for the sockets once, and handle what has happened on them."""
        self._loop_thread = threading.get_ident()
        self._to_watch.update(self._in_service.copy())
        while self._served:
            self._to_watch.add(self._served.popleft())
        for descriptor in list(self._to_watch):
            self._watch(descriptor)
        for key, events in self._selector.select(_TURN_SECONDS):
            self._to_watch.add(key.fd)
            if events & selectors.EVENT_READ and key.data.socket:
                wasyncore.read(key.data)
            if events & selectors.EVENT_WRITE and key.data.socket:
                wasyncore.write(key.data)
        while self._instant_channels:
            self._instant_channels.popleft().service()
        self._close_silent_connections()

    def pull_trigger(self) -> None:
        """Wake the loop from another thread. If the loop wrote to its own pipe, it could fill it and wait for ever."""
        if threading.get_ident() != self._loop_thread:
            super().pull_trigger()

    def add_task(self, task: Any) -> None:
        """Queue a connection whose request is complete. The caller holds a lock that answering it needs."""
        request = task.requests[0]
        # Behind much unsent output, answering would wait for the loop.
        can_answer = not request.error and task.total_outbufs_len == 0
        if can_answer and request.command == "GET" and self._is_instant(request.path):
            self._instant_channels.append(task)
            self.pull_trigger()
        else:
            super().add_task(task)

    @contextmanager
    def watching(self, descriptor: int) -> Iterator[None]:
        """Look at a connection at every turn while a thread answers it, and once more afterwards."""
        self._in_service.append(descriptor)
        try:
            yield
        finally:
            self._served.append(descriptor)
            self._in_service.remove(descriptor)
            self.pull_trigger()

    def is_crowded(self) -> bool:
        """Return whether there are too many connections to keep one open between its requests."""
        return len(self.active_channels) > _KEEP_ALIVE_SHARE * self.adj.connection_limit

    def readable(self) -> bool:
        """Return whether there is room for a new connection."""
        return len(self.active_channels) < self.adj.connection_limit

    def handle_accept(self) -> None:
        """Accept all who wait, since macOS lets only 128 do so."""
        while self.readable():
            count = len(self.active_channels)
            super().handle_accept()
            if len(self.active_channels) <= count:
                return
            newest_descriptor = next(reversed(self.active_channels))
            self._to_watch.add(newest_descriptor)

    def _watch(self, descriptor: int) -> None:
        """Bring the selector up to date with what the socket with this file descriptor waits for."""
        dispatcher = self._dispatchers.get(descriptor)
        events = 0
        if dispatcher is not None and dispatcher.readable():
            events |= selectors.EVENT_READ
        if dispatcher is not None and dispatcher.writable():
            events |= selectors.EVENT_WRITE
        # A connection with nothing to send only waits: for its client, or for a thread.
        only_waits = isinstance(dispatcher, HTTPChannel) and not events & selectors.EVENT_WRITE
        if dispatcher is None or only_waits:
            self._to_watch.discard(descriptor)

        key = self._selector.get_map().get(descriptor)
        # The descriptor of a closed socket is given to the next one.
        if key and key.data is dispatcher and key.events == events:
            return
        if key:
            self._selector.unregister(descriptor)
        if events:
            self._selector.register(descriptor, events, dispatcher)

    def _close_silent_connections(self) -> None:
        """Close the connections that have timed out, and the longest silent ones if there is no room for more."""
        if time.monotonic() >= self._next_time_out:
            self._next_time_out = time.monotonic() + self.adj.cleanup_interval
            self._close_all(self._silent_for(self.adj.channel_timeout))
        if not self.readable():
            count = max(1, int(_FREED_SHARE * self.adj.connection_limit))
            self._close_all(self._silent_for(_GRACE_SECONDS)[:count])

    def _silent_for(self, seconds: float) -> list[HTTPChannel]:
        """Return the connections that are silent and wait for no response, the longest silent first."""
        cutoff = time.time() - seconds
        channels = list(self.active_channels.values())
        silent = [channel for channel in channels if not channel.requests and channel.last_activity < cutoff]
        return sorted(silent, key=lambda channel: channel.last_activity)

    def _close_all(self, channels: Iterable[HTTPChannel]) -> None:
        for channel in channels:
            if channel.socket is not None:
                self._to_watch.add(channel.socket.fileno())
                channel.handle_close()
