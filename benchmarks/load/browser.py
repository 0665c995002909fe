"""Imitates a browser on the network, over HTTP/1.1: it keeps connections, and fetches and caches a page's files.

It is as small as it can be, because it shares the cores with the site.
"""

import asyncio
import re
from collections.abc import Mapping
from functools import lru_cache
from typing import NamedTuple
from urllib.parse import urlencode, urljoin

CONNECTIONS_PER_HOST = 6
_CSRF_TOKEN = "a" * 32
_TAG_WITH_FILE = re.compile(rb'<(?:link|script|img)\b([^>]*?)(?:href|src)="(/static/[^"]+)"')
_IMPORT = re.compile(rb'^import .*?"(\.[^"]+)";', re.MULTILINE)
# A browser fetches only the fonts that it draws with. A problem's statement needs these.
_USED_FONT = re.compile(rb"url\((fonts/KaTeX_(?:Main-Regular|Main-Italic|Math-Italic)\.woff2)\)")


class Response(NamedTuple):
    status: int
    headers: dict[str, str]
    body: bytes


class _Connection(NamedTuple):
    reader: asyncio.StreamReader
    writer: asyncio.StreamWriter


class _NoResponseError(ConnectionError):
    """The connection ended before the response's headers."""


class ConnectionPool:
    """Up to six connections to a port on loopback, which stay open until the server ends them."""

    def __init__(self, port: int) -> None:
        self._port = port
        self._free_slots = asyncio.Semaphore(CONNECTIONS_PER_HOST)
        self._idle: list[_Connection] = []

    async def send(self, request: bytes) -> Response:
        """Send a request. As in Chromium, it is sent again only if a kept connection ends with no response."""
        async with self._free_slots:
            while self._idle:
                try:
                    return await self._exchange(self._idle.pop(), request)
                except _NoResponseError:
                    continue
            connection = _Connection(*await asyncio.open_connection("127.0.0.1", self._port))
            return await self._exchange(connection, request)

    def count_open(self) -> int:
        return len([connection for connection in self._idle if not connection.reader.at_eof()])

    def close(self) -> None:
        while self._idle:
            self._idle.pop().writer.close()

    async def _exchange(self, connection: _Connection, request: bytes) -> Response:
        try:
            connection.writer.write(request)
            response = await _read_response(connection.reader)
        except BaseException:
            connection.writer.close()
            raise
        if response.headers.get("connection") == "close":
            connection.writer.close()
        else:
            self._idle.append(connection)
        return response


async def _read_response(reader: asyncio.StreamReader) -> Response:
    try:
        head = await reader.readuntil(b"\r\n\r\n")
    except (asyncio.IncompleteReadError, ConnectionError) as error:
        raise _NoResponseError from error
    status_line, *lines = head.decode("latin-1").strip().split("\r\n")
    headers = {}
    for line in lines:
        name, _colon, value = line.partition(":")
        headers[name.lower()] = value.strip()
    if headers.get("transfer-encoding") == "chunked":
        body = await _read_chunks(reader)
    else:
        body = await reader.readexactly(int(headers["content-length"]))
    return Response(int(status_line.split()[1]), headers, body)


async def _read_chunks(reader: asyncio.StreamReader) -> bytes:
    body = b""
    while size := int(await reader.readline(), 16):
        body += await reader.readexactly(size)
        await reader.readline()
    await reader.readline()
    return body


class Browser:
    """The browser of one person who is signed in. Its cache starts empty."""

    def __init__(self, port: int, session: str) -> None:
        self._cookies = f"sessionid={session}; csrftoken={_CSRF_TOKEN}"
        self._pool = ConnectionPool(port)
        # Chromium keeps the connections of requests without credentials apart.
        self._anonymous_pool = ConnectionPool(port)
        self._cache: dict[str, asyncio.Task[Response]] = {}

    async def fetch(
        self,
        path: str,
        fields: Mapping[str, str] | None = None,
        headers: Mapping[str, str] = {},
        *,
        status: int = 200,
        with_cookies: bool = True,
    ) -> Response:
        """Send a GET, or with `fields` a POST. Raises ValueError if the response has another status."""
        method = "GET"
        body = ""
        headers = {"Host": "localhost", "Connection": "keep-alive", **headers}
        if with_cookies:
            headers["Cookie"] = self._cookies
        if fields is not None:
            method = "POST"
            body = urlencode({**fields, "csrfmiddlewaretoken": _CSRF_TOKEN})
            headers["Content-Type"] = "application/x-www-form-urlencoded"
            headers["Content-Length"] = str(len(body))
        lines = [f"{method} {path} HTTP/1.1", *(f"{name}: {value}" for name, value in headers.items()), "", body]
        pool = self._pool if with_cookies else self._anonymous_pool
        response = await pool.send("\r\n".join(lines).encode())
        if response.status != status:
            raise ValueError(f"{method} {path}: {response.status}")
        return response

    async def visit(self, path: str) -> bytes:
        """Load a page with its files, and return its HTML. What it only prefetches is not waited for."""
        page = (await self.fetch(path)).body
        needed = []
        prefetched = []
        for attributes, address in _TAG_WITH_FILE.findall(page):
            if b'rel="prefetch"' in attributes:
                prefetched.append(address.decode())
            else:
                needed.append(address.decode())
        await self._load_files(needed, set())
        for address in prefetched:
            self._fetch_into_cache(address)
        return page

    def cached_files(self) -> set[str]:
        return set(self._cache)

    def count_open_connections(self) -> int:
        return self._pool.count_open() + self._anonymous_pool.count_open()

    def close(self) -> None:
        self._pool.close()
        self._anonymous_pool.close()

    async def _load_files(self, paths: list[str], seen: set[str]) -> None:
        new_paths = [path for path in dict.fromkeys(paths) if path not in seen]
        seen.update(new_paths)
        await asyncio.gather(*(self._load_file(path, seen) for path in new_paths))

    async def _load_file(self, path: str, seen: set[str]) -> None:
        response = await self._fetch_into_cache(path)
        if not re.search(r"max-age=[1-9]", response.headers.get("cache-control", "")):
            del self._cache[path]
        await self._load_files(_files_named_in(path, response.body), seen)

    def _fetch_into_cache(self, path: str) -> asyncio.Task[Response]:
        if path not in self._cache:
            self._cache[path] = asyncio.create_task(self.fetch(path))
        return self._cache[path]


@lru_cache
def _files_named_in(path: str, content: bytes) -> list[str]:
    """Return the modules that a script imports, or the fonts that a style sheet brings in."""
    pattern = _IMPORT if path.endswith(".js") else _USED_FONT
    return [urljoin(path, name.decode()) for name in pattern.findall(content)]
