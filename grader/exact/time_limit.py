"""Derive in a child process, because nothing can interrupt a long step of polynomial arithmetic."""

import json
import os
import pickle
import signal
import subprocess
import sys
import threading
import time
from pathlib import Path

from grader.exact.child import report
from grader.exact.derivation import ClosedForm
from grader.i18n import current_language
from grader.i18n import gettext as _
from grader.problem.variant import Variant
from grader.quantities.printing import print_number

TIME_LIMIT = 20.0


def closed_forms(variant: Variant, seconds: float = TIME_LIMIT) -> dict[str, ClosedForm]:
    """Return the answer to each part as a formula in the parameters, or the reason why there is none.

    Args:
        variant: The variant to solve in exact arithmetic.
        seconds: The time limit for all parts together. Those that were found within it are kept.

    Example:
        >>> from grader import make_variant, parse_problem
        >>> problem = parse_problem('''
        ... format: 1
        ... title: Simple beam
        ... parameters: {l: 4 m, q: {choose: [10, 12], unit: kN/m}}
        ... structure:
        ...   nodes: {A: [0, 0], B: [l, 0]}
        ...   members: {AB: {from: A, to: B, EI: 5000}}
        ...   supports: {A: pin, B: roller}
        ...   loads: [{member: AB, qy: -q}]
        ... questions: {M: {ask: moment, member: AB, at: l/2}}
        ... ''')
        >>> closed_forms(make_variant(problem, seed=0))["M"].formula
        'q*l^2/8'
    """
    parts = list(variant.answers)
    started = time.monotonic()
    forms = forms_found_in_time(variant, seconds)
    if time.monotonic() - started >= seconds:
        message = _("No formula was found within the time limit of {seconds} s.")
        reason = message.format(seconds=print_number(seconds, 6))
    else:
        reason = _("The work on the formula failed or ran out of memory.")
    return {part: forms.get(part, ClosedForm(None, reason)) for part in parts}


def forms_found_in_time(variant: Variant, seconds: float) -> dict[str, ClosedForm]:
    """Return the parts that the child process finished before it ran out of time or died."""
    # A fork starts half a second sooner, but beside other threads it could inherit a lock that nobody will release.
    can_fork = sys.platform == "linux" and threading.active_count() == 1
    derive_in_child = _from_a_fork if can_fork else _from_a_new_process
    output = derive_in_child(variant, seconds)
    # What follows the last line break was cut off.
    lines = output.split(b"\n")[:-1]
    return {part: ClosedForm(*form) for part, form in map(json.loads, lines)}


def _from_a_fork(variant: Variant, seconds: float) -> bytes:
    reading, writing = os.pipe()
    child = os.fork()
    if child == 0:
        try:
            signal.signal(signal.SIGALRM, signal.SIG_DFL)
            signal.setitimer(signal.ITIMER_REAL, seconds)
            report(variant, os.fdopen(writing, "w"))
        finally:
            os._exit(0)
    os.close(writing)
    try:
        with os.fdopen(reading, "rb") as pipe:
            return pipe.read()
    finally:
        os.kill(child, signal.SIGKILL)
        os.waitpid(child, 0)


def _from_a_new_process(variant: Variant, seconds: float) -> bytes:
    job = pickle.dumps((variant.problem, dict(variant.parameters), current_language(), seconds))
    # The child must import this very package, whatever folder it is started in.
    paths = [str(Path(__file__).parents[2])]
    if inherited := os.environ.get("PYTHONPATH"):
        paths.append(inherited)
    environment = os.environ | {"PYTHONPATH": os.pathsep.join(paths), "OPENBLAS_NUM_THREADS": "1"}
    command = [sys.executable, "-P", "-c", "from grader.exact.child import main; main()"]
    try:
        return subprocess.run(command, input=job, capture_output=True, env=environment, timeout=seconds).stdout
    except subprocess.TimeoutExpired as late:
        return late.stdout or b""
