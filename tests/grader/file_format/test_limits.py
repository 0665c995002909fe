"""Past a limit, a file is refused with a message that names it, within a cap on time and memory."""

import io
import json
import os
import struct
import subprocess
import sys
import zipfile
import zlib
from pathlib import Path

import pytest
from openpyxl import Workbook

from grader import ProblemError, check, make_variant, parse_problem
from grader.authoring.archives import pack, unpack
from grader.file_format import sampling
from grader.variants.fairness.issuing import sample_variant
from tests.grader.files import calculation

MOMENT = {"ask": "moment", "member": "m0"}
INFLUENCE = {"ask": "influence", "of": MOMENT, "load": {"member": "m0", "at": 1}}
POINT_LOAD = {"member": "m0", "at": 1, "Fy": -1}
DIGIT = {"from": 1, "to": 9, "step": 1}
TRIANGLE = {"ask": "closure", "contour": {"A": [0, 0], "B": [4, 0], "C": [0, 3]}, "loads": [{"at": "A", "dx": 1}]}
SHEET, BOOK = "xl/worksheets/sheet1.xml", "xl/workbook.xml"


def named(count, value, stem="p"):
    return {f"{stem}{index}": value for index in range(count)}


def file(**fields):
    return json.dumps({"format": 1, "title": "Large", "questions": {"x": {"ask": "formula", "value": 1}}} | fields)


def asking(question):
    return file(questions={"x": question})


def beam(spans, questions=(MOMENT,), *, member=None, **structure):
    """Clamped at one end and propped at every other node, so that it has as many redundants as spans."""
    structure = {
        "nodes": {f"n{i}": [4 * i, 0] for i in range(spans + 1)},
        "members": {f"m{i}": {"from": f"n{i}", "to": f"n{i + 1}"} for i in range(spans)},
        "defaults": {"EI": 9000} | (member or {}),
        "supports": named(spans + 1, "roller", "n") | {"n0": "fixed"},
        "loads": [{"member": "m0", "qy": -8}],
    } | structure
    return file(structure=structure, questions={f"q{i}": question for i, question in enumerate(questions)})


def zipped(files, method=zipfile.ZIP_DEFLATED):
    with zipfile.ZipFile(output := io.BytesIO(), "w", method) as archive:
        for name, data in files.items():
            archive.writestr(name, data)
    return output.getvalue()


def with_bomb(files, name):
    """The last file says that it is a kilobyte of spaces, and holds two gigabytes of them."""
    packer = zlib.compressobj(wbits=-15)
    megabyte = packer.compress(b" " * 2**20) + packer.flush(zlib.Z_FULL_FLUSH)
    others = {key: value for key, value in files.items() if key != name}
    data = bytearray(zipped(others | {name: megabyte * 2048 + packer.flush()}, zipfile.ZIP_STORED))
    record = data.rindex(b"PK\x01\x02")
    struct.pack_into("<H", data, record + 10, zipfile.ZIP_DEFLATED)
    struct.pack_into("<I", data, record + 16, zlib.crc32(b" " * 1024))
    struct.pack_into("<I", data, record + 24, 1024)
    return bytes(data)


def workbook():
    book = Workbook()
    book.active.append(["ada@example.org"])
    book.save(output := io.BytesIO())
    with zipfile.ZipFile(output) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def with_rows(rows):
    parts = workbook()
    return parts | {SHEET: parts[SHEET].replace(b"</sheetData>", rows + b"</sheetData>")}


def with_sheets(count, parts):
    """All of them name one file."""
    sheet = b'<sheet xmlns:r="http://schemas.openxmlformats.org/officeDocument/2006/relationships" r:id="rId1" '
    sheets = b"".join(sheet + b'name="s%d" sheetId="%d"/>' % (i, i + 2) for i in range(count - 1))
    return parts | {BOOK: parts[BOOK].replace(b"</sheets>", sheets + b"</sheets>")}


def far_cells(count):
    return b"".join(b'<row r="%d"><c r="XFD%d"/></row>' % (row, row) for row in range(2, count + 2))


PAST_A_LIMIT = {
    "bytes.yaml": (lambda: "#" * 1_000_001, "larger than 1000000 bytes"),
    "levels.yaml": (lambda: "[" * 5000, "20 levels"),
    "levels through aliases.yaml": (
        lambda: "a0: &a0 1\n" + "".join(f"a{n + 1}: &a{n + 1} {'[' * 18}*a{n}{']' * 18}\n" for n in range(70)),
        "20 levels",
    ),
    "values through aliases.yaml": (
        lambda: "a0: &a0 1\n" + "".join(f"a{n + 1}: &a{n + 1} [{f'*a{n}, ' * 10}]\n" for n in range(12)),
        "50000 values",
    ),
    "text through aliases.yaml": (lambda: f"a: &a {'x' * 9000}\nb: [{'*a, ' * 40_000}]", "200000 characters"),
    "statement.yaml": (lambda: file(statement="*" * 10_001), "10000 characters"),
    "topics.yaml": (lambda: file(topics=list(named(31, 0))), "“topics” has more than 30"),
    "parameters.yaml": (lambda: file(parameters=named(51, 1)), "“parameters” has more than 50"),
    "list.yaml": (lambda: file(parameters={"a": {"choose": list(range(1001))}}), "“choose” has more than 1000"),
    "range.yaml": (lambda: file(parameters={"a": DIGIT | {"step": "1e-90"}}), f"more than {10**12} values"),
    "requirements.yaml": (lambda: file(require=["1 < 2"] * 51), "“require” has more than 50"),
    "long requirement.yaml": (lambda: file(require=["1 <= " * 1000 + "1"]), "500 characters"),
    "slow requirements.yaml": (
        lambda: file(parameters=named(50, DIGIT), require=["p0 > 9", *[f"max({'p1, ' * 120}1) > 0"] * 49]),
        "tries, the limit for so many parameters",
    ),
    "long expression.yaml": (lambda: asking({"ask": "formula", "value": "1+" * 250 + "1"}), "500 characters"),
    "deep expression.yaml": (lambda: asking({"ask": "formula", "value": "-" * 61 + "1"}), "60 levels"),
    "nodes.yaml": (lambda: beam(100), "“nodes” has more than 100"),
    "rigid members.yaml": (
        lambda: beam(1, members=named(500, {"from": "n0", "to": "n1", "EI": "rigid"}, "m")),
        "“members” has more than 100",
    ),
    "curved members.yaml": (lambda: beam(21, member={"parabola": {"rise": 1}}), "20 members at most"),
    "varying members.yaml": (lambda: beam(21, member={"EI": "1 + xi"}), "20 members at most"),
    "wild stiffness.yaml": (lambda: beam(1, member={"EI": "2 + sin(1500*xi)"}), "EI varies too wildly"),
    "second order.yaml": (lambda: beam(31, analysis="second_order"), "30 members at most"),
    "critical factor.yaml": (lambda: beam(31, [{"ask": "critical_factor"}]), "30 members at most"),
    "influence in second order.yaml": (lambda: beam(7, [INFLUENCE], analysis="second_order"), "6 members at most"),
    "loads.yaml": (lambda: beam(1, loads=[POINT_LOAD] * 101), "“loads” has more than 100"),
    "loads together.yaml": (lambda: beam(1, loads=[POINT_LOAD] * 31), "“m0” has more than 30 loads"),
    "questions.yaml": (lambda: beam(1, [MOMENT] * 51), "“questions” has more than 50"),
    # 99 members and a load make a size of 100, and 2000/100 = 20.
    "questions on a large structure.yaml": (lambda: beam(99, [MOMENT] * 21), "20 questions at most"),
    "influence lines on a large structure.yaml": (lambda: beam(99, [INFLUENCE] * 5), "20 questions at most"),
    "parts.yaml": (lambda: beam(30, [{"ask": "force_method"}] * 2), "more than 600 parts"),
    "redundants.yaml": (lambda: beam(31, [{"ask": "force_method"}]), "30 redundants"),
    "directions.yaml": (
        lambda: beam(1, [{"ask": "flexibility", "directions": [{"node": "n1", "along": "rz"}] * 21}]),
        "“directions” has more than 20",
    ),
    "diagram.yaml": (lambda: beam(41, [{"ask": "diagram", "of": "moment"}]), "to 40 members"),
    "options.yaml": (
        lambda: asking({"ask": "choice", "options": list(named(27, 0)), "correct": 1}),
        "“options” has more than 26",
    ),
    "contour.yaml": (lambda: asking(TRIANGLE | {"contour": named(101, [0, 0])}), "“contour” has more than 100"),
    "kinks.yaml": (lambda: asking(TRIANGLE | {"loads": TRIANGLE["loads"] * 101}), "“loads” has more than 100"),
    "unknowns.yaml": (lambda: asking(TRIANGLE | {"unknowns": named(21, {"at": "A"})}), "“unknowns” has more than 20"),
    "bytes.zip": (lambda: b"PK" + bytes(20_000_000), "larger than 20000000 bytes"),
    "files.zip": (lambda: zipped(named(201, "")), "to 200 files"),
    "one large file.zip": (lambda: zipped({"a.yaml": "#" * 1_000_001}), "larger than 1000000 bytes"),
    "unpacked.zip": (lambda: zipped({f"{n}.yaml": "#" * 10**6 for n in range(6)}), "more than 5000000 bytes"),
    "bytes.csv": (lambda: "a" * 10_000_001, "larger than 10 MB"),
    "rows.csv": (lambda: "a@example.org\n" * 20_001, "more than 20000 rows"),
    "files.xlsx": (lambda: zipped(workbook() | named(1000, "")), "more than 1000 files"),
    "sheets.xlsx": (lambda: zipped(with_sheets(101, workbook())), "more than 100 sheets"),
    "one file many times.xlsx": (lambda: zipped(with_sheets(60, with_rows(b" " * 10**6))), "more than 50 MB"),
    "empty cells.xlsx": (lambda: zipped(with_rows(far_cells(20_000))), "more than 10000000 cells"),
}
NEVER_UNPACKED = {
    "bzip2.zip": (lambda: zipped({"a.yaml": "format: 1"}, zipfile.ZIP_BZIP2), "unusual method"),
    "lzma.zip": (lambda: zipped({"a.yaml": "format: 1"}, zipfile.ZIP_LZMA), "unusual method"),
    "bzip2.xlsx": (lambda: zipped(workbook(), zipfile.ZIP_BZIP2), "damaged"),
}
# What a file holds beyond the size that it states is left alone.
UNDERSTATED = {
    "understated.zip": (lambda: with_bomb({}, "a.yaml"), None),
    "understated.xlsx": (lambda: with_bomb(workbook(), "xl/theme/theme1.xml"), None),
}


def test_each_is_refused_under_a_cap_on_time_and_memory(tmp_path):
    """One test and one child for all, because a child for each would spend most of its time on imports."""
    pytest.importorskip("resource")
    cases = PAST_A_LIMIT | NEVER_UNPACKED | UNDERSTATED
    for name, (content, _words) in cases.items():
        data = content()
        (tmp_path / name).write_bytes(data.encode() if isinstance(data, str) else data)
    child = subprocess.run(
        [sys.executable, "-m", "tests.grader.file_format.capped", *(tmp_path / name for name in cases)],
        cwd=Path(__file__).parents[3],
        # Each thread reserves memory, so the cap would otherwise depend on the number of cores.
        env=os.environ | {"OPENBLAS_NUM_THREADS": "1"},
        capture_output=True,
        text=True,
        check=False,
    )
    assert child.returncode == 0, child.stderr
    errors = {Path(report["file"]).name: report.get("error") for report in map(json.loads, child.stdout.splitlines())}

    def is_right(name, words):
        error, code = errors[name], "limit" if name in PAST_A_LIMIT else "invalid"
        return error and error["code"] == code and words in error["message"] if words else error is None

    assert {name: errors[name] for name, (_content, words) in cases.items() if not is_right(name, words)} == {}


@pytest.mark.parametrize(
    "text",
    [
        file(statement="a" * 10_000, parameters=named(50, DIGIT), require=["p0 > 1"] * 50),
        file(parameters={"a": {"from": 1, "to": 10**12, "step": 1}}),
        beam(99, [MOMENT] * 20),
        beam(20, member={"parabola": {"rise": 1}}),
        beam(1, [MOMENT] * 50, loads=[POINT_LOAD] * 30),
        beam(30, [{"ask": "force_method"}]),
    ],
    ids=["text and parameters", "range", "members", "curved members", "loads and questions", "redundants"],
)
def test_a_file_right_at_a_limit_is_solved(text):
    assert make_variant(parse_problem(text)).answers


@pytest.fixture
def tries(monkeypatch):
    """Every set of values that is tried, with the limit on one search lowered to 100."""
    draws = []
    evaluate_draw = sampling._evaluate_draw

    def record_draw(*arguments):
        draws.append(arguments)
        return evaluate_draw(*arguments)

    monkeypatch.setattr(sampling, "_MOST_DRAWS", 100)
    monkeypatch.setattr(sampling, "_evaluate_draw", record_draw)
    return draws


def test_a_search_that_fails_is_not_repeated_for_other_seeds(tries):
    hopeless = {"parameters": named(9, DIGIT), "require": ["p0 > 9"]}
    with pytest.raises(ProblemError, match="No values"):
        parse_problem(json.dumps(json.loads(beam(1, [{"ask": "force_method"}])) | hopeless))
    with pytest.raises(ProblemError, match="No values"):
        sample_variant(parse_problem(file(**hopeless)))
    assert len(tries) == 2 * 100


def test_a_walk_through_values_that_mostly_fail_comes_to_an_end(tries):
    problem = calculation(named(6, DIGIT), ["p0 = 1"], value="p1")
    found = list(sampling.all_values(problem.parameters, problem.requirements, 0))
    assert len(tries) - len(found) == 10 * 100


def test_a_check_out_of_time_stops_finding_the_same_variant_again(tries):
    problem = calculation({"a": DIGIT}, ["a = 1"], value="1/(a - 1)")
    assert check(problem, seconds=0).tried == 1
    # Going through all 2,000 seeds would take at least a try for each.
    assert len(tries) < 2000


def test_a_file_without_a_name_in_an_archive_is_refused_by_itself():
    data = bytearray(pack([("a", "format: 1"), ("b", "format: 1")]))
    data[data.rindex(b"b.yaml")] = 0
    [first, (_name, error)] = unpack("both.zip", bytes(data))
    assert first == ("a.yaml", "format: 1")
    assert "not a problem file" in str(error)
