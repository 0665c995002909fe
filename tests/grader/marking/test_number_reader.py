"""Numbers as they are written by hand: calculations, symbols, units and directions."""

import json
import math
from contextlib import suppress

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from grader import Variant, make_variant, parse_problem
from grader.errors import UnreadableError
from grader.marking.reader import AnswerReader
from tests.solver.random_structures import seeded

FRAME = """
format: 1
title: Frame
parameters: {q: 6 kN/m, l: 4 m, a: 2 m, P: 10 kN, beta: 60 deg, EI: 12000 kN*m^2, EA: {value: 9e5 kN, hidden: true}}
structure:
  nodes: {A: [0, 0], B: [0, l], C: [l, l], D: [2*l, l]}
  members: {AB: {from: A, to: B, EI: EI, EA: EA}, BC: {from: B, to: C, EI: EI}, DC: {from: D, to: C, EI: EI}}
  supports: {A: fixed, D: {hold: [y], angle: 30*deg}}
  loads: [{member: BC, qy: -q}]
questions:
  R: {ask: reaction, node: A, along: y}
  H: {ask: reaction, node: A, along: x}
  MA: {ask: reaction, node: A, along: rz}
  v: {ask: displacement, node: C, along: y, unit: mm}
  EIv: {ask: displacement, node: C, along: y, times: EI}
  EAv: {ask: displacement, node: C, along: y, times: EA}
  sag: {ask: displacement, node: C, along: y, times: -EI}
  turn: {ask: displacement, node: C, along: rz, unit: deg}
  N: {ask: axial, member: AB, at: A}
  V: {ask: shear, member: BC, at: B}
  column: {ask: moment, member: AB, at: A}
  girder: {ask: moment, member: BC, at: B}
  backwards: {ask: moment, member: DC, at: C}
  peak: {ask: max_moment, member: DC}
  n: {ask: indeterminacy}
  skew: {ask: force_method, redundants: [{support: D, along: y}]}
  chosen: {ask: force_method, student_chooses: true}
  dm: {ask: displacement_method, times: EI}
  formula: {ask: displacement, node: C, along: y, answer: expression}
  diagram: {ask: diagram, of: moment, members: [AB]}
"""
VARIANT = make_variant(parse_problem(FRAME))
# NIST Special Publication 811, in kN and m.
KIP = 4.448222
FOOT = 0.3048

VALUES = {
    ("R", 4.5): [
        *("12*3/8", "36/8=4.5", "36/8 =", "~4.5", "≈4.5", "R_{A}=4.5", "4.5.", "4.5 kN.", "12·3/8 kN", "1,5*3"),
        *("3 x 1.5", "(5+4)/2", "√20.25", "9 sin 30°", "9*cos(60deg)", "9 sin(π/6) kN", "9 cos β", "9000/2*1 N"),
        *("R A ≈ 4,5 кН", "3qL/16", "R = 3ql/16 = 72/16 = 4.5 kN", "9 000/2000 + 0", "4.5 up", "↑4.5", "+4.5 kN ↑"),
        *("4,5 кН вгору", "4,5 kN (w górę)", "4.5kN, upwards.", "4.5 ⬆️", "R(x=0) = 4.5", "4.5 kN = 4500 N"),
    ],
    ("R", 3.333): ["3.333...", "3.333…", "3,3330... kN", "10/3 = 3.333"],
    ("R", 25 * math.sqrt(2)): ["25√2", "25*sqrt(2)", "50/√2 kN"],
    ("R", 2 * KIP): ["2 kip", "2 kips", "2000 lb", "2000 lbs", "2000 lbf"],
    ("R", 19.6133): ["2 tf", "2 тс", "2000 kgf", "2000 кгс"],
    ("H", -3): ["3 left", "3 kN to the left", "3 ←", "3 w lewo", "3 ліворуч", "-3 вліво"],
    ("MA", 2 * KIP * FOOT): ["2 kip·ft", "2 k-ft", "2 ft-k", "2 ft-kips", "24 in.-kip", "2000 lbft", "24 k-in"],
    ("MA", 19.6133): ["2 тс·м", "2 тсм", "2 tf*m"],
    ("MA", 15): ["15 kNm ccw", "15 ↺", "15 anti-clockwise", "15 проти годинникової стрілки", "3/4 Pa", "0.75Pa"],
    ("MA", -12): ["12 CW", "12 zgodnie z ruchem wskazówek zegara", "-1/8ql² ↻", "ql^2/8 kNm cw"],
    ("v", 3.75): ["45/EI", "45/EJ", "45/(E*I)", "45/EI m", "45 kN·m³/EI", "45/EI = 3.75 mm", "45/12000 = 3.75 mm"],
    ("v", -4.5): ["4.5 mm down", "4.5 ↓", "-4.5 down", "0,45 см вниз", "4,5 w dół", "54/EI ↓", "9 cos β down"],
    ("v", 5): ["1/EI(40+20)", "1/EI [40+20]", "vB = vC = 5", "5 mm acting upward"],
    ("v", -12.7): ["0.5 in down", "-0.5 inches"],
    ("EIv", 160): ["160/EI", "480/3EI", "160", "160/EI kN·m³", "EI·v = 160", "5ql^4/48EI", "5/48ql^4", "EI/75"],
    ("sag", 160): ["160 down", "160/EI down", "-160/EI", "-160/EI ↓"],
    ("turn", 30): ["30", "2*15", "2*15°", "90° - 60°", "pi/6 rad", "atan(1/√3)", "β/2", "30° ccw"],
    ("N", 7): ["7 kN (T)", "7 T", "7 kN tension", "7 розтяг", "7 кН (р)", "7 rozciąganie"],
    ("N", -7): ["7 kN (C)", "7 kN C", "-7 (c)", "7 in compression", "7 стиск", "7 ściskanie", "7 sciskanie"],
    ("V", 5): ["5 clockwise"],
    ("girder", -8): ["8 hogging", "8 kNm (tension on top)"],
    ("backwards", 8): ["8 hogging"],
    ("peak.value", -8): ["8 sagging"],
    ("skew.X1", 5): ["5 up", "5 ↖", "5 up and to the left"],
    ("dm.r11", 0.75): ["0.75EI", "3EI/4", "3/4EI", "3EI/l"],
    ("n", 1): ["4 - 3", "0.1*3/0.3"],
}

REFUSALS = {
    "more than one number": [("R", "1 1/2"), ("R", "4.5 or 5"), ("R", "4,5 або 5"), ("R", "4 5 up")],
    "not equal": [("R", "36/8=5"), ("R", "36/8 = -4.5"), ("R", "ql/2 = 13"), ("R", "4 = 5 = 5")],
    "not expected": [("R", "9^9^9^9"), ("R", "2+*3")],
    "no real value": [("R", "(9^30)^30"), ("R", "√(-1)")],
    "divides by zero": [("R", "1/(2-2)")],
    "degrees or in radians": [("R", "10 sin(30)"), ("R", "10 sin 30 kN"), ("turn", "pi/6"), ("turn", "2atan(1)")],
    "two ways": [("R", "1/2√2"), ("v", "1/2(3)(4)/EI"), ("R", "1.25*10-3"), ("R", "3,3(3)"), ("R", "4.5 (5)")],
    "above or below": [("R", "1/2*10^3")],
    "could mean": [("R", "1,250*2")],
    "is needed": [("MA", "2*3 kN"), ("R", "5 Pa"), ("R", "2*3°")],
    "Leave out": [("v", "45/EI mm"), ("MA", "ql^2/8 kN")],
    "includes the factor": [("EIv", "160/EI + 0.002"), ("EAv", "160/EI")],
    "disagree": [("v", "-4.5 up"), ("v", "+4.5 down"), ("N", "-7 (T)"), ("sag", "-160 down"), ("formula", "-l up")],
    "does not tell the sign": [
        *(("R", "5 left"), ("R", "5 cw"), ("R", "5 ↗"), ("V", "5 up"), ("girder", "5 cw"), ("column", "5 sagging")),
        *(("n", "1 up"), ("chosen.X1", "5 up"), ("MA", "5 (T)")),
    ],
    "whole number": [("n", "3*0.5")],
}


def read(part, text, **options):
    return AnswerReader(VARIANT, {part: text}, **options).read(part)


@pytest.fixture(autouse=True)
def without_the_key(monkeypatch):
    monkeypatch.setattr(Variant, "answers", property(lambda _variant: pytest.fail("The reader asked for the key.")))


@pytest.mark.parametrize(("part", "value", "text"), [(*key, text) for key in VALUES for text in VALUES[key]])
def test_a_spelling_is_read(part, value, text):
    assert read(part, text).value == pytest.approx(value, rel=1e-6)


@pytest.mark.parametrize(("reason", "part", "text"), [(key, *case) for key in REFUSALS for case in REFUSALS[key]])
def test_doubtful_text_is_refused_with_a_reason(reason, part, text):
    with pytest.raises(UnreadableError, match=reason):
        read(part, text)


def test_a_decimal_comma_is_read_in_a_calculation():
    assert read("R", "1,250*2", typed_in="pl").value == 2.5


@pytest.mark.parametrize("text", ["45/{}", "2{}", "{}", "{}/2 = 5 = 5", "45 kN/{} down"])
def test_a_hidden_parameter_is_refused_as_an_unknown_name_is(text):
    messages = []
    for name in "EA", "EZ":
        with pytest.raises(UnreadableError) as error:
            read("v", text.format(name))
        messages.append(str(error.value).replace(name, ""))
    assert messages[0] == messages[1]


def test_a_direction_follows_the_student_s_own_redundant():
    texts = {"chosen.redundants": json.dumps([{"support": "A", "along": "rz"}]), "chosen.X1": "5 kNm cw"}
    assert AnswerReader(VARIANT, texts).read("chosen.X1").value == -5


@pytest.mark.parametrize("text", ["-qL^4/(8EJ)", "-q*l^4/(8*E*I)", "-ql^4/8E·J", "ql^4/8EI ↓"])
def test_a_formula_is_read_in_other_books_letters(text):
    assert read("formula", text).text == "-q*l^4/(8*EI)"


def test_an_ordinate_may_be_a_calculation():
    (drawn,) = read("diagram", json.dumps({"AB": [{"start": "-12*3/8", "end": "2√4"}]})).drawing
    assert (drawn.start, drawn.end) == (-4.5, 4)


@pytest.mark.parametrize(
    ("text", "figures"),
    [("4.50", 3), ("1200", 2), ("1.4e+04", 2), ("160/EI", 2), ("0.0450 m down", 3), ("12*3/8", None), ("25/2", None)],
)
def test_the_typed_figures_are_counted(text, figures):
    assert read("v", text).figures == figures


PIECES = [
    *"0159.,-+*/^() =≈~°√π↓↺…²lLPqβ",
    *("EI", "E*I", "EA", "sin", "atan", "exp", "e99", "^30", " mm", " kN", " k-ft", " down", "(T)", "R_{A}=", "1/"),
]


@settings(seeded, max_examples=600)
@given(st.sampled_from(["R", "v", "EIv", "turn", "n", "dm.r11"]), st.lists(st.sampled_from(PIECES), max_size=9))
def test_any_text_is_a_finite_number_or_unreadable(part, pieces):
    with suppress(UnreadableError):
        assert math.isfinite(read(part, "2" + "".join(pieces)).value)
