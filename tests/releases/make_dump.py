"""Write this release's fixture, a backup and its expected scores: `python -m tests.releases.make_dump`.

The fixture of a release that is out is never made again.
"""

import argparse
import json
import os
import sys
from datetime import UTC, datetime
from importlib.metadata import version
from pathlib import Path

import django
import time_machine
from django.apps import apps
from django.conf import settings
from django.core.management import call_command
from django.db import connection
from django.test import Client

from epura.backups.saving import back_up
from epura.backups.schema import is_backed_up


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--out", type=Path, default=Path(__file__).parent, help="the folder for the two files")
    parser.add_argument("--site", type=Path, help="also keep the site and its gradebook, in this new data folder")
    options = parser.parse_args()

    os.environ["DJANGO_SETTINGS_MODULE"] = "tests.settings"
    django.setup()
    call_command("migrate", verbosity=0)
    from tests.releases.small_site import build

    # In the past, so that what has closed is closed whenever the fixture is opened.
    with time_machine.travel(datetime(2025, 3, 3, 9, tzinfo=UTC)) as clock:
        expected = build(clock)
    models = apps.get_app_config("courses").get_models(include_auto_created=True)
    if empty := [model.__name__ for model in models if is_backed_up(model) and not model._base_manager.exists()]:
        sys.exit(f"Add rows to tests/releases/small_site.py for: {', '.join(empty)}")

    backup = options.out / f"{version('epura')}.backup"
    backup.unlink(missing_ok=True)
    print(f"{backup}: {back_up(backup)} rows")
    backup.with_suffix(".json").write_text(json.dumps(expected, indent=2) + "\n")
    if options.site:
        keep_site(options.site, expected)


def keep_site(folder, expected):
    folder.mkdir(parents=True)
    connection.cursor().execute("VACUUM INTO %s", [str(folder / "epura.sqlite3")])
    client = Client(headers={"Host": "localhost"})
    instructor = apps.get_model("courses.User").objects.get(email=expected["instructor"])
    client.force_login(instructor, settings.AUTHENTICATION_BACKENDS[-1])
    (folder / "grades.csv").write_bytes(client.get(f"{expected['course']}grades/plain.csv").content)


if __name__ == "__main__":
    main()
