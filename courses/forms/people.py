from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _

from courses.models import Membership
from courses.names.surnames import is_part_of
from courses.rosters import ENCODINGS, LARGEST_ROSTER, RosterError
from courses.rosters.drafts import Draft
from courses.rosters.reading import open_file, open_pasted


class MemberForm(forms.ModelForm[Membership]):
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
            return ""
        raise forms.ValidationError(_("The surname must be a part of the name “{name}”.").format(name=name))

    def clean_number(self) -> Any:
        number, others = self.cleaned_data["number"], self.instance.course.memberships.exclude(pk=self.instance.pk)
        if number and (holder := others.filter(number=number).first()):
            raise forms.ValidationError(_("This ID belongs to {name}.").format(name=holder.name))
        return number


class GroupForm(forms.Form):
    group = forms.CharField(max_length=100, required=False)


class RosterForm(forms.Form):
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
        given = self.cleaned_data
        if self.errors:
            return given
        if bool(given["file"]) == bool(given["text"].strip()):
            raise forms.ValidationError(_("Choose a file or paste a list, but not both."))
        try:
            if given["file"]:
                document = open_file(given["file"].read(LARGEST_ROSTER + 1), given["encoding"] or None)
            else:
                document = open_pasted(given["text"])
            return {"draft": Draft.of(document)}
        except RosterError as error:
            raise forms.ValidationError(str(error)) from None
