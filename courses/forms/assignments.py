from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _

from courses.forms.choices import offer
from courses.forms.times import InstantField
from courses.models import Assignment, Membership, Revision, Variant
from courses.problems.catalogue import Entry, catalogue, on_shelves
from grader.bank.topics import topic_titles

Kind, Feedback, Release = Assignment.Kind, Assignment.Feedback, Assignment.Release
_WITH_DEFAULTS = "kind", "late_penalty", "attempts", "attempt_penalty", "carried_credit", "feedback"


class AssignmentForm(forms.ModelForm[Assignment]):
    """Once the set is published, its problems and whatever would change the meaning of a mark are fixed."""

    problems = forms.TypedMultipleChoiceField(
        label=_("Problems"), coerce=int, error_messages={"required": _("Choose at least one problem.")}
    )

    class Meta:
        model = Assignment
        fields = [
            *("title", "kind", "opens_at", "deadline", "minutes", "late_until", "late_penalty"),
            *("feedback", "release", "attempts", "attempt_penalty", "carried_credit", "draw"),
        ]
        field_classes = dict.fromkeys(("opens_at", "deadline", "late_until"), InstantField)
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
        assignment = self.instance
        self.fields["deadline"].help_text = _("In the course's time zone, {zone}.").format(zone=member.course.time_zone)
        for name in _WITH_DEFAULTS:
            self.fields[name].required = False
        self._entries: list[Entry] = []
        if assignment.published_at:
            self._fix()
            return
        held = [item.revision for item in assignment.pool] if assignment.pk else []
        self._entries = catalogue(member, also=held)
        offer(self, "problems", [(entry.problem.pk, entry.title) for entry in self._entries])
        self.initial["problems"] = [revision.problem_id for revision in held]
        if not assignment.pk and topic in topic_titles():
            self.initial["title"] = topic_titles()[topic]
            self.initial["problems"] = [entry.problem.pk for entry in self._entries if entry.folder == topic]

    def _fix(self) -> None:
        assignment = self.instance
        del self.fields["problems"]
        self.fields["kind"].disabled = self.fields["draw"].disabled = True
        offer(
            self,
            "feedback",
            [each for each in Feedback.choices if (each[0] != Feedback.AT_ONCE) == assignment.hides_marks],
        )
        if Variant.objects.filter(item__assignment=assignment, key_seen_at__isnull=False).exists():
            warning = _("Some students have seen their answers. If the set reopens for them, they get new numbers.")
            self.fields["deadline"].help_text = f"{self.fields['deadline'].help_text} {warning}"

    def clean(self) -> dict[str, Any]:
        given = self.cleaned_data
        given |= {name: getattr(self.instance, name) for name in _WITH_DEFAULTS if given.get(name, 0) in (None, "")}
        kind = given.get("kind")
        # The page hides the fields that a kind has no use for.
        given |= {} if kind == Kind.EXAM else {"minutes": None}
        given |= {} if kind == Kind.HOMEWORK else {"late_until": None, "late_penalty": 0}
        given |= {"feedback": Feedback.AT_ONCE} if kind == Kind.PRACTICE else {}
        if kind == Kind.PRACTICE and not given.get("deadline") and given.get("release") == Release.AFTER_DEADLINE:
            given["release"] = Release.WHEN_DONE
        opens, deadline, late = (given.get(name) for name in ("opens_at", "deadline", "late_until"))
        faults = [
            ("deadline", kind != Kind.PRACTICE and not deadline, _("Homework and exams need a deadline.")),
            ("deadline", opens and deadline and deadline <= opens, _("The deadline must come after the opening time.")),
            ("minutes", kind == Kind.EXAM and not given.get("minutes"), _("An exam needs a time limit.")),
            ("late_until", late and deadline and late <= deadline, _("The late period must end after the deadline.")),
            (
                "late_until",
                given.get("late_penalty") and not late,
                _("Say until when late work is taken, or set no penalty."),
            ),
            (
                "draw",
                given.get("problems") and (given.get("draw") or 0) > len(given["problems"]),
                _("That is more than the problems that you have ticked."),
            ),
        ]
        for name, is_wrong, message in faults:
            if is_wrong and name not in self.errors:
                self.add_error(name, message)
        return given

    def shelves(self) -> list[tuple[str, int, list[tuple[Entry, bool]]]]:
        """Each with its title, how many on it are chosen, and whether each one is."""
        chosen = set(map(str, self["problems"].value() or ()))
        marked = {
            title: [(each, str(each.problem.pk) in chosen) for each in own]
            for title, own in on_shelves(self._entries).items()
        }
        return [(title, sum(is_chosen for _entry, is_chosen in own), own) for title, own in marked.items()]

    def chosen_revisions(self) -> list[Revision] | None:
        if "problems" not in self.fields:
            return None
        return [entry.revision for entry in self._entries if entry.problem.pk in self.cleaned_data["problems"]]
