"""The form for creating and editing a problem set."""

from typing import TYPE_CHECKING, Any

from django import forms
from django.utils.translation import gettext_lazy as _

from courses.forms.choices import set_choices
from courses.forms.times import InstantField
from courses.models import Assignment, Membership, Revision, Variant
from courses.problems.catalogue import Entry, catalogue, group_by_section
from grader.bank.topics import topic_titles

if TYPE_CHECKING:
    from django_stubs_ext import StrOrPromise

Kind = Assignment.Kind
Feedback = Assignment.Feedback
Release = Assignment.Release
# Left empty, each of these keeps the value that the set has, which for a new set is the model's default.
_FIELDS_WITH_DEFAULTS = ("kind", "late_penalty", "attempts", "attempt_penalty", "carried_credit", "feedback")


class AssignmentForm(forms.ModelForm[Assignment]):
    """A set's problems, times and rules.

    Once the set is published, its problems and whatever would change the meaning of a mark are fixed. For a new set,
    `topic` fills in the title and the problems of one of the bank's ready-made sets.
    """

    problems = forms.TypedMultipleChoiceField(
        label=_("Problems"), coerce=int, error_messages={"required": _("Choose at least one problem.")}
    )

    class Meta:
        model = Assignment
        fields = [
            "title",
            "kind",
            "opens_at",
            "deadline",
            "minutes",
            "late_until",
            "late_penalty",
            "feedback",
            "release",
            "attempts",
            "attempt_penalty",
            "carried_credit",
            "draw",
        ]
        field_classes = {"opens_at": InstantField, "deadline": InstantField, "late_until": InstantField}
        help_texts = {
            "kind": _("Practice gives a new variant whenever wanted, and is not in the gradebook."),
            "opens_at": _("Leave it empty to open the set when you publish it."),
            "minutes": _("From when the student starts, but never past the deadline."),
            "late_until": _("Leave it empty to take nothing after the deadline."),
            "feedback": _(
                "Unless marks are shown at once, students may change answers freely, and the last one counts."
            ),
            "release": _("Outside practice, nobody sees the answers to a problem while they can earn points in it."),
            "attempts": _("The best attempt counts. A blank or unreadable answer uses none."),
            "attempt_penalty": _("With 10, a part is worth 100% at the first attempt, 90% at the second, and so on."),
            "carried_credit": _(
                "For a wrong answer that follows from the student's own earlier slip. A change applies to later marks."
            ),
            "draw": _("Drawn at random from those that you tick. Leave it empty to give everyone all of them."),
        }

    def __init__(self, *args: Any, member: Membership, topic: str = "", **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.fields["deadline"].help_text = _("In the course's time zone, {zone}.").format(zone=member.course.time_zone)
        for name in _FIELDS_WITH_DEFAULTS:
            self.fields[name].required = False
        self._entries: list[Entry] = []
        if self.instance.published_at:
            self._restrict_published()
        else:
            self._offer_problems(member, topic)

    def _offer_problems(self, member: Membership, topic: str) -> None:
        """List the catalogue, and tick the set's problems or those of `topic`."""
        assignment = self.instance
        revisions = [item.revision for item in assignment.pool] if assignment.pk else []
        self._entries = catalogue(member, also=revisions)
        set_choices(self, "problems", [(entry.problem.pk, entry.title) for entry in self._entries])
        self.initial["problems"] = [revision.problem_id for revision in revisions]
        if not assignment.pk and topic in topic_titles():
            self.initial["title"] = topic_titles()[topic]
            self.initial["problems"] = [entry.problem.pk for entry in self._entries if entry.folder == topic]

    def _restrict_published(self) -> None:
        """Take away what cannot be changed in a published set."""
        assignment = self.instance
        del self.fields["problems"]
        self.fields["kind"].disabled = True
        self.fields["draw"].disabled = True
        # Showing marks at once changes how attempts count, so a set cannot switch to it or away from it.
        if assignment.hides_marks:
            feedback_choices = [(value, label) for value, label in Feedback.choices if value != Feedback.AT_ONCE]
        else:
            feedback_choices = [(value, label) for value, label in Feedback.choices if value == Feedback.AT_ONCE]
        set_choices(self, "feedback", feedback_choices)
        if Variant.objects.filter(item__assignment=assignment, key_seen_at__isnull=False).exists():
            warning = _("Some students have seen their answers. If the set reopens for them, they get new numbers.")
            self.fields["deadline"].help_text = f"{self.fields['deadline'].help_text} {warning}"

    def clean(self) -> dict[str, Any]:
        data = self.cleaned_data
        for name in _FIELDS_WITH_DEFAULTS:
            if name in data and data[name] in (None, ""):
                data[name] = getattr(self.instance, name)
        self._reset_unused_fields()
        self._check_times()
        if data.get("problems") and (data.get("draw") or 0) > len(data["problems"]):
            self._add_first_error("draw", _("That is more than the problems that you have ticked."))
        return data

    def _reset_unused_fields(self) -> None:
        """Overwrite the values that this kind of set has no use for. The page hides their fields."""
        data = self.cleaned_data
        kind = data.get("kind")
        if kind != Kind.EXAM:
            data["minutes"] = None
        if kind != Kind.HOMEWORK:
            data["late_until"] = None
            data["late_penalty"] = 0
        if kind == Kind.PRACTICE:
            data["feedback"] = Feedback.AT_ONCE
            if not data.get("deadline") and data.get("release") == Release.AFTER_DEADLINE:
                data["release"] = Release.WHEN_DONE

    def _check_times(self) -> None:
        data = self.cleaned_data
        kind = data.get("kind")
        opens_at = data.get("opens_at")
        deadline = data.get("deadline")
        late_until = data.get("late_until")
        if kind != Kind.PRACTICE and not deadline:
            self._add_first_error("deadline", _("Homework and exams need a deadline."))
        if opens_at and deadline and deadline <= opens_at:
            self._add_first_error("deadline", _("The deadline must come after the opening time."))
        if kind == Kind.EXAM and not data.get("minutes"):
            self._add_first_error("minutes", _("An exam needs a time limit."))
        if late_until and deadline and late_until <= deadline:
            self._add_first_error("late_until", _("The late period must end after the deadline."))
        if data.get("late_penalty") and not late_until:
            self._add_first_error("late_until", _("Say until when late work is taken, or set no penalty."))

    def _add_first_error(self, name: str, message: "StrOrPromise") -> None:
        """Add an error to a field, unless it has one already."""
        if name not in self.errors:
            self.add_error(name, message)

    def sections(self) -> list[tuple[str, int, list[tuple[Entry, bool]]]]:
        """Return each section of the catalogue: its title, how many in it are ticked, and each entry with its tick."""
        ticked_ids = set(map(str, self["problems"].value() or ()))
        sections = []
        for title, entries in group_by_section(self._entries).items():
            ticked = [entry for entry in entries if str(entry.problem.pk) in ticked_ids]
            sections.append((title, len(ticked), [(entry, entry in ticked) for entry in entries]))
        return sections

    def chosen_revisions(self) -> list[Revision] | None:
        """Return the revisions of the ticked problems, or None if the set is published and they cannot change."""
        if "problems" not in self.fields:
            return None
        return [entry.revision for entry in self._entries if entry.problem.pk in self.cleaned_data["problems"]]
