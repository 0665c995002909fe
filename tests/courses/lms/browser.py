"""A browser without scripts, which passes the LMS's forms on."""

import re
from html import unescape

import requests


def form_in(page):
    """The address and the hidden fields of the form that goes to another site."""
    action, fields = re.search(r'<form [^>]*action="(http[^"]+)">(.*?)</form>', page.text, re.DOTALL).groups()
    return unescape(action), dict(re.findall(r'name="(\w+)" value="([^"]*)"', fields))


class Browser(requests.Session):
    def __init__(self, lms):
        super().__init__()
        self.lms = lms
        self.trust_env = False

    def send(self, request, **options):
        """A connection left open would keep a thread of the live server alive after its test."""
        with self:
            return super().send(request, **options)

    def begin(self, sub, link=None, **options):
        """Up to the form in which the LMS hands over its token."""
        return form_in(self.get(self.lms.login_url(sub, link, **options)))

    def hand_over(self, url, fields):
        """A form from another site comes with no cookie."""
        with Browser(self.lms) as bare:
            response = bare.post(url, fields, allow_redirects=False)
        return self.get(response.next.url) if response.next else response

    def launch(self, sub, link=None, **options):
        return self.hand_over(*self.begin(sub, link, **options))

    def submit(self, page, **fields):
        return self.post(page.url, fields | {"csrfmiddlewaretoken": self.cookies["csrftoken"]})

    def pick(self, sub, *chosen, **fields):
        self.post(*form_in(self.submit(self.launch(sub, picks=True), chosen=chosen, **fields))).raise_for_status()
        return self.lms.picked[-1]

    @property
    def is_signed_in(self):
        return "Signed in as" in self.get(self.lms.tool["keys"].removesuffix("lti/keys/")).text
