"""ODS, XLS, Excel 2003's XML and HTML tables."""

import io
import quopri
import struct
import subprocess
import sys
import zipfile
from datetime import date

import pytest
import xlwt

from courses.rosters import RosterError, read_roster, xls
from grader.i18n import language

HEADER = ["Name", "Email", "ID", "Group"]
BOTH = [("Łucja Zmyślona", "lucja@example.org", "000123", "A"), ("Їжак Уявний", "", "456789012345", "A")]


def people(data, encoding=None):
    return [tuple(student)[1:] for student in read_roster(data, encoding).students]


def cell(text="", attributes=""):
    return f"<table:table-cell {attributes}><text:p>{text}</text:p></table:table-cell>"


def row(*cells, attributes=""):
    return f"<table:table-row {attributes}>{''.join(cells)}</table:table-row>"


def table(*rows, attributes='table:name="List"'):
    return f"<table:table {attributes}>{''.join(rows)}</table:table>"


def content(*tables):
    hidden = '<style:style style:name="ta2"><style:table-properties table:display="false"/></style:style>'
    return f'<?xml version="1.0"?><office:document-content>{hidden}{"".join(tables)}</office:document-content>'


def ods(xml):
    with zipfile.ZipFile(output := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr("content.xml", xml)
    return output.getvalue()


ODS_HEADER = row(*map(cell, HEADER))


@pytest.mark.parametrize("pack", [ods, str.encode])
def test_an_open_document_as_libreoffice_writes_it(pack):
    padding = cell(attributes='table:number-columns-repeated="16380"')
    comment = "<office:annotation><text:p>Ask her</text:p></office:annotation>"
    visible = table(
        row(padding, attributes='table:number-rows-repeated="3"'),
        ODS_HEADER,
        row(
            cell(f"{comment}Łucja<text:s/><text:span>Zmyś</text:span>lona"),
            cell("<text:a>lucja@example.org</text:a>"),
            cell("000123", 'office:value="123"'),
            cell("A", 'table:number-rows-spanned="2"'),
            padding,
        ),
        row(
            cell("Їжак Уявний"), cell(), cell("4.57E+11", 'office:value="456789012345"'), "<table:covered-table-cell/>"
        ),
        row(cell("Cy Fake"), cell(), cell("12.05", 'office:date-value="2026-05-12"')),
        row(padding, attributes='table:number-rows-repeated="1048569"'),
    )
    hidden = table(ODS_HEADER, row(cell("Old"), cell("old@example.org")), attributes='table:style-name="ta2"')
    roster = read_roster(pack(content(hidden, visible)))
    assert roster.students == [(5, *BOTH[0]), (6, *BOTH[1])]
    assert [skipped.row for skipped in roster.skipped] == [7]
    assert roster.notes == []


def saved(book):
    book.save(output := io.BytesIO())
    return output.getvalue()


def old_workbook():
    book = xlwt.Workbook()
    sheet = book.add_sheet("List")
    for number, values in enumerate([HEADER, BOTH[0][:2], [BOTH[1][0], "", 456789012345], ["Cy Fake"], ["Di Fake"]]):
        for column, value in enumerate(values):
            sheet.write(number, column, value)
    sheet.write(1, 2, 123, xlwt.easyxf(num_format_str="000000"))
    sheet.write_merge(1, 2, 3, 3, "A")
    sheet.write(3, 2, date(2026, 5, 12), xlwt.easyxf(num_format_str="DD.MM"))
    sheet.row(4).set_cell_error(2, "#N/A!")
    return book


def test_an_old_workbook_with_a_hidden_sheet_and_sparse_ones():
    book = old_workbook()
    hidden = book.add_sheet("Old")
    hidden.visibility = 1
    for number in range(5):
        hidden.write(number, 0, f"old{number}@example.org")
    for number in range(4):
        sheet = book.add_sheet(f"Sparse {number}")
        sheet.write(0, 0, "x")
        sheet.write(65_535, 255, "x")
    roster = read_roster(saved(book))
    assert roster.students == [(2, *BOTH[0]), (3, *BOTH[1])]
    assert ["2026-05-12" in roster.skipped[0].reason, "#N/A" in roster.skipped[1].reason] == [True, True]
    assert roster.notes == ["The sheet “List” was read."]


def test_a_workbook_from_before_unicode_has_its_code_page_guessed_or_chosen():
    def record(code, body):
        return struct.pack("<HH", code, len(body)) + body

    # Excel 2's records: the beginning, a label for each cell, and the end.
    data = record(0x09, struct.pack("<HH", 2, 0x10))
    for number, values in enumerate([["ПІБ", "ID"], ["Вигаданко Євгенія", "21001"]]):
        for column, text in enumerate(values):
            data += record(0x04, struct.pack("<HH3xB", number, column, len(text)) + text.encode("cp1251"))
    data += record(0x0A, b"")
    assert people(data) == people(data, "cp1251") == [("Вигаданко Євгенія", "", "21001", "")]


def test_a_workbook_whose_sectors_form_a_loop_is_refused_in_the_readers_language():
    data = bytearray(saved(old_workbook()))
    # The compound file's header gives the directory's first sector, and that of the table of next sectors.
    (directory,) = struct.unpack_from("<I", data, 48)
    (next_sectors,) = struct.unpack_from("<I", data, 76)
    struct.pack_into("<I", data, 512 * (next_sectors + 1) + 4 * directory, directory)
    with language("uk"), pytest.raises(RosterError, match="пошкоджено"):
        read_roster(bytes(data))


def test_memory_is_limited_where_the_system_cannot_do_it():
    code = (
        "import time; from courses.rosters import xls; xls.MOST_MEMORY = 10**7; xls.limit_memory(by_system=False);"
        "taken = bytes(2 * 10**7); time.sleep(60)"
    )
    child = subprocess.run([sys.executable, "-c", code], capture_output=True)
    assert (child.returncode, child.stderr) == (1, b"")


def test_a_workbook_that_takes_too_long_is_refused(monkeypatch):
    monkeypatch.setattr(xls, "MOST_SECONDS", 0.001)
    with pytest.raises(RosterError, match="not read within"):
        read_roster(saved(old_workbook()))


def test_excel_2003_xml():
    header = "".join(f'<Cell><Data ss:Type="String">{title}</Data></Cell>' for title in HEADER)
    xml = f"""<?xml version="1.0"?>
    <Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet">
      <Styles><Style ss:ID="s1"><NumberFormat ss:Format="000000"/></Style></Styles>
      <Worksheet ss:Name="List"><Table>
        <Row ss:Index="3">{header}</Row>
        <Row>
          <Cell><Data ss:Type="String">Łucja Zmyślona</Data><Comment><Data>Ask her</Data></Comment></Cell>
          <Cell><Data ss:Type="String">lucja@example.org</Data></Cell>
          <Cell ss:StyleID="s1"><Data ss:Type="Number">123</Data></Cell>
          <Cell ss:MergeDown="1"><Data ss:Type="String">A</Data></Cell>
        </Row>
        <Row>
          <Cell><Data ss:Type="String">Їжак Уявний</Data></Cell>
          <Cell ss:Index="3"><Data ss:Type="Number">456789012345</Data></Cell>
        </Row>
      </Table></Worksheet>
    </Workbook>"""
    assert read_roster(xml.encode()).students == [(4, *BOTH[0]), (5, *BOTH[1])]


PAGE = """<html><head><title>List</title><style>td { color: red }</style></head><body>
<table><tr><td>Menu<td><table>
<tr><th>Group<th>Name<th>Email<th>ID
<![if supportMisalignedColumns]><tr><td><td></tr><![endif]>
<tr><td rowspan=2>A<td><comment>Ask her</comment><b>&#321;ucja</b><br>Zmyślona<script>var x = "<td>"</script>
    <td><a href="mailto:lucja@example.org?subject=Hello"><img alt="E-mail"></a><td>&nbsp;000123
<tr><td colspan="2">Їжак Уявний</td><td>456789012345</td></tr>
</table></table>"""


@pytest.mark.parametrize(
    "data",
    [
        PAGE.encode(),
        PAGE.encode("utf-16"),
        PAGE.removesuffix("</td></tr>\n</table></table>").encode(),
        b"MIME-Version: 1.0\nContent-Type: multipart/related; boundary=b\n\n--b\nContent-Type: text/html\n"
        b"Content-Transfer-Encoding: quoted-printable\n\n" + quopri.encodestring(PAGE.encode()) + b"\n--b--",
    ],
    ids=["UTF-8", "UTF-16", "cut short", "web archive"],
)
def test_an_html_table(data):
    assert people(data) == BOTH


def test_a_page_is_read_in_the_code_page_that_it_names():
    page = '<meta charset="windows-1257"><table><tr><td>Name<td>ID<tr><td>Ģirts Ķēniņš<td>21001</table>'
    roster = read_roster(page.encode("cp1257"))
    assert (roster.students[0].name, roster.notes) == ("Ģirts Ķēniņš", [])


def test_tables_under_headings_give_groups():
    page = "".join(
        f"<h2>Група {group}</h2><table><tr><th>ПІБ<th>ID<tr><td>Уявна Ія<td>{number}</table>"
        for group, number in (("БД-21", 21001), ("БД-22", 22001))
    )
    assert [person[2:] for person in people(page.encode())] == [("21001", "БД-21"), ("22001", "БД-22")]


def too_many_rows_in_xls():
    book = xlwt.Workbook()
    sheet = book.add_sheet("List")
    for number in range(20_001):
        sheet.write(number, 0, 1)
    return saved(book)


LONG_ROW = row(cell("x" * 1000, 'table:number-columns-repeated="99999999999"'), attributes='number-rows-repeated="200"')


@pytest.mark.parametrize(
    ("make", "message"),
    [
        (
            lambda: ods(content(table(row(cell("x"), attributes='table:number-rows-repeated="9999999999"')))),
            "20000 rows",
        ),
        (lambda: ods(content(table(LONG_ROW))), "characters"),
        (lambda: ods(content(table() * 101)), "100 sheets"),
        (lambda: ods(content(" " * 50_000_000)), "unpacks"),
        (lambda: ods('<!DOCTYPE a [<!ENTITY a "a">]><a>&a;</a>'), "damaged"),
        (lambda: ods("<a>" * 1000), "damaged"),
        (lambda: ods(content(table(ODS_HEADER))[:-40]), "damaged"),
        (lambda: ods(content(table())), "no visible sheet"),
        (lambda: saved(old_workbook())[:2000], "damaged"),
        (
            lambda: saved(old_workbook()).replace("Workbook".encode("utf-16-le"), "Document".encode("utf-16-le")),
            "passw",
        ),
        (too_many_rows_in_xls, "20000 rows"),
        (lambda: b"<table>" + b"<tr><td>x" * 20_001, "20000 rows"),
        (lambda: b"<table><tr><td>" + b"<a " * 1_000_000, "cannot be read"),
    ],
)
def test_a_file_past_a_limit_or_damaged_is_refused(make, message):
    with pytest.raises(RosterError, match=message):
        read_roster(make())
