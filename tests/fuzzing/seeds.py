"""The inputs from which each target starts. Most are drawn from the bank and from tests/cases."""

import io
import json
import zipfile
from pathlib import Path

import openpyxl
import xlwt

from grader.authoring.archives import pack
from grader.authoring.starters import starter, starter_titles
from grader.authoring.trees import read_tree
from grader.bank import bank_files

CASES = Path(__file__).parents[1] / "cases"
MARKING_CASES = json.loads((CASES / "marking" / "marking.json").read_text(encoding="utf-8"))
CLASS_LIST = [
    ["Name", "Email", "ID", "Group"],
    ["Łucja Zmyślona", "lucja@example.org", "000123", "A"],
    ["Ada Sample", "ada@example.org", "456789", "B"],
]


def problem_files():
    paths = [*bank_files().values(), *sorted(CASES.glob("*.yaml"))]
    as_json = json.dumps(read_tree(starter("beam")), indent="\t")
    return [path.read_bytes() for path in paths] + [as_json.encode("utf-16")]


def some_problem_files():
    """Return every tenth file, since writing one is slow."""
    return problem_files()[::10]


def archives():
    files = [(name, starter(name)) for name in starter_titles()]
    return [pack(files), _stored_zip({"set/beam.yaml": starter("beam"), "set/notes.pdf": "", "set/.hidden": ""})]


def rosters():
    """Return one class list in each kind of file."""
    as_csv = "\r\n".join(";".join(row) for row in CLASS_LIST)
    as_tabs = "\n".join("\t".join(row) for row in CLASS_LIST)
    html = _markup("<html><table>{}</table></html>", "<tr>{}</tr>", "<td>{}</td>")
    excel_2003 = _markup(
        '<?xml version="1.0"?><Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet">'
        '<Worksheet ss:Name="List"><Table>{}</Table></Worksheet></Workbook>',
        "<Row>{}</Row>",
        '<Cell><Data ss:Type="String">{}</Data></Cell>',
    )
    open_document = _markup(
        '<?xml version="1.0"?><office:document-content><table:table>{}</table:table></office:document-content>',
        "<table:table-row>{}</table:table-row>",
        "<table:table-cell><text:p>{}</text:p></table:table-cell>",
    )
    return [
        as_csv.encode("utf-8-sig"),
        as_csv.encode("cp1250"),
        as_tabs.encode("utf-16"),
        html,
        excel_2003,
        open_document,
        _stored_zip({"content.xml": open_document}),
        _xlsx(),
        _xls(),
    ]


def numbers():
    by_hand = [
        *("12*3/8", "25√2", "pi/360", "M_{A} = 36/8 = 4.5 kNm", "10 sin 30°", "~3.333...", "-Pa/2", "2,5·3 кН·м"),
        *("0.003EJ/L", "45 kN*m^3/l^2", "24 k-ft", "3 тс·м", "33 kNm (hogging)", "33 розтяг зверху", "4 ↺", "7 (T)"),
    ]
    return _typed_texts(answer="number") + [text.encode() for text in by_hand]


def scaled_numbers():
    texts = [
        "-160/EI",
        "160/3EJ ↓",
        "v = 45 kN*m^3/EI down",
        "Pa^3/3E*I",
        "w dół 12*3/8",
        "0.004EI вниз",
        "1 to the left",
    ]
    return [text.encode() for text in texts]


def formulas():
    return [*_typed_texts(answer="expression"), b"PL/8 hogging", b"E*I/l", b"3EJ/L"]


def choices():
    return [b"2", b"#3", b"A roller"]


def diagrams():
    stretches = [
        {"start": -33.33, "end": 17.78, "shape": "straight"},
        {"start": "17,78 kNm", "middle": "9", "end": "", "shape": "curved_bottom"},
    ]
    return [json.dumps({"AB": stretches}).encode()]


def redundants():
    submissions = [case["answers"] for case in MARKING_CASES["submissions"].values()]
    return [json.dumps(answers["fm.redundants"]).encode() for answers in submissions if "fm.redundants" in answers]


def _typed_texts(answer):
    seeds = []
    for case in MARKING_CASES["typed"]:
        if case["question"].get("answer", "number") == answer:
            for texts in case["texts"].values():
                seeds += [text.encode() for text in texts]
    return seeds


def _markup(page, row, cell):
    """Return the class list as markup, given the pattern of each level."""
    rows = [row.format("".join(map(cell.format, texts))) for texts in CLASS_LIST]
    return page.format("".join(rows)).encode()


def _stored_zip(files):
    output = io.BytesIO()
    with zipfile.ZipFile(output, "w") as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return output.getvalue()


def _xlsx():
    book = openpyxl.Workbook()
    for row in CLASS_LIST:
        book.active.append(row)
    return _saved(book)


def _xls():
    book = xlwt.Workbook()
    sheet = book.add_sheet("List")
    for row, texts in enumerate(CLASS_LIST):
        for column, text in enumerate(texts):
            sheet.write(row, column, text)
    return _saved(book)


def _saved(book):
    output = io.BytesIO()
    book.save(output)
    return output.getvalue()


# For each target, the function that returns its seeds.
SEEDS = {
    "problem": problem_files,
    "editor": some_problem_files,
    "archive": archives,
    "roster": rosters,
    "number": numbers,
    "scaled": scaled_numbers,
    "formula": formulas,
    "choice": choices,
    "diagram": diagrams,
    "redundants": redundants,
}
