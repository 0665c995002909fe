"""An author's text, in one language or several."""

import re
from collections.abc import Collection, Mapping
from dataclasses import dataclass

from grader.errors import quoted, suggestion
from grader.file_format.entries import Entry
from grader.i18n import current_language
from grader.i18n import gettext as _

# Where a text prints a parameter: {{ q }}.
PLACEHOLDER = re.compile(r"\{\{\s*([^\W\d]\w*)\s*\}\}")


@dataclass(frozen=True)
class Prose:
    """A text with its translations. `str` gives it in the current language."""

    by_language: Mapping[str, str]

    def __str__(self) -> str:
        return self.in_language(current_language())

    def in_language(self, code: str) -> str:
        """Return the text in a language, or else in English, or else in the first that the author gave."""
        texts = self.by_language
        return texts.get(code) or texts.get("en") or next(iter(texts.values()))


def read_prose(entry: Entry, parameters: Collection[str]) -> Prose:
    """Return a text, or a map of texts by language. A plain text counts as English."""
    versions = {"en": entry}
    if isinstance(entry.content, dict) and entry.content:
        versions = entry.content
    for code, version in versions.items():
        if not re.fullmatch(r"[a-z]{2,3}(-\w{2,8})?", code):
            raise version.error(
                _("{code} is not a language code such as en. Put quotes around text that has a colon.").format(
                    code=quoted(code)
                )
            )
        if not version.text().strip():
            raise version.error(_("{key} has no value.").format(key=quoted(entry.key)))
        for name in PLACEHOLDER.findall(version.text()):
            if name not in parameters:
                cause = _("The text shows {name}, which is not a parameter.").format(name=quoted(name))
                raise version.error(f"{cause} {suggestion(name, parameters)}")
    return Prose({code: version.text() for code, version in versions.items()})
