"""Recognises WeBWorK's class lists (.lst), whose columns have a fixed order, which a comment may state."""

import re

from courses.rosters.records import SheetRow

_FIELDS = "student_id,last_name,first_name,status,comment,section,recitation,email_address,user_id,password,permission"
_FIELD_ORDER = re.compile(r"# ?Field order: ?", re.IGNORECASE)
_STATUSES = {"c", "current", "enrolled", "a", "audit", "d", "drop", "withdraw", "p", "proctor", "o", "observer"}
_STATUS_COLUMN = 3
_EMAIL_COLUMN = 7
_LOGIN_COLUMN = 8
_SAMPLE_SIZE = 50


def add_webwork_header(rows: list[SheetRow]) -> list[SheetRow]:
    """Give a class list a header and drop its comments. Any other table is returned as it is."""
    records = [row for row in rows if not row.cell(0).startswith("#")]
    for row in rows[:_SAMPLE_SIZE]:
        if _FIELD_ORDER.match(row.cell(0)) and row.cell(1):
            titles = [_FIELD_ORDER.sub("", row.cell(0)), *row.cells[1:]]
            return [row._replace(cells=titles), *records]
    if records and _are_webwork_records(records[:_SAMPLE_SIZE]):
        return [SheetRow(0, _FIELDS.split(",")), *records]
    return rows


def _are_webwork_records(rows: list[SheetRow]) -> bool:
    fitting = [row for row in rows if row.cell(_STATUS_COLUMN).lower() in _STATUSES and row.cell(_LOGIN_COLUMN)]
    if 2 * len(fitting) <= len(rows) or fitting[0] is not rows[0]:
        return False
    # A letter in the fourth column could also be a group, so the addresses must be in their place too.
    for row in rows:
        if any("@" in cell for cell in row.cells[:_EMAIL_COLUMN]):
            return False
    return all("@" in row.cell(_EMAIL_COLUMN) or not row.cell(_EMAIL_COLUMN) for row in fitting)
