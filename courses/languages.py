"""Which language the site speaks to a person."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from itertools import chain

from django.conf import settings
from django.db import Error
from django.http import HttpRequest, HttpResponse
from django.utils import translation
from django.utils.cache import patch_vary_headers

from courses.models import Course, Role, User
from grader.i18n import LANGUAGES, language

Handler = Callable[[HttpRequest], HttpResponse]


@contextmanager
def speaking(code: str) -> Iterator[None]:
    """Use this language inside the block, in both Django and the grader, which each have a current language."""
    with translation.override(code), language(code):
        yield


def own_language(get_response: Handler) -> Handler:
    """Return the middleware that sets the language of each request.

    That is the account's language, or else the one picked in this browser, or else the browser's own.
    """

    def middleware(request: HttpRequest) -> HttpResponse:
        code = ""
        # The page that reports a lost database needs a language too.
        with suppress(Error):
            code = getattr(request.user, "language", "")
        if code not in LANGUAGES:
            code = translation.get_language_from_request(request)
        with speaking(code):
            response = get_response(request)
        response.headers.setdefault("Content-Language", code)
        patch_vary_headers(response, ["Accept-Language"])
        return response

    return middleware


def remember_language(user: User, request: HttpRequest, **_signal: object) -> None:
    """Store the browser's language when a person signs in, for work that is done for them outside a request."""
    code = translation.get_language_from_request(request)
    if code != user.browser_language:
        user.browser_language = code
        user.save(update_fields=["browser_language"])


def likely_language(student: User, course: Course) -> str:
    """Return the language to use for work that is done ahead for a student.

    Someone who has never signed in probably speaks as their instructor does.
    """
    instructors = User.objects.filter(memberships__course=course, memberships__role=Role.INSTRUCTOR).order_by("pk")
    # The instructors are read only if the student's language is not known.
    for person in chain([student], instructors):
        code = person.language or person.browser_language
        if code in LANGUAGES:
            return code
    return settings.LANGUAGE_CODE
