"""The layout of a table: which of its columns are read, and as what."""

from dataclasses import dataclass, field

from courses.rosters.records import ColumnUse
from courses.rosters.titles import ColumnRole


@dataclass
class Layout:
    """The columns that hold each of a student's values. Columns are counted from 0."""

    names: list[int] = field(default_factory=list)  # In the order in which they are joined
    email: int | None = None
    id: int | None = None
    group: int | None = None
    surnames: list[int] = field(default_factory=list)
    surname_first: bool = False  # In a column of whole names
    statuses: dict[int, ColumnUse] = field(default_factory=dict)
    codes: dict[int, set[str]] = field(default_factory=dict)  # The short codes that skip a row, in each status column
    roles: dict[int, ColumnRole] = field(default_factory=dict)  # What the titles mean
    width: int | None = None  # The number of cells in the header
    # A row with no address is skipped if its ID is unlike the others in one of these two ways.
    ids_have_digits: bool = False
    shortest_id: int = 0
    notes: list[str] = field(default_factory=list)

    @property
    def email_is_login(self) -> bool:
        return self.email is not None and self.roles.get(self.email) is ColumnRole.LOGIN

    @property
    def usable(self) -> bool:
        """Whether the columns identify a student: by an address, or by a name and an ID."""
        return self.email is not None or (bool(self.names) and self.id is not None)

    @property
    def uses(self) -> dict[int, ColumnUse]:
        """The use of each column that has one, as the preview offers it for change."""
        uses = dict(self.statuses)
        if len(self.names) == 1:
            uses[self.names[0]] = ColumnUse.NAME_SURNAME_FIRST if self.surname_first else ColumnUse.NAME
        elif self.names:
            uses |= dict.fromkeys(self.names[1:], ColumnUse.MIDDLE)
            uses[self.names[0]] = ColumnUse.GIVEN
        uses |= dict.fromkeys(self.surnames, ColumnUse.SURNAME)
        for column, use in ((self.group, ColumnUse.GROUP), (self.id, ColumnUse.ID), (self.email, ColumnUse.EMAIL)):
            if column is not None:
                uses[column] = use
        return uses
