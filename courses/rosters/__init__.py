"""Reads a list of students as registrars, Moodle and Canvas give it. Nothing here imports Django.

A file is read in two stages. `reading` turns its bytes into a `Document` of cells, with one module for each format.
Then `tables` turns the cells into students: `sections` finds the headers, `columns` decides what each column holds,
`rows` reads each row, and `repeats` deals with people who are listed twice. `drafts` adds the instructor's corrections.
"""

from courses.rosters.decoding import ENCODINGS
from courses.rosters.reading import read_pasted, read_roster
from courses.rosters.records import LARGEST_ROSTER, Roster, RosterError, Skipped, Student

__all__ = ["ENCODINGS", "LARGEST_ROSTER", "Roster", "RosterError", "Skipped", "Student", "read_pasted", "read_roster"]
