"""What a launch must prove, and the role and course that it gives."""

import time

import jwt
import pytest

from courses import tasks
from courses.lms import syncing
from courses.lms.vocabulary import role_among
from courses.models import Course, Launch, Membership, User
from tests.courses.lms.browser import Browser
from tests.courses.lms.loopback import ASSISTANT, CLAIM, CLIENT, INSTRUCTOR, LEARNER, TEST_USER, VOCABULARY, private_key
from tests.courses.sample import draft, published


def role_of(sub):
    return Membership.objects.get(user__identities__sub=sub, is_active=True).role


def signed_again(token, key="first", algorithm="RS256", **changes):
    claims = jwt.decode(token, options={"verify_signature": False}) | changes
    claims = {name: value for name, value in claims.items() if value is not None}
    secret = {"RS256": private_key(key), "HS256": "s" * 32, "none": None}[algorithm]
    return jwt.encode(claims, secret, algorithm, {"kid": jwt.get_unverified_header(token)["kid"]})


def test_an_instructor_creates_the_course_and_a_student_waits_until_then(lms, platform, browser):
    lms.enrol("ann")
    assert "has to open Epura from the LMS once" in browser.launch("ann").text
    assert not User.objects.exists()
    teacher = Browser(lms)
    choice = teacher.submit(teacher.launch("teacher"), separate="")
    assert 'value="Structural mechanics"' in choice.text
    page = teacher.submit(choice, create="", title="Mechanics", time_zone="Europe/Kyiv")
    course = Course.objects.get(title="Mechanics", is_joinable=False)
    assert page.url.endswith(course.get_absolute_url())
    page = browser.launch("ann")
    assert page.url.endswith(course.get_absolute_url())
    assert "Signed in as <strong>Ann</strong>" in page.text
    assert (role_of("teacher"), role_of("ann")) == ("instructor", "student")
    assert not User.objects.filter(can_create_courses=True).exists()


def test_an_instructor_links_only_a_course_of_their_own(platform, browser, course, instructor, outsider):
    choice = browser.submit(browser.launch("teacher"), username=instructor.email, password="correct horse")
    assert "Other course" not in choice.text
    browser.submit(choice, link="", course=outsider.memberships.get().course_id)
    assert not platform.links.exists()
    browser.submit(choice, link="", course=course.pk)
    assert platform.links.get().course == course


@pytest.mark.parametrize(
    ("names", "role"),
    [
        ([LEARNER, f"{VOCABULARY}institution/person#Instructor"], "student"),
        ([f"{VOCABULARY}membership/Learner#NonCreditLearner"], "student"),
        ([INSTRUCTOR, ASSISTANT], "assistant"),
        ([LEARNER, INSTRUCTOR], "instructor"),
        ([ASSISTANT], "assistant"),
        ([LEARNER, ASSISTANT], "student"),
        ([LEARNER, INSTRUCTOR, ASSISTANT], "assistant"),
        ([f"{VOCABULARY}membership/Instructor#Grader"], "assistant"),
        ([INSTRUCTOR, f"{VOCABULARY}membership/Instructor#Grader"], "assistant"),
        ([INSTRUCTOR, f"{VOCABULARY}membership/Instructor#TeachingAssistantSection"], "assistant"),
        ([INSTRUCTOR, f"{VOCABULARY}membership/Instructor#Unheard"], "assistant"),
        ([f"{VOCABULARY}membership/Instructor#Lecturer"], "instructor"),
        ([INSTRUCTOR, ASSISTANT, f"{VOCABULARY}membership/Instructor#PrimaryInstructor"], "instructor"),
        ([LEARNER, TEST_USER], ""),
        (["Instructor"], "instructor"),
        (["Learner"], "student"),
        ([f"{VOCABULARY}institution/person#Instructor", f"{VOCABULARY}system/person#Administrator"], ""),
        ([f"{VOCABULARY}institution/person#Learner", f"{VOCABULARY}membership#Mentor"], ""),
        (["https://other.example.org/membership#Instructor", 7, None], ""),
    ],
)
def test_only_context_roles_count(names, role):
    assert role_among(names) == role


def test_a_change_of_role_in_the_lms_is_carried_over(lms, link, browser):
    for roles, role in ([INSTRUCTOR, ASSISTANT], "assistant"), ([INSTRUCTOR], "instructor"):
        lms.enrol("tom", *roles)
        browser.launch("tom")
        assert role_of("tom") == role, roles
    # Only once the roster, which the first launch has read, says so too.
    lms.enrol("tom", LEARNER)
    assert "try again in a minute" in browser.launch("tom").text
    browser.launch("tom")
    assert role_of("tom") == "student"
    lms.enrol("teacher", LEARNER)
    syncing.ask_for_roster(link)
    browser.launch("teacher")
    assert role_of("teacher") == "instructor"


def test_an_assistant_by_hand_is_never_raised_and_a_removal_stays(lms, link, browser):
    def launched_as(role):
        lms.enrol("tom", role)
        syncing.ask_for_roster(link)
        return browser.launch("tom")

    launched_as(INSTRUCTOR)
    membership = Membership.objects.filter(user__identities__sub="tom")
    membership.update(role="assistant")
    for name, role in (LEARNER, "student"), (INSTRUCTOR, "assistant"):
        launched_as(name)
        assert role_of("tom") == role
    membership.update(role="instructor", is_active=False)
    assert all("You were removed" in launched_as(name).text for name in (LEARNER, INSTRUCTOR))
    assert membership.get().role == "instructor"


@pytest.mark.parametrize("roles", [[], [""], [f"{VOCABULARY}unknown/unknown#Helper"]])
def test_a_launch_with_no_role_or_an_unknown_one_lands_on_a_harmless_page(lms, link, browser, roles):
    """These and the launch with no context are among the valid ones of the certification guide."""
    lms.enrol("guest")
    for sub in "guest", "teacher":
        page = browser.launch(sub, claims={CLAIM + "roles": roles})
        assert (page.status_code, browser.is_signed_in) == (200, False)
        assert "not a student, an assistant or an instructor" in page.text
    assert [member.role for member in link.course.memberships.filter(is_active=True)] == ["instructor"]
    assert User.objects.count() == 1


def test_a_launch_with_no_context_leads_to_the_courses_of_someone_who_is_known(lms, link, browser):
    def launched(sub, **options):
        url, fields = browser.begin(sub, **options)
        token = signed_again(fields["id_token"], **{CLAIM + "context": None})
        return browser.hand_over(url, fields | {"id_token": token})

    lms.enrol("ann")
    for page in launched("ann"), launched("teacher", picks=True):
        assert (page.status_code, browser.is_signed_in) == (200, False)
        assert "from inside a course" in page.text
    page = launched("teacher")
    assert "Signed in as <strong>The Instructor</strong>" in page.text
    assert link.course.get_absolute_url() in page.text
    assert (User.objects.count(), link.platform.links.count()) == (1, 1)


def test_a_student_whom_the_instructor_removed_stays_out(lms, link, browser):
    lms.enrol("ann")
    browser.launch("ann")
    Membership.objects.filter(role="student").update(is_active=False)
    assert "You were removed" in browser.launch("ann").text
    assert not link.course.students().exists()


def test_a_link_opens_its_set_only_if_that_is_published_in_this_course(lms, link, browser, outsider):
    lms.enrol("ann")
    homework = published(link.course)
    other = outsider.memberships.get().course

    def opened(assignment):
        return browser.launch("ann", {"custom": {"epura_set": f"epura-set-{assignment.pk}"}})

    assert opened(homework).url.endswith(homework.get_absolute_url())
    assert User.objects.get(identities__sub="ann").variants.count() == 1
    assert opened(draft(other, title="Week 1")).url.endswith(homework.get_absolute_url())
    for hidden in draft(link.course, title="Draft"), draft(other, title="Secret"):
        page = opened(hidden)
        assert page.url.endswith(link.course.get_absolute_url())
        assert "has not been published" in page.text
        assert hidden.title not in page.text


def test_a_bad_token_signs_nobody_in(lms, link, browser):
    lms.enrol("ann")
    now = int(time.time())
    cases = [
        ({"key": "a forger's"}, "signature of the registered LMS"),
        ({"algorithm": "none"}, "signature of the registered LMS"),
        ({"algorithm": "HS256"}, "signature of the registered LMS"),
        ({"iss": "https://other.example.org"}, "another platform ID"),
        ({"iat": now - 900, "exp": now - 600}, "has expired"),
        ({"iat": now + 600, "exp": now + 900}, "has expired"),
        ({"exp": None}, "incomplete"),
        ({"aud": "another-tool", "azp": None}, "meant for another tool"),
        ({"aud": [CLIENT, "another-tool"]}, "meant for another tool"),
        ({"azp": "another-tool"}, "meant for another tool"),
        ({"nonce": "another"}, "used already"),
        ({"sub": None}, "who you are"),
        ({"sub": "ann\0"}, "incomplete"),
        ({CLAIM + "deployment_id": "another"}, "deployment ID"),
        ({CLAIM + "version": "1.1"}, "incomplete"),
        ({CLAIM + "message_type": "LtiSubmissionReviewRequest"}, "incomplete"),
        ({CLAIM + "resource_link": None}, "incomplete"),
        ({CLAIM + "target_link_uri": None}, "incomplete"),
        ({CLAIM + "roles": None}, "incomplete"),
    ]
    url, fields = browser.begin("ann")
    for changes, cause in cases:
        page = browser.hand_over(url, fields | {"id_token": signed_again(fields["id_token"], **changes)})
        assert page.status_code == {"incomplete": 400, "meant for another tool": 401}.get(cause, 403), changes
        assert cause in page.text, changes
    for broken in {"id_token": "a.b.c"}, {"id_token": "ї"}, {"state": "\0"}, {"state": ""}:
        assert browser.hand_over(url, fields | broken).status_code == 403
    assert not browser.is_signed_in
    assert not link.course.students().exists()
    # Signing again was not what they were refused for.
    browser.hand_over(url, fields | {"id_token": signed_again(fields["id_token"], aud=[CLIENT])})
    assert browser.is_signed_in


def test_a_launch_cannot_be_replayed(lms, link, browser):
    url, fields = browser.begin("teacher")
    ticket = Browser(lms).post(url, fields, allow_redirects=False).next.url
    assert "used already" in browser.hand_over(url, fields).text
    thief = Browser(lms)
    _url, thief_fields = thief.begin("teacher")
    assert "used already" in thief.hand_over(url, thief_fields | {"id_token": fields["id_token"]}).text
    assert not thief.is_signed_in
    cookies = browser.cookies.copy()
    assert browser.get(ticket).ok
    thief.cookies = cookies
    assert "used already" in thief.get(ticket).text


def test_a_launch_belongs_to_the_browser_that_began_it(lms, link, browser):
    url, fields = browser.begin("teacher")
    other = Browser(lms)
    assert "began in another browser" in other.hand_over(url, fields).text
    assert not other.is_signed_in
    # Nor can whoever began it pick up what the other browser handed over.
    assert browser.get(url.replace("launch/", f"enter/{Launch.objects.last().nonce}/")).status_code == 403
    assert not browser.is_signed_in


def test_two_tabs_launch_side_by_side(link, browser):
    first = browser.begin("teacher")
    second = browser.begin("teacher")
    assert [browser.hand_over(*form).status_code for form in (first, second)] == [200, 200]


def test_a_launch_that_was_left_unfinished_expires(link, browser, time_machine):
    form = browser.begin("teacher")
    url, used = browser.begin("teacher")
    used["id_token"] = signed_again(used["id_token"], exp=int(time.time()) + 7200)
    assert browser.hand_over(url, used).ok
    time_machine.move_to(time.time() + 29 * 60)
    tasks.sweep()
    assert "used already" in browser.hand_over(url, used).text
    time_machine.shift(31 * 60)
    tasks.sweep()
    assert "too old" in browser.hand_over(*form).text
    assert "too old" in browser.hand_over(url, used).text
    assert not Launch.objects.exists()


def test_signing_out_is_not_undone_by_going_back(platform, browser):
    choice = browser.submit(browser.launch("teacher"), separate="")
    browser.cookies.pop("sessionid")
    assert browser.get(choice.url).status_code == 403
    assert not browser.is_signed_in


def test_a_new_key_of_the_platform_is_fetched_and_an_old_one_is_not(lms, link, browser):
    browser.launch("teacher")
    assert len(lms.asked("/keys")) == 1
    lms.key_name = "a forger's"
    assert browser.launch("teacher").ok
    assert len(lms.asked("/keys")) == 2


def test_a_key_replaced_under_its_id_is_fetched_but_not_for_every_forgery(lms, link, browser):
    url, fields = browser.begin("teacher")
    [old] = lms.usual_answer("/keys", {})[1]["keys"]
    new = jwt.algorithms.RSAAlgorithm.to_jwk(private_key("a forger's").public_key(), as_dict=True)
    lms.before = lambda path, request: path == "/keys" and (200, {"keys": [new | {"kid": old["kid"]}]}, {})
    assert browser.hand_over(url, fields | {"id_token": signed_again(fields["id_token"], "a forger's")}).ok
    assert [browser.launch("teacher").status_code for _time in range(2)] == [403, 403]
    assert len(lms.asked("/keys")) == 3
    lms.before = lambda path, request: None
    lms.key_name = "a forger's"
    assert browser.launch("teacher").ok


def test_a_login_stores_nothing(platform, client, django_assert_num_queries):
    with django_assert_num_queries(1):
        assert client.post("/lti/login/", {"iss": platform.issuer, "login_hint": "ann"}).status_code == 302
    assert not Launch.objects.exists()


def test_a_platform_that_is_unknown_or_off_is_refused(lms, platform, browser):
    assert "not registered" in browser.get(lms.login_url("teacher").replace(CLIENT, "other")).text
    form = browser.begin("teacher")
    platform.is_active = False
    platform.save()
    assert browser.hand_over(*form).status_code == 403
    assert "switched off" in browser.get(lms.login_url("teacher")).text


def test_with_tls_no_other_host_can_set_the_cookie(platform, client, settings):
    settings.SITE_URL = "https://epura.example.org"
    platform.authorization_url = "https://lms.invalid/auth?tenant=1"
    platform.save()
    response = client.post("/lti/login/", {"iss": platform.issuer, "login_hint": "ann"})
    [(name, cookie)] = response.cookies.items()
    assert (name[:7], cookie["secure"], cookie["httponly"], cookie["path"]) == ("__Host-", True, True, "/")
    assert response.url.startswith("https://lms.invalid/auth?tenant=1&")
    assert "redirect_uri=https%3A%2F%2Fepura.example.org%2Flti%2Flaunch%2F&" in response.url
