"""A worked solution in another language has that language's notation and the same numbers."""

import re
from functools import cache

import pytest

from grader import explain
from grader.i18n import language
from tests.grader.explanation.worked import bank_variant, of_class, parsed

METHODS = {
    "force method": "corner-frame",
    "determinate displacement": "shear-strain-in-a-glulam-beam",
    "displacement method": "released/swaying-frame-on-a-slope",
    "elastic centre": "clamped-portal-in-the-wind",
    "focal points": "one-loaded-span-of-four",
    "beam-column": "stepped-crane-column",
    "shaft": "stepped-shaft-clamped-at-both-ends",
}
each_method = pytest.mark.parametrize("method", METHODS)
each_language = pytest.mark.parametrize("code", ["uk", "pl"])


@cache
def variant_of(method):
    return bank_variant(METHODS[method])


@cache
def solution(method, code):
    with language(code):
        return explain(variant_of(method))


def words(element):
    return " ".join(element.itertext())


def numbers(method, code, mark):
    """Return the numbers of the equations and the tables. A sentence may spell a number out in one language only."""
    page = parsed(solution(method, code))
    blocks = [*of_class(page, "lines"), *of_class(page, "results"), *of_class(page, "wide"), *of_class(page, "answer")]
    texts = re.findall(rf"−?\d[\d\u202f]*(?:{re.escape(mark)}\d+)?(?:×10[⁻⁰¹²³⁴-⁹]+)?", " ".join(map(words, blocks)))
    return [text.replace(mark, ".") for text in texts]


@each_language
@each_method
def test_no_number_has_a_decimal_point(method, code):
    assert re.search(r"\d\.\d", words(parsed(solution(method, "en"))))
    assert not re.findall(r".{0,30}\d\.\d.{0,30}", words(parsed(solution(method, code))))


@each_language
@each_method
def test_the_numbers_are_those_of_the_english_solution(method, code):
    english = numbers(method, "en", ".")
    assert len(english) > 20
    assert numbers(method, code, ",") == english


@each_language
@each_method
def test_the_shear_force_is_never_v(method, code):
    assert not re.findall(r".{0,30}\bV\b.{0,30}", words(parsed(solution(method, code))))


@each_method
def test_ukrainian_has_no_latin_unit(method):
    assert not re.findall(r"\b(?:kN|rad)\b|\d\s+mm?\b", words(parsed(solution(method, "uk"))))


@pytest.mark.parametrize(("code", "shear"), [("en", "V"), ("uk", "Q"), ("pl", "T")])
def test_the_shear_force_has_the_letter_of_the_language(code, shear):
    assert f"<i>{shear}</i><sub>0,BC,B</sub>" in solution("force method", code)


@pytest.mark.parametrize(("code", "name"), [("en", "<i>ΣT</i>"), ("uk", "<i>ΣT</i>"), ("pl", "<i>ΣM</i><sub>s</sub>")])
def test_the_torque_has_the_letter_of_the_language(code, name):
    assert name in solution("shaft", code)


@each_method
def test_every_table_has_headers_and_can_be_scrolled_by_keyboard(method):
    page = parsed(solution(method, "en"))
    frames = of_class(page, "wide")
    assert len(frames) == len(list(page.iter("table")))
    for frame in frames:
        assert frame.get("tabindex") == "0"
        assert frame.get("aria-label")
        assert all(words(head).strip() for head in frame.iter("th"))
        assert all(row[0].get("scope") == "row" for row in frame.iterfind("table/tbody/tr"))
