"""WeBWorK's class lists (.lst), whose columns have a fixed order and no header."""

import re

_FIELDS = "student_id,last_name,first_name,status,comment,section,recitation,email_address,user_id,password,permission"
_FIELD_ORDER = re.compile(r'"?# ?Field order: ?', re.IGNORECASE)
_STATUSES = {"c", "current", "enrolled", "a", "audit", "d", "drop", "withdraw", "p", "proctor", "o", "observer"}
_SAMPLE = 50


def with_header(lines: list[tuple[int, str]]) -> list[tuple[int, str]]:
    """Give a class list a header and drop its comments. Other text is returned as it is."""
    records = [(number, line) for number, line in lines if not line.lstrip().startswith("#")]
    for number, line in lines[:_SAMPLE]:
        if _FIELD_ORDER.match(line):
            header = line.replace(line[line.index("#") : line.index(":") + 1], "", 1)
            return [(number, header), *(record for record in records if record[0] != number)]
    if records and _are_records([line for _number, line in records[:_SAMPLE]]):
        return [(0, _FIELDS), *records]
    return lines


def _are_records(lines: list[str]) -> bool:
    rows = [[cell.strip(' "') for cell in line.split(",", 11)] for line in lines]
    fitting = [cells for cells in rows if len(cells) >= 9 and cells[3].lower() in _STATUSES and cells[8]]
    # A letter in the fourth column could also be a group, so the addresses must be in their place too.
    addresses_fit = all("@" in cells[7] or not cells[7] for cells in fitting)
    has_other_addresses = any("@" in cell for cells in rows for cell in cells[:4])
    starts_with_record = bool(fitting) and fitting[0] is rows[0]
    return starts_with_record and 2 * len(fitting) > len(rows) and addresses_fit and not has_other_addresses
