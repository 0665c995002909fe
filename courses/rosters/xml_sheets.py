"""Reads the spreadsheets that are one XML document: OpenDocument's, and Excel 2003's, which is often named .xls.

They are read as a stream. LibreOffice fills a sheet with a million repeated empty rows, which must never be expanded.
"""

import re
from xml.parsers import expat

from courses.rosters.grid import CellText, Grid, number_text, parse_count
from courses.rosters.records import Sheet, damaged
from courses.rosters.rows import UNCALCULATED

_DEEPEST_NESTING = 100
_COMMENTS = {"annotation", "Comment"}

Attributes = dict[str, str]


class _Reader:
    """A parser that passes the elements outside comments, without their prefixes, to `start` and `end`."""

    def __init__(self) -> None:
        self.grid = Grid()
        self.cell: CellText | None = None
        self._depth = 0
        self._ignored_depth: int | None = None

    def read(self, xml: bytes | str) -> list[Sheet]:
        parser = expat.ParserCreate()
        parser.buffer_text = True
        parser.StartDoctypeDeclHandler = self._refuse_doctype
        parser.StartElementHandler = self._on_start
        parser.EndElementHandler = self._on_end
        parser.CharacterDataHandler = self._on_text
        try:
            parser.Parse(xml, True)
        except expat.ExpatError:
            raise damaged() from None
        return self.grid.sheets

    def start(self, tag: str, attributes: Attributes) -> None:
        raise NotImplementedError

    def end(self, tag: str) -> None:
        raise NotImplementedError

    def ignore_element(self) -> None:
        """Pass over the rest of the element that has just started, with all that it holds."""
        self._ignored_depth = self._depth

    def _refuse_doctype(self, *_declaration: object) -> None:
        # Its entities could expand without limit, and no spreadsheet writes one.
        raise damaged()

    def _on_start(self, name: str, attributes: Attributes) -> None:
        self._depth += 1
        if self._depth > _DEEPEST_NESTING:
            raise damaged()
        if self._ignored_depth is not None:
            return
        tag = name.rpartition(":")[2]
        if tag in _COMMENTS:
            self.ignore_element()
        else:
            self.start(tag, {key.rpartition(":")[2]: value for key, value in attributes.items()})

    def _on_end(self, name: str) -> None:
        if self._ignored_depth is None:
            self.end(name.rpartition(":")[2])
        elif self._ignored_depth == self._depth:
            self._ignored_depth = None
        self._depth -= 1

    def _on_text(self, text: str) -> None:
        if self.cell and self._ignored_depth is None:
            self.cell.add(text)


class _OpenDocumentReader(_Reader):
    def __init__(self) -> None:
        super().__init__()
        self._style = ""
        self._hidden_styles: set[str] = set()
        self._row_repeats = 1
        self._cell_attributes: Attributes = {}

    def start(self, tag: str, attributes: Attributes) -> None:
        if self.cell:
            if tag in ("p", "s", "tab", "line-break"):
                self.cell.add(" ")
            elif tag in ("frame", "custom-shape", "table"):
                self.ignore_element()
        elif tag == "style":
            self._style = attributes.get("name", "")
        elif tag == "table-properties" and attributes.get("display") == "false":
            self._hidden_styles.add(self._style)
        elif tag == "table" and attributes.get("style-name") in self._hidden_styles:
            self.ignore_element()
        elif tag == "table":
            self.grid.start_sheet(attributes.get("name", ""))
        elif tag == "table-row" and self.grid.sheets:
            self._row_repeats = parse_count(attributes.get("number-rows-repeated"))
            if attributes.get("visibility", "visible") != "visible":
                self.grid.mark_hidden_row()
        elif tag == "covered-table-cell":
            self.grid.add_cell("", repeats=parse_count(attributes.get("number-columns-repeated")))
            self.ignore_element()
        elif tag == "table-cell" and self.grid.sheets:
            self.cell = CellText()
            self._cell_attributes = attributes

    def end(self, tag: str) -> None:
        if tag == "table-cell" and self.cell:
            attributes = self._cell_attributes
            self.grid.add_cell(
                _open_document_text(self.cell.text.strip(), attributes),
                repeats=parse_count(attributes.get("number-columns-repeated")),
                height=parse_count(attributes.get("number-rows-spanned")),
            )
            self.cell = None
        elif tag == "table-row":
            self.grid.end_row(self._row_repeats)


def _open_document_text(shown_text: str, attributes: Attributes) -> str:
    """Return an OpenDocument cell's text. A number is shown in its format, which may round it or add leading zeros."""
    if "date-value" in attributes:
        return attributes["date-value"][:10]
    if "boolean-value" in attributes:
        return attributes["boolean-value"]
    if "value" in attributes and not shown_text.startswith("#"):
        has_leading_zeros = re.fullmatch(r"0\d+", shown_text)
        number_format = "0" * len(shown_text) if has_leading_zeros else ""
        return _format_number(attributes["value"], number_format)
    if not shown_text and "formula" in attributes and "value-type" not in attributes:
        return UNCALCULATED
    return shown_text or attributes.get("string-value", "")


def _format_number(text: str, number_format: str) -> str:
    try:
        return number_text(float(text), number_format)
    except ValueError:
        return text


class _Excel2003Reader(_Reader):
    def __init__(self) -> None:
        super().__init__()
        self._style = ""
        self._formats: dict[str, str] = {}
        self._cell_attributes: Attributes = {}
        self._type = ""

    def start(self, tag: str, attributes: Attributes) -> None:
        if tag == "Style":
            self._style = attributes.get("ID", "")
        elif tag == "NumberFormat":
            self._formats[self._style] = attributes.get("Format", "")
        elif tag == "Worksheet":
            self.grid.start_sheet(attributes.get("Name", ""))
        elif tag == "Visible":
            self.cell = CellText()
        elif tag == "Row" and self.grid.sheets:
            self.grid.row_number = parse_count(attributes.get("Index"), self.grid.row_number)
            if attributes.get("Hidden") == "1":
                self.grid.mark_hidden_row()
        elif tag == "Cell" and self.grid.sheets:
            self.grid.skip_merged_cells()
            self.grid.column = parse_count(attributes.get("Index"), self.grid.column + 1) - 1
            self.cell = CellText()
            self._cell_attributes = attributes
            self._type = ""
        elif tag == "Data":
            self._type = attributes.get("Type", "")

    def end(self, tag: str) -> None:
        if tag == "Cell" and self.cell:
            attributes = self._cell_attributes
            text = self.cell.text
            if self._type == "Number":
                style = attributes.get("StyleID", "")
                text = _format_number(text, self._formats.get(style, ""))
            width = 1 + parse_count(attributes.get("MergeAcross"), 0)
            height = 1 + parse_count(attributes.get("MergeDown"), 0)
            self.grid.add_cell(text, width=width, height=height)
            self.cell = None
        elif tag == "Row":
            self.grid.end_row()
        elif tag == "Visible" and self.cell:
            if "Hidden" in self.cell.text and self.grid.sheets:
                self.grid.sheets[-1].rows.clear()
            self.cell = None


def read_open_document(xml: bytes | str) -> list[Sheet]:
    """Return the visible sheets in the content of an ODS file, or in a flat one."""
    return _OpenDocumentReader().read(xml)


def read_excel_2003(xml: str) -> list[Sheet]:
    """Return the sheets of an Excel 2003 XML file. A hidden sheet has no rows."""
    return _Excel2003Reader().read(xml)
