"""Tidies the value in a single cell, and tells what it looks like."""

import re
import unicodedata

from courses.rosters.records import LONGEST_CELL

_BLANKS = {
    *("?", "n/a", "none", "null", "nan", "(none)", "no group", "no groups", "brak", "brak grup", "brak grupy"),
    "default group",
    *("немає", "нема", "відсутній", "відсутня", "немає груп", "без групи", "нет", "нет групп", "без группы"),
}
_ATOM = r"[a-z0-9!#$%&'*+=?^_`{}~-]+"
_DOMAIN_LABEL = r"[^\W_](?:(?:[^\W_]|-){0,61}[^\W_])?"
_ADDRESS = re.compile(rf"{_ATOM}(?:\.{_ATOM})*@(?:{_DOMAIN_LABEL}\.)+(?:[^\W\d_]{{2,63}}|xn--[a-z0-9-]+)")
_NAME_WITH_ADDRESS = re.compile(r"([^<>@;|]*|\S+@\S+ ?)[<(\[] ?([^<>()\[\] ]+@[^<>()\[\] ]+) ?[>)\]][,;.]?")
_SUFFIX = re.compile(r"(?:jr|sr|ii|iii|iv|ph\.?d)\.?", re.IGNORECASE)
# What is added to a name: a kind of account, a duty, pronouns, an ID, a warning, or one of Canvas's badges.
_REMARK = re.compile(
    r" \((?:guest|external|unverified|gość|гість|гость|староста|ст\.|starost\w+"
    r"|(?:she|he|they)(?:/\w+)+|[a-z]{0,2}\d{5,})\)"
    r"| \W?confidential\W?$|(?-i: (?:inactive|pending)$)",
    re.IGNORECASE,
)
_DATE = re.compile(r"\d{4}([-./])\d\d?\1\d\d?(?:[ T].*)?|\d\d?([-./])\d\d?\2\d{2,4}(?: .*)?")
_SCIENTIFIC_NOTATION = re.compile(r"(\d)(?:[.,](\d+))?E\+(\d{1,3})", re.IGNORECASE)
_FULL_WIDTH_DIGITS = str.maketrans("０１２３４５６７８９", "0123456789")
_PHONE = re.compile(r"\+.*|.*\(\d+\).*|(?:\d{2,3}[ -]){2,}\d{2,4}|380\d{9}")
_LONGEST_ADDRESS = 254
_MOST_WORDS_IN_NAME = 7


def tidy(cell: str) -> str:
    """Return the cell as one line, with single spaces and nothing invisible."""
    text = " ".join(cell[:LONGEST_CELL].split())
    if not text.isprintable():
        text = " ".join("".join(filter(str.isprintable, text)).split())
    # Exports keep a cell from being read as a number by writing ="007".
    if text.startswith('="') and text.endswith('"'):
        text = text[2:-1].strip()
    return unicodedata.normalize("NFC", text)


def value_or_empty(cell: str) -> str:
    """Return the cell, or "" if it only says that there is no value, as "n/a" or a dash does."""
    if not cell.strip("-–—_. ") or cell.casefold() in _BLANKS:
        return ""
    return cell


def unquote(text: str) -> str:
    """Remove a pair of quotation marks around the text, or a stray one at either end."""
    if len(text) > 1 and text[0] + text[-1] in ('""', "''", "“”", "«»") and text[0] not in text[1:-1]:
        return text[1:-1].strip()
    if text.count('"') == 1:
        return text.strip('" ')
    return text


def split_address(cell: str) -> tuple[str, str]:
    """Return the name and the address in `Name <address>` or a bare address. Both are empty for anything else."""
    if "@" not in cell:
        return "", ""
    name = ""
    address = cell
    if match := _NAME_WITH_ADDRESS.fullmatch(cell):
        name, address = match.groups()
    address = unquote(address.lower().strip(",;. "))
    address = address.removeprefix("mailto:").partition("?subject=")[0].strip()
    # Brightspace puts # before a login, which may be an address.
    address = address.removeprefix("#")
    # A Cyrillic letter among Latin ones is a slip of the keyboard that nobody can see.
    mixes_alphabets = re.search("[a-z][\u0400-\u04ff]|[\u0400-\u04ff][a-z]", address)
    if len(address) > _LONGEST_ADDRESS or mixes_alphabets or not _ADDRESS.fullmatch(address):
        return "", ""
    if "@" in name:
        return "", address
    return unquote(name.strip(" ,")), address


def addresses_in(cell: str) -> list[str]:
    """Return the email addresses in a cell, or none if it holds anything else as well."""
    if "@" not in cell:
        return []
    _name, address = split_address(cell)
    if address:
        return [address]
    addresses = [split_address(part)[1] for part in re.split("[,; ]+", cell) if part]
    return addresses if all(addresses) else []


def name_and_surname(cell: str) -> tuple[str, str]:
    """Return the whole name in a cell, and its surname if a comma marks it.

    A row number before the name is removed, and "Family, Given" is turned round.
    """
    name = unquote(re.sub(r"^\d{1,4}[.)] ?(?=\D)|^[-•*] ", "", cell))
    name = _without_avatar(_REMARK.sub("", name).strip(" ,;"))
    if re.search("[=<>]", name):
        return name, ""
    parts = [part.strip() for part in name.split(",")]
    suffixes = [part for part in parts[1:] if _SUFFIX.fullmatch(part)]
    names = [part for part in parts if part not in suffixes]
    if len(names) != 2:
        return name, ""
    surname, given_name = names
    return ", ".join([f"{given_name} {surname}".strip(), *suffixes]), surname


def _without_avatar(name: str) -> str:
    """Remove the initials that Moodle shows in place of a photo, and that are copied with the name: "ASAda Sample"."""
    initials = name[:2]
    words = name[2:].split()
    if not (initials.isupper() and len(words) > 1 and words[0][1:2].islower()):
        return name
    is_avatar = words[0][0] == initials[0] and any(word[0].upper() == initials[1] for word in words[1:])
    if is_avatar and name[2] != " ":
        return name[2:]
    return name


def remark_after_name(cell: str) -> str:
    """Return the remark in "Ada Sample (withdrawn)", "Ada Sample - withdrawn" or Canvas's "Ada Sample inactive"."""
    match = re.search(r" \(([^()]+)\)$| [-–—] (.+)$| (inactive)$", cell)
    return "".join(match.groups("")) if match else ""


def id_after_name(cell: str) -> str:
    """Return the ID in "Ada Sample (00123456)"."""
    match = re.search(r" \(([A-Z]{0,2}\d{5,})\)", cell)
    return match[1] if match else ""


def clean_label(cell: str) -> str:
    """Return an ID or a group's name, without the zero fraction that a number may have gained."""
    return re.sub(r"^(\d+)[.,]00?$", r"\1", unquote(value_or_empty(cell)))


def clean_id(cell: str) -> str:
    """Return an ID without what exports add: a leading apostrophe or #, an exponent, or marks between thousands."""
    text = clean_label(cell).removeprefix("'").removeprefix("#").translate(_FULL_WIDTH_DIGITS)
    if scientific := _SCIENTIFIC_NOTATION.fullmatch(text):
        first_digit, decimals, exponent = scientific.groups("")
        has_all_digits = len(decimals) == int(exponent)
        if has_all_digits:
            return first_digit + decimals
    if grouped := re.fullmatch(r"([1-9]\d{0,2}([ ,.])\d{3}(?:\2\d{3})*)(?:[.,]00?)?", text):
        number, thousands_mark = grouped.groups()
        return number.replace(thousands_mark, "")
    return text


def has_digit(cell: str) -> bool:
    return any(map(str.isdigit, cell))


def is_rounded(cell: str) -> bool:
    """Return whether a long number has lost its last digits, as 1.23457E+11 has."""
    return _SCIENTIFIC_NOTATION.fullmatch(clean_id(cell)) is not None


def is_date(cell: str) -> bool:
    return _DATE.fullmatch(cell) is not None


def looks_like_name(cell: str) -> bool:
    name, _surname = name_and_surname(cell)
    if name.count(" ") >= _MOST_WORDS_IN_NAME:
        return False
    return re.fullmatch(r"[^\W\d_](?:[^\W\d_]|[ .,'’ʼ`\"()?\ufffd-])+", name) is not None


def looks_like_id(cell: str) -> bool:
    """Return whether a cell could be a student's ID.

    Three digits are too few when they could be a mark out of 100 or a group such as CE-101.
    """
    text = clean_id(cell)
    if is_date(text) or _PHONE.fullmatch(text) or not re.fullmatch(r"(?:[^\W\d]{1,3} )?[\w/№-]{3,30}", text):
        return False
    digits = list(filter(str.isdigit, text))
    if len(digits) == 3:
        return text.isalnum() and text != "100"
    return len(digits) > 3
