"""What is fuzzed. Each target gives bytes to one reader, and returns whether the reader accepted them.

A refusal with a message is a right answer to bad input. Any other exception is a bug.
"""

import math
from functools import cache, partial

from courses.rosters import RosterError, read_roster
from grader import ProblemError, grade, make_variant, parse_problem
from grader.authoring.archives import unpack
from grader.authoring.filled import FilledTables, RowError
from grader.authoring.rows import to_rows
from grader.authoring.trees import read_tree, write_tree
from grader.file_format.decoding import decode
from grader.i18n import LANGUAGES, language

# The problem of tests/cases/marking, with a part for each kind of answer.
EVERY_KIND_OF_ANSWER = """
format: 1
title: Propped cantilever
parameters: {l: 6 m, a: 2 m, b: {formula: l - a}, P: 30 kN, EI: 12000 kN*m^2}
structure:
  nodes: {A: [0, 0], B: [l, 0]}
  members: {AB: {from: A, to: B, EI: EI}}
  supports: {A: fixed, B: roller}
  loads: [{member: AB, at: a, Fy: -P}]
questions:
  number: {ask: moment, member: AB, at: A}
  scaled: {ask: displacement, member: AB, at: a, along: y, times: EI}
  formula: {ask: moment, member: AB, at: A, answer: expression}
  choice: {ask: choice, text: What holds B, options: [A pin, A roller, A clamp], correct: 2}
  diagram: {ask: diagram, of: moment}
  system: {ask: force_method, redundants: [{support: B, along: y}], student_chooses: true}
"""


def solve_problem_file(data):
    try:
        answers = make_variant(parse_problem(decode(data))).answers
    except ProblemError:
        return False
    assert all(math.isfinite(answer.value) for answer in answers.values())
    return True


def edit_problem_file(data):
    """Take a file to the editor's forms and back to text."""
    try:
        text = decode(data)
        tree = FilledTables(to_rows(read_tree(text))).tree
    except (ProblemError, RowError):
        return False
    write_tree(tree, text)
    return True


def unpack_archive(data):
    texts = [text for _name, text in unpack("problems.zip", data)]
    return any(isinstance(text, str) for text in texts)


def read_class_list(data):
    try:
        read_roster(data)
    except RosterError:
        return False
    return True


def mark_answer(part, data):
    """Mark the text as the answer to one part, in each language, since they read a comma differently."""
    text = data.decode(errors="replace")
    statuses = set()
    for code in LANGUAGES:
        with language(code):
            result = grade(_variant(), {part: text})
        assert 0 <= result.score <= 1
        statuses.add(result.parts[part].status)
    return not statuses <= {"unreadable", "blank"}


@cache
def _variant():
    return make_variant(parse_problem(EVERY_KIND_OF_ANSWER))


TARGETS = {
    "problem": solve_problem_file,
    "editor": edit_problem_file,
    "archive": unpack_archive,
    "roster": read_class_list,
    "number": partial(mark_answer, "number"),
    "scaled": partial(mark_answer, "scaled"),
    "formula": partial(mark_answer, "formula"),
    "choice": partial(mark_answer, "choice"),
    "diagram": partial(mark_answer, "diagram"),
    "redundants": partial(mark_answer, "system.redundants"),
}
