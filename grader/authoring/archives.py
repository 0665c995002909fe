"""Problem files in and out of zip archives."""

import io
import zipfile
import zlib
from collections.abc import Iterable, Iterator
from pathlib import PurePosixPath

from grader.errors import ProblemError
from grader.file_format.decoding import LARGEST_FILE, decode, too_large
from grader.i18n import gettext as _

LARGEST_ARCHIVE = 20_000_000
_MOST_FILES = 200
_LARGEST_UNPACKED = 5_000_000
# With bzip2 and LZMA, zipfile unpacks all that it has read, however little is asked for: gigabytes from a kilobyte.
BOUNDED_METHODS = zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED
_SUFFIXES = ".yaml", ".yml", ".json", ".txt"
# What zipfile raises for an archive that is damaged, encrypted or packed by a method that it lacks.
_DAMAGE = zipfile.BadZipFile, zlib.error, EOFError, OSError, RuntimeError, ValueError


def unpack(name: str, data: bytes) -> Iterator[tuple[str, str | ProblemError]]:
    """A file's text, or that of each file in an archive, or why it cannot be had."""
    if not data.startswith(b"PK") and not name.lower().endswith(".zip"):
        yield name, _text(data)
        return
    try:
        if len(data) > LARGEST_ARCHIVE:
            raise ProblemError(_("The archive is larger than {size} bytes.").format(size=LARGEST_ARCHIVE), code="limit")
        archive = zipfile.ZipFile(io.BytesIO(data))
        entries = _files(archive)
    except ProblemError as error:
        yield name, error
    except _DAMAGE:
        yield name, ProblemError(_("This is not a zip archive, or it is damaged."))
    else:
        yield from ((each.filename, _from(archive, each)) for each in entries)


def _files(archive: zipfile.ZipFile) -> list[zipfile.ZipInfo]:
    # `is_dir` fails on an empty name.
    entries = [each for each in archive.infolist() if each.filename[-1:] != "/" and not _is_clutter(each.filename)]
    if not 0 < len(entries) <= _MOST_FILES:
        message = _("An archive needs from 1 to {most} files, and this one has {count}.")
        raise ProblemError(message.format(most=_MOST_FILES, count=len(entries)), code="limit" if entries else "invalid")
    if sum(each.file_size for each in entries if not _refusal(each)) > _LARGEST_UNPACKED:
        message = _("The problem files in this archive unpack to more than {size} bytes. Split it in two.")
        raise ProblemError(message.format(size=_LARGEST_UNPACKED), code="limit")
    return entries


def _is_clutter(name: str) -> bool:
    """What macOS and editors put into a folder."""
    return any(part == "__MACOSX" or (part.startswith(".") and part != "..") for part in PurePosixPath(name).parts)


def _refusal(entry: zipfile.ZipInfo) -> ProblemError | None:
    if not entry.filename.lower().endswith(_SUFFIXES):
        return ProblemError(_("This is not a problem file, whose name ends in .yaml or .json."))
    if entry.compress_type not in BOUNDED_METHODS:
        return ProblemError(_("This file is packed by an unusual method. Make the archive again with Deflate."))
    return too_large() if entry.file_size > LARGEST_FILE else None


def _from(archive: zipfile.ZipFile, entry: zipfile.ZipInfo) -> str | ProblemError:
    if refusal := _refusal(entry):
        return refusal
    try:
        with archive.open(entry) as file:
            # Without a size, a file that understates its own would be unpacked in full before it is cut.
            return _text(file.read(entry.file_size + 1))
    except _DAMAGE:
        return ProblemError(_("This file cannot be unpacked. It is damaged, or it has a password."))


def _text(data: bytes) -> str | ProblemError:
    try:
        if len(data) > LARGEST_FILE:
            raise too_large()
        return decode(data)
    except ProblemError as error:
        return error


def pack(files: Iterable[tuple[str, str]]) -> bytes:
    """Each is a name without its suffix, and a text. A name that comes again gets a number."""
    with zipfile.ZipFile(output := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        for stem, text in files:
            taken, name, number = set(archive.namelist()), f"{stem}.yaml", 1
            while name in taken:
                name = f"{stem}-{(number := number + 1)}.yaml"
            archive.writestr(name, text)
    return output.getvalue()
