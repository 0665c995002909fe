"""A signed-in person without a browser."""

import re
from html import unescape
from http.cookiejar import CookieJar, DefaultCookiePolicy
from urllib.parse import urlencode
from urllib.request import HTTPCookieProcessor, ProxyHandler, Request, build_opener

from tests.end_to_end.processes import wait_for


class Visitor:
    def __init__(self, server, address, headers=None):
        """Start with no cookies. `headers` go with every request, as those of a proxy that has taken the TLS off."""
        self.url, self.headers = server.url, headers or {}
        self.cookies = CookieJar(DefaultCookiePolicy(secure_protocols=["http"] if headers else ["https"]))
        self.opener = build_opener(HTTPCookieProcessor(self.cookies), ProxyHandler({}))
        self.get("/accounts/sign-in/")
        self.post("/accounts/sign-in/", {"username": address, "password": server.passwords[address]})

    def get(self, path, data=None, headers=None):
        request = Request(self.url + path, data, self.headers | (headers or {}))
        with self.opener.open(request, timeout=60) as response:
            return response.read().decode()

    def post(self, path, fields, headers=None):
        token = next(cookie.value for cookie in self.cookies if cookie.name == "csrftoken")
        return self.get(path, urlencode(fields | {"csrfmiddlewaretoken": token}).encode(), headers)

    def sees(self, path, text):
        return wait_for(lambda: text in (page := self.get(path)) and page, f"{text!r} at {path}")


def answer_fields(page):
    return [unescape(name) for name in re.findall(r'name="(answer-[^"]+)"', page)]
