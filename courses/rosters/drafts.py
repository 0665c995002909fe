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
        return [
            read_table(sheet.rows, self.choices if index == self.chosen_sheet else None)
            for index, sheet in enumerate(self.document.sheets)
        ]

    @cached_property
    def sheet(self) -> int:
        return best_sheet(self._tables) if self.chosen_sheet is None else self.chosen_sheet

    @property
    def table(self) -> Table:
        return self._tables[self.sheet]

    @property
    def notes(self) -> list[str]:
        return notes_on(self.document, self._tables, self.sheet)

    @property
    def surnames(self) -> dict[Student, str]:
        return {entry.student: entry.surname for entry in self.table.entries.values() if entry.student}

    def with_sheet(self, sheet: int) -> "Draft":
        """Return the draft of another sheet, to which the choices made so far do not apply."""
        return self if sheet == self.sheet else Draft(self.document, sheet)

    def with_choices(self, uses: dict[int, dict[int, ColumnUse]], ticks: dict[int, bool]) -> "Draft":
        if not uses and not ticks:
            return self
        return Draft(self.document, self.sheet, Choices(self.choices.uses | uses, self.choices.ticks | ticks))

    def trimmed(self) -> "Draft":
        """Return a draft of only the chosen sheet and the columns that are read."""
        used = {column for section in self.table.sections for column in section.layout.uses}
        sheet = self.document.sheets[self.sheet]
        rows = []
        for row in sheet.rows:
            # A row of one cell may be a heading.
            is_heading = sum(map(bool, row.cells)) == 1
            cells = [cell if column in used or is_heading else "" for column, cell in enumerate(row.cells)]
            if any(cells):
                rows.append(row._replace(cells=cells))
        note = _("The file is large, so only this sheet and the recognised columns can be chosen.")
        notes = [*notes_on(self.document, self._tables, self.sheet), note]
        return Draft.of(Document([Sheet(sheet.title, rows)], self.document.encoding, notes))

    def as_json(self) -> list[Any]:
        uses = [(section, list(chosen.items())) for section, chosen in self.choices.uses.items()]
        return [self.document, self.sheet, uses, list(self.choices.ticks.items())]

    @classmethod
    def from_json(cls, data: list[Any]) -> "Draft":
        document, sheet, uses, ticks = data
        uses = {section: {column: ColumnUse(use) for column, use in chosen} for section, chosen in uses}
        return cls(Document.from_json(document), sheet, Choices(uses, dict(ticks)))
