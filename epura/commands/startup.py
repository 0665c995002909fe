"""What the commands that open a site share. Django is imported late, because its settings depend on the options."""

import argparse
import os
import sys
from collections.abc import Callable

from epura.data_folder import DEFAULT_FOLDER
from grader.i18n import gettext as _


def add_data_option(parser: argparse.ArgumentParser) -> None:
    help_text = _("the data folder (default: {folder})").format(folder=DEFAULT_FOLDER)
    parser.add_argument("--data", metavar="DIR", help=help_text)


def with_site(data: str | None, work: Callable[[], int]) -> int:
    """Start Django on the data folder `data`, do the work, and return an exit status."""
    import django
    from django.core.exceptions import ImproperlyConfigured
    from django.db import DatabaseError

    os.environ["DJANGO_SETTINGS_MODULE"] = "epura.settings"
    if data:
        os.environ["EPURA_DATA"] = data
    try:
        django.setup()
        return work()
    except ImproperlyConfigured as error:
        return fail(str(error))
    except OSError as error:
        return fail(_("Cannot use the data folder: {reason}. Choose another with --data.").format(reason=error))
    except DatabaseError as error:
        return fail(_("Cannot open the database: {reason}").format(reason=error))


def fail(message: str) -> int:
    """Print why the command failed, and return the exit status."""
    print(f"epura: {message}", file=sys.stderr)
    return 1
