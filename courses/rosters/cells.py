"""The values in single cells: how they are tidied, and what they look like."""

import re
import unicodedata

from courses.rosters.records import LONGEST_CELL

_BLANKS = {
    *("?", "n/a", "none", "null", "nan", "(none)", "no group", "no groups", "brak", "brak grup", "brak grupy"),
    "default group",
    *("немає", "нема", "відсутній", "відсутня", "немає груп", "без групи", "нет", "нет групп", "без группы"),
}
_ATOM = r"[a-z0-9!#$%&'*+=?^_`{}~-]+"
_LABEL = r"[^\W_](?:(?:[^\W_]|-){0,61}[^\W_])?"
_ADDRESS = re.compile(rf"{_ATOM}(?:\.{_ATOM})*@(?:{_LABEL}\.)+(?:[^\W\d_]{{2,63}}|xn--[a-z0-9-]+)")
_NAMED = re.compile(r"([^<>@;|]*|\S+@\S+ ?)[<(\[] ?([^<>()\[\] ]+@[^<>()\[\] ]+) ?[>)\]][,;.]?")
_SUFFIX = re.compile(r"(?:jr|sr|ii|iii|iv|ph\.?d)\.?", re.IGNORECASE)
# What is added to a name: a kind of account, a duty, pronouns, an ID, a warning, or one of Canvas's badges.
_REMARK = re.compile(
    r" \((?:guest|external|unverified|gość|гість|гость|староста|ст\.|starost\w+"
    r"|(?:she|he|they)(?:/\w+)+|[a-z]{0,2}\d{5,})\)"
    r"| \W?confidential\W?$|(?-i: (?:inactive|pending)$)",
    re.IGNORECASE,
)
_DATE = re.compile(r"\d{4}([-./])\d\d?\1\d\d?(?:[ T].*)?|\d\d?([-./])\d\d?\2\d{2,4}(?: .*)?")
_POWER = re.compile(r"(\d)(?:[.,](\d+))?E\+(\d{1,3})", re.IGNORECASE)
_FULL_WIDTH = str.maketrans("０１２３４５６７８９", "0123456789")
_PHONE = re.compile(r"\+.*|.*\(\d+\).*|(?:\d{2,3}[ -]){2,}\d{2,4}|380\d{9}")


def tidy(cell: str) -> str:
    """One line, with single spaces and nothing invisible."""
    text = " ".join(cell[:LONGEST_CELL].split())
    if not text.isprintable():
        text = " ".join("".join(filter(str.isprintable, text)).split())
    # Exports keep a cell from being read as a number by writing ="007".
    if text.startswith('="') and text.endswith('"'):
        text = text[2:-1].strip()
    return unicodedata.normalize("NFC", text)


def value_or_empty(cell: str) -> str:
    """The cell, or nothing when it only says that there is nothing."""
    return "" if not cell.strip("-–—_. ") or cell.casefold() in _BLANKS else cell


def unquote(text: str) -> str:
    if len(text) > 1 and text[0] + text[-1] in ('""', "''", "“”", "«»") and text[0] not in text[1:-1]:
        return text[1:-1].strip()
    return text.strip('" ') if text.count('"') == 1 else text


def split_address(cell: str) -> tuple[str, str]:
    """The name and the address in `Name <address>` or a bare address. Both are empty for anything else."""
    if "@" not in cell:
        return "", ""
    name, address = named.groups() if (named := _NAMED.fullmatch(cell)) else ("", cell)
    address = unquote(address.lower().strip(",;. ")).removeprefix("mailto:").partition("?subject=")[0].strip()
    # Brightspace puts # before a login, which may be an address.
    address = address.removeprefix("#")
    # A Cyrillic letter among Latin ones is a slip of the keyboard that nobody can see.
    mixed = re.search("[a-z][\u0400-\u04ff]|[\u0400-\u04ff][a-z]", address)
    if len(address) > 254 or mixed or not _ADDRESS.fullmatch(address):
        return "", ""
    return "" if "@" in name else unquote(name.strip(" ,")), address


def addresses_in(cell: str) -> list[str]:
    """The addresses in a cell that holds nothing else."""
    if address := split_address(cell)[1]:
        return [address]
    found = [split_address(part)[1] for part in re.split("[,; ]+", cell) if part] if "@" in cell else []
    return found if all(found) else []


def whole_name(cell: str) -> str:
    """A name from one cell, without a row number before it, and with "Family, Given" turned round."""
    return name_and_surname(cell)[0]


def name_and_surname(cell: str) -> tuple[str, str]:
    """Return the whole name in a cell, and its surname if a comma marks it."""
    name = unquote(re.sub(r"^\d{1,4}[.)] ?(?=\D)|^[-•*] ", "", cell))
    name = _without_avatar(_REMARK.sub("", name).strip(" ,;"))
    parts = [name] if re.search("[=<>]", name) else [part.strip() for part in name.split(",")]
    suffixes = [part for part in parts[1:] if _SUFFIX.fullmatch(part)]
    names = [part for part in parts if part not in suffixes]
    if len(names) != 2:
        return name, ""
    surname, given = names
    return ", ".join([f"{given} {surname}".strip(), *suffixes]), surname


def _without_avatar(name: str) -> str:
    """Remove the initials that Moodle shows in place of a photo, and that are copied with the name: "ASAda Sample"."""
    initials = name[:2]
    words = name[2:].split()
    if not (initials.isupper() and len(words) > 1 and words[0][1:2].islower()):
        return name
    is_avatar = words[0][0] == initials[0] and any(word[0].upper() == initials[1] for word in words[1:])
    return name[2:] if is_avatar and name[2] != " " else name


def remark_after_name(cell: str) -> str:
    """Return the remark in "Ada Sample (withdrawn)", "Ada Sample - withdrawn" or Canvas's "Ada Sample inactive"."""
    found = re.search(r" \(([^()]+)\)$| [-–—] (.+)$| (inactive)$", cell)
    return "".join(found.groups("")) if found else ""


def id_after_name(cell: str) -> str:
    """Return the ID in "Ada Sample (00123456)"."""
    found = re.search(r" \(([A-Z]{0,2}\d{5,})\)", cell)
    return found[1] if found else ""


def clean_label(cell: str) -> str:
    """An ID or a group's name, without the zero fraction that a number may have gained."""
    return re.sub(r"^(\d+)[.,]00?$", r"\1", unquote(value_or_empty(cell)))


def clean_id(cell: str) -> str:
    """An ID without what exports add: a leading apostrophe or #, an exponent, or marks between thousands."""
    text = clean_label(cell).removeprefix("'").removeprefix("#").translate(_FULL_WIDTH)
    if (power := _POWER.fullmatch(text)) and len(power[2] or "") == int(power[3]):
        return power[1] + (power[2] or "")
    grouped = re.fullmatch(r"([1-9]\d{0,2}([ ,.])\d{3}(?:\2\d{3})*)(?:[.,]00?)?", text)
    return grouped[1].replace(grouped[2], "") if grouped else text


def has_digit(cell: str) -> bool:
    return any(map(str.isdigit, cell))


def is_rounded(cell: str) -> bool:
    """Whether a long number has lost its last digits, as 1.23457E+11 has."""
    return _POWER.fullmatch(clean_id(cell)) is not None


def is_date(cell: str) -> bool:
    return _DATE.fullmatch(cell) is not None


def looks_like_name(cell: str) -> bool:
    name = whole_name(cell)
    return re.fullmatch(r"[^\W\d_](?:[^\W\d_]|[ .,'’ʼ`\"()?\ufffd-])+", name) is not None and name.count(" ") < 7


def looks_like_id(cell: str) -> bool:
    """Three digits are too few when they could be a mark out of 100 or a group such as CE-101."""
    text = clean_id(cell)
    if is_date(text) or _PHONE.fullmatch(text) or not re.fullmatch(r"(?:[^\W\d]{1,3} )?[\w/№-]{3,30}", text):
        return False
    digits = sum(map(str.isdigit, text))
    return digits > 3 or (digits == 3 and text.isalnum() and text != "100")
