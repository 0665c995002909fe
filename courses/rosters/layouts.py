"""Which columns of a table are read, and as what."""

from dataclasses import dataclass, field

from courses.rosters.records import Use
from courses.rosters.titles import Role


@dataclass
class Layout:
    names: list[int] = field(default_factory=list)  # In the order in which they are joined
    email: int | None = None
    id: int | None = None
    group: int | None = None
    surnames: list[int] = field(default_factory=list)
    surname_first: bool = False  # In a column of whole names
    statuses: dict[int, Use] = field(default_factory=dict)
    codes: dict[int, set[str]] = field(default_factory=dict)  # The short codes that skip a row, in each status column
    roles: dict[int, Role] = field(default_factory=dict)  # What the titles mean
    width: int | None = None
    ids_have_digits: bool = False
    shortest_id: int = 0
    notes: list[str] = field(default_factory=list)

    @property
    def email_is_login(self) -> bool:
        return self.email is not None and self.roles.get(self.email) is Role.LOGIN

    @property
    def usable(self) -> bool:
        return self.email is not None or (bool(self.names) and self.id is not None)

    @property
    def uses(self) -> dict[int, Use]:
        """Return the use of each column that has one, as the preview offers it for change."""
        uses = dict(self.statuses)
        if len(self.names) == 1:
            uses[self.names[0]] = Use.NAME_SURNAME_FIRST if self.surname_first else Use.NAME
        elif self.names:
            uses |= dict.fromkeys(self.names[1:], Use.MIDDLE)
            uses[self.names[0]] = Use.GIVEN
        uses |= dict.fromkeys(self.surnames, Use.SURNAME)
        for column, use in ((self.group, Use.GROUP), (self.id, Use.ID), (self.email, Use.EMAIL)):
            if column is not None:
                uses[column] = use
        return uses
