"""The fields of one entry as the text of a row's cells, and back."""

import re
from collections.abc import Iterator, Mapping, Sequence

from grader.authoring.columns import Column, Style
from grader.authoring.trees import Tree, in_one_line, read_tree
from grader.errors import ProblemError
from grader.i18n import gettext as _
from grader.i18n import has_decimal_comma

_IN_LANGUAGES = "title", "statement", "text"
_YES = "true", "yes"
_NO = "false", "no"


class CellError(Exception):
    """Text in a cell that cannot be read. `key` names the cell."""

    def __init__(self, key: str, message: str) -> None:
        super().__init__(key, message)
        self.key = key
        self.message = message


def to_cells(fields: Mapping[str, Tree], columns: Sequence[Column]) -> dict[str, str]:
    """Return the text of each cell. A map that is spread over several cells gives keys such as "title.pl"."""
    spread_keys = set(_IN_LANGUAGES)
    spread_keys.update(column.key.partition(".")[0] for column in columns if "." in column.key)
    values: dict[str, Tree] = {}
    for key, value in fields.items():
        if key in spread_keys and isinstance(value, dict):
            values |= _with_prefix(key, value)
        elif key == "options" and _options_by_language(value):
            values |= _with_prefix(key, _options_by_language(value))
        else:
            values[key] = value
    return {key: _write_cell(value, _style(key, columns)) for key, value in values.items()}


def from_cells(cells: Mapping[str, str], columns: Sequence[Column]) -> dict[str, Tree]:
    """Return the fields that the cells hold, leaving out blank ones.

    Raises:
        CellError: A cell cannot be read.
    """
    fields: dict[str, Tree] = {}
    for key, text in cells.items():
        if not text.strip():
            continue
        style = _style(key, columns)
        try:
            value = _read_cell(text, style)
        except ProblemError as error:
            raise CellError(key, error.message) from None
        if style in ("value", "list", "ramp") or key == "condition":
            value = _with_decimal_points(value)
        _put_field(fields, key, value)
    options = fields.get("options")
    if isinstance(options, dict) and any(key.startswith("options.") for key in cells):
        fields["options"] = _languages_by_option(options)
    return fields


def _style(key: str, columns: Sequence[Column]) -> Style:
    """Return the style of a cell. A key with no column, be it a language or a slip, gets a cell too."""
    for column in columns:
        if column.key == key:
            return column.style
    outer = key.partition(".")[0]
    if outer in _IN_LANGUAGES:
        return "long"
    if outer == "options":
        return "lines"
    return "value"


def _with_prefix(outer: str, values: Mapping[str, Tree]) -> dict[str, Tree]:
    return {f"{outer}.{inner}": value for inner, value in values.items()}


def _put_field(fields: dict[str, Tree], key: str, value: Tree) -> None:
    """Store the value of a cell, inside a map if its key has a dot."""
    outer, dot, inner = key.partition(".")
    earlier = fields.get(outer)
    if not dot and not earlier:
        fields[key] = value
        return
    # Beside other languages, plain words are the English ones.
    if not isinstance(earlier, dict):
        earlier = {"en": earlier} if earlier else {}
    fields[outer] = earlier | {inner or "en": value}


def _options_by_language(options: Tree) -> dict[str, Tree]:
    """Return a list of options for each language, or nothing unless every option is in the same languages."""
    if not isinstance(options, list):
        return {}
    translated = [option for option in options if isinstance(option, dict)]
    language_sets = {frozenset(option) for option in translated}
    if len(translated) != len(options) or len(language_sets) != 1:
        return {}
    return {code: [option[code] for option in translated] for code in translated[0]}


def _languages_by_option(by_language: dict[str, Tree]) -> list[Tree]:
    """Return each option as a map of its texts by language. This undoes `_options_by_language`."""
    lists = [options for options in by_language.values() if isinstance(options, list)]
    lengths = {len(options) for options in lists}
    if len(lists) != len(by_language) or len(lengths) != 1:
        last_language = list(by_language)[-1]
        raise CellError(f"options.{last_language}", _("Give the same number of options in each language."))
    return [dict(zip(by_language, texts, strict=True)) for texts in zip(*lists, strict=True)]


def _write_cell(value: Tree, style: Style) -> str:
    """Return a value as its style has it typed, or as YAML if that would not read back the same."""
    if isinstance(value, list) and style in ("list", "ramp", "lines"):
        separator = "\n" if style == "lines" else ", "
        text = separator.join(map(in_one_line, value))
        if _read_cell(text, style) == value:
            return text
    if style == "flag" and isinstance(value, str):
        if value.lower() in _YES:
            return "true"
        if value.lower() in _NO:
            return ""
    return in_one_line(value)


def _read_cell(text: str, style: Style) -> Tree:
    if style == "long":
        return text
    text = text.strip()
    is_yaml = text.startswith(("[", "{")) and not text.startswith("{{")
    if is_yaml and style != "prose":
        return read_tree(text)
    if style == "lines":
        return [line.strip() for line in text.splitlines() if line.strip()]
    if style not in ("list", "ramp"):
        return text
    items: list[Tree] = [item for item in _split_list(text) if item]
    if style == "ramp" and len(items) == 1:
        return items[0]
    return items


def _split_list(text: str) -> Iterator[str]:
    """Yield the pieces between the commas and semicolons that are outside brackets.

    A comma between two digits is a decimal comma, which the reader of that value then takes or refuses.
    """
    depth = 0
    start = 0
    for position, letter in enumerate(text):
        if letter == "(":
            depth += 1
        elif letter == ")":
            depth -= 1
        is_between_digits = text[position - 1 : position].isdigit() and text[position + 1 : position + 2].isdigit()
        is_separator = letter == ";" or (letter == "," and not is_between_digits)
        if is_separator and depth == 0:
            yield text[start:position].strip()
            start = position + 1
    yield text[start:].strip()


def _with_decimal_points(value: Tree) -> Tree:
    """Turn decimal commas into the points that a file has.

    A comma that could part arguments or thousands is left for the reader of that value to judge.
    """
    if isinstance(value, list):
        return [_with_decimal_points(item) for item in value]
    if not isinstance(value, str) or re.search(r"(min|max)\s*\(", value):
        return value
    unless_thousands = "" if has_decimal_comma() else r"(?![1-9]\d{0,2},\d{3}(?!\d))"
    return re.sub(rf"(?<![\w.,]){unless_thousands}(\d+),(\d++)(?![.,]\d)", r"\1.\2", value)
