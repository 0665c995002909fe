"""A roster that is being previewed: the file's cells, and what the instructor has said about them."""

from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from courses.rosters.reading import best_sheet, no_students, notes_on
from courses.rosters.records import ColumnUse, Document, Sheet, Student
from courses.rosters.tables import Choices, Table, read_table
from grader.i18n import gettext as _


@dataclass
class Draft:
    """A document with the instructor's choices. A change makes a new draft, since the tables are cached."""

    document: Document
    chosen_sheet: int | None = None
    choices: Choices = field(default_factory=Choices)

    @classmethod
    def of(cls, document: Document) -> "Draft":
        """Start a draft. A file whose columns cannot be guessed is accepted, but one with no rows is not."""
        draft = cls(document)
        if not draft.table.entries:
            raise no_students()
        return draft

    @cached_property
    def _tables(self) -> list[Table]:
        """The table of each sheet. The choices apply only to the chosen one."""
        tables = []
        for index, sheet in enumerate(self.document.sheets):
            choices = self.choices if index == self.chosen_sheet else None
            tables.append(read_table(sheet.rows, choices))
        return tables

    @cached_property
    def sheet(self) -> int:
        """The index of the sheet that is read: the chosen one, or else the best."""
        if self.chosen_sheet is None:
            return best_sheet(self._tables)
        return self.chosen_sheet

    @property
    def table(self) -> Table:
        return self._tables[self.sheet]

    @property
    def notes(self) -> list[str]:
        return notes_on(self.document, self._tables, self.sheet)

    @property
    def surnames(self) -> dict[Student, str]:
        """Each student's surname, which is empty where the file does not show it."""
        return {entry.student: entry.surname for entry in self.table.entries.values() if entry.student}

    def with_sheet(self, sheet: int) -> "Draft":
        """Return the draft of another sheet, to which the choices made so far do not apply."""
        if sheet == self.sheet:
            return self
        return Draft(self.document, sheet)

    def with_choices(self, uses: dict[int, dict[int, ColumnUse]], ticks: dict[int, bool]) -> "Draft":
        """Return a draft with these choices added to the earlier ones, or this very draft if there are none."""
        if not uses and not ticks:
            return self
        return Draft(self.document, self.sheet, Choices(self.choices.uses | uses, self.choices.ticks | ticks))

    def without_unread_cells(self) -> "Draft":
        """Return a draft of only the chosen sheet and the columns that are read."""
        used_columns: set[int] = set()
        for section in self.table.sections:
            used_columns.update(section.layout.uses)
        sheet = self.document.sheets[self.sheet]
        rows = []
        for row in sheet.rows:
            may_be_heading = len(row.filled_cells) == 1
            if may_be_heading:
                rows.append(row)
                continue
            cells = [cell if column in used_columns else "" for column, cell in enumerate(row.cells)]
            if any(cells):
                rows.append(row._replace(cells=cells))
        note = _("The file is large, so only this sheet and the recognised columns can be chosen.")
        notes = [*self.notes, note]
        return Draft.of(Document([Sheet(sheet.title, rows)], self.document.encoding, notes))

    def as_json(self) -> list[Any]:
        """Return the draft as nested lists. Dictionaries become pairs, since JSON would turn their keys to strings."""
        uses = [(section, list(column_uses.items())) for section, column_uses in self.choices.uses.items()]
        return [self.document, self.sheet, uses, list(self.choices.ticks.items())]

    @classmethod
    def from_json(cls, data: list[Any]) -> "Draft":
        """Restore a draft from what `as_json` returned."""
        document, sheet, json_uses, ticks = data
        uses = {}
        for section, column_uses in json_uses:
            uses[section] = {column: ColumnUse(use) for column, use in column_uses}
        return cls(Document.from_json(document), sheet, Choices(uses, dict(ticks)))
