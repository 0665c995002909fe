"""`epura backup` and `epura restore`."""

import argparse
import os
import signal
import sys
from pathlib import Path
from typing import BinaryIO

from epura.backups.archive import BackupError, verify
from epura.commands.startup import add_data_option, fail, with_site
from epura.data_folder import DEFAULT_FOLDER
from grader.i18n import gettext as _


def configure_backup(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", type=Path, metavar="FILE", help=_("the file to write; it must not exist yet"))
    add_data_option(parser)
    parser.set_defaults(run=run_backup)


def configure_restore(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", type=Path, metavar="FILE", help=_("a file that epura backup wrote"))
    add_data_option(parser)
    parser.set_defaults(run=run_restore)


def run_backup(options: argparse.Namespace) -> int:
    # Starting Django would make a mistyped folder.
    folder = Path(options.data or os.environ.get("EPURA_DATA") or DEFAULT_FOLDER).expanduser()
    if not os.environ.get("DATABASE_URL") and not os.path.lexists(folder):
        return fail(_("There is no site in {folder}. Check --data or DATABASE_URL.").format(folder=folder))
    _clean_up_when_stopped()
    return with_site(options.data, lambda: _back_up(options.file))


def _back_up(path: Path) -> int:
    from epura.backups.saving import back_up

    try:
        rows = back_up(path)
    except BackupError as error:
        return fail(str(error))
    except OSError as error:
        return fail(_("Cannot write {path}: {reason}.").format(path=path, reason=error.strerror or error))
    print(_("Wrote {path}. Rows: {rows}.").format(path=path, rows=rows))
    return 0


def run_restore(options: argparse.Namespace) -> int:
    try:
        with options.file.open("rb") as file:
            verify(file)
            _clean_up_when_stopped()
            return with_site(options.data, lambda: _restore(file))
    except BackupError as error:
        return fail(str(error))
    except OSError as error:
        return fail(_("Cannot read {path}: {reason}.").format(path=options.file, reason=error.strerror or error))


def _restore(file: BinaryIO) -> int:
    from django.db import DatabaseError, connection

    from epura.backups.restoring import restore

    connection.ensure_connection()
    try:
        result = restore(file)
    except DatabaseError as error:
        return fail(_("The restore failed, and can be run again. The database said: {reason}").format(reason=error))
    message = _("Restored the site as it was at {time}, into {database}. Rows: {rows}.")
    print(message.format(time=result.header.made_at, database=connection.settings_dict["NAME"], rows=result.rows))
    if result.replaced:
        message = _("Characters that PostgreSQL cannot store, such as NUL, were replaced by U+FFFD: {count}.")
        print(message.format(count=result.replaced))
    return 0


def _clean_up_when_stopped() -> None:
    """Turn SIGTERM into an exception, so that a partial file or a half-loaded database is removed."""
    signal.signal(signal.SIGTERM, lambda number, _frame: sys.exit(128 + number))
