"""A course that was copied in the LMS has its columns already, and AGS 3.2.15 forbids making them again."""

import pytest

from courses import tasks
from courses.lms import columns, syncing
from tests.courses.lms.answering import answer
from tests.courses.sample import draft, published

pytestmark = pytest.mark.usefixtures("two_students")
OF_A_DELETED_SET = {"resourceId": "epura-set-9999"}
OF_AN_ACTIVITY = {"resourceLinkId": "link-9"}


@pytest.fixture
def homework(link):
    homework = published(link.course)
    answer("ann", homework, M=1)
    return homework


@pytest.mark.parametrize("copied", [OF_A_DELETED_SET, OF_AN_ACTIVITY])
def test_a_column_with_the_title_of_the_set_is_used(lms, homework, copied):
    lms.add_column(copied | {"label": "Week 1"})
    tasks.sweep()
    assert (len(lms.columns), lms.score_of("ann")) == (1, (1, 4))


def test_a_launch_that_names_no_set_leaves_the_column_to_its_resource_id(lms, homework, browser):
    column = lms.add_column(OF_AN_ACTIVITY | {"label": "Beams", "resourceId": f"epura-set-{homework.pk}"})
    for _time in range(2):
        browser.launch("bob", {"column": column["id"]})
        tasks.sweep()
        assert (len(lms.columns), lms.score_of("ann", "Beams")) == (1, (1, 4))


def test_an_activity_opened_before_its_set_was_rebuilt_keeps_its_column(lms, link, browser, outsider):
    described = columns.line_item_for(draft(outsider.memberships.get().course))
    browser.launch("teacher", lms.save_link({"custom": {"epura_set": described["resourceId"]}, "lineItem": described}))
    syncing.ask_for_roster(link)
    answer("ann", published(link.course), M=1)
    tasks.sweep()
    assert (len(lms.columns), lms.score_of("ann")) == (1, (1, 4))


def test_one_with_another_title_waits_for_its_first_launch(lms, homework, browser):
    column = lms.add_column(OF_AN_ACTIVITY | {"label": "Beams"})
    tasks.sweep()
    assert (len(lms.columns), lms.scores) == (1, {})
    browser.launch("bob", {"custom": {"epura_set": f"epura-set-{homework.pk}"}, "column": column["id"]})
    assert (len(lms.columns), lms.score_of("ann", "Beams")) == (1, (1, 4))


@pytest.mark.parametrize(("is_the_sets", "labels"), [(True, ["Beams"]), (False, ["Beams", "Week 1"])])
def test_or_for_the_word_of_the_instructor(lms, link, homework, as_instructor, is_the_sets, labels):
    lms.add_column(OF_A_DELETED_SET | {"label": "Beams"})
    tasks.sweep()
    address = f"/courses/{link.course_id}/lms/"
    assert "Unmatched columns" in as_instructor.get(address).text
    field = f"column-{link.columns.get().pk}"
    assert "Choose again" in as_instructor.post(address, {"action": "match", field: 9999}, follow=True).text
    page = as_instructor.post(address, {"action": "match", field: homework.pk if is_the_sets else "none"}, follow=True)
    assert "Unmatched columns" not in page.text
    assert [column["label"] for column in lms.columns.values()] == labels
    assert lms.score_of("ann", labels[-1]) == (1, 4)
