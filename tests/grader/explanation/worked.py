"""Read a worked solution back from its HTML."""

import math
import re
from xml.etree import ElementTree

import pytest

from grader import explain, load_problem, make_variant
from grader.bank import bank_files
from grader.quantities.characters import plain
from grader.quantities.typed import read_number
from tests.grader.files import CASES


def parsed(html):
    return ElementTree.fromstring(html.replace("<wbr>", "").replace("&ensp;", " "))


def of_class(element, name):
    return [child for child in element.iter() if name in child.get("class", "").split()]


def printed(element):
    return read_number("".join(element.itertext()).strip().removeprefix("+")).number


def as_python(element):
    return plain("".join(element.itertext()).replace("\u202f", "")).replace("^", "**").replace("√", "sqrt")


def evaluate(element):
    """Return the value of a working, or None for an integral, which has no arithmetic to show."""
    text = as_python(element)
    if "∫" in text:
        return None
    return eval(text.strip(), vars(math).copy())


def size_without_cancelling(element):
    """Return the size of a working with each minus made a plus, except in exponents."""
    return abs(eval(re.sub(r"(?<!\*\*)-", "+", as_python(element)), vars(math).copy()))


def assert_sum_holds(total):
    text = "".join(total.itertext())
    values = [printed(value) for value in of_class(total, "value")]
    [result] = map(printed, of_class(total, "result"))
    assert not values or sum(values) == result, text
    workings = of_class(total, "working")
    if not workings:
        return
    terms = values or [result]
    for working, value in zip(workings, terms, strict=True):
        computed = evaluate(working)
        if computed is not None:
            # Its numbers have five figures, and may nearly cancel.
            tolerance = 1.6e-3 * float(max(map(abs, terms))) + 2e-4 * size_without_cancelling(working)
            assert computed == pytest.approx(float(value), abs=tolerance), text


def assert_arithmetic_holds(html):
    """Check that each sum adds up and each working gives its value, and return the parsed page."""
    page = parsed(html)
    for total in of_class(page, "sum"):
        assert_sum_holds(total)
    for equation in of_class(page, "equation"):
        if equation.get("class") != "equation":
            continue
        for working in of_class(equation, "working"):
            result = printed(of_class(equation, "result")[0])
            assert evaluate(working) == pytest.approx(float(result), rel=2e-3, abs=1e-4)
    return page


def bank_variant(name, **fixed):
    """A name that starts with "released/" is an earlier text of the problem."""
    if name.startswith("released/"):
        return make_variant(load_problem(CASES / f"{name}.yaml"), fixed=fixed)
    [path] = (path for path in bank_files().values() if path.stem == name)
    return make_variant(load_problem(path), fixed=fixed)


def text_of(variant):
    """Return the text of a solution, once its arithmetic is checked. Spaces are plain, and none is inside a number."""
    return " ".join("".join(assert_arithmetic_holds(explain(variant)).itertext()).replace("\u202f", "").split())
