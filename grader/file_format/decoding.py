"""From the bytes of a file to its text."""

import codecs
from pathlib import Path

from grader.errors import ProblemError
from grader.i18n import gettext as _

LARGEST_FILE = 1_000_000

# UTF-32's marks start with UTF-16's, so they come first.
_BYTE_ORDER_MARKS = (
    ((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE), "utf-32"),
    ((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE), "utf-16"),
)


def read_text(path: Path) -> str:
    """Return the text of a problem file, or raise ProblemError."""
    try:
        with path.open("rb") as file:
            data = file.read(LARGEST_FILE + 1)
    except OSError as error:
        raise ProblemError(_("Cannot open {path}: {reason}.").format(path=path, reason=error.strerror)) from None
    if len(data) > LARGEST_FILE:
        raise too_large()
    return decode(data)


def too_large() -> ProblemError:
    """Return the error for a file of more than `LARGEST_FILE` bytes."""
    return ProblemError(_("The file is larger than {size} bytes.").format(size=LARGEST_FILE), code="limit")


def decode(data: bytes) -> str:
    """Return the text of bytes in UTF-8, UTF-16 or UTF-32.

    A legacy code page is refused, because the bytes do not say which one it is.
    """
    encoding = _encoding_of(data)
    try:
        return data.decode(encoding)
    except UnicodeDecodeError as error:
        raise ProblemError(
            _("The text is not in UTF-8; it may be in an old Windows code page. Save the file as UTF-8."),
            data.count(b"\n", 0, error.start) + 1,
        ) from None


def _encoding_of(data: bytes) -> str:
    for marks, encoding in _BYTE_ORDER_MARKS:
        if data.startswith(marks):
            return encoding
    # In UTF-16 without a mark, one byte of the first letter is zero.
    if b"\0" in data[:2]:
        return "utf-16-be" if data[0] == 0 else "utf-16-le"
    return "utf-8-sig"
