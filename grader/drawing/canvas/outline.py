"""A description is a row of headed lists. All of it is plain text, and is escaped only here and in the SVG."""

from collections.abc import Iterable
from html import escape
from typing import NamedTuple


class Topic(NamedTuple):
    heading: str
    items: list[str]


def join_sentences(*each: str) -> str:
    return " ".join(filter(None, each))


def as_text(topics: Iterable[Topic]) -> str:
    return "\n".join(line for heading, items in topics for line in (heading + ":" * bool(items), *items))


def as_html(topics: Iterable[Topic]) -> str:
    def listing(items: list[str]) -> str:
        return "<ul>" + "".join(f"<li>{escape(item)}</li>" for item in items) + "</ul>" if items else ""

    return "".join(f"<p><strong>{escape(heading)}</strong></p>{listing(items)}" for heading, items in topics)
