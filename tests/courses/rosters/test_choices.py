"""Whatever the instructor chooses, the students that come out keep the reader's promises."""

import json

from hypothesis import given, settings
from hypothesis import strategies as st

from courses.rosters.drafts import Draft
from courses.rosters.reading import open_pasted
from courses.rosters.records import ColumnUse

CELLS = ["", "Name", "Email", "ID", "Ada Sample", "Sample, Bo", "ada@example.org", "bo@example.org", "00123", "Dropped"]
CELLS += ["Teachers", "Group 1", "Group 2", "x" * 150]


@settings(deadline=None, max_examples=200, derandomize=True)
@given(
    rows=st.lists(st.lists(st.sampled_from(CELLS), max_size=4), max_size=6),
    uses=st.dictionaries(st.integers(0, 4), st.sampled_from(ColumnUse)),
    ticks=st.dictionaries(st.integers(0, 6), st.booleans()),
)
def test_any_columns_and_ticks(rows, uses, ticks):
    draft = Draft(open_pasted("\n".join(map("\t".join, rows)))).with_choices({0: uses}, ticks)
    students = draft.table.students
    assert Draft.from_json(json.loads(json.dumps(draft.as_json()))).table.students == students
    for student in students:
        assert 0 < len(student.name) <= 200
        assert student.email or student.id
        assert max(len(student.id), len(student.group)) <= 100
    for values in ([student.email for student in students], [student.id for student in students]):
        assert all(values.count(value) == 1 for value in values if value)
    assert all(entry.reason for index, entry in draft.table.entries.items() if ticks.get(index) is False)
