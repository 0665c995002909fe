"""Find the English that is left in a Ukrainian page."""

import re
from html.parser import HTMLParser

_READ_OUT = {"alt", "title", "placeholder", "aria-label", "label"}
_NOT_PROSE = {"script", "style", "code", "textarea", "footer"}
_NAMES = re.compile(
    r"Epura|Excel|Moodle|Canvas|JavaScript|Windows|Unicode|Deep Linking|Shift|Tab|Enter|[Cc]ookie|e-?mail|E-mail"
    r"|Open edX"
    r"|\((?:alpha|issuer|audience)\)|yaml|zip|\S+@\S+|https?://\S+|\w+\.invalid|[A-Z][a-z]+/\S+(?: [A-Z]\w+)*"
    r"|\b(?:Jxy|sin|cos|tan|arctg|sqrt|max|min|temperature, force-method)\b"
)


class _Words(HTMLParser):
    def __init__(self):
        super().__init__()
        self.texts, self._skipped = [], []

    def handle_starttag(self, tag, attributes):
        given = dict(attributes)
        is_a_list_of_names = given.get("name") in ("time_zone", "encoding")
        if tag in _NOT_PROSE or is_a_list_of_names or "math" in given.get("class", "").split() or tag in self._skipped:
            self._skipped.append(tag)
        # Scripts take their sentences from data attributes.
        self.texts += (
            text
            for name, text in attributes
            if text and (name in _READ_OUT or (name.startswith("data-") and re.match(r"[A-Z][a-z]", text)))
        )

    def handle_endtag(self, tag):
        if self._skipped[-1:] == [tag]:
            self._skipped.pop()

    def handle_data(self, data):
        if not self._skipped:
            self.texts.append(data)


def left_in(html):
    """The texts that have a Latin word, a Latin unit or a decimal point."""
    (words := _Words()).feed(html)
    pattern = r"\b[A-Za-z][a-z]{2,}\b|\d\s(?:kN|mm?)\b|(?<![\d.])\d+\.\d+(?![\d.])"
    return {" ".join(text.split()) for text in words.texts if re.search(pattern, _NAMES.sub("", text))}
