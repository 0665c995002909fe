"""The `epura` command, with tasks that never end: `python -m tests.end_to_end.stuck_site serve`.

Marking spins on the answer 111 and waits for ever on 222. Every sync with an LMS waits for ever, and so does drawing
the numbers of a variant while the file `stuck-variants` exists.
"""

import sys
import threading
import time
from pathlib import Path

import django

from epura.cli import main

LINKED_COURSES = 20


def break_tasks():
    from courses import tasks
    from courses.assignments import variants
    from courses.grading import marking
    from courses.lms import syncing

    marks_for = marking.marks_for
    draw = variants._draw

    def stuck_marks_for(submission, *arguments, **keywords):
        while submission.typed.get("M") == "111":
            pass
        if submission.typed.get("M") == "222":
            print("Marking is stuck.")
            threading.Event().wait()
        return marks_for(submission, *arguments, **keywords)

    def stuck_draw(*arguments, **keywords):
        while Path("stuck-variants").exists():
            print("Drawing is stuck.")
            time.sleep(0.5)
        return draw(*arguments, **keywords)

    def stuck_sync(link_id):
        print("The LMS is stuck.")
        threading.Event().wait()

    marking.marks_for = stuck_marks_for
    variants._draw = stuck_draw
    syncing.sync = stuck_sync
    syncing.links_to_sync = lambda: list(range(1, LINKED_COURSES + 1))
    tasks.mark_submission.soft_time_limit = 3


if __name__ == "__main__":
    django.setup()
    break_tasks()
    sys.exit(main())
