"""Reads the tables of an HTML page, which PeopleSoft and others save under the name .xls."""

from html.parser import HTMLParser

from courses.rosters.grid import CellText, Grid, parse_count
from courses.rosters.records import RosterError, Sheet
from grader.i18n import gettext as _

_HEADINGS = {"caption", "h1", "h2", "h3", "h4", "h5", "h6", "p"}
_BREAKS = {"br", "div", "li", "p"}
# LibreOffice writes a cell's note as <comment>.
_UNSEEN = {"script", "style", "title", "select", "template", "comment"}
_LONGEST_TAG = 1_000_000
_PIECE = 500_000


class _Tables(HTMLParser):
    """Puts all tables, and the headings between them, one below another. End tags may be missing, as HTML allows."""

    def __init__(self) -> None:
        super().__init__()
        self.grid = Grid()
        self.grid.start_sheet("")
        self.has_cells = False
        self._depth = 0
        self._unseen: str | None = None
        self._cell: CellText | None = None
        self._attributes: dict[str, str | None] = {}
        self._link = ""

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        if tag in _UNSEEN:
            self._unseen = self._unseen or tag
        elif tag in ("td", "th"):
            self._end_cell()
            self._start_cell(dict(attrs))
            self.has_cells = True
        elif tag == "tr":
            self.end_row()
        elif tag == "table":
            self.end_row()
            self.grid.end_table()
            self._depth += 1
        elif tag == "caption" or (tag in _HEADINGS and not self._depth):
            self.end_row()
            self._start_cell({})
        elif tag in _BREAKS:
            self.handle_data(" ")
        elif tag == "a" and (link := dict(attrs).get("href") or "").lower().startswith("mailto:"):
            self._link = link[len("mailto:") :].partition("?")[0]

    def handle_endtag(self, tag: str) -> None:
        if tag == self._unseen:
            self._unseen = None
        elif tag in ("td", "th"):
            self._end_cell()
        elif tag == "table":
            self.end_row()
            self.grid.end_table()
            self._depth = max(self._depth - 1, 0)
        elif tag in ("tr", "caption") or (tag in _HEADINGS and not self._depth):
            self.end_row()

    def handle_data(self, data: str) -> None:
        if self._cell and not self._unseen:
            self._cell.add(data)

    def end_row(self) -> None:
        self._end_cell()
        if self.grid.column:
            self.grid.end_row()

    def _start_cell(self, attributes: dict[str, str | None]) -> None:
        self._cell = CellText()
        self._attributes = attributes
        self._link = ""
        self._unseen = None

    def _end_cell(self) -> None:
        if not self._cell:
            return
        text = self._cell.text.strip()
        # Banner shows an envelope that links to the address.
        if self._link and text.casefold() in ("", "email", "e-mail"):
            text = self._link
        self.grid.skip_merged_cells()
        width = parse_count(self._attributes.get("colspan"))
        self.grid.add_cell(text, width=width, height=parse_count(self._attributes.get("rowspan")))
        self._cell = None


def read_html(text: str) -> list[Sheet]:
    tables = _Tables()
    # Fed in pieces and never closed: the parser takes quadratic time over a tag that does not end.
    for start in range(0, len(text), _PIECE):
        try:
            tables.feed(text[start : start + _PIECE])
        except AssertionError:  # What the parser raises for a declaration that it does not know
            raise _broken() from None
        if len(tables.rawdata) > _LONGEST_TAG:
            raise _broken()
    tables.end_row()
    if not tables.has_cells:
        raise RosterError(_("The file is HTML or XML with no table in it. Copy the list from the page and paste it."))
    return tables.grid.sheets


def _broken() -> RosterError:
    return RosterError(_("The page's HTML cannot be read. Copy the list from the page and paste it."))
