"""The order of people on PostgreSQL, against its ICU collations, and in the release's data on both databases."""

import json
import subprocess
import sys
from pathlib import Path

import psycopg
import pytest

from courses.names.sorting import sorted_by_surname
from grader.i18n import language
from tests.end_to_end.processes import environment

ROOT = Path(__file__).parents[2]
NAMES = ["Zofia Lwow", "Łada Anna", "Adam Żak", "Яна Гуща", "Ґава Юрій Ілліч", "Ада Євтух", "Івко Б.", "Богдан Їжак"]
# Makes the tables as the first release had them, stores people there, and upgrades.
UPGRADE = """
import json, sys, django
django.setup()
from django.core.management import call_command
from django.db import connection
from django.db.migrations.executor import MigrationExecutor
old = MigrationExecutor(connection).migrate([("courses", "0001_initial")]).apps
course = old.get_model("courses", "Course").objects.create(title="Statics")
for number, name in enumerate(json.loads(sys.argv[1])):
    user = old.get_model("courses", "User").objects.create(username=str(number), name="x" if number % 2 else name)
    course.memberships.create(user_id=user.pk, role="student", roster_name=name if number % 2 else "")
call_command("migrate", verbosity=0)
from courses.models import Course
print(json.dumps([connection.vendor, [member.name for member in Course.objects.get().students()[1:]]]))
"""


@pytest.mark.parametrize("vendor", ["sqlite", "postgresql"])
def test_people_stored_by_the_release_are_sorted(vendor, tmp_path, request):
    variables = {"DJANGO_SETTINGS_MODULE": "epura.settings", "EPURA_DATA": str(tmp_path)}
    if vendor == "postgresql":
        variables["DATABASE_URL"] = request.getfixturevalue("database_url")
    command = [sys.executable, "-c", UPGRADE, json.dumps(NAMES[::-1])]
    output = subprocess.check_output(command, cwd=ROOT, env=environment(**variables))
    assert json.loads(output) == [vendor, NAMES[1:]]


@pytest.mark.parametrize(
    ("code", "letters"),
    [
        ("uk", "абвгґдеєжзиіїйклмнопрстуфхцчшщьюя"),
        ("pl", "aąbcćdeęfghijklłmnńoóprsśtuwyzźż"),
        ("en", "aáåbcçdeéfghiïjklmnñoöøpqrsštuüvwxyz"),
    ],
)
def test_the_order_is_that_of_icu(code, letters, database_url):
    # The number keeps apart the words that differ only in accents.
    pairs = [first.upper() + second for first in letters for second in letters]
    surnames = [f"{pair} {number:04}" for number, pair in enumerate(reversed(pairs))]
    with psycopg.connect(database_url) as database:
        query = f'SELECT name FROM unnest(%s::text[]) AS name ORDER BY name COLLATE "{code}-x-icu"'
        expected = [name for (name,) in database.execute(query, [surnames])]
    with language(code):
        assert sorted_by_surname(surnames, lambda surname: (surname, surname)) == expected
