"""A course in full swing, and a visit to every page of the site. All that its people wrote is in Cyrillic."""

import json
from datetime import timedelta
from typing import NamedTuple

from django.contrib.auth.tokens import default_token_generator
from django.core.cache import cache
from django.template.loader import render_to_string
from django.test import Client
from django.utils import timezone
from django.utils.http import urlsafe_base64_encode

from courses.assignments.publishing import save_assignment
from courses.assignments.variants import generate_variants
from courses.grading import regrading
from courses.jobs import failures
from courses.languages import speaking
from courses.models import Assignment, Course, Failure, Item, User, Variant
from courses.models.failures import MOST_FAILURES
from courses.people import enrolment
from courses.problems.bank import current_bank, store_revision
from tests.courses.lms.pages import visit_lms_pages

PASSWORD = "correct horse"
HOMEWORK = (
    "combined/heated-frame-on-sinking-support",
    "force-method/frame-by-your-own-primary-system",
    "statics/theory",
    "force-method/corner-frame",
)


class Visit(NamedTuple):
    name: str
    path: str
    html: str
    templates: set[str]
    client: Client


class Tour:
    def __init__(self, language):
        self.language, self.visits = language, []
        cache.clear()
        self.stranger = self.client()
        self.see("setup", self.stranger, "/setup/", HTTP_HOST="localhost")
        self.teacher = User.objects.create_user("t@example.org", "Викладачка", PASSWORD, can_create_courses=True)
        self.staff = self.client(self.teacher)
        self.see("no courses", self.staff, "/")
        self.course = Course(title="Будівельна механіка", time_zone="Europe/Kyiv")
        enrolment.create_course(self.course, self.teacher)
        self.home = self.course.get_absolute_url()
        self.see("empty course", self.staff, self.home)
        self.bank = {revision.problem.bank_name: revision for revision in current_bank()}
        self.student = User.objects.create_user("s@example.org", "Студентка Перша", PASSWORD)
        enrolment.join(self.course, self.student)
        self.student_client = self.client(self.student)
        for part in self._accounts, self._people, self._homework, self._exam, self._bank, self._errors:
            part()
        visit_lms_pages(self)

    def client(self, user=None, **options):
        client = Client(headers={"Accept-Language": self.language}, **options)
        if user:
            client.force_login(user)
        return client

    def see(self, name, client, path, data=None, status=200, **extra):
        response = (client.get if data is None else client.post)(path, data, follow=True, **extra)
        assert response.status_code == status, name
        templates = {template.name for template in response.templates}
        self.visits.append(Visit(name, response.request["PATH_INFO"], response.text, templates, client))
        return response

    def _set(self, title, *names, **rules):
        now = timezone.now()
        assignment = Assignment(course=self.course, title=title, deadline=now + timedelta(days=7), **rules)
        save_assignment(assignment, [self.bank[name] for name in names])
        Assignment.objects.filter(pk=assignment.pk).update(published_at=now)
        return assignment

    def _accounts(self):
        see, stranger = self.see, self.stranger
        see("sign in", stranger, "/accounts/sign-in/")
        see("sign in, refused", stranger, "/accounts/sign-in/", {"username": "s@example.org", "password": "no"})
        see("reset", stranger, "/accounts/reset/")
        see("reset sent", stranger, "/accounts/reset/", {"email": "s@example.org"})
        self.student.refresh_from_db()
        link = urlsafe_base64_encode(str(self.student.pk).encode()), default_token_generator.make_token(self.student)
        see("new password", stranger, "/accounts/reset/{}/{}/".format(*link))
        see("password is set", stranger, "/accounts/reset/done/")
        see("change password", self.student_client, "/accounts/password/", {"new_password1": "1", "new_password2": "1"})
        see("password is changed", self.student_client, "/accounts/password/done/")
        see("join", stranger, f"/join/{self.course.join_code}/")
        see("join, refused", stranger, f"/join/{self.course.join_code}/", {"email": "s", "password": "1"})
        see("invitation", stranger, enrolment.invite(self.course, "assistant").get_absolute_url())
        see("new course", self.staff, "/courses/new/")

    def _people(self):
        see, staff, people = self.see, self.staff, f"{self.home}people/"
        see("roster", staff, f"{people}roster/")
        pasted = "ПІБ;E-mail;Група\nСтудент Другий;b@example.org;Б-21\nСтудент Третій;c@example.org;Б-22\n;;Б-22"
        see("roster with unknown columns", staff, f"{people}roster/", {"text": "Перший;а1\nДругий;б2"})
        preview = see("roster preview", staff, f"{people}roster/", {"text": pasted})
        see("people", staff, f"{people}roster/", {"previewed": preview.context["previewed"]})
        see("personal links", staff, f"{people}links/")
        see("person", staff, f"{people}{self.student.pk}/")
        see("reset link", staff, f"{people}{self.student.pk}/reset-link/", {})
        member = self.course.memberships.get(user__email="b@example.org")
        see("welcome", self.stranger, f"/welcome/{member.pk}/{enrolment.welcome_code(member)}/")

    def _homework(self):
        see, staff, student_client = self.see, self.staff, self.student_client
        homework = self._set("Перше завдання", *HOMEWORK, attempt_penalty=10)
        url, items = homework.get_absolute_url(), list(Item.objects.filter(assignment=homework))
        see("waiting", student_client, first := items[0].get_absolute_url())
        generate_variants(homework.pk, self.student.pk)
        see("problem", student_client, first)
        for item in items:
            variant = Variant.objects.get(item=item, student=self.student)
            for _stage in "the degree of indeterminacy", "what it opens":
                student_client.post(item.get_absolute_url(), _answers(variant))
            see(f"answered {item.position}", student_client, item.get_absolute_url())
        see("query, refused", student_client, f"{first}query/", {"text": ""})
        student_client.post(f"{first}query/", {"text": "Чому не зараховано?"})
        see("student's set", student_client, url)
        see("student's course", student_client, self.home)
        see("student's home", student_client, "/")
        work = f"students/{self.student.pk}/"
        for page in "", "edit/", "extensions/", "plots/", "sheets/", "key/", work, f"problems/1/{work}":
            see(f"set {page}", staff, url + page)
        for page in "", "settings/", "copy/", "sets/new/", "grades/", "queries/":
            see(f"course {page}", staff, self.home + page)
        see("new set, refused", staff, f"{self.home}sets/new/", {"title": ""})
        see("new regrade", staff, f"{first}regrade/")
        regrade = regrading.begin(items[0], items[0].revision, "Перевірка", self.teacher)
        see("regrade", staff, f"{self.home}regrades/{regrade.pk}/")
        failures.record(Failure.Work.REGRADE, regrade.pk, "ZeroDivisionError", MOST_FAILURES)
        see("status", staff, f"{self.home}status/")
        Assignment.objects.filter(pk=homework.pk).update(deadline=timezone.now())
        see("closed problem", student_client, first)
        see("solution", student_client, f"{first}solution/")
        self._reopened(homework, items[1])

    def _reopened(self, homework, item):
        see, staff, student_client = self.see, self.staff, self.student_client
        url = homework.get_absolute_url()
        student_client.get(item.get_absolute_url())
        extension = {"who": f"student:{self.student.pk}", "deadline": f"{timezone.now().year + 1}-03-01T12:00"}
        see("extension after the answers", staff, f"{url}extensions/", extension)
        see("new numbers", student_client, item.get_absolute_url())
        see("earlier numbers", student_client, f"{item.get_absolute_url()}?round=1")
        see("set with new numbers", staff, url)
        source = item.revision.source.replace("EI: EI", "EI: 2*EI", 1)
        regrade = regrading.begin(item, store_revision("tests/stiffer", source), "Інша жорсткість", self.teacher)
        regrading.advance(regrade.pk)
        see("regrade that changes the problem", staff, regrade_url := f"{self.home}regrades/{regrade.pk}/")
        staff.post(regrade_url, {"apply": "", "keep_points": "on"})
        regrading.advance(regrade.pk)
        see("regrade applied", staff, regrade_url)
        see("corrected problem", student_client, item.get_absolute_url())

    def _exam(self):
        rules = {"kind": "exam", "minutes": 45, "feedback": "after_deadline"}
        exam = self._set("Іспит", "trusses-and-arches/warren-truss", **rules)
        self.see("exam", self.student_client, url := exam.get_absolute_url())
        self.see("exam under way", self.student_client, f"{url}start/", {})
        self.see(
            "exam problem",
            self.student_client,
            f"{url}problems/1/",
            _answers(Variant.objects.get(item__assignment=exam)),
        )
        shorter = {
            "title": exam.title,
            "release": "withheld",
            "minutes": 30,
            "deadline": f"{exam.deadline:%Y-%m-%dT%H:%M}",
        }
        self.see("shortening an exam", self.staff, f"{url}edit/", shorter)
        self.see("exam handed in", self.student_client, f"{url}hand-in/", {})

    def _bank(self):
        see, staff, bank = self.see, self.staff, f"{self.home}bank/"
        problem = f"{bank}{self.bank[HOMEWORK[0]].pk}/"
        see("bank", staff, f"{bank}?topic=temperature")
        see("bank problem", staff, problem)
        see("trial_run", staff, f"{problem}try/0/")
        see("import", staff, f"{bank}import/")
        see("new problem", staff, f"{bank}new/")
        see("editor", staff, f"{problem}copy/", {})

    def _errors(self):
        self.see("not found", self.student_client, "/nowhere/", status=404)
        self.see("forbidden", self.student_client, f"{self.home}settings/", status=403)
        self.see("stale form", self.client(enforce_csrf_checks=True), "/accounts/sign-in/", {}, status=403)
        wrong = {"username": "nobody@example.org", "password": "no"}
        for _try in range(10):
            self.stranger.post("/accounts/sign-in/", wrong)
        self.see("too often", self.stranger, "/accounts/sign-in/", wrong, status=429)
        with speaking(self.language):
            self.visits.append(Visit("fault", "/fault/", render_to_string("500.html"), {"500.html"}, self.stranger))


def _answers(variant):
    """In turn: right, of the wrong sign, unreadable, and blank."""
    typed = {}
    for number, (part, question) in enumerate(variant.grader_variant.problem.questions.items()):
        value = variant.references[part].value if part in variant.references else 0
        composed = {
            "Choice": "#1",
            "Diagram": json.dumps({"AB": [{"start": "1", "end": "2"}]}),
            "PrimarySystem": json.dumps([{"member": name, "at": 0, "force": "moment"} for name in ("AB", "BC")]),
            "Indeterminacy": f"{value:g}",
        }
        in_turn = f"{value:.6g}", f"{-value:.6g}", "1 2", ""
        typed[f"answer-{part}"] = composed.get(type(question.ask).__name__, in_turn[number % 4])
    return typed
