"""The backup file. It needs no Django, so that a faulty file is refused before a site is touched.

It is gzip over these lines, all but the first in JSON:

    epura backup 1
    {"release": ..., "made_at": ..., "migrations": [[app, name], ...], "tables": {label: [field, ...], ...}}
    [value, ...]                        each row of the first table
    {"table": label, "rows": count}     and then the next table, in the order of "tables"
    {"sha256": ...}                     of all the lines before this one

Files like this must open in every later release. Another layout takes another number, and a reader beside this one.
"""

import gzip
import hashlib
import json
import re
import zlib
from collections.abc import Callable, Iterable, Iterator
from typing import Any, BinaryIO, NamedTuple, TypeAlias

from grader.i18n import gettext as _

FORMAT = 1
_GZIP_MAGIC = b"\x1f\x8b"
_LONGEST_FIRST_LINE = 32

# One row of a table, in the order in which the header lists its fields.
FieldValues: TypeAlias = list[Any]


class BackupError(Exception):
    """A reason why a backup cannot be written or restored. Its text is for the person who ran the command."""


class Header(NamedTuple):
    """What a backup says of itself, before its rows.

    Attributes:
        release: The version of Epura that wrote it.
        made_at: When it was written, in ISO 8601.
        migrations: The app and the name of each migration that had been applied.
        tables: The names of the fields, for each model's label.
    """

    release: str
    made_at: str
    migrations: list[tuple[str, str]]
    tables: dict[str, list[str]]


def write(file: BinaryIO, header: Header, rows_of: Callable[[str], Iterable[FieldValues]]) -> int:
    """Write a backup, and return the number of rows. `rows_of` gives the rows of the table that has a label."""
    digest = hashlib.sha256()
    total = 0
    with gzip.GzipFile(filename="", mode="wb", compresslevel=6, fileobj=file) as gzip_file:

        def write_line(text: str) -> None:
            line = f"{text}\n".encode()
            digest.update(line)
            gzip_file.write(line)

        write_line(f"epura backup {FORMAT}")
        write_line(json.dumps(header._asdict()))
        for label in header.tables:
            count = 0
            for row in rows_of(label):
                write_line(json.dumps(row, separators=(",", ":")))
                count += 1
            write_line(json.dumps({"table": label, "rows": count}))
            total += count
        write_line(json.dumps({"sha256": digest.hexdigest()}))
    return total


class Reader:
    """A backup that is being read. Take the `rows` of each of the header's tables in turn, and then call `finish`.

    Every step raises `BackupError` if the file is faulty.
    """

    def __init__(self, file: BinaryIO) -> None:
        file.seek(0)
        if file.read(len(_GZIP_MAGIC)) != _GZIP_MAGIC:
            raise _not_a_backup_error()
        file.seek(0)
        self._gzip_file = gzip.GzipFile(mode="rb", fileobj=file)
        self._digest = hashlib.sha256()
        self._check_format()
        self.header = self._read_header()

    def rows(self, label: str) -> Iterator[FieldValues]:
        """Yield the rows of the next table, which must be the one with this label."""
        width = len(self.header.tables[label])
        count = 0
        line = self._read_json()
        while isinstance(line, list) and len(line) == width:
            count += 1
            yield line
            line = self._read_json()
        if line != {"table": label, "rows": count}:
            raise _damaged_error()

    def finish(self) -> None:
        """Check the checksum, and that nothing follows it."""
        expected = {"sha256": self._digest.hexdigest()}
        if self._read_json() != expected or self._read_line(1):
            raise _damaged_error()

    def _check_format(self) -> None:
        match = re.fullmatch(rb"epura backup (\d+)\n", self._read_line(_LONGEST_FIRST_LINE))
        if not match:
            raise _not_a_backup_error()
        if int(match[1]) > FORMAT:
            raise BackupError(_("This backup is in a newer format than this release reads. Upgrade Epura."))

    def _read_header(self) -> Header:
        fields = self._read_json()
        try:
            migrations = [(app, name) for app, name in fields["migrations"]]
            return Header(fields["release"], fields["made_at"], migrations, dict(fields["tables"]))
        except (KeyError, TypeError, ValueError):
            raise _damaged_error() from None

    def _read_json(self) -> Any:
        try:
            return json.loads(self._read_line())
        except ValueError:
            raise _damaged_error() from None

    def _read_line(self, longest: int = -1) -> bytes:
        try:
            line = self._gzip_file.readline(longest)
        except EOFError:
            raise BackupError(_("This backup is cut short. Copy it again, or use another.")) from None
        except (gzip.BadGzipFile, zlib.error):
            raise _damaged_error() from None
        self._digest.update(line)
        return line


def verify(file: BinaryIO) -> None:
    """Read the whole file, and raise `BackupError` unless it is an intact backup."""
    reader = Reader(file)
    for label in reader.header.tables:
        for _row in reader.rows(label):
            pass
    reader.finish()


def _not_a_backup_error() -> BackupError:
    return BackupError(_("This file is not an Epura backup."))


def _damaged_error() -> BackupError:
    return BackupError(_("This backup is damaged. Copy it again, or use another."))
