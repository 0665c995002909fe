"""From the bytes of a text file to its text."""

import codecs
import re
from contextlib import suppress
from typing import NamedTuple

from courses.rosters.code_pages import rank_code_pages, text_cost
from courses.rosters.records import RosterError
from grader.errors import quoted
from grader.i18n import gettext as _

ENCODINGS = {
    "utf-8": "UTF-8",
    "utf-16": "UTF-16",
    "cp1250": "Windows-1250 (Polski, Čeština)",
    "cp1251": "Windows-1251 (Українська, Русский)",
    "cp1252": "Windows-1252 (English, Deutsch, Français)",
    "iso8859-2": "ISO-8859-2 (Polski, Čeština)",
    "koi8-u": "KOI8-U, KOI8-R (Українська, Русский)",
    "cp866": "DOS 866 (Русский)",
    "cp852": "DOS 852 (Polski, Čeština)",
    "mac-cyrillic": "Mac Cyrillic (Українська, Русский)",
    "mac-roman": "Mac Roman (English, Deutsch, Français)",
    "cp1254": "Windows-1254 (Türkçe)",
    "cp1257": "Windows-1257 (Lietuvių, Latviešu, Eesti)",
    "gb18030": "GBK, GB 18030 (中文)",
    "cp932": "Shift JIS (日本語)",
    "cp949": "Windows-949 (한국어)",
}
_SUPERSETS = {"ascii": "utf-8", "utf-8-sig": "utf-8", "iso8859-1": "cp1252", "koi8-r": "koi8-u"} | dict.fromkeys(
    ("utf-16-le", "utf-16-be"), "utf-16"
)
_SUPERSETS |= {"gbk": "gb18030", "gb2312": "gb18030", "shift_jis": "cp932", "euc_kr": "cp949"}
# UTF-32's marks start with UTF-16's, so they come first.
_MARKS = (
    ((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE), "utf-32"),
    ((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE), "utf-16"),
    ((codecs.BOM_UTF8,), "utf-8"),
)
_DECLARED = re.compile(
    rb"""(?:charset|encoding)=["']?((?:windows-|iso-8859-|koi8-|gb|shift_|euc-)\w+)""", re.IGNORECASE
)


class Decoded(NamedTuple):
    text: str
    encoding: str
    notes: list[str]


def resolve_encoding(name: str) -> str:
    with suppress(LookupError, ValueError):
        codec = codecs.lookup(name).name
        if (codec := _SUPERSETS.get(codec, codec)) in ENCODINGS:
            return codec
    message = _("The encoding {name} is not known. Choose from: {names}.")
    raise RosterError(message.format(name=quoted(name), names=", ".join(ENCODINGS)))


def decode(data: bytes, chosen: str | None) -> Decoded:
    if marked := next((codec for marks, codec in _MARKS if data.startswith(marks)), None):
        text = data.decode(marked, "replace")
        if chosen and chosen != marked:
            note = _("The file is marked as {encoding}, so it was read as that.").format(encoding=marked.upper())
            return Decoded(text, marked, [note])
        return _mended(text, marked)
    if chosen:
        return Decoded(_as_chosen(data, chosen), chosen, [])
    if data.rstrip(b"\0").count(b"\0") > len(data) // 50:
        return Decoded(data.decode(_byte_order(data), "replace"), "utf-16", [])
    text = data.decode("utf-8", "replace")
    if _is_utf8(text):
        return _mended(text, "utf-8")
    return _as_declared(data) or _guessed(data)


def _as_declared(data: bytes) -> Decoded | None:
    """Decode HTML or XML by the code page that it names, if it names one that fits."""
    declared = _DECLARED.search(data[:5000])
    if not declared:
        return None
    try:
        codec = codecs.lookup(declared[1].decode()).name
        codec = _SUPERSETS.get(codec, codec)
        return Decoded(data.decode(codec), codec, [])
    except (LookupError, UnicodeDecodeError):
        return None


def _byte_order(data: bytes) -> str:
    return "utf-16-be" if data[::2].count(0) > data[1::2].count(0) else "utf-16-le"


def _as_chosen(data: bytes, codec: str) -> str:
    try:
        return data.decode(_byte_order(data) if codec == "utf-16" else codec)
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        message = _("Line {line} is not in {encoding}. Choose another encoding, or let it be guessed.")
        raise RosterError(message.format(line=line, encoding=ENCODINGS[codec]), line) from None


def _is_utf8(text: str) -> bool:
    """A few damaged letters are allowed: their rows are skipped, where a code page would garble all the others."""
    # Capitals in a code page can be valid UTF-8 by chance, as the ÓŻ of RÓŻA is, but they give very rare letters.
    sound = len(re.sub("[\0-\x7f\ufffd\u0250-\u02af\u04a0-\u04ff]+", "", text))
    return text.isascii() or sound > text.count("\ufffd")


def _mended(text: str, encoding: str) -> Decoded:
    """Undo what a spreadsheet does that opens UTF-8 as a code page and saves it as UTF-8 again."""
    text = text.lstrip("\ufeff")
    for codec in () if text.isascii() else ("cp1252", "cp1250", "cp1251", "latin-1"):
        with suppress(UnicodeError):
            mended = text.encode(codec).decode("utf-8")
            if text_cost(mended[:20_000]) < text_cost(text[:20_000]):
                note = _("The letters were garbled by an earlier program, and have been restored. Check the names.")
                return Decoded(mended, encoding, [note])
    return Decoded(text, encoding, [])


def _guessed(data: bytes) -> Decoded:
    (cost, codec), *others = rank_code_pages(data)
    text = data.decode(codec)
    guess = _("The file does not name its encoding, and was read as {encoding}. If names look wrong, choose another.")
    notes = [guess.format(encoding=ENCODINGS[codec])]
    if rival := next((other for more, other in others if more < cost + 2 and data.decode(other) != text), None):
        notes.append(_("{encoding} fits almost as well.").format(encoding=ENCODINGS[rival]))
    return Decoded(text, codec, notes)
