"""A description is a row of headed lists. All of it is plain text, and is escaped only here and in the SVG."""

from collections.abc import Iterable
from html import escape
from typing import NamedTuple


class Topic(NamedTuple):
    """A heading of a description, with the list under it."""

    heading: str
    items: list[str]


def join_sentences(*sentences: str) -> str:
    """Join sentences with spaces, leaving out the empty ones."""
    return " ".join(filter(None, sentences))


def as_text(topics: Iterable[Topic]) -> str:
    """Return a description as plain text, with a line for each heading and each item."""
    lines = []
    for heading, items in topics:
        if items:
            lines += [f"{heading}:", *items]
        else:
            lines.append(heading)
    return "\n".join(lines)


def as_html(topics: Iterable[Topic]) -> str:
    """Return a description as HTML, with a bulleted list under each heading."""
    html = []
    for heading, items in topics:
        html.append(f"<p><strong>{escape(heading)}</strong></p>")
        if items:
            html.append("<ul>")
            html += [f"<li>{escape(item)}</li>" for item in items]
            html.append("</ul>")
    return "".join(html)
