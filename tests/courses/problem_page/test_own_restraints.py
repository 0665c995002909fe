"""A student's own added restraints are treated as an own primary system is."""

import json

from courses.problem_page.key import answer_key
from courses.submissions.history import History
from tests.courses.sample import earned, published, send
from tests.grader.files import PROBLEMS

FRAME = (PROBLEMS / "warm-girder.yaml").read_text(encoding="utf-8").partition("questions:")[0]
PROBLEM = FRAME + "questions:\n  dm: {ask: displacement_method, student_chooses: true, points: 7}\n"
CLAMP = {"node": "B", "along": "rz"}
LINK = {"node": "C", "along": "x"}
CLAMP_FIRST = json.dumps([CLAMP, LINK])
LINK_FIRST = json.dumps([LINK, CLAMP])
# 4EI/4 + 3·2EI/6, with EI = 12000.
TURNING_STIFFNESS = "24000"


def test_a_choice_is_checked_at_once_and_sets_the_units(course, student, as_student):
    url = published(course, PROBLEM).items.get().get_absolute_url()

    def preview(text):
        return as_student.get(url + "reading/", {"part": "dm.unknowns", "text": text})

    assert "Z₁" not in as_student.get(url).text.partition("dm.r11")[0]
    too_few = preview(json.dumps([CLAMP])).text
    assert "can still sway" in too_few
    assert "A movement that is still free" in too_few
    units = json.loads(preview(LINK_FIRST).context["preview"].units)
    assert (units["dm.Z1"], units["dm.Z2"]) == ("m", "rad")


def test_the_same_number_is_a_new_answer_under_a_new_choice_which_credit_then_fixes(course, student, as_student):
    variant = published(course, PROBLEM).items.get().variants.get()
    send(as_student, variant, **{"dm.unknowns": json.dumps([CLAMP]), "dm.r11": TURNING_STIFFNESS})
    assert not History(variant).parts["dm.r11"].attempts
    send(as_student, variant, **{"dm.unknowns": LINK_FIRST, "dm.r12": "-4500"})
    send(as_student, variant, **{"dm.unknowns": CLAMP_FIRST, "dm.r12": "-4500", "dm.r11": TURNING_STIFFNESS})
    history = History(variant)
    assert len(history.parts["dm.r12"].attempts) == 2
    assert history.settled == {"dm.unknowns": CLAMP_FIRST}
    earned_so_far = earned(variant)
    assert earned_so_far > 0
    send(as_student, variant, **{"dm.unknowns": LINK_FIRST, "dm.r22": TURNING_STIFFNESS})
    assert earned(variant) == earned_so_far


def test_the_choice_does_not_wait_for_the_degree_of_indeterminacy(course, student, as_student):
    variant = published(course, PROBLEM + "  n: {ask: indeterminacy}\n").items.get().variants.get()
    assert History(variant).withheld == []


def test_the_key_is_for_the_students_own_choice(course, student):
    variant = published(course, PROBLEM).items.get().variants.get().grader_variant
    answers = [answer for _words, answer in answer_key(variant, variant.answers, {"dm.unknowns": LINK_FIRST}).values]
    assert answers[0].startswith("Z₁, the horizontal displacement of node C")
    assert "".join(answers[3].split()).startswith(TURNING_STIFFNESS)
