"""Forms for extensions, overrides, queries and regrades."""

from collections.abc import Iterable
from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _

from courses.forms.choices import set_choices
from courses.forms.times import InstantField
from courses.infra.formatting import instant, points
from courses.models import Assignment, Extension, Override, Revision, Submission, User
from courses.submissions.history import History


class ExtensionForm(forms.ModelForm[Extension]):
    """A new extension for a student or a group. The value of `who` is "student:<user ID>" or "group:<name>"."""

    who = forms.ChoiceField(label=_("For"))
    field_order = ["who"]

    class Meta:
        model = Extension
        fields = ["deadline", "extra_minutes", "reason"]
        field_classes = {"deadline": InstantField}
        help_texts = {"reason": _("Only the staff see it.")}

    def __init__(self, *args: Any, assignment: Assignment, author: User, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.instance.assignment = assignment
        self.instance.author = author
        course = assignment.course
        groups = [(f"group:{group}", group) for group in course.groups()]
        students = [
            (f"student:{student.user_id}", f"{student.name} {student.user.email}") for student in course.students()
        ]
        set_choices(self, "who", [("", ""), (_("Groups"), groups), (_("Students"), students)])
        self.fields["deadline"].help_text = _("In the course's time zone, {zone}.").format(zone=course.time_zone)
        if not assignment.is_exam:
            del self.fields["extra_minutes"]

    def clean(self) -> dict[str, Any]:
        data = self.cleaned_data
        extension = self.instance
        kind, _colon, id_or_name = data.get("who", "").partition(":")
        if kind == "student":
            extension.student_id = int(id_or_name)
            extension.group = ""
        else:
            extension.student_id = None
            extension.group = id_or_name

        class_deadline = extension.assignment.deadline
        if data.get("deadline") and (class_deadline is None or data["deadline"] <= class_deadline):
            self.add_error("deadline", _("An extension must end after the set's own deadline."))
        elif not self.errors and not data.get("deadline") and not data.get("extra_minutes"):
            self.add_error("deadline", _("Give a new deadline or extra time."))

        # A field that is left empty keeps its value from their previous extension.
        previous = extension.assignment.extensions.filter(student=extension.student_id, group=extension.group).last()
        if previous and not self.errors:
            for field in ("deadline", "extra_minutes"):
                if field in data and data[field] is None:
                    data[field] = getattr(previous, field)
        return data


class OverrideForm(forms.Form):
    """The points that the staff give for one part of a student's work, in place of its mark."""

    part = forms.ChoiceField(label=_("Part"))
    points = forms.CharField(
        label=_("Points"), required=False, max_length=20, help_text=_("Leave it empty to withdraw an override.")
    )
    submission = forms.ChoiceField(
        label=_("For the work received"), required=False, help_text=_("Late rules go by this time, as for any mark.")
    )
    reason = forms.CharField(label=_("Reason"), max_length=500, help_text=_("The student sees it."))

    def __init__(self, *args: Any, history: History, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self._history = history
        self._questions = history.variant.grader_variant.problem.questions
        set_choices(self, "part", self._part_choices())
        set_choices(self, "submission", self._submission_choices())

    def _part_choices(self) -> list[tuple[str, str]]:
        """Return the parts that are worth points, numbered as on the page."""
        label = _("{number}, out of {points}")
        choices = []
        for number, (part, question) in enumerate(self._questions.items(), 1):
            if question.points:
                choices.append((part, label.format(number=number, points=points(question.points))))
        return choices

    def _submission_choices(self) -> list[tuple[str, object]]:
        newest_first = reversed(self._history.all_submissions)
        return [
            ("", _("The last answer to the part that counted")),
            *((str(submission.pk), instant(submission.received_at)) for submission in newest_first),
            ("none", _("In time, by other means")),
        ]

    def clean_points(self) -> float | None:
        """Turn the typed points into a credit from 0 to 1. An empty field gives None, which withdraws an override."""
        text = self.cleaned_data["points"]
        question = self._questions.get(self.cleaned_data.get("part", ""))
        if not text or not question:
            return None
        typed_points: float = forms.FloatField().clean(text.replace(",", "."))
        # The page shows points to two decimals, so the rounded number means full credit.
        shown_points = round(question.points, 2)
        if not 0 <= typed_points <= max(question.points, shown_points):
            raise forms.ValidationError(_("Give from 0 to {most} points.").format(most=points(question.points)))
        if typed_points == shown_points:
            return 1.0
        return min(typed_points / question.points, 1.0)

    def build_override(self, author: User) -> Override:
        """Return the unsaved override that the valid form describes."""
        data = self.cleaned_data
        return Override(
            variant=self._history.variant,
            part=data["part"],
            credit=data["points"],
            submission=self._chosen_submission(),
            reason=data["reason"],
            author=author,
        )

    def _chosen_submission(self) -> Submission | None:
        """Return the submission whose time the late rules go by, or None if the work counts as on time."""
        choice = self.cleaned_data["submission"]
        submissions = self._history.all_submissions
        if not choice:
            return _last_answer(submissions, self.cleaned_data["part"])
        for submission in submissions:
            if str(submission.pk) == choice:
                return submission
        return None


def _last_answer(submissions: Iterable[Submission], part: str) -> Submission | None:
    """Return the last submission that changed the part's answer, or None if the part was never answered.

    One that was late and did not count is returned only if there is no other.
    """
    last_changed = None
    last_counted = None
    previous_text = ""
    for submission in submissions:
        text = submission.typed.get(part, "").strip()
        if text and text != previous_text:
            last_changed = submission
            was_too_late = submission.was_late and submission.state == Submission.State.NOT_COUNTED
            if not was_too_late:
                last_counted = submission
        previous_text = text
    return last_counted or last_changed


class MessageForm(forms.Form):
    """A student's query about a mark, or the staff's reply."""

    text = forms.CharField(label=_("Your message"), max_length=4000, widget=forms.Textarea(attrs={"rows": 3}))


class RegradeForm(forms.Form):
    """The revision to mark a problem again by, and the reason."""

    revision = forms.ChoiceField(label=_("Mark by"))
    reason = forms.CharField(label=_("Reason"), max_length=200, help_text=_("Students see it."))

    def __init__(self, *args: Any, revisions: list[Revision], **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self._revisions = {str(revision.pk): revision for revision in revisions}
        label = _("{title}, revision {number}, of {time}")
        choices = [
            (key, label.format(title=revision, number=revision.number, time=instant(revision.created_at)))
            for key, revision in self._revisions.items()
        ]
        set_choices(self, "revision", choices)

    def chosen_revision(self) -> Revision:
        return self._revisions[self.cleaned_data["revision"]]
