"""What Moodle does in its own way. Each method names the part of Moodle's source that it follows."""

import csv
import io
import json
import time
from dataclasses import dataclass

from tests.courses.lms.loopback import LEARNER, Lms, seconds

MOST_POINTS = 100


@dataclass
class Grade:
    final: float | None = None
    modified: int | None = None
    is_overridden: bool = False


class Moodle(Lms):
    """An activity is a dictionary that can be launched. Set `editing` to one, and the next pick is saved into it."""

    product = "moodle"

    def __init__(self, site):
        super().__init__(site)
        self.editing = None
        self.grades = {}

    def save_link(self, item):
        """content_item_to_form, the form's validate_point, and lti_update_instance."""
        activity = self.editing or {}
        self.editing = None
        activity["title"] = item["title"]
        if "custom" in item:
            activity["custom"] = item["custom"]
        if "lineItem" not in item:
            self._delete_column(activity)
            return activity
        maximum = item["lineItem"]["scoreMaximum"]
        if maximum != int(maximum) or not 0 < maximum <= MOST_POINTS:
            return activity | {"error": "Invalid grade value. This must be an integer between 1 and 100"}
        if "column" not in activity:
            activity["column"] = self.add_column({"resourceLinkId": f"activity-{self.made}"})["id"]
        self.columns[self._number(activity)].update(item["lineItem"], label=item["title"])
        return activity

    def duplicate(self, activity):
        """A backup and restore without user data: the line item keeps its resource ID, and has no grades."""
        original = self.columns[self._number(activity)]
        changes = {"label": f"{original['label']} (copy)", "resourceLinkId": f"activity-{self.made}"}
        return activity | {"column": self.add_column(original | changes)["id"]}

    def unenrol(self, sub):
        """unenrol_user, which calls grade_user_unenrol."""
        del self.members[sub]
        self.grades = {cell: grade for cell, grade in self.grades.items() if cell[1] != sub}

    def reset_course(self, *, deletes_items=False):
        """reset_course_userdata: the students are unenrolled and the grades deleted. The course keeps its ID.

        If the grade items are deleted too, lti_update_grades gives each activity a new one, with no resource ID.
        """
        self.members = {sub: member for sub, member in self.members.items() if LEARNER not in member["roles"]}
        self.grades.clear()
        if not deletes_items:
            return
        of_activities = [column for column in self.columns.values() if "resourceLinkId" in column]
        self.columns.clear()
        for column in of_activities:
            made = self.add_column({name: column[name] for name in ("label", "scoreMaximum", "resourceLinkId")})
            for activity in self.picked:
                if activity.get("column") == column["id"]:
                    activity["column"] = made["id"]

    def edit_by_hand(self, label, sub, value):
        """grade_item::update_final_grade, which overrides only the grade of an activity."""
        number = self._labelled(label)
        self.grades[number, sub] = Grade(value, int(time.time()), "resourceLinkId" in self.columns[number])

    def gradebook(self):
        """Return the grades that the teacher sees, by the column's label and the student."""
        shown = {column["label"]: {} for column in self.columns.values()}
        assert len(shown) == len(self.columns), "two columns have one label"
        for (number, sub), grade in self.grades.items():
            if number in self.columns and grade.final is not None:
                shown[self.columns[number]["label"]][sub] = grade.final
        return shown

    def is_outdated(self, number, score):
        """The scores resource compares with the time at which the grade was last modified."""
        modified = self.grades.get((number, score["userId"]), Grade()).modified
        return modified is not None and modified >= seconds(score)

    def keep(self, number, score):
        """save_grade_item, and for an activity grade_item::update_raw_grade, which dates a grade by its arrival."""
        super().keep(number, score)
        column = self.columns[number]
        grade = self.grades.setdefault((number, score["userId"]), Grade())
        if grade.is_overridden:
            return
        final = None
        if "scoreGiven" in score and score["gradingProgress"] == "FullyGraded":
            final = round(score["scoreGiven"] * column["scoreMaximum"] / score["scoreMaximum"], 5)
        if "resourceLinkId" not in column:
            grade.modified = seconds(score)
        elif final is None:
            grade.modified = None
        elif final != grade.final:
            grade.modified = int(time.time())
        grade.final = final

    def _lineitems(self, request, number=None, scores=None):
        """The scores resource gives its reason in the status line, and `[]` as the body."""
        if scores and number in self.columns:
            score = request["json"]
            if LEARNER not in self.members.get(score["userId"], {}).get("roles", []):
                return (400, f"Incorrect score received{json.dumps(score)}"), "[]", {}
            if self.is_outdated(number, score):
                reason = f"Refusing score with an earlier timestamp for item {number} and user {score['userId']}"
                return (409, reason), "[]", {}
        return super()._lineitems(request, number, scores)

    def _number(self, activity):
        [number] = [number for number, column in self.columns.items() if column["id"] == activity["column"]]
        return number

    def _labelled(self, label):
        [number] = [number for number, column in self.columns.items() if column["label"] == label]
        return number

    def _delete_column(self, activity):
        if "column" in activity:
            del self.columns[self._number(activity)]
            del activity["column"]


def imported(data, key_title):
    """Return each student's share of each new grade item, as grade/import/csv reads a file.

    A new item is out of 100, and a row whose key names nobody stops the import.
    """
    shares = {}
    for row in csv.DictReader(io.StringIO(data.decode("utf-8-sig"))):
        if not row[key_title]:
            raise LookupError("User mapping error")
        grades = [value for title, value in row.items() if title not in ("Email address", "ID number", "Full name")]
        shares[row[key_title]] = [float(value) / MOST_POINTS if value else None for value in grades]
    return shares
