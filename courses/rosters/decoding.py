"""Decodes the bytes of a text file, by its byte-order mark, the instructor's choice, its own declaration or a guess."""

import codecs
import re
from contextlib import suppress
from typing import NamedTuple

from courses.rosters.code_pages import rank_code_pages, text_cost
from courses.rosters.records import RosterError
from grader.errors import quoted
from grader.i18n import gettext as _

# The encodings that an instructor can choose: Python's name for each, and its label in the menu.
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
# Other encodings, each with the one above that reads it.
_SUPERSETS = {
    "ascii": "utf-8",
    "utf-8-sig": "utf-8",
    "iso8859-1": "cp1252",
    "koi8-r": "koi8-u",
    "utf-16-le": "utf-16",
    "utf-16-be": "utf-16",
    "gbk": "gb18030",
    "gb2312": "gb18030",
    "shift_jis": "cp932",
    "euc_kr": "cp949",
}
# UTF-32's marks start with UTF-16's, so they come first.
_BYTE_ORDER_MARKS = (
    ((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE), "utf-32"),
    ((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE), "utf-16"),
    ((codecs.BOM_UTF8,), "utf-8"),
)
_DECLARED = re.compile(
    rb"""(?:charset|encoding)=["']?((?:windows-|iso-8859-|koi8-|gb|shift_|euc-)\w+)""", re.IGNORECASE
)
_BYTES_SEARCHED_FOR_DECLARATION = 5000
_CHARACTERS_COMPARED = 20_000
# A code page whose cost is within this of the best one's is named in a note.
_CLOSE_COST = 2


class Decoded(NamedTuple):
    """A file's text, the encoding that it was read in, and notes for the instructor."""

    text: str
    encoding: str
    notes: list[str]


def resolve_encoding(name: str) -> str:
    """Return the key in `ENCODINGS` for any of an encoding's names, or raise RosterError."""
    with suppress(LookupError, ValueError):
        codec = codecs.lookup(name).name
        codec = _SUPERSETS.get(codec, codec)
        if codec in ENCODINGS:
            return codec
    message = _("The encoding {name} is not known. Choose from: {names}.")
    raise RosterError(message.format(name=quoted(name), names=", ".join(ENCODINGS)))


def decode(data: bytes, chosen_encoding: str | None) -> Decoded:
    """Decode a text file. A byte-order mark overrides the chosen encoding, and that overrides any guess."""
    if marked_encoding := _marked_encoding(data):
        text = data.decode(marked_encoding, "replace")
        if chosen_encoding and chosen_encoding != marked_encoding:
            note = _("The file is marked as {encoding}, so it was read as that.")
            return Decoded(text, marked_encoding, [note.format(encoding=marked_encoding.upper())])
        return _fix_double_encoding(text, marked_encoding)
    if chosen_encoding:
        return Decoded(_decode_as_chosen(data, chosen_encoding), chosen_encoding, [])
    # UTF-16 has a zero byte in each ASCII character.
    has_many_zeros = data.rstrip(b"\0").count(b"\0") > len(data) // 50
    if has_many_zeros:
        return Decoded(data.decode(_utf16_codec(data), "replace"), "utf-16", [])
    text = data.decode("utf-8", "replace")
    if _is_utf8(text):
        return _fix_double_encoding(text, "utf-8")
    return _decode_as_declared(data) or _decode_by_guess(data)


def _marked_encoding(data: bytes) -> str | None:
    for marks, codec in _BYTE_ORDER_MARKS:
        if data.startswith(marks):
            return codec
    return None


def _decode_as_declared(data: bytes) -> Decoded | None:
    """Decode HTML or XML by the code page that it names, if it names one that fits."""
    declared = _DECLARED.search(data[:_BYTES_SEARCHED_FOR_DECLARATION])
    if not declared:
        return None
    try:
        codec = codecs.lookup(declared[1].decode()).name
        codec = _SUPERSETS.get(codec, codec)
        return Decoded(data.decode(codec), codec, [])
    except (LookupError, UnicodeDecodeError):
        return None


def _utf16_codec(data: bytes) -> str:
    """Return the codec for UTF-16 with no byte-order mark, by which byte of each pair is more often zero."""
    if data[::2].count(0) > data[1::2].count(0):
        return "utf-16-be"
    return "utf-16-le"


def _decode_as_chosen(data: bytes, codec: str) -> str:
    try:
        return data.decode(_utf16_codec(data) if codec == "utf-16" else codec)
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        message = _("Line {line} is not in {encoding}. Choose another encoding, or let it be guessed.")
        raise RosterError(message.format(line=line, encoding=ENCODINGS[codec]), line) from None


def _is_utf8(text: str) -> bool:
    """Return whether text that was decoded as UTF-8, with its errors replaced, really was UTF-8.

    A few damaged letters are allowed: their rows are skipped, where a code page would garble all the others.
    """
    # Capitals in a code page can be valid UTF-8 by chance, as the ÓŻ of RÓŻA is, but they give very rare letters.
    valid_count = len(re.sub("[\0-\x7f\ufffd\u0250-\u02af\u04a0-\u04ff]+", "", text))
    return text.isascii() or valid_count > text.count("\ufffd")


def _fix_double_encoding(text: str, encoding: str) -> Decoded:
    """Undo what a spreadsheet does that opens UTF-8 as a code page and saves it as UTF-8 again."""
    text = text.lstrip("\ufeff")
    if text.isascii():
        return Decoded(text, encoding, [])
    for codec in ("cp1252", "cp1250", "cp1251", "latin-1"):
        with suppress(UnicodeError):
            restored = text.encode(codec).decode("utf-8")
            if text_cost(restored[:_CHARACTERS_COMPARED]) < text_cost(text[:_CHARACTERS_COMPARED]):
                note = _("The letters were garbled by an earlier program, and have been restored. Check the names.")
                return Decoded(restored, encoding, [note])
    return Decoded(text, encoding, [])


def _decode_by_guess(data: bytes) -> Decoded:
    """Decode by the most plausible code page, with a note if another gives different text almost as plausibly."""
    (best_cost, best_codec), *rivals = rank_code_pages(data)
    text = data.decode(best_codec)
    note = _("The file does not name its encoding, and was read as {encoding}. If names look wrong, choose another.")
    notes = [note.format(encoding=ENCODINGS[best_codec])]
    for cost, codec in rivals:
        if cost < best_cost + _CLOSE_COST and data.decode(codec) != text:
            notes.append(_("{encoding} fits almost as well.").format(encoding=ENCODINGS[codec]))
            break
    return Decoded(text, best_codec, notes)
