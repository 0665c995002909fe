"""Who may open what. A URL that is in neither table fails the test."""

from django.contrib.auth.tokens import default_token_generator
from django.test import Client
from django.urls import URLResolver, get_resolver, resolve
from django.utils.http import urlsafe_base64_encode

from courses.lms.registration import new_link
from courses.models import Launch, Platform, User
from courses.people.enrolment import invite, welcome_code
from courses.views.problems import _waiting_url
from epura.security import POLICY
from tests.courses.sample import draft

# Inside a course, the status for: the student whose work it is, another student, an assistant and the instructor.
# A stranger is always sent to sign in, and to another course's instructor the page does not exist.
ALL = (200, 200, 200, 200)
STAFF = (403, 403, 200, 200)
INSTRUCTOR = (403, 403, 403, 200)
ACTION = (403, 403, 403, 302)
NOBODY = (403, 403, 403, 403)
PAGES = {
    "GET ": ALL,
    "GET settings/": INSTRUCTOR,
    "GET copy/": INSTRUCTOR,
    "GET people/": STAFF,
    "GET people/{student}/": INSTRUCTOR,
    "POST people/{student}/reset-link/": INSTRUCTOR,
    "POST people/group/": ACTION,
    "POST people/join-link/": ACTION,
    "POST people/invitations/": ACTION,
    "GET people/links/": INSTRUCTOR,
    "GET people/roster/": INSTRUCTOR,
    "GET grades/": STAFF,
    "GET grades/plain.xlsx": STAFF,
    "GET queries/": STAFF,
    "GET status/": STAFF,
    "GET lms/": STAFF,
    "POST lms/": ACTION,
    "GET regrades/{regrade}/": INSTRUCTOR,
    "GET sets/new/": INSTRUCTOR,
    "GET sets/{set}/": ALL,
    "GET sets/{draft}/": (404, 404, 200, 200),
    "GET sets/{draft}/problems/1/": (404, 404, 302, 302),
    "GET sets/{set}/edit/": INSTRUCTOR,
    "POST sets/{draft}/publish/": ACTION,
    "POST sets/{draft}/delete/": ACTION,
    "POST sets/{set}/start/": (302, 302, 403, 403),
    "POST sets/{set}/hand-in/": (302, 302, 403, 403),
    "GET sets/{set}/extensions/": INSTRUCTOR,
    "GET sets/{set}/plots/": STAFF,
    "GET sets/{set}/sheets/": STAFF,
    "GET sets/{set}/key/": STAFF,
    "GET sets/{set}/students/{student}/": STAFF,
    "GET sets/{set}/problems/1/": (200, 200, 302, 302),
    "POST sets/{set}/problems/1/": (302, 302, 403, 403),
    "POST sets/{set}/problems/1/autosave/": (200, 200, 403, 403),
    "POST sets/{set}/problems/1/another/": NOBODY,
    "POST sets/{set}/problems/1/query/": (200, 200, 403, 403),
    "GET sets/{set}/problems/1/regrade/": INSTRUCTOR,
    "GET sets/{set}/problems/1/students/{student}/": STAFF,
    "GET sets/{set}/problems/1/students/{student}/solution/": STAFF,
    "GET sets/{set}/problems/1/solution/": NOBODY,
    "GET sets/{set}/problems/1/reading/?part=M": (200, 200, 403, 403),
    "GET sets/{draft}/problems/1/reading/?part=M": (404, 404, 403, 403),
    "GET bank/": STAFF,
    "GET bank/export/": STAFF,
    "GET bank/import/": INSTRUCTOR,
    "GET bank/new/": INSTRUCTOR,
    "GET bank/{revision}/": STAFF,
    "GET bank/{revision}/solution/": STAFF,
    "GET bank/{revision}/figure.svg": STAFF,
    "GET bank/{revision}/file/": STAFF,
    "POST bank/{revision}/try/0/": STAFF,
    "GET bank/{revision}/try/0/reading/?part=M": STAFF,
    "POST bank/{revision}/copy/": ACTION,
    "POST bank/{revision}/edit/": (403, 403, 403, 404),
    "POST bank/{revision}/share/": (403, 403, 403, 404),
    "POST bank/{revision}/remove/": (403, 403, 403, 404),
    "GET drafts/{work}/": INSTRUCTOR,
    "POST drafts/{work}/discard/": ACTION,
}

# Outside a course: a stranger, another course's instructor, and then the same four.
ANYONE = (200,) * 6
SIGNED_IN = (302, 200, 200, 200, 200, 200)
FIRST_ACCOUNT = (302, 403, 403, 403, 403, 200)
ELSEWHERE = {
    "GET /": SIGNED_IN,
    "GET /solution.css": ANYONE,
    "GET {waiting}": ANYONE,
    "GET /setup/": (302,) * 6,
    "GET /join/{code}/": (200, 200, 302, 302, 302, 302),
    "GET {invitation}": ANYONE,
    "GET /welcome/{welcome}/": ANYONE,
    "GET /courses/new/": (302, 200, 403, 403, 403, 200),
    "GET /lti/keys/": ANYONE,
    "GET /lti/login/?iss=https://lms.example.org&login_hint=1": (302,) * 6,
    "POST /lti/launch/": (403,) * 6,
    "POST /lti/reply/": ANYONE,
    "GET {registration}": ANYONE,
    "GET /lti/enter/{ticket}/": (403,) * 6,
    "GET /lti/platforms/": FIRST_ACCOUNT,
    "GET /lti/platforms/new/": FIRST_ACCOUNT,
    "GET /lti/platforms/{platform}/": FIRST_ACCOUNT,
    "GET /accounts/sign-in/": ANYONE,
    "GET /accounts/password/": SIGNED_IN,
    "GET /accounts/password/done/": SIGNED_IN,
    "GET /accounts/reset/": ANYONE,
    "GET /accounts/reset/sent/": ANYONE,
    "GET /accounts/reset/{reset}/": (302,) * 6,
    "GET /accounts/reset/done/": ANYONE,
    "POST /accounts/language/": (400,) * 6,
    "POST /accounts/sign-out/": (302,) * 6,
}
# An LMS may show these in a frame.
FRAMED = "POST /lti/launch/", "GET {registration}"


def routes(resolver, start=""):
    for entry in resolver.url_patterns:
        if isinstance(entry, URLResolver):
            yield from routes(entry, start + str(entry.pattern))
        else:
            yield start + str(entry.pattern)


def test_every_url_for_everyone(course, variant, enrol, instructor, assistant, outsider, browser_of):
    item = variant.item
    listed = User.objects.create_user("listed@example.org", "Listed", None)
    member = course.memberships.create(user=listed, role="student")
    lms = "https://lms.example.org"
    platform = Platform.objects.create(issuer=lms, client_id="epura", authorization_url=f"{lms}/auth")
    ids = {
        "platform": platform.pk,
        "registration": new_link().get_absolute_url(),
        "ticket": Launch.objects.create(platform=platform, ticket="t", expires_at=item.assignment.deadline).ticket,
        "set": item.assignment_id,
        "student": variant.student_id,
        "revision": variant.revision_id,
        "work": course.drafts.create(author=instructor, source="").pk,
        "regrade": item.regrades.create(earlier_revision=item.revision, revision=item.revision, author=instructor).pk,
        "waiting": _waiting_url(variant),
        "invitation": invite(course, "assistant").get_absolute_url(),
        "welcome": f"{member.pk}/{welcome_code(member)}",
        "reset": f"{urlsafe_base64_encode(str(listed.pk).encode())}/{default_token_generator.make_token(listed)}",
    }
    people = [Client(), *map(browser_of, (outsider, variant.student, enrol("classmate"), assistant, instructor))]
    expected = {page: (302, 404, *statuses) for page, statuses in PAGES.items()} | ELSEWHERE
    actual = {}
    walked = set()
    for page in expected:
        course.refresh_from_db()
        ids |= {"code": course.join_code} | ({"draft": draft(course).pk} if "{draft}" in page else {})
        method, path = page.format(**ids).split(" ")
        url = course.get_absolute_url() + path if page in PAGES else path
        responses = [client.generic(method, url) for client in people]
        assert page not in PAGES or responses[0].url.startswith("/accounts/sign-in/"), page
        policy = POLICY.replace("frame-ancestors 'none'", "frame-ancestors *") if page in FRAMED else POLICY
        assert {response["Content-Security-Policy"] for response in responses} == {policy}, page
        frame_option = None if page in FRAMED else "DENY"
        assert {response.get("X-Frame-Options") for response in responses} == {frame_option}, page
        actual[page] = tuple(response.status_code for response in responses)
        walked.add(resolve(url.partition("?")[0]).route)
        type(course).objects.update(is_joinable=True)
    assert actual == expected
    assert walked == set(routes(get_resolver()))
