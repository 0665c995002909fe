"""Read the answers from a problem's form, and fill a diagram's table from a stored answer."""

import json
from collections.abc import Iterable
from itertools import zip_longest

from django.http import QueryDict

_COLUMNS = ("start", "end", "shape", "middle")


def posted_answers(post: QueryDict, parts: Iterable[str]) -> dict[str, str]:
    """Return the text of each part that the form holds.

    A diagram comes as JSON from the page's JavaScript. Without that it comes as a table, and is turned into the same.
    """
    answers = {}
    for part in parts:
        if f"member-{part}" in post:
            answers[part] = _diagram_from_table(post, part)
            continue
        text = post.get(f"answer-{part}")
        if text is not None:
            answers[part] = text
    return answers


def _diagram_from_table(post: QueryDict, part: str) -> str:
    """Return the JSON of a diagram that was posted as a table, or an empty text if nothing is filled in."""
    columns = [post.getlist(f"{column}-{part}") for column in ("member", *_COLUMNS)]
    members: dict[str, list[dict[str, str]]] = {}
    is_blank = True
    for member, start, end, shape, middle in zip_longest(*columns, fillvalue=""):
        stretch = {"start": start, "end": end, "shape": shape}
        # The page hides the middle of a straight stretch, so what is left in that field is not meant.
        if shape != "straight" and middle.strip():
            stretch["middle"] = middle
        if start.strip() or end.strip() or shape != "straight":
            is_blank = False
        members.setdefault(member, []).append(stretch)
    if is_blank:
        return ""
    return json.dumps(members, ensure_ascii=False, separators=(",", ":"))


def typed_stretch(text: str, member: str, index: int) -> dict[str, str]:
    """Return what a diagram's JSON holds for one stretch. The text may be anything; what does not fit is empty."""
    try:
        stretch = json.loads(text, parse_float=str, parse_int=str)[member][index]
    except (ValueError, LookupError, TypeError, RecursionError):
        stretch = None
    if not isinstance(stretch, dict):
        stretch = {}
    cells = {}
    for column in _COLUMNS:
        value = stretch.get(column)
        cells[column] = value if isinstance(value, str) else ""
    return cells
