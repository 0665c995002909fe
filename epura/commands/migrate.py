"""`epura migrate`: bring the database up to this release, without serving."""

import argparse

from epura.commands.startup import add_data_option, with_site
from grader.i18n import current_language
from grader.i18n import gettext as _


def configure(parser: argparse.ArgumentParser) -> None:
    add_data_option(parser)
    parser.set_defaults(run=run)


def run(options: argparse.Namespace) -> int:
    return with_site(options.data, _migrate_and_report)


def _migrate_and_report() -> int:
    from django.conf import settings

    from courses.languages import speaking
    from courses.views.accounts import first_account_notice

    migrate()
    print(_("The database is up to date."))
    if settings.SITE_URL:
        with speaking(current_language()):
            if notice := first_account_notice(settings.SITE_URL):
                print(notice)
    return 0


def migrate() -> int:
    """Apply the migrations in silence, and return the exit status."""
    from django.core.management import call_command

    call_command("migrate", interactive=False, verbosity=0)
    return 0
