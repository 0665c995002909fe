"""Every page to do with an LMS, for `tests.pages.tour.Tour`. No platform runs: its launches are put in place."""

from datetime import timedelta
from unittest.mock import patch

from django.utils import timezone

from courses.lms import accounts, entering, handshake, keys, participants, registration
from courses.lms.errors import Cause, LmsError
from courses.lms.messages import Message, Person
from courses.lms.vocabulary import WRITE_SCORES
from courses.models import CourseLink, Launch, Platform, User

LMS = "https://lms.invalid"
HOUR = timedelta(hours=1)
TITLE = "Будівельна механіка, весна"


def visit_lms_pages(tour):
    """Uses the tour's `see`, `client`, `stranger`, `staff`, `teacher`, `student` and `course`, with a published set.

    The course is left linked to a platform that is switched off, so that no later sweep sends anything.
    """
    platform = _site(tour)
    _entry(tour, platform)
    _course(tour, CourseLink.objects.get(course=tour.course))


def _site(tour):
    see = tour.see
    staff = tour.staff
    see("lms: course not linked", staff, f"{tour.course.get_absolute_url()}lms/")
    see("lms: no platforms", staff, "/lti/platforms/")
    see("lms: form with errors", staff, "/lti/platforms/new/", {"name": "Мудл", "token_url": "x"})
    urls = {f"{name}_url": f"{LMS}/{name}" for name in ("authorization", "token", "keys")}
    platform = Platform.objects.create(name="Мудл університету", issuer=LMS, client_id="epura", **urls)
    see("lms: platform", staff, f"/lti/platforms/{platform.pk}/")
    see("lms: another client ID", staff, f"/lti/platforms/new/?part_of={platform.pk}")
    Platform.objects.create(name="Друга складова", issuer=LMS, client_id="second", part_of=platform, **urls)
    keys.rotate()
    link = registration.new_link().get_absolute_url()
    see("lms: platforms", staff, "/lti/platforms/")
    see("lms: registration link", tour.stranger, link)
    see("lms: registering", tour.stranger, f"{link}?openid_configuration={LMS}/openid")
    with patch.object(registration, "register", return_value=platform):
        see("lms: registered", tour.stranger, f"{link}?openid_configuration={LMS}/openid", {})
    framed = {"HTTP_ACCEPT": "text/html", "HTTP_SEC_FETCH_DEST": "iframe"}
    see("lms: new window", tour.stranger, f"/lti/login/?iss={LMS}&client_id=epura&login_hint=1", **framed)
    see("lms: refused in a frame", tour.stranger, "/lti/login/?iss=https://other.invalid", status=403)
    return platform


def _arrive(platform, client, person, user=None, **changes):
    message = Message(person, "1", "7", TITLE, "", "", "", "", [])._replace(**changes)
    expiry = timezone.now() + handshake.LIFETIME
    launch = Launch.objects.create(
        platform=platform, message=message._asdict(), user=user, frame="f", expires_at=expiry
    )
    client.cookies[handshake.cookie_name(launch.nonce)] = handshake.cookie_value(launch.nonce)
    return f"/lti/enter/{launch.ticket}/"


def _entry(tour, platform):
    see = tour.see
    staff = tour.staff
    visitor = tour.client()
    teacher = Person("t", "instructor", tour.teacher.name, tour.teacher.email)
    see("lms: refused", visitor, "/lti/enter/old/", status=403)
    see("lms: not ready", visitor, _arrive(platform, visitor, Person("s", "student")))
    see("lms: no role", visitor, _arrive(platform, visitor, Person("s", "")))
    see("lms: no context", visitor, _arrive(platform, visitor, Person("s", ""), context_id=""))
    see("lms: test student", visitor, _arrive(platform, visitor, Person("s", ""), is_test_user=True))
    see("lms: account", visitor, path := _arrive(platform, visitor, teacher))
    see("lms: wrong password", visitor, path, {"username": tour.teacher.email, "password": "wrong"})
    platform.identities.filter(sub="t").update(user=tour.teacher)
    see("lms: choose a course", staff, _arrive(platform, staff, teacher, tour.teacher))
    link = platform.links.create(course=tour.course, deployment_id="1", context_id="7", title=TITLE)
    graded = tour.course.assignments.exclude(published_at=None).exclude(kind="practice").first()
    for number in 1, 2:
        link.columns.create(assignment=graded, url=f"{LMS}/lineitems/{number}")
    link.columns.create(url=f"{LMS}/lineitems/3", label="Балки, минулий рік", is_unmatched=True)
    with patch.object(entering, "read_roster_soon"):
        see("lms: switched role", staff, _arrive(platform, staff, teacher._replace(role="student")))
    picking = _arrive(platform, staff, teacher, tour.teacher, return_url=f"{LMS}/return", takes_many=True)
    see("lms: pick", staff, picking)
    see("lms: nothing picked", staff, picking, {"none": ""})
    see("lms: picked", staff, picking, {"chosen": "course"})
    listed = User.objects.create_user("lms@example.org", "Студент Зі Списку", None)
    tour.course.memberships.create(user=listed, role="student")
    see("lms: on a roster", visitor, _arrive(platform, visitor, Person("l", "student", listed.name, listed.email)))


def _course(tour, link):
    page = f"{tour.course.get_absolute_url()}lms/"
    identities = link.platform.identities
    tour.see("lms: no services", tour.staff, page)
    participants.record(link, identities.create(sub="s", user=tour.student), Person("s", "student"), None)
    trouble = LmsError(Cause.REFUSED, "HTTP 503").as_trouble()
    participant = link.participants.get(identity__sub="s")
    participant.leftovers.create(column=link.columns.first(), stamp=timezone.now(), tries=1, trouble=trouble)
    participant.deliveries.create(
        assignment=tour.course.assignments.exclude(published_at=None).first(),
        earned=2.5,
        possible=4,
        tries=1,
        due_at=timezone.now() + 2 * HOUR,
        trouble=trouble,
    )
    link.scopes = [WRITE_SCORES]
    link.roster_url = f"{LMS}/members"
    link.roster_trouble = trouble
    link.roster_read_at = timezone.now()
    link.roster_due_at = timezone.now() + 2 * HOUR
    link.trouble = trouble
    link.rests_until = timezone.now() + HOUR
    link.save()
    tour.see("lms: unsent scores", tour.staff, page)
    participant.deliveries.update(is_stopped=True, trouble=LmsError(Cause.NOT_GRADABLE, "HTTP 400").as_trouble())
    CourseLink.objects.update(is_concluded=True, roster_trouble=LmsError(Cause.NEW_CLASS).as_trouble())
    tour.see("lms: concluded", tour.staff, page)
    tour.course.memberships.create(
        user=accounts.create_account(Person("n", "student", "Студент Без Адреси")), role="student"
    )
    tour.see("lms: left out of the file", tour.staff, f"{tour.course.get_absolute_url()}grades/")
    Platform.objects.update(is_active=False)
    tour.see("lms: switched off", tour.staff, page)
