"""The child process of `closed_forms`."""

import faulthandler
import json
import pickle
import sys
from contextlib import suppress
from typing import TextIO

from grader.exact.derivation import derive
from grader.i18n import language
from grader.problem.variant import Variant

_MOST_MEMORY = 4 * 2**30


def report(variant: Variant, output: TextIO) -> None:
    """Write a line of JSON for each part, as soon as its formula is found."""
    with suppress(ImportError, ValueError, OSError):
        import resource

        resource.setrlimit(resource.RLIMIT_DATA, (_MOST_MEMORY, _MOST_MEMORY))
    for part in derive(variant):
        print(json.dumps(part), file=output, flush=True)


def main() -> None:
    """Derive the formulas for the pickled job on standard input."""
    problem, parameters, code, seconds = pickle.load(sys.stdin.buffer)
    # It ends by itself even if its parent has died.
    faulthandler.dump_traceback_later(seconds + 5, exit=True)
    with language(code):
        report(Variant(problem, parameters), sys.stdout)
