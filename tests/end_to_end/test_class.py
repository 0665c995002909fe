"""`epura demo` serves a class of real browsers, all open at once, through homework and an exam.

EPURA_TEST_CLASS sets the size of the class.
"""

import csv
import os
import re

from playwright.sync_api import expect

from tests.end_to_end.processes import site, wait_for, with_ulimit
from tests.end_to_end.test_authoring import open_course

CLASS_SIZE = int(os.environ.get("EPURA_TEST_CLASS", 24))
HOMEWORK = "The force method"
FRAME = "Corner frame by a primary system of your choice"
EXAM = "Midterm"
BEAM = "Diagrams for a beam with a part load and a couple"
# Every student's variants are made while the class signs up.
PATIENCE_MS = 60_000 + 5000 * CLASS_SIZE


class Student:
    """Students differ in what they get wrong, by the remainder of their number."""

    def __init__(self, number, page):
        self.name = f"Student {number:03}"
        self.email = f"class{number}@example.org"
        self.fails_homework = number % 3 == 0
        self.slips_in_homework = number % 3 != 2
        self.right_in_exam = (2, 1, 0, 2)[number % 4]
        self.forgets_to_submit = number % 4 == 3
        self.page = page
        page.set_default_timeout(PATIENCE_MS)

    def join(self, link):
        self.page.goto(link)
        self.page.get_by_label("Full name").fill(self.name)
        self.page.get_by_label("E-mail address").fill(self.email)
        self.page.get_by_label("Password").fill("a long pass phrase")
        self.page.get_by_role("button", name="Create my account").click()

    def follow(self, name):
        self.page.get_by_role("link", name=name).first.click()

    def press(self, name):
        self.page.get_by_role("button", name=name).click()

    def sees(self, text):
        expect(self.page.get_by_text(text).first).to_be_visible(timeout=PATIENCE_MS)

    def givens(self):
        self.sees("Your answers")
        self.page.wait_for_load_state()
        return [float(text) for text in re.findall(r"= ([\d.]+)", self.page.locator(".givens").inner_text())]

    def submit_frames_reaction(self, factor):
        height, span, load = self.givens()[:3]
        # By slope-deflection.
        reaction = load * span / 2 - load * span**2 / (2 * (4 * span + 3 * height))
        self.page.get_by_role("textbox", name="vertical reaction").fill(f"{factor * reaction:.4g}")
        self.press("Submit answers")

    def type_beams_reactions(self):
        a, b, c, load, couple = self.givens()
        # By the moments about A, and the vertical forces.
        right = (load * a**2 / 2 + couple) / (a + b + c)
        typed = [load * a - right, right][: self.right_in_exam]
        typed += [1234, 4321][len(typed) :]
        for index, value in enumerate(typed):
            self.page.locator(".parts > li").nth(index).get_by_role("textbox").fill(f"{value:.4g}")


def publish_exam(page):
    page.get_by_role("link", name="New problem set").click()
    page.get_by_label("Title").fill(EXAM)
    page.get_by_label("Kind").select_option("Timed exam")
    page.get_by_label("Time allowed").fill("300")
    page.get_by_label("Deadline", exact=True).fill("2099-03-01T12:00")
    page.get_by_label("Show marks").select_option("After the deadline")
    page.locator("details", has=page.get_by_label(BEAM)).last.locator("summary").click()
    page.get_by_label(BEAM).check()
    page.get_by_role("button", name="Save as a draft").click()
    page.get_by_role("button", name="Publish").click()
    expect(page.get_by_text("Published.")).to_be_visible()


def do_homework(students):
    for student in students:
        student.follow(HOMEWORK)
        student.follow(FRAME)
    slipping = [student for student in students if student.slips_in_homework]
    for student in slipping:
        student.submit_frames_reaction(factor=17)
    for student in slipping:
        student.sees("Wrong.")
    passing = [student for student in students if not student.fails_homework]
    for student in passing:
        student.submit_frames_reaction(factor=1)
    for student in passing:
        student.sees("Correct.")


def sit_exam(students, exam_url):
    for student in students:
        student.page.goto(exam_url)
    for student in students:
        student.press("Start the exam")
    for student in students:
        student.type_beams_reactions()
        if not student.forgets_to_submit:
            student.press("Submit answers")
    for student in students:
        student.sees("Draft saved." if student.forgets_to_submit else "You will see its mark later")
        expect(student.page.locator(".verdict.correct, .verdict.wrong")).to_have_count(0)
    for student in students:
        student.follow("Back to the problem set")
        student.page.get_by_text("Finish early").click()
        student.press("Hand in the exam")
    for student in students:
        student.sees("Your exam has ended")


def exported_marks(page, course_url):
    """Return each student's points for the homework and the exam, by e-mail address."""
    text = page.request.get(f"{course_url}grades/plain.csv").body().decode("utf-8-sig")
    marks = {}
    for row in csv.DictReader(text.splitlines()):
        points = {title.partition(" [")[0]: value for title, value in row.items()}
        if row["E-mail address"].startswith("class"):
            marks[row["E-mail address"]] = float(points[HOMEWORK] or 0), float(points[EXAM] or 0)
    return marks


def test_a_class_does_homework_and_sits_an_exam(new_page, tmp_path):
    with site("demo", tmp_path, command=with_ulimit("-S -n 256")) as server:
        instructor = new_page()
        open_course(instructor, server, "instructor@example.org")
        link = instructor.get_by_label("Link for students to join").input_value()
        course_url = instructor.url
        students = [Student(number, new_page()) for number in range(CLASS_SIZE)]
        for student in students:
            student.join(link)
        do_homework(students)

        publish_exam(instructor)
        sit_exam(students, instructor.url)

        # Each reaction is worth one point.
        expected = {student.email: (0 if student.fails_homework else 1, student.right_in_exam) for student in students}
        wait_for(lambda: exported_marks(instructor, course_url) == expected, "the marks in the export")
        instructor.reload()
        for student in students:
            expect(instructor.get_by_role("row", name=student.name)).to_contain_text(f"{student.right_in_exam} of 8")
    assert "Traceback" not in server.output
    assert "WARNING" not in server.output
