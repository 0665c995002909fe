"""Extensions, overrides, queries and regrades."""

from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _

from courses.forms.choices import offer
from courses.forms.times import InstantField
from courses.infra.formatting import instant, points
from courses.models import Assignment, Extension, Override, Revision, User
from courses.submissions.history import History


class ExtensionForm(forms.ModelForm[Extension]):
    who = forms.ChoiceField(label=_("For"))
    field_order = ["who"]

    class Meta:
        model = Extension
        fields = ["deadline", "extra_minutes", "reason"]
        field_classes = {"deadline": InstantField}
        help_texts = {"reason": _("Only the staff see it.")}

    def __init__(self, *args: Any, assignment: Assignment, author: User, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.instance.assignment, self.instance.author = assignment, author
        course = assignment.course
        groups = [(f"group:{each}", each) for each in course.groups()]
        students = [(f"student:{each.user_id}", f"{each.name} {each.user.email}") for each in course.students()]
        offer(self, "who", [("", ""), (_("Groups"), groups), (_("Students"), students)])
        self.fields["deadline"].help_text = _("In the course's time zone, {zone}.").format(zone=course.time_zone)
        if not assignment.is_exam:
            del self.fields["extra_minutes"]

    def clean(self) -> dict[str, Any]:
        given, extension = self.cleaned_data, self.instance
        kind, _colon, name = given.get("who", "").partition(":")
        extension.student_id, extension.group = (int(name), "") if kind == "student" else (None, name)
        deadline = extension.assignment.deadline
        if given.get("deadline") and (deadline is None or given["deadline"] <= deadline):
            self.add_error("deadline", _("An extension must end after the set's own deadline."))
        elif not self.errors and not given.get("deadline") and not given.get("extra_minutes"):
            self.add_error("deadline", _("Give a new deadline or extra time."))
        # What is left empty stays as it was.
        last = extension.assignment.extensions.filter(student=extension.student_id, group=extension.group).last()
        for field in ("deadline", "extra_minutes") if last and not self.errors else ():
            if field in given and given[field] is None:
                given[field] = getattr(last, field)
        return given


class OverrideForm(forms.Form):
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
        self._history, self._questions = history, history.variant.restored.problem.questions
        label = _("{number}, out of {points}")
        numbered = enumerate(self._questions.items(), 1)
        offer(
            self,
            "part",
            [(part, label.format(number=n, points=points(each.points))) for n, (part, each) in numbered if each.points],
        )
        own = [(str(each.pk), instant(each.received_at)) for each in reversed(history.all_submissions)]
        offer(
            self,
            "submission",
            [("", _("The last answer to the part that counted")), *own, ("none", _("In time, by other means"))],
        )

    def clean_points(self) -> float | None:
        text, question = self.cleaned_data["points"], self._questions.get(self.cleaned_data.get("part", ""))
        if not text or not question:
            return None
        given: float = forms.FloatField().clean(text.replace(",", "."))
        # The page shows points to two decimals.
        if not 0 <= given <= max(question.points, round(question.points, 2)):
            raise forms.ValidationError(_("Give from 0 to {most} points.").format(most=points(question.points)))
        return 1.0 if given == round(question.points, 2) else min(given / question.points, 1.0)

    def override(self, author: User) -> Override:
        given, sent = self.cleaned_data, self._history.all_submissions
        texts = ["", *(each.typed.get(given["part"], "").strip() for each in sent)]
        changed = [each for each, old, new in zip(sent, texts, texts[1:], strict=False) if new and new != old]
        counted = [each for each in changed if not each.was_late or each.state != each.State.NOT_COUNTED]
        named = [each for each in sent if str(each.pk) == given["submission"]]
        chosen = named if given["submission"] else counted or changed
        return Override(
            variant=self._history.variant,
            part=given["part"],
            credit=given["points"],
            submission=chosen[-1] if chosen else None,
            reason=given["reason"],
            author=author,
        )


class MessageForm(forms.Form):
    text = forms.CharField(label=_("Your message"), max_length=4000, widget=forms.Textarea(attrs={"rows": 3}))


class RegradeForm(forms.Form):
    revision = forms.ChoiceField(label=_("Mark by"))
    reason = forms.CharField(label=_("Reason"), max_length=200, help_text=_("Students see it."))

    def __init__(self, *args: Any, revisions: list[Revision], **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.revisions = {str(each.pk): each for each in revisions}
        label = _("{title}, revision {number}, of {time}")
        choices = [
            (key, label.format(title=each, number=each.number, time=instant(each.created_at)))
            for key, each in self.revisions.items()
        ]
        offer(self, "revision", choices)
