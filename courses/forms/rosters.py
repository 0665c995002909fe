"""The preview of a roster, in which the instructor says what each column is and ticks rows."""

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

_USES = {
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
_SAMPLES = 3


class ColumnsForm(forms.Form):
    """A menu for each column that has any values, and one for the sheet if there are several."""

    def __init__(self, draft: Draft, data: QueryDict | None = None) -> None:
        super().__init__(data)
        self._draft = draft
        # The name of each column's field, for each section.
        self._names: list[dict[int, str]] = []
        if len(draft.document.sheets) > 1:
            titles = [(index, sheet.title) for index, sheet in enumerate(draft.document.sheets)]
            self.fields["sheet"] = forms.TypedChoiceField(
                label=_("Sheet"), choices=titles, coerce=int, initial=draft.sheet
            )
        for number, section in enumerate(draft.table.sections):
            samples = _samples(section)
            if len(self.fields) + len(samples) > _MOST_COLUMNS:
                break
            self._names.append({column: f"column-{number}-{column}" for column in samples})
            for column, name in self._names[number].items():
                self.fields[name] = _column_field(section, column, samples[column])

    def sections(self) -> list[tuple[Section, list[forms.BoundField]]]:
        pairs = zip(self._draft.table.sections, self._names, strict=False)
        return [(section, [self[name] for name in names.values()]) for section, names in pairs]

    def clean(self) -> dict[str, Any]:
        if self.cleaned_data.get("sheet", self._draft.sheet) != self._draft.sheet:
            return self.cleaned_data
        for names in self._names:
            taken: dict[ColumnUse, str] = {}
            for name in names.values():
                use = ColumnUse(self.cleaned_data.get(name, ""))
                use = ColumnUse.NAME if use is ColumnUse.NAME_SURNAME_FIRST else use
                if use in _IN_ONE_COLUMN and taken.setdefault(use, name) != name:
                    message = _("“{column}” is already chosen for this. Set one of the two to “Not used”.")
                    self.add_error(name, message.format(column=self.fields[taken[use]].label))
        return self.cleaned_data

    def revised(self, ticks: dict[int, bool]) -> Draft:
        """Return the draft with the valid form's choices and these ticks."""
        if (sheet := self.cleaned_data.get("sheet", self._draft.sheet)) != self._draft.sheet:
            return self._draft.with_sheet(sheet)
        uses = {}
        for number, names in enumerate(self._names):
            if set(names.values()).intersection(self.changed_data):
                chosen = {column: ColumnUse(self.cleaned_data[name]) for column, name in names.items()}
                uses[number] = {column: use for column, use in chosen.items() if use}
        return self._draft.with_choices(uses, ticks)


def _samples(section: Section) -> dict[int, list[str]]:
    """Return the first few different values of each column that has any."""
    samples: dict[int, list[str]] = {}
    for row in section.rows.values():
        for column, cell in enumerate(row.cells):
            if cell:
                values = samples.setdefault(column, [])
                if len(values) < _SAMPLES and cell not in values:
                    values.append(cell)
    return dict(sorted(samples.items()))


def _column_field(section: Section, column: int, samples: list[str]) -> forms.ChoiceField:
    title = section.header.cell(column) if section.header else ""
    return forms.ChoiceField(
        label=Truncator(title).chars(60) or _("Column {number}").format(number=column + 1),
        help_text=" · ".join(Truncator(sample).chars(30) for sample in samples),
        choices=list(_USES.items()),
        initial=section.layout.uses.get(column, ColumnUse.NOTHING),
        required=False,
    )


def changed_ticks(data: QueryDict, draft: Draft, shown: list[int]) -> dict[int, bool]:
    """Return the ticks that the instructor has changed. `shown` are the places of the rows that had a box."""
    entries = draft.table.entries
    if "all" in data:
        return {index: data["all"] == "tick" for index, entry in entries.items() if entry.student}
    ticked = set(data.getlist("rows"))
    wanted = {index: str(index) in ticked for index in shown}
    return {index: is_ticked for index, is_ticked in wanted.items() if is_ticked != entries[index].is_ticked}
