"""A small site with rows of every model, made by the real operations. Each score is computed beside the work."""

from datetime import timedelta

from django.contrib.auth.hashers import PBKDF2PasswordHasher
from django.db import transaction
from django.utils import timezone

from courses.assignments import exams
from courses.assignments.publishing import publish, save_assignment
from courses.deadlines import schedule_of
from courses.grading import extensions, overrides, regrading
from courses.jobs import failures
from courses.lms import columns, deliveries, keys, participants
from courses.lms.messages import Person
from courses.lms.vocabulary import WRITE_SCORES
from courses.models import Assignment, Course, Extension, Failure, Override, Platform, Role, User
from courses.models.failures import MOST_FAILURES
from courses.people import enrolment
from courses.problems import authoring, checks
from courses.problems.bank import store_revision
from courses.submissions import drafts, submit
from tests.courses.sample import CANTILEVER, published, right_answers

PASSWORD = "only for this fixture"
HOUR = timedelta(hours=1)
DAY = timedelta(days=1)
# The points for the moment and for the deflection.
M = 1
V = 3


def build(clock):
    """Returns what a test needs to open the site, and what it must find. `clock.shift` lets time pass."""
    password = PBKDF2PasswordHasher().encode(PASSWORD, "aSaltForThisFixtureAlone")
    teacher = _person("teacher", "The Instructor", password, can_create_courses=True)
    course = Course(title="Будівельна механіка", time_zone="Europe/Kyiv")
    enrolment.create_course(course, teacher)
    enrolment.invite(course, Role.ASSISTANT)
    # The sweep deletes one that has expired.
    course.invitations.update(expires_at=timezone.now() + 36_500 * DAY)
    students = [_person("ann", "Ann O’Neil", password), _person("bohdan", "Богдан Ґудзь", password)]
    for student in students:
        enrolment.join(course, student)
    enrolment.set_group(course, [students[0].pk], "B-21")
    stories = [story(course, teacher, *students, clock) for story in (_homework, _regraded, _exam, _own_problem)]
    _linked_to_an_lms(course, students[0], stories[0][0])
    return {
        "password": PASSWORD,
        "instructor": teacher.email,
        "course": course.get_absolute_url(),
        "students": {student.email: student.pk for student in students},
        "sets": [_described(assignment, students, scores) for assignment, scores in stories],
    }


def _person(login, name, password, **fields):
    user = User.objects.create_user(f"{login}@example.org", name, None, **fields)
    user.password = password
    user.save()
    return user


def _linked_to_an_lms(course, student, assignment):
    """It is switched off, so that a restored site sends nothing anywhere."""
    lms = "https://lms.invalid"
    urls = {f"{name}_url": f"{lms}/{name}" for name in ("authorization", "token", "keys")}
    platform = Platform.objects.create(name="LMS", issuer=lms, client_id="epura", is_active=False, **urls)
    link = platform.links.create(course=course, deployment_id="1", context_id="7", scopes=[WRITE_SCORES])
    identity = platform.identities.create(sub="ann", user=student)
    participants.record(link, identity, Person("ann", Role.STUDENT, student.name), None)
    columns.assign(link, assignment, f"{lms}/lineitems/1")
    deliveries.compare_with_gradebook(link)
    link.columns.get().leftovers.create(participant=link.participants.get(), stamp=timezone.now())
    # It signs for no site but this fixture.
    keys.get_or_create_current()


def _described(assignment, students, scores):
    return {
        "title": assignment.title,
        "problem": assignment.items.get().get_absolute_url(),
        "points": M + V,
        "scores": {student.email: score for student, score in zip(students, scores, strict=True)},
        "answers": {student.email: right_answers(_variant(assignment, student)) for student in students},
    }


def _variant(assignment, student):
    return student.variants.get(item__assignment=assignment)


def _answer(operation, assignment, student, **factors):
    """Each part is the closed form times its factor."""
    variant = _variant(assignment, student)
    typed = {part: f"{factor * right_answers(variant)[part]:.6g}" for part, factor in factors.items()}
    operation(variant, typed, timezone.now())
    return variant


def _homework(course, teacher, ann, bohdan, clock):
    homework = published(course, title="Homework", attempt_penalty=10)
    _answer(submit.submit, homework, ann, M=1, v=77)
    _answer(submit.submit, homework, ann, M=1, v=1)
    extension = Extension(assignment=homework, student=bohdan, deadline=homework.deadline + DAY, author=teacher)
    extensions.add_extension(extension)
    clock.shift(DAY + HOUR)
    variant = _answer(submit.submit, homework, bohdan, M=1, v=77)
    variant.messages.create(author=bohdan, is_reply=False, text='Чому "ні"?\nI used \\frac{Pl^3}{3EI} 🙂')
    variant.messages.create(author=teacher, is_reply=True, text="Half for the method.")
    overrides.add_override(Override(variant=variant, part="v", credit=0.5, reason="The method", author=teacher))
    return homework, (M + 0.9 * V, M + 0.5 * V)


def _regraded(course, teacher, ann, bohdan, clock):
    faulty = published(course, CANTILEVER.replace("Fy: -P", "Fy: P"), title="Regraded")
    _answer(submit.submit, faulty, ann, M=1, v=1)
    _answer(submit.submit, faulty, bohdan, M=77, v=1)
    clock.shift(2 * DAY)
    corrected = store_revision("tests/cantilever", CANTILEVER)
    regrading.apply(regrading.begin(faulty.items.get(), corrected, "The load pointed up", teacher), teacher)
    return faulty, (M + V, V)


def _exam(course, teacher, ann, bohdan, clock):
    exam = published(course, title="Exam", kind="exam", minutes=60, feedback="after_deadline")
    for student in ann, bohdan:
        exams.start(schedule_of(exam, student.pk), student.pk, timezone.now())
    _answer(submit.submit, exam, ann, M=77, v=1)
    exams.hand_in(schedule_of(exam, ann.pk), ann.pk, timezone.now())
    _answer(drafts.autosave, exam, bohdan, M=1)
    clock.shift(2 * DAY)
    exams.collect(exam, bohdan.pk)
    return exam, (V, M)


def _own_problem(course, teacher, ann, bohdan, clock):
    """It stays open for a century, and the first student's deflection is left for a test to answer."""
    member = course.memberships.get(user=teacher)
    revision = authoring.save(authoring.new_draft(member, CANTILEVER.replace("Cantilever", "Our cantilever")))
    checks.report_for(revision, course)
    authoring.draft_of_edit(member, revision)
    still_open = Assignment(course=course, title="Still open", deadline=timezone.now() + 36_500 * DAY)
    save_assignment(still_open, [revision])
    publish(still_open)
    for student in ann, bohdan:
        _answer(submit.submit, still_open, student, M=1)
    # Marking waits for the commit, and by then this one is stopped after too many failures.
    with transaction.atomic():
        failing = _answer(submit.submit, still_open, bohdan, M=1, v=1).submissions.last()
        failures.record(Failure.Work.MARKING, failing.pk, "ZeroDivisionError: division by zero", MOST_FAILURES)
    return still_open, (M, M)
