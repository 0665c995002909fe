"""Read a worked solution back from its HTML."""

import math
import re
from decimal import Decimal
from xml.etree import ElementTree

from grader import explain, load_problem, make_variant
from grader.bank import bank_files
from grader.quantities.characters import plain
from grader.quantities.typed import read_number
from tests.grader.files import CASES

SYMBOL = r"<i>[^<]*</i>(?:<sub>[^<]*</sub>)?"


def parsed(html):
    return ElementTree.fromstring(html)


def of_class(element, name):
    return [child for child in element.iter() if name in child.get("class", "").split()]


def printed(element):
    return read_number("".join(element.itertext()).strip().removeprefix("+")).number


def plain_text(element):
    return "".join(element.itertext())


def as_python(text):
    text = re.sub(r"\|([^|]+)\|", r"abs(\1)", text.replace("\u202f", "").replace("\u00a0", " "))
    text = re.sub(r"([\d.]+)°", r"(\1*pi/180)", text).replace("π", "pi").replace("arctan", "atan").replace("√", "sqrt")
    text = re.sub(r"([\d.]+×10[⁻⁰¹²³⁴-⁹]+)", lambda match: repr(float(read_number(match[1]).number)), text)
    return plain(text).replace("^", "**").strip()


def evaluate(text):
    return eval(as_python(text), vars(math) | {"ln": math.log})


def size_without_cancelling(text):
    """Return the size of a working with each minus made a plus, except in exponents."""
    functions = vars(math) | {"ln": math.log, "sin": lambda _angle: 1, "cos": lambda _angle: 1}
    return abs(eval(re.sub(r"(?<!e)-", "+", as_python(text)), functions))


def assert_gives(computed, result, text):
    """Check that a value rounds to a printed result, which has at least four figures."""
    value = Decimal(repr(float(printed(result)))).normalize()
    last_place = min(value.adjusted() - 3, value.as_tuple().exponent)
    assert abs(computed - float(value)) <= 0.5 * 10.0**last_place, text


def assert_line_holds(line):
    text = plain_text(line)
    [result] = of_class(line, "result")
    for working in map(plain_text, of_class(line, "working")):
        if printed(result):
            assert "≈" not in text
            assert_gives(evaluate(working), result, text)
        else:
            tolerance = 2e-4 if "≈" in text else 1e-11
            assert abs(evaluate(working)) <= tolerance * size_without_cancelling(working), text


def assert_equation_holds(balance, found):
    """Check an equation with the printed unknowns put in. They have four figures, so it holds to about that."""
    html = ElementTree.tostring(balance, encoding="unicode").rpartition("</span>")[0] + "</span>"
    text = plain_text(ElementTree.fromstring(re.sub(SYMBOL, lambda match: f"({found[match[0]]!r})", html)))
    assert abs(evaluate(text)) <= 2e-3 * size_without_cancelling(text), text


def assert_arithmetic_holds(html):
    """Check that the numbers of each line, equation and table give its result, and return the parsed page."""
    page = parsed(html)
    for line in of_class(page, "line"):
        assert_line_holds(line)
    found = {}
    for unknown in of_class(page, "found"):
        symbol = re.search(SYMBOL, ElementTree.tostring(unknown, encoding="unicode"))[0]
        found[symbol] = float(printed(of_class(unknown, "result")[0]))
    for balance in of_class(page, "balance"):
        assert_equation_holds(balance, found)
    for frame in of_class(page, "wide"):
        for row in frame.iterfind("table/tbody/tr"):
            length, actual, unit, stiffness = (float(printed(cell)) for cell in row[1:5])
            assert_gives(unit * actual * length / stiffness, of_class(row, "result")[0], plain_text(row))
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
