"""Forms for creating, editing and copying a course."""

from datetime import date
from functools import cache
from zoneinfo import available_timezones

from django import forms
from django.core.validators import MaxValueValidator, MinValueValidator
from django.utils.translation import gettext_lazy as _

from courses.models import Course


@cache
def _time_zone_choices() -> list[tuple[str, str]]:
    # The signs of the Etc/GMT zones are the opposite of what people expect.
    names = sorted(name for name in available_timezones() if "/" in name and not name.startswith("Etc/"))
    return [(name, name.replace("_", " ")) for name in ("UTC", *names)]


class CourseForm(forms.ModelForm[Course]):
    time_zone = forms.ChoiceField(
        label=_("Time zone"), choices=_time_zone_choices, help_text=_("Deadlines are set and shown in this zone.")
    )

    class Meta:
        model = Course
        fields = ["title", "time_zone"]


class CopyForm(forms.Form):
    """The title and the dates for a copy of a course, as for the next semester."""

    title = forms.CharField(label=_("Title of the new course"), max_length=200)
    first_day = forms.DateField(
        label=_("The first deadline moves to"),
        widget=forms.DateInput(format="%Y-%m-%d", attrs={"type": "date"}),
        validators=[MinValueValidator(date(2000, 1, 1)), MaxValueValidator(date(2150, 1, 1))],
        help_text=_("All dates move by as many days, and keep their time of day."),
    )
