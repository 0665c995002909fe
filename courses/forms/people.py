"""Forms for editing a course's members and for uploading a roster."""

from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _

from courses.models import Membership
from courses.names.surnames import is_part_of
from courses.rosters import ENCODINGS, LARGEST_ROSTER, RosterError
from courses.rosters.drafts import Draft
from courses.rosters.reading import open_file, open_pasted


class MemberForm(forms.ModelForm[Membership]):
    """An instructor's form for one person in the course."""

    class Meta:
        model = Membership
        fields = ["roster_name", "surname", "number", "group", "role", "is_active"]
        labels = {"is_active": _("In the course")}
        help_texts = {
            "roster_name": _("Leave it empty to use the name of their account."),
            "surname": _("Lists are sorted by it. Leave it empty to have it guessed from the name."),
            "is_active": _("Untick it to remove them. Their work is kept, and you can bring them back."),
        }

    def clean_surname(self) -> Any:
        surname = self.cleaned_data["surname"]
        name = self.cleaned_data.get("roster_name") or self.instance.user.name
        if is_part_of(surname, name):
            return surname
        if "surname" not in self.changed_data:
            # The name has changed and the old surname no longer fits it, so the surname will be guessed.
            return ""
        raise forms.ValidationError(_("The surname must be a part of the name “{name}”.").format(name=name))

    def clean_number(self) -> Any:
        number = self.cleaned_data["number"]
        if not number:
            return number
        other_members = self.instance.course.memberships.exclude(pk=self.instance.pk)
        holder = other_members.filter(number=number).first()
        if holder:
            raise forms.ValidationError(_("This ID belongs to {name}.").format(name=holder.name))
        return number


class GroupForm(forms.Form):
    """The group to move the ticked students to. An empty name takes them out of their groups."""

    group = forms.CharField(max_length=100, required=False)


class RosterForm(forms.Form):
    """A class list, as a file or as pasted text. Once it is valid, `cleaned_data` has only the roster's "draft"."""

    file = forms.FileField(label=_("A file: XLSX, XLS, ODS, CSV or HTML"), required=False, allow_empty_file=True)
    encoding = forms.ChoiceField(
        label=_("Its encoding"),
        required=False,
        choices=[("", _("Find it out")), *ENCODINGS.items()],
        help_text=_("Choose one only if the names look wrong in the preview."),
    )
    text = forms.CharField(
        label=_("Or paste the list"), required=False, strip=False, widget=forms.Textarea(attrs={"rows": 6})
    )

    def clean(self) -> dict[str, Any]:
        data = self.cleaned_data
        if self.errors:
            return data
        has_file = bool(data["file"])
        has_text = bool(data["text"].strip())
        if has_file == has_text:
            raise forms.ValidationError(_("Choose a file or paste a list, but not both."))
        try:
            if has_file:
                # One byte past the limit is enough to tell that the file is too large.
                content = data["file"].read(LARGEST_ROSTER + 1)
                document = open_file(content, data["encoding"] or None)
            else:
                document = open_pasted(data["text"])
            return {"draft": Draft.of(document)}
        except RosterError as error:
            raise forms.ValidationError(str(error)) from None
