"""Answer a request that is over a rate limit."""

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.deprecation import MiddlewareMixin

from courses.infra.rate_limits import RateLimitError


class RateLimitMiddleware(MiddlewareMixin):
    """A middleware that turns a view's `RateLimitError` into the page that says to wait a minute."""

    def process_exception(self, request: HttpRequest, exception: Exception) -> HttpResponse | None:
        if not isinstance(exception, RateLimitError):
            return None
        response = render(request, "429.html", status=429)
        response["Retry-After"] = "60"
        return response
