"""Read a worked solution back from its HTML."""

import math
import re
from xml.etree import ElementTree

import pytest

from grader import explain, load_problem, make_variant
from grader.bank import bank_files
from grader.quantities.characters import plain
from grader.quantities.typed import read_number


def parsed(html):
    return ElementTree.fromstring(html.replace("<wbr>", "").replace("&ensp;", " "))


def of_class(element, name):
    return [each for each in element.iter() if name in each.get("class", "").split()]


def printed(element):
    return read_number("".join(element.itertext()).strip().removeprefix("+")).number


def worked_out(element):
    """None for an integral, which has no arithmetic to show."""
    text = plain("".join(element.itertext()).replace("\u202f", "")).replace("^", "**").replace("√", "sqrt")
    return None if "∫" in text else eval(text.strip(), vars(math).copy())


def assert_arithmetic_holds(html):
    page = parsed(html)
    for total in of_class(page, "sum"):
        values, [result] = list(map(printed, of_class(total, "value"))), map(printed, of_class(total, "result"))
        assert not values or sum(values) == result, "".join(total.itertext())
        terms, workings = values or [result], of_class(total, "working")
        for working, value in zip(workings, terms if workings else (), strict=True):
            if (found := worked_out(working)) is not None:
                # Its numbers have five figures, and may nearly cancel.
                size = abs(
                    eval(
                        re.sub(
                            r"(?<!\*\*)-",
                            "+",
                            plain("".join(working.itertext()).replace("\u202f", "")).replace("^", "**"),
                        ),
                        vars(math).copy(),
                    )
                )
                assert found == pytest.approx(float(value), abs=1.6e-3 * float(max(map(abs, terms))) + 2e-4 * size), (
                    "".join(total.itertext())
                )
    for equation in (each for each in of_class(page, "equation") if each.get("class") == "equation"):
        for working in of_class(equation, "working"):
            assert worked_out(working) == pytest.approx(
                float(printed(of_class(equation, "result")[0])), rel=2e-3, abs=1e-4
            )
    return page


def bank_variant(name, **fixed):
    [path] = (path for path in bank_files().values() if path.stem == name)
    return make_variant(load_problem(path), fixed=fixed)


def text_of(variant):
    """Once its arithmetic is checked. Spaces are plain, and there are none inside a number."""
    return " ".join("".join(assert_arithmetic_holds(explain(variant)).itertext()).replace("\u202f", "").split())
