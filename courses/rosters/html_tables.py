"""Reads the tables of an HTML page, which PeopleSoft and others save under the name .xls."""

from html.parser import HTMLParser

from courses.rosters.grid import CellText, Grid, parse_count
from courses.rosters.records import RosterError, Sheet
from grader.i18n import gettext as _

_HEADINGS = {"caption", "h1", "h2", "h3", "h4", "h5", "h6", "p"}
_BREAKS = {"br", "div", "li", "p"}
# LibreOffice writes a cell's note as <comment>.
_INVISIBLE_TAGS = {"script", "style", "title", "select", "template", "comment"}
_LONGEST_TAG = 1_000_000
_PIECE_LENGTH = 500_000


class _TableParser(HTMLParser):
    """A parser that puts all tables, and the headings between them, one below another.

    End tags may be missing, as HTML allows.
    """

    def __init__(self) -> None:
        super().__init__()
        self.grid = Grid()
        self.grid.start_sheet("")
        self.has_cells = False
        self._table_depth = 0
        self._invisible_tag: str | None = None
        self._cell: CellText | None = None
        self._attributes: dict[str, str | None] = {}
        self._linked_address = ""

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        if tag in _INVISIBLE_TAGS:
            self._invisible_tag = self._invisible_tag or tag
        elif tag in ("td", "th"):
            self._end_cell()
            self._start_cell(dict(attrs))
            self.has_cells = True
        elif tag == "tr":
            self.end_row()
        elif tag == "table":
            self.end_row()
            self.grid.end_table()
            self._table_depth += 1
        elif tag == "caption" or (tag in _HEADINGS and not self._table_depth):
            self.end_row()
            self._start_cell({})
        elif tag in _BREAKS:
            self.handle_data(" ")
        elif tag == "a":
            link = dict(attrs).get("href") or ""
            if link.lower().startswith("mailto:"):
                self._linked_address = link[len("mailto:") :].partition("?")[0]

    def handle_endtag(self, tag: str) -> None:
        if tag == self._invisible_tag:
            self._invisible_tag = None
        elif tag in ("td", "th"):
            self._end_cell()
        elif tag == "table":
            self.end_row()
            self.grid.end_table()
            self._table_depth = max(self._table_depth - 1, 0)
        elif tag in ("tr", "caption") or (tag in _HEADINGS and not self._table_depth):
            self.end_row()

    def handle_data(self, data: str) -> None:
        if self._cell and not self._invisible_tag:
            self._cell.add(data)

    def end_row(self) -> None:
        self._end_cell()
        if self.grid.column:
            self.grid.end_row()

    def _start_cell(self, attributes: dict[str, str | None]) -> None:
        self._cell = CellText()
        self._attributes = attributes
        self._linked_address = ""
        self._invisible_tag = None

    def _end_cell(self) -> None:
        if not self._cell:
            return
        text = self._cell.text.strip()
        # Banner shows an envelope that links to the address.
        if self._linked_address and text.casefold() in ("", "email", "e-mail"):
            text = self._linked_address
        self.grid.skip_merged_cells()
        width = parse_count(self._attributes.get("colspan"))
        height = parse_count(self._attributes.get("rowspan"))
        self.grid.add_cell(text, width=width, height=height)
        self._cell = None


def read_html(text: str) -> list[Sheet]:
    """Return one sheet with all the tables of a page."""
    parser = _TableParser()
    # Fed in pieces and never closed: the parser takes quadratic time over a tag that does not end.
    for start in range(0, len(text), _PIECE_LENGTH):
        try:
            parser.feed(text[start : start + _PIECE_LENGTH])
        except AssertionError:  # What the parser raises for a declaration that it does not know
            raise _broken_html() from None
        if len(parser.rawdata) > _LONGEST_TAG:
            raise _broken_html()
    parser.end_row()
    if not parser.has_cells:
        raise RosterError(_("The file is HTML or XML with no table in it. Copy the list from the page and paste it."))
    return parser.grid.sheets


def _broken_html() -> RosterError:
    return RosterError(_("The page's HTML cannot be read. Copy the list from the page and paste it."))
