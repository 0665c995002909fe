"""Opens the workbooks that are ZIP archives, XLSX and ODS, within the limits on what they unpack to."""

import zipfile

from courses.rosters.records import RosterError
from grader.authoring.archives import BOUNDED_METHODS
from grader.i18n import gettext as _

LARGEST_UNPACKED = 50_000_000
_MOST_PARTS = 1000


def check_archive(archive: zipfile.ZipFile) -> None:
    """Raise RosterError if the archive has too many files, or they unpack to too much."""
    if len(archive.infolist()) > _MOST_PARTS:
        message = _("The workbook holds more than {count} files. Copy the list of students to a new one.")
        raise RosterError(message.format(count=_MOST_PARTS), code="limit")
    check_unpacked_size(sum(member.file_size for member in archive.infolist()))


def check_unpacked_size(unpacked_bytes: int) -> None:
    if unpacked_bytes > LARGEST_UNPACKED:
        message = _("The workbook unpacks to more than {size} MB. Copy the list of students to a new one.")
        raise RosterError(message.format(size=LARGEST_UNPACKED // 1_000_000), code="limit")


def read_member(archive: zipfile.ZipFile, name: str) -> bytes:
    """Read no more than the member's stated size. A plain `read` unpacks all of one that understates it."""
    member = archive.getinfo(name)
    if member.compress_type not in BOUNDED_METHODS:
        raise zipfile.BadZipFile
    with archive.open(member) as file:
        return file.read(member.file_size + 1)
