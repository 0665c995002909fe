"""A faulty file gets its line, the cause and a likely fix, and never a traceback."""

import json
import math
import random
import re

import pytest
from ruamel.yaml import YAML

from grader import ProblemError, load_problem, make_variant, parse_problem
from grader.bank import bank_files
from tests.grader.files import BEAM, CASES, PROBLEMS


def answers(text):
    return make_variant(parse_problem(text)).answers


@pytest.mark.parametrize(
    ("good", "bad", "line", "cause", "fix"),
    [
        ("format: 1", "format: 2", 1, "not “2”", "Write “format: 1”"),
        ("title: Propped cantilever\n", "", 1, "needs the key “title”", "Add it"),
        ("Propped cantilever", "Beam: propped", 2, "not valid YAML", "quotes around text that has a colon"),
        ("Propped cantilever", "!!python/name:os.system", 2, "tags are not used", "Put quotes"),
        ("Propped cantilever", '"\\U99999999"', 2, "does not name a character", "single quotes"),
        ("{{ P }}", "{{ p }}", 3, "not a parameter", "Did you mean “P”"),
        ("parameters:", "parametres:", 4, "Unknown key", "Did you mean “parameters”"),
        ("step: 0.5", "step: 0,5", 5, "A comma splits a value", "decimal point"),
        ("step: 0.5", "step: 0", 5, "does not lead", "a step above 0"),
        ("step: 0.5, ", "", 5, "needs the key “step”", "Add it"),
        ("[1, 1.5, 2, 3]", "[1, 1,5, 2]", 6, "one number or two", "decimal point"),
        ("l - a}", "l - c}", 7, "not defined at this point", "Choose from: l, a"),
        ("l - a}", "max(l, a)}", 7, "A comma splits a value", "in quotes"),
        ("unit: kN}", "unit: stone}", 8, "not a unit", "Write units like"),
        ("  c: 10 mm", "\tc: 10 mm", 9, "not valid YAML", "spaces, not tabs"),
        ("  c: 10 mm", "  l: 10 mm", 9, "also on line 5", "rename"),
        ("c: 10 mm", "c: l/100", 9, "not a number", "formula"),
        ("c: 10 mm", "c: 10 mm\a", 9, "control character", "Delete it"),
        ("c: 10 mm", "pi: 10 mm", 9, "has a meaning", "Rename"),
        ("12000 kN", "12,000 kN", 10, "could mean 12.000 or 12000", "Type one"),
        ("a <= l/2", "a <= P", 11, "compares a value in m and a value in kN", "Check the units"),
        ("a <= l/2", "a < l and a > 0", 11, "not one comparison", "such as"),
        ("a <= l/2", "a > l", 11, "“a > l” fails most", "widen the ranges"),
        ("B: [l, 0]", "B: [l, 0", 15, "not valid YAML", "Close the bracket"),
        ("B: [l, 0]", "B: [1,5, 0]", 15, "one number or two", "decimal point"),
        ("B: [l, 0]", "B: [1,5,0]", 15, "exactly two values", "A decimal needs a point"),
        ("B: [l, 0]", "B: [P, 0]", 15, "takes a value in m", "Check the units"),
        ("B: [l, 0]", "B: [6 m, 0]", 15, "Cannot read", "A unit belongs to a parameter"),
        ("B: [l, 0]", "B: [0, 0]", 17, "has no length", "at one point"),
        ("to: B,", "to: b,", 17, "no node “b”", "Did you mean “B”"),
        ("to: B,", "to:B,", 17, "Unknown key", "space after the colon"),
        (", EI: EI", "", 17, "needs EI", "type: bar"),
        ("EI: EI", "EI: -EI", 17, "EI of AB", "above zero"),
        ("12000 kN*m^2", "12000 kN*m", 17, "takes a value in kN·m²", "Check the units"),
        ("EI: EI", "EI: EI, release: {B: }", 17, "releases nothing", "moment, shear or axial"),
        ("B: roller", "B: roler", 18, "not valid", "Did you mean “roller”"),
        ("A: fixed", "A: roller", 12, "A, B can move horizontally", "Add a support"),
        ("Fy: -P", "fy: -P", 20, "Unknown key", "Did you mean “Fy”"),
        ("Fy: -P", "M: -P", 20, "takes a value in kN·m", "Check the units"),
        ("at: a, Fy", "Fy", 20, "needs the key “at”", "Add it"),
        ("at: a, Fy", "at: 2*l, Fy", 20, "not on member AB", "runs from 0 to"),
        ("at: a, Fy: -P", "t_top: 20", 20, "both “t_top” and “t_bottom”", "gets 0"),
        ("at: a, Fy: -P", "t: 20", 20, "changes temperature", "needs alpha"),
        ("dy: -c", "dx: -c", 21, "does not hold", "Change the direction"),
        ("ask: moment", "ask: momnet", 23, "not valid", "Did you mean “moment”"),
        ("at: A,", "at: C,", 23, "not a place on member AB", "start, end, A or B"),
        ("points: 3", "tolerance: 0.01", 23, "tolerance", "such as 2%"),
        ("points: 3", "points: -1", 23, "points", "from 0 to 1000"),
        ("unit: mm}", "unit: kN}", 24, "cannot be given in “kN”", "Change the unit"),
        ("along: y", "along: z", 24, "not valid", "x, y, rz"),
        ("  v:", "  MA:", 24, "repeated", "rename"),
    ],
)
def test_a_fault_gets_its_line_its_cause_and_a_fix(good, bad, line, cause, fix):
    assert BEAM.count(good) == 1
    with pytest.raises(ProblemError) as refusal:
        answers(BEAM.replace(good, bad))
    assert refusal.value.line == line
    assert cause in refusal.value.message
    assert fix in refusal.value.message


def test_a_node_named_end_cannot_be_mistaken_for_the_end_of_its_member():
    with pytest.raises(ProblemError, match="Rename the node"):
        answers(re.sub(r"\bA\b", "end", BEAM))


@pytest.mark.parametrize(
    "text",
    [
        "#" * 1_000_001,
        "[" * 5000,
        "a0: &a0 [1, 1]\n" + "".join(f"a{n + 1}: &a{n + 1} [*a{n}, *a{n}]\n" for n in range(40)),
    ],
    ids=["long", "deep", "aliases that double"],
)
def test_a_file_that_would_take_too_much_is_refused(text):
    with pytest.raises(ProblemError) as refusal:
        parse_problem(text)
    assert refusal.value.code == "limit"


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be"])
def test_a_file_from_a_windows_editor_gives_the_same_answers(encoding, tmp_path):
    path = tmp_path / "beam.yaml"
    path.write_bytes(BEAM.replace("\n", "\r\n").replace("-P", "−P").replace("10 mm", "1,0 см").encode(encoding))
    assert make_variant(load_problem(path)).answers == answers(BEAM)


def test_a_legacy_code_page_is_named_as_the_cause(tmp_path):
    path = tmp_path / "beam.yaml"
    path.write_bytes(BEAM.replace("Propped cantilever", "Балка").encode("cp1251"))
    with pytest.raises(ProblemError, match=r"Line 2: .*Save the file as UTF-8"):
        load_problem(path)


def test_a_missing_file_is_refused(tmp_path):
    with pytest.raises(ProblemError, match="Cannot open"):
        load_problem(tmp_path / "absent.yaml")


SAMPLES = [BEAM] + [
    # Without requirements, so that a damaged range is not tried ten thousand times.
    re.sub(r"\nrequire:\n(  .*\n)+", "\n", path.read_text(encoding="utf-8"))
    for path in (*bank_files().values(), *sorted(PROBLEMS.glob("*.yaml")), *sorted(CASES.glob("*.yaml"))[::4])
]
SCRAPS = [*"{}[],:-#&*!|>'\"\\%@ \t\n0.^/()\0\ud800é²", "<<: ", "*a", "&a ", "---\n", "? ", "\\U99999999", "1e99"]
VALUES = [
    *(None, True, [], {}, [[]], [1, 2], [1, 2, 3], {"en": None}, "", " ", "{x}", "rigid", "end", "A", "B", "AB", "l"),
    *(0, -1, 1e-39, 1e39, 1e-9, 1e9, "1e99", "1e-99", "1/0", "0 m", "1e30 m", "1e-30 m", "1e-99 kN", "%", "x", "rz"),
    *("1e99^3", "1e-99^3", "l^12^1", {"formula": "1e99^3"}, {"springs": {"x": 1e-39, "y": 1e39, "rz": 1}}),
]


def test_no_break_spaces_from_a_web_page_are_read_as_spaces():
    copied = parse_problem(BEAM.replace(": ", ":\u00a0").replace("\n  ", "\n\u00a0\u00a0"))
    assert make_variant(copied).answers == make_variant(parse_problem(BEAM)).answers


def test_choices_with_decimal_commas_and_no_spaces_are_not_read_as_whole_numbers():
    with pytest.raises(ProblemError, match="one number or two"):
        parse_problem(BEAM.replace("[1, 1.5, 2, 3]", "[1,5,2,5]"))


def test_a_decimal_comma_among_arguments_is_refused():
    with pytest.raises(ProblemError, match="one number or two"):
        parse_problem(BEAM.replace("{formula: l - a}", '{formula: "min(1,5, a)"}'))


def damaged_text(source):
    text = source.choice(SAMPLES)
    start = source.randrange(len(text))
    lines = text.splitlines(keepends=True)
    lines[source.randrange(len(lines))] = source.choice(["", *source.sample(lines, 2)])
    spliced = text[:start] + source.choice(["", *SCRAPS]) + text[start + source.choice([0, 1, 5]) :]
    return source.choice([spliced, spliced, "".join(lines), text[:start]])


def slots(tree):
    for key in list(tree) if isinstance(tree, dict) else range(len(tree)):
        yield tree, key
        if isinstance(tree[key], dict | list):
            yield from slots(tree[key])


DOCUMENTS = [json.dumps(YAML(typ="safe").load(text)) for text in SAMPLES]


def damaged_values(source):
    document = json.loads(source.choice(DOCUMENTS))
    places = list(slots(document))
    (owner, key), (other, other_key) = source.sample(places, 2)
    borrowed = json.loads(json.dumps(other[other_key]))
    match source.randrange(6):
        case 0:
            del owner[key]
        case 1:
            owner[other_key if isinstance(owner, dict) else key] = borrowed
        case 2:
            owner[key] = borrowed
        case _:
            owner[key] = source.choice(VALUES)
    return json.dumps(document, indent=1)


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("damage", [damaged_text, damaged_values])
def test_a_damaged_file_gives_finite_answers_or_a_refusal_with_a_line(damage):
    refusals = []
    for seed in range(500):
        try:
            found = answers(damage(random.Random(seed)))
        except ProblemError as error:
            refusals.append((seed, error))
        else:
            assert all(math.isfinite(number) for reference in found.values() for number in reference[:2]), seed
    assert len(refusals) > 100
    assert [(seed, str(error)) for seed, error in refusals if not error.line] == []
