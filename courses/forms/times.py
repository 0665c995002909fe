"""The form field for deadlines and other times."""

from datetime import UTC, datetime
from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _

_YEARS = range(2000, 2200)


class InstantField(forms.DateTimeField):
    """A date and time that is typed in the course's zone and cleaned to UTC.

    Django refuses a time that summer time skips or repeats.
    """

    widget = forms.DateTimeInput(format="%Y-%m-%dT%H:%M", attrs={"type": "datetime-local"})

    def clean(self, value: Any) -> datetime | None:
        moment: datetime | None = super().clean(value)
        if moment is None:
            return None
        if moment.year not in _YEARS:
            raise forms.ValidationError(_("Check the year."))
        # Python subtracts two times of one zone by the wall clock, which is wrong across a change to summer time.
        return moment.astimezone(UTC)
