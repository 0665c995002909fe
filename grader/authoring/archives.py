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
    """Yield the name and the text of an uploaded file, or of each file in it if it is an archive.

    Where a text cannot be had, the error takes its place.
    """
    if not data.startswith(b"PK") and not name.lower().endswith(".zip"):
        yield name, _decode_file(data)
        return
    try:
        if len(data) > LARGEST_ARCHIVE:
            raise ProblemError(_("The archive is larger than {size} bytes.").format(size=LARGEST_ARCHIVE), code="limit")
        archive = zipfile.ZipFile(io.BytesIO(data))
        entries = _list_files(archive)
    except ProblemError as error:
        yield name, error
    except _DAMAGE:
        yield name, ProblemError(_("This is not a zip archive, or it is damaged."))
    else:
        for entry in entries:
            yield entry.filename, _unpack_file(archive, entry)


def _list_files(archive: zipfile.ZipFile) -> list[zipfile.ZipInfo]:
    """Return the files of an archive, and refuse it if they are too many or too large."""
    entries = []
    for entry in archive.infolist():
        # `is_dir` fails on an empty name.
        if not entry.filename.endswith("/") and not _is_clutter(entry.filename):
            entries.append(entry)
    if not 0 < len(entries) <= _MOST_FILES:
        message = _("An archive needs from 1 to {most} files, and this one has {count}.")
        code = "limit" if entries else "invalid"
        raise ProblemError(message.format(most=_MOST_FILES, count=len(entries)), code=code)
    if sum(entry.file_size for entry in entries if not _refusal(entry)) > _LARGEST_UNPACKED:
        message = _("The problem files in this archive unpack to more than {size} bytes. Split it in two.")
        raise ProblemError(message.format(size=_LARGEST_UNPACKED), code="limit")
    return entries


def _is_clutter(name: str) -> bool:
    """Return whether a file is one that macOS or an editor puts into a folder."""
    return any(part == "__MACOSX" or (part.startswith(".") and part != "..") for part in PurePosixPath(name).parts)


def _refusal(entry: zipfile.ZipInfo) -> ProblemError | None:
    """Return why a file of an archive will not be unpacked, or None if it will."""
    if not entry.filename.lower().endswith(_SUFFIXES):
        return ProblemError(_("This is not a problem file, whose name ends in .yaml or .json."))
    if entry.compress_type not in BOUNDED_METHODS:
        return ProblemError(_("This file is packed by an unusual method. Make the archive again with Deflate."))
    if entry.file_size > LARGEST_FILE:
        return too_large()
    return None


def _unpack_file(archive: zipfile.ZipFile, entry: zipfile.ZipInfo) -> str | ProblemError:
    if refusal := _refusal(entry):
        return refusal
    try:
        with archive.open(entry) as file:
            # Without a size, a file that understates its own would be unpacked in full before it is cut.
            return _decode_file(file.read(entry.file_size + 1))
    except _DAMAGE:
        return ProblemError(_("This file cannot be unpacked. It is damaged, or it has a password."))


def _decode_file(data: bytes) -> str | ProblemError:
    if len(data) > LARGEST_FILE:
        return too_large()
    try:
        return decode(data)
    except ProblemError as error:
        return error


def pack(files: Iterable[tuple[str, str]]) -> bytes:
    """Return a zip of files, each given as a name without its suffix and a text. A repeated name gets a number."""
    output = io.BytesIO()
    with zipfile.ZipFile(output, "w", zipfile.ZIP_DEFLATED) as archive:
        for stem, text in files:
            taken = set(archive.namelist())
            name = f"{stem}.yaml"
            number = 1
            while name in taken:
                number += 1
                name = f"{stem}-{number}.yaml"
            archive.writestr(name, text)
    return output.getvalue()
