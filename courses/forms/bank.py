"""The form for searching the catalogue of problems."""

from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _

from courses.forms.choices import set_choices
from courses.problems.catalogue import Entry
from grader.authoring.columns import level_titles
from grader.bank.topics import topic_titles


class SearchForm(forms.Form):
    """A search among `entries` by words, topic, level and origin. An empty field matches everything."""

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
        authors_topics = [(topic, topic) for topic in _authors_topics(entries)]
        set_choices(self, "topic", [("", _("Any")), *topic_titles().items(), *authors_topics])
        set_choices(self, "level", [("", _("Any")), *level_titles().items()])

    def results(self) -> list[Entry]:
        """Return the entries that match, or none if the form has errors."""
        if not self.is_valid():
            return []
        return [entry for entry in self._entries if self._matches(entry)]

    def _matches(self, entry: Entry) -> bool:
        data = self.cleaned_data
        if data["topic"] and data["topic"] not in entry.topics:
            return False
        if data["level"] and data["level"] != entry.revision.parsed.level:
            return False
        if data["origin"] and data["origin"] != _origin_of(entry):
            return False
        return entry.has_words(data["q"])


def _authors_topics(entries: list[Entry]) -> list[str]:
    """Return the topics of the problems outside the bank, sorted, without those that are topics of the bank."""
    topics: set[str] = set()
    for entry in entries:
        if not entry.folder:
            topics.update(entry.topics)
    return sorted(topics - topic_titles().keys())


def _origin_of(entry: Entry) -> str:
    if entry.is_own:
        return "own"
    if entry.folder:
        return "bank"
    return "shared"
