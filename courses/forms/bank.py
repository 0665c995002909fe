from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _

from courses.forms.choices import offer
from courses.problems.catalogue import Entry
from grader.authoring.columns import level_titles
from grader.bank.topics import topic_titles


class SearchForm(forms.Form):
    q = forms.CharField(label=_("Search"), required=False, widget=forms.SearchInput)
    topic = forms.ChoiceField(label=_("Topic"), required=False)
    level = forms.ChoiceField(label=_("Level"), required=False)
    origin = forms.ChoiceField(
        label=_("From"),
        required=False,
        choices=[
            ("", _("Anywhere")),
            ("own", _("Your problems")),
            ("shared", _("Shared by others")),
            ("bank", _("Epura")),
        ],
    )

    def __init__(self, *args: Any, entries: list[Entry], **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self._entries = entries
        tags = sorted({tag for entry in entries if not entry.folder for tag in entry.topics} - topic_titles().keys())
        for name, titles in ("topic", topic_titles() | dict(zip(tags, tags, strict=True))), ("level", level_titles()):
            offer(self, name, [("", _("Any")), *titles.items()])

    def found(self) -> list[Entry]:
        if not self.is_valid():
            return []
        wanted = self.cleaned_data
        return [
            entry
            for entry in self._entries
            if entry.has_words(wanted["q"])
            and wanted["topic"] in ("", *entry.topics)
            and wanted["level"] in ("", entry.revision.parsed.level)
            and wanted["origin"] in ("", "own" if entry.is_own else "bank" if entry.folder else "shared")
        ]
