from courses.assignments.copying import copy_course
from courses.lms import keys, resource_ids
from courses.models import Assignment, CourseLink
from tests.courses.lms.browser import Browser, form_in
from tests.courses.lms.loopback import ASSISTANT, CLAIM, CLIENT, DEPLOYMENT
from tests.courses.sample import draft, published

DEEP = "https://purl.imsglobal.org/spec/lti-dl/claim/"


def test_the_picked_set_gets_a_column_and_its_link_opens_it(lms, link, browser):
    homework = published(link.course)
    practice = published(link.course, title="Drill", kind="practice")
    keys.rotate()
    browser.pick("teacher", homework.pk, practice.pk, "course")
    [reply] = lms.replies
    assert (reply["iss"], reply["aud"], reply[CLAIM + "deployment_id"]) == (CLIENT, lms.url, DEPLOYMENT)
    assert (reply[CLAIM + "version"], reply[DEEP + "data"]) == ("1.3.0", {"opaque": "ї"})
    assert {"nonce", "iat", "exp"} <= reply.keys()
    assert [(column["label"], column["scoreMaximum"]) for column in lms.columns.values()] == [("Week 1", 4)]
    lms.enrol("ann")
    for item, target in zip(lms.picked, (homework, practice, link.course), strict=True):
        assert (item["title"], item["window"]) == (target.title, {"targetName": "_blank"})
        assert Browser(lms).launch("ann", item).url.endswith(target.get_absolute_url())
    assert "lineItem" not in browser.pick("teacher", homework.pk, second_link="on")


def test_a_copied_link_follows_its_set_whatever_the_titles(platform, course, instructor, monkeypatch):
    # Loading the bank takes seconds, and these sets use none of it.
    monkeypatch.setattr("courses.problems.catalogue.current_bank", list)
    first = draft(course)
    second = draft(course, title="Week 2")
    resource = resource_ids.resource_id(first)
    between = copy_course(course, "Next", 365, instructor)
    copied = copy_course(between, "Later", 365, instructor)
    rebuilt = copy_course(course, "By hand", 0, instructor)
    rebuilt.assignments.update(copied_from=[])
    for new_course in copied, rebuilt:
        link = platform.links.create(course=new_course, deployment_id="1", context_id=new_course.title)
        wanted = new_course.assignments.get(title=first.title)
        other = new_course.assignments.get(title=second.title)
        if new_course is rebuilt:
            assert resource_ids.find_set(link, resource) == wanted
        Assignment.objects.filter(pk=wanted.pk).update(title="Renamed")
        Assignment.objects.filter(pk=other.pk).update(title=first.title)
        assert resource_ids.find_set(CourseLink.objects.get(pk=link.pk), resource) == wanted
    between.assignments.all().delete()
    first.delete()
    assert resource_ids.find_set(copied.lms_link, resource).title == "Renamed"


def test_what_cannot_be_picked(lms, link, browser, outsider):
    homework = draft(link.course)
    foreign = draft(outsider.memberships.get().course, title="Foreign")
    one = {"accept_types": ["ltiResourceLink"], "deep_link_return_url": f"{lms.url}/picked"}

    def asking(settings):
        kind = {CLAIM + "message_type": "LtiDeepLinkingRequest"}
        return browser.launch("teacher", claims=kind | {DEEP + "deep_linking_settings": settings})

    assert "does not take links" in asking(one | {"accept_types": ["file"]}).text
    assert "cannot be used" in asking(one | {"deep_link_return_url": "javascript:void(0)"}).text
    page = asking(one)
    assert 'type="radio" name="chosen"' in page.text
    assert "Foreign" not in page.text
    assert "valid choice" in browser.submit(page, chosen=foreign.pk).text
    assert "only one link" in browser.submit(page, chosen=[homework.pk, "course"]).text
    assert "Choose what the link" in browser.submit(page).text
    assert "Links added: 0" in browser.post(*form_in(browser.submit(page, cancel=""))).text
    assert DEEP + "data" not in lms.replies[0]


def test_only_an_instructor_picks(lms, link, browser):
    lms.enrol("ann")
    lms.enrol("tom", ASSISTANT)
    for sub in "ann", "tom":
        assert "Only an instructor" in browser.launch(sub, picks=True).text
