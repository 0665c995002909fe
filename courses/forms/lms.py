"""Forms for registering an LMS, linking a course, picking deep links and matching columns."""

from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _

from courses.lms.addresses import is_safe
from courses.lms.errors import Cause
from courses.lms.registration import launching_issuer
from courses.models import Assignment, Column, Course, CourseLink, Platform

_URL_FIELDS = "authorization_url", "token_url", "keys_url"
_WHOLE_COURSE = "course"
_NO_SET = "none"


class PlatformForm(forms.ModelForm[Platform]):
    """A registration with an LMS, typed in by hand."""

    class Meta:
        model = Platform
        fields = ["name", "issuer", "client_id", "deployments", *_URL_FIELDS, "audience", "part_of", "is_active"]
        widgets = {"deployments": forms.Textarea(attrs={"rows": 2})}
        help_texts = {
            "issuer": _("Exactly as the LMS gives it, such as https://moodle.example.org."),
            "deployments": _("One on each line. Leave it empty to accept every deployment of this client ID."),
            "audience": _("Leave it empty unless the LMS names one."),
            "part_of": _("For an LMS that gives each activity its own client ID. The two share people and courses."),
            "is_active": _("While it is off, nobody can come in from this LMS, and nothing is sent to it."),
        }

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        if self.instance.pk is None:
            del self.fields["is_active"]
        # It can be part of a main registration of the same issuer, unless it has parts itself.
        possible_mains = Platform.objects.filter(issuer=self.initial.get("issuer", ""), part_of=None)
        possible_mains = possible_mains.exclude(pk=self.instance.pk)
        if possible_mains.exists() and not Platform.objects.filter(part_of=self.instance.pk or 0).exists():
            field: Any = self.fields["part_of"]
            field.queryset = possible_mains
        else:
            del self.fields["part_of"]

    def clean_issuer(self) -> str:
        return launching_issuer(self.cleaned_data["issuer"])

    def clean_part_of(self) -> Platform | None:
        main: Platform | None = self.cleaned_data["part_of"]
        if main and main.issuer != self.cleaned_data.get("issuer"):
            raise forms.ValidationError(_("The two must have the same platform ID."))
        if main and CourseLink.objects.filter(platform=self.instance.pk or 0).exists():
            raise forms.ValidationError(_("Unlink the courses of this registration first."))
        return main

    def clean(self) -> dict[str, Any]:
        data = self.cleaned_data
        for name in _URL_FIELDS:
            if name in data and not is_safe(data[name]):
                self.add_error(name, _("Give a full address that begins with https://."))
        duplicates = Platform.objects.filter(issuer=data.get("issuer", ""), client_id=data.get("client_id", ""))
        if duplicates.exclude(pk=self.instance.pk).exists():
            self.add_error("client_id", Cause.REGISTERED.label)
        return data


class ExistingCourseForm(forms.Form):
    """An instructor's choice of which of their courses to link."""

    course = forms.ModelChoiceField(Course.objects.none(), label=_("Course"), empty_label=None)

    def __init__(self, *args: Any, courses: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        field: Any = self.fields["course"]
        field.queryset = courses


class PickForm(forms.Form):
    """An instructor's choice of what deep links open.

    `offered` maps the value of each choice to its set, or to None for the whole course.
    """

    chosen = forms.MultipleChoiceField(error_messages={"required": _("Choose what the link should open.")})

    def __init__(self, *args: Any, course: Course, takes_many: bool, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self._takes_many = takes_many
        self.offered: dict[str, Assignment | None] = {
            str(assignment.pk): assignment for assignment in course.assignments.all()
        }
        self.offered[_WHOLE_COURSE] = None
        field: Any = self.fields["chosen"]
        field.choices = [(key, key) for key in self.offered]

    def clean_chosen(self) -> list[Assignment | None]:
        chosen = [assignment for key, assignment in self.offered.items() if key in self.cleaned_data["chosen"]]
        if len(chosen) > 1 and not self._takes_many:
            raise forms.ValidationError(_("The LMS takes only one link here."))
        return chosen


class MatchColumnsForm(forms.Form):
    """An instructor's choice of which set each unmatched column of the LMS belongs to."""

    def __init__(self, *args: Any, link: CourseLink, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self._columns = {f"column-{column.pk}": column for column in link.columns.filter(is_unmatched=True)}
        graded_sets = link.course.assignments.exclude(kind=Assignment.Kind.PRACTICE)
        self._sets = {str(assignment.pk): assignment for assignment in graded_sets}
        titles = [(key, assignment.title) for key, assignment in self._sets.items()]
        choices = [("", _("Not decided")), (_NO_SET, _("No set of this course")), *titles]
        for name, column in self._columns.items():
            self.fields[name] = forms.ChoiceField(label=column.label or column.url, choices=choices, required=False)

    def chosen(self) -> dict[Column, Assignment | None]:
        """Return the columns that were decided, each with its set or None."""
        return {self._columns[name]: self._sets.get(key) for name, key in self.cleaned_data.items() if key}
