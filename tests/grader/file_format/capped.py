"""Feeds files to the command and the readers under a cap on time and memory, and prints a line of JSON for each.

It runs as a child process, so that a limit that fails kills only that.
"""

import json
import resource
import sys
from pathlib import Path

MEMORY, SECONDS = 1500 * 2**20, 120


def outcome(path):
    from courses.rosters.reading import read_roster
    from courses.rosters.records import RosterError
    from grader.authoring.archives import unpack

    try:
        if path.suffix == ".zip":
            return next(text for _name, text in unpack(path.name, path.read_bytes()))
        return read_roster(path.read_bytes())
    except RosterError as error:
        return error


def run(paths):
    from epura.cli import main

    for path in paths:
        if path.suffix != ".yaml":
            found = outcome(path)
            error = {"code": found.code, "message": str(found)} if isinstance(found, Exception) else None
            print(json.dumps({"file": str(path), "error": error}), flush=True)
    main(["solve", "--json", *(str(path) for path in paths if path.suffix == ".yaml")])


if __name__ == "__main__":
    resource.setrlimit(resource.RLIMIT_AS, (MEMORY, MEMORY))
    resource.setrlimit(resource.RLIMIT_CPU, (SECONDS, SECONDS))
    run(list(map(Path, sys.argv[1:])))
