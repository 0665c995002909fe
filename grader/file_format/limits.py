"""How much a problem may hold. A file is read, solved and drawn while its author waits, so all that costs is bounded.

The limits on the text itself are in `yaml_reader`, and that on the search for a variant is in `sampling`.
"""

from collections import Counter
from collections.abc import Sized
from typing import TYPE_CHECKING

from grader.errors import ProblemError, quoted
from grader.file_format.entries import Entry
from grader.i18n import gettext as _

if TYPE_CHECKING:
    from grader.file_format.structure import StructureSpec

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


def refuse_costly_structure(structure: "StructureSpec") -> None:
    """Refuse too many members that are integrated numerically, or too many loads on one node or member."""
    if _count_sampled_members(structure) > MOST_SAMPLED_MEMBERS:
        message = _("A structure can have {count} members at most that are curved or have a varying EI.")
        raise ProblemError(message.format(count=MOST_SAMPLED_MEMBERS), structure.line, "limit")
    counts: Counter[tuple[str, str]] = Counter()
    for load in structure.loads:
        # A node and a member may have the same name.
        target_kind = "node" if load.kind in ("node", "settlement") else "member"
        counts[target_kind, load.target] += 1
        if counts[target_kind, load.target] > MOST_LOADS_TOGETHER:
            message = _("{name} has more than {count} loads on it. Add some of them up.")
            raise ProblemError(message.format(name=quoted(load.target), count=MOST_LOADS_TOGETHER), load.line, "limit")


def refuse_costly_questions(section: Entry, structure: "StructureSpec") -> None:
    """Refuse questions that would take too long on a structure of this size.

    Each question may need a solution and figures of its own, so the limits on its factors do not bound the work.
    """
    questions = section.mapping().values()
    asks = []
    for question in questions:
        if isinstance(question.content, dict) and "ask" in question.content:
            asks.append(question.content["ask"].content)
    is_second_order = structure.analysis == "second_order"
    if is_second_order and "influence" in asks and len(structure.members) > MOST_MEMBERS_FOR_INFLUENCE:
        message = _("An influence line in second order takes a structure of {count} members at most.")
        raise ProblemError(message.format(count=MOST_MEMBERS_FOR_INFLUENCE), structure.line, "limit")
    buckles = is_second_order or "critical_factor" in asks
    if buckles and len(structure.members) > MOST_BUCKLING_MEMBERS:
        message = _("Second order and a critical factor take a structure of {count} members at most.")
        raise ProblemError(message.format(count=MOST_BUCKLING_MEMBERS), structure.line, "limit")

    size = len(structure.members) + (COST_FACTOR - 1) * _count_sampled_members(structure) + len(structure.loads)
    if buckles:
        size *= COST_FACTOR
    weighted_questions = len(questions) + (COST_FACTOR - 1) * asks.count("influence")
    if size * weighted_questions > MOST_WORK:
        message = _(
            "A structure of this size can have {count} questions at most, and an influence line counts as {weight}. "
            "Split the problem in two."
        )
        raise section.error(message.format(count=MOST_WORK // size, weight=COST_FACTOR), "limit")


def _count_sampled_members(structure: "StructureSpec") -> int:
    """Count the members that are integrated numerically."""
    return sum(1 for member in structure.members.values() if member.curve or member.varies)
