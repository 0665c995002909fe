"""How much a problem may hold. A file is read, solved and drawn while its author waits, so all that costs is bounded.

The limits on the text itself are in `yaml_reader`, and that on the search for a variant is in `sampling`.
"""

from collections.abc import Sized

from grader.errors import quoted
from grader.file_format.entries import Entry
from grader.i18n import gettext as _

MOST_TOPICS = 30
MOST_PARAMETERS = 50
MOST_LISTED_VALUES = 1000
# A range is never listed, so this bounds only the size of the numbers that count variants.
MOST_VALUES_IN_A_RANGE = 10**12
MOST_REQUIREMENTS = 50
MOST_MEMBERS = 100
MOST_LOADS = 100
MOST_QUESTIONS = 50
# A force method with the most redundants and their sides has 585.
MOST_PARTS = 600

# The search for a free place for a label slows down sharply in a crowd.
MOST_LOADS_TOGETHER = 30
MOST_SAMPLED_MEMBERS = 20
MOST_BUCKLING_MEMBERS = 30
# Each ordinate of an influence line is a solution of its own.
MOST_MEMBERS_FOR_INFLUENCE = 6
MOST_WORK = 2000
# About how much more these cost: a member that is integrated numerically, second order, and an influence line.
COST_FACTOR = 5


def refuse_more(entry: Entry, found: Sized, most: int) -> None:
    """Refuse an entry if more than `most` things were found in it."""
    if len(found) > most:
        raise entry.error(_("{key} has more than {count} entries.").format(key=quoted(entry.key), count=most), "limit")


def items_up_to(most: int, entry: Entry) -> list[Entry]:
    """Return the items of a list, and refuse it if it has more than `most`."""
    items = entry.items()
    refuse_more(entry, items, most)
    return items


def mapping_up_to(most: int, entry: Entry) -> dict[str, Entry]:
    """Return the entries of a map, and refuse it if it has more than `most`."""
    mapping = entry.mapping()
    refuse_more(entry, mapping, most)
    return mapping
