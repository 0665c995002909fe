"""The form of a roster's preview, in which the instructor says what each column is and ticks rows."""

from typing import Any

from django import forms
from django.http import QueryDict
from django.utils.text import Truncator
from django.utils.translation import gettext_lazy as _

from courses.rosters.drafts import Draft
from courses.rosters.records import ColumnUse
from courses.rosters.sections import Section

# Together they keep a form under Django's limit of 1,000 fields.
ROWS_ON_A_PAGE = 200
_MOST_COLUMNS = 400

_USE_LABELS = {
    ColumnUse.NOTHING: _("Not used"),
    ColumnUse.NAME: _("Whole name"),
    ColumnUse.NAME_SURNAME_FIRST: _("Whole name, surname first"),
    ColumnUse.GIVEN: _("Given name"),
    ColumnUse.MIDDLE: _("Middle name or patronymic"),
    ColumnUse.SURNAME: _("Surname"),
    ColumnUse.EMAIL: _("E-mail address"),
    ColumnUse.ID: _("ID"),
    ColumnUse.GROUP: _("Group"),
    ColumnUse.STATUS: _("Status or role"),
    ColumnUse.ACTIVE: _("Active (yes or no)"),
    ColumnUse.DROPPED: _("Dropped (yes or no)"),
}
_IN_ONE_COLUMN = (ColumnUse.NAME, ColumnUse.EMAIL, ColumnUse.ID, ColumnUse.GROUP)
_SAMPLE_SIZE = 3
_LONGEST_TITLE = 60
_LONGEST_SAMPLE = 30


class ColumnsForm(forms.Form):
    """A menu for each column that has any values, and one for the sheet if there are several."""

    def __init__(self, draft: Draft, data: QueryDict | None = None) -> None:
        super().__init__(data)
        self._draft = draft
        # The name of each column's field, for each section.
        self._field_names: list[dict[int, str]] = []
        if len(draft.document.sheets) > 1:
            titles = [(index, sheet.title) for index, sheet in enumerate(draft.document.sheets)]
            self.fields["sheet"] = forms.TypedChoiceField(
                label=_("Sheet"), choices=titles, coerce=int, initial=draft.sheet
            )
        for section_index, section in enumerate(draft.table.sections):
            samples = _samples(section)
            if len(self.fields) + len(samples) > _MOST_COLUMNS:
                break
            self._field_names.append({column: f"column-{section_index}-{column}" for column in samples})
            for column, name in self._field_names[section_index].items():
                self.fields[name] = _column_field(section, column, samples[column])

    def sections(self) -> list[tuple[Section, list[forms.BoundField]]]:
        """Return each section with its menus, leaving out the sections past the limit on fields."""
        sections = []
        for section, field_names in zip(self._draft.table.sections, self._field_names, strict=False):
            sections.append((section, [self[name] for name in field_names.values()]))
        return sections

    def clean(self) -> dict[str, Any]:
        """Refuse two columns for a use that takes one. The menus do not apply if another sheet is chosen."""
        if self.cleaned_data.get("sheet", self._draft.sheet) != self._draft.sheet:
            return self.cleaned_data
        for field_names in self._field_names:
            field_by_use: dict[ColumnUse, str] = {}
            for name in field_names.values():
                use = ColumnUse(self.cleaned_data.get(name, ""))
                if use is ColumnUse.NAME_SURNAME_FIRST:
                    use = ColumnUse.NAME
                if use not in field_by_use:
                    field_by_use[use] = name
                elif use in _IN_ONE_COLUMN:
                    message = _("“{column}” is already chosen for this. Set one of the two to “Not used”.")
                    self.add_error(name, message.format(column=self.fields[field_by_use[use]].label))
        return self.cleaned_data

    def updated_draft(self, ticks: dict[int, bool]) -> Draft:
        """Return the draft with the valid form's choices and these ticks."""
        sheet = self.cleaned_data.get("sheet", self._draft.sheet)
        if sheet != self._draft.sheet:
            return self._draft.with_sheet(sheet)
        uses = {}
        for section_index, field_names in enumerate(self._field_names):
            if set(field_names.values()).intersection(self.changed_data):
                column_uses = {column: ColumnUse(self.cleaned_data[name]) for column, name in field_names.items()}
                uses[section_index] = {column: use for column, use in column_uses.items() if use}
        return self._draft.with_choices(uses, ticks)


def _samples(section: Section) -> dict[int, list[str]]:
    """Return the first few different values of each column that has any."""
    samples: dict[int, list[str]] = {}
    for row in section.rows.values():
        for column, cell in enumerate(row.cells):
            if cell:
                values = samples.setdefault(column, [])
                if len(values) < _SAMPLE_SIZE and cell not in values:
                    values.append(cell)
    return dict(sorted(samples.items()))


def _column_field(section: Section, column: int, samples: list[str]) -> forms.ChoiceField:
    title = section.header.cell(column) if section.header else ""
    return forms.ChoiceField(
        label=Truncator(title).chars(_LONGEST_TITLE) or _("Column {number}").format(number=column + 1),
        help_text=" · ".join(Truncator(sample).chars(_LONGEST_SAMPLE) for sample in samples),
        choices=list(_USE_LABELS.items()),
        initial=section.layout.uses.get(column, ColumnUse.NOTHING),
        required=False,
    )


def changed_ticks(data: QueryDict, draft: Draft, shown_indexes: list[int]) -> dict[int, bool]:
    """Return the ticks that the instructor has changed. `shown_indexes` are those of the rows that had a box."""
    entries = draft.table.entries
    if "all" in data:
        return {index: data["all"] == "tick" for index, entry in entries.items() if entry.student}
    ticked_values = set(data.getlist("rows"))
    ticks = {}
    for index in shown_indexes:
        is_ticked = str(index) in ticked_values
        if is_ticked != entries[index].is_ticked:
            ticks[index] = is_ticked
    return ticks
