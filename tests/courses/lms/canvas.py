"""What Canvas does in its own way, after app/controllers/lti/ims in its source."""

from datetime import datetime

from tests.courses.lms.loopback import LEARNER, Lms

CONCLUDED = "This course has concluded. AGS requests will no longer be accepted for this course."
NO_STUDENT = "User not found in course or is not a student"


def _unprocessable(message):
    return 422, {"errors": {"type": "unprocessable_entity", "message": message}}, {}


class Canvas(Lms):
    """An assignment has a column whatever is picked, and picking again changes only what the link opens.

    A concluded course is answered with 422, or with 404 where the feature flag that `says_concluded` is off.
    """

    product = "canvas"

    def __init__(self, site):
        super().__init__(site)
        self.editing = None
        self.is_concluded = False
        self.says_concluded = True

    def save_link(self, item):
        assignment = self.editing
        self.editing = None
        if assignment is None:
            line_item = item.get("lineItem", {"label": item["title"], "scoreMaximum": 0})
            assignment = {"column": self.add_column(line_item | {"resourceLinkId": f"uuid-{self.made}"})["id"]}
        assignment["custom"] = item.get("custom", {})
        return assignment

    def is_outdated(self, number, score):
        kept = self.scores.get((number, score["userId"]))
        return kept is not None and _time(kept) > _time(score)

    def _lineitems(self, request, number=None, scores=None):
        if self.is_concluded and self.says_concluded:
            return _unprocessable(CONCLUDED)
        if self.is_concluded:
            return 404, {"errors": [{"message": "The specified resource does not exist."}]}, {}
        if scores and LEARNER not in self.members.get(request["json"]["userId"], {}).get("roles", []):
            return _unprocessable(NO_STUDENT)
        return super()._lineitems(request, number, scores)


def _time(score):
    return datetime.fromisoformat(score["timestamp"])
