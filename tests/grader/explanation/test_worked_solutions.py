"""Worked solutions, read back from their HTML."""

import re
from collections import Counter
from functools import cache
from xml.etree import ElementTree

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from grader import explain, load_problem, make_variant
from grader.bank import bank_files
from tests.grader.explanation.worked import SYMBOL, assert_arithmetic_holds, of_class, parsed, plain_text
from tests.grader.files import CASES, PROBLEMS, problem_variant
from tests.grader.random_problems import as_written, indeterminate_variant
from tests.solver.random_structures import random_redundants, randoms, seeded

FILES = [
    *bank_files().values(),
    *PROBLEMS.glob("*.yaml"),
    *(path for path in CASES.glob("*.yaml") if "refused" not in path.stem),
]


@cache
def explained(path):
    """Return the number of answers, and the solution."""
    variant = make_variant(load_problem(path))
    return len(variant.answers), explain(variant)


@pytest.mark.parametrize("path", FILES, ids=lambda path: path.stem)
def test_the_printed_numbers_give_the_printed_result(path):
    count, html = explained(path)
    assert len(of_class(assert_arithmetic_holds(html), "answer")) == count


@pytest.mark.parametrize("path", FILES, ids=lambda path: path.stem)
def test_no_symbol_is_found_twice(path):
    page = parsed(explained(path)[1])
    results = [*of_class(page, "line"), *of_class(page, "found")]
    symbols = Counter(re.search(SYMBOL, ElementTree.tostring(result, encoding="unicode"))[0] for result in results)
    assert [symbol for symbol, count in symbols.items() if count > 1] == []


@pytest.mark.parametrize("path", bank_files().values(), ids=lambda path: path.stem)
def test_no_step_is_empty(path):
    html = explained(path)[1]
    assert not re.search(r"</h3>\s*<h[23]>|</h2>\s*<h2>", html)
    lines = map(plain_text, of_class(parsed(html), "line"))
    assert [line for line in lines if re.match(r"Σ\w+\s=\s0\s\D", line)] == []


@settings(seeded, max_examples=25)
@given(randoms)
def test_they_do_for_any_structure_and_any_primary_system(random):
    variant = indeterminate_variant(random)
    assert_arithmetic_holds(
        explain(variant, {"fm.redundants": as_written(random_redundants(random, variant.structure))})
    )


def words(name, answers=None, **changes):
    return " ".join("".join(parsed(explain(problem_variant(name, **changes), answers)).itertext()).split())


def test_the_force_method_is_set_out_in_the_order_of_a_textbook():
    steps = (
        "Degree of indeterminacy",
        "Primary system",
        "The primary system under X₁ = 1",
        "The primary system under X₂ = 1",
        "Vereshchagin",
        "The temperature term",
        "−R̄·c",
        "Canonical equations",
        "Bending moment diagram",
        "Equilibrium",
        "Compatibility",
    )
    assert re.search(".*".join(steps), words("fixed-beam-support-movement"))


def test_the_students_own_primary_system_is_used_if_it_is_stable_and_determinate():
    text = words("marking-problem", {"fm.redundants": [{"member": "AB", "at": 3, "force": "moment"}]})
    assert "X₁, the bending moment in member AB, 3 m from A" in text
    assert "13.33 kN·m" in text
    assert "X₁, the vertical reaction at B" in words(
        "marking-problem", {"fm.redundants": [{"support": "A", "along": "x"}]}
    )


@pytest.mark.parametrize(
    ("name", "has", "lacks"),
    [
        ("l-frame-rotation", "The unit state for", "Canonical"),
        ("symmetric-portal", "eccentric-compression formula", "Canonical"),
        ("haunched-beam", "v = l − c − J/(F·c)", "Canonical"),
        ("beam-column-two-axial-forces", "Arc diagram", "Canonical"),
        ("propped-cantilever-ramp-and-couple", "Simpson", "Elastic centre"),
    ],
)
def test_each_kind_of_problem_gets_its_own_method(name, has, lacks):
    assert has in words(name)
    assert lacks not in words(name)


def test_a_formula_is_answered_with_a_formula():
    asked = {"M": {"ask": "moment", "member": "AB", "answer": "expression"}}
    assert "= −ql2/20 = " in words(
        "fixed-beam-triangular-load", questions=asked, loads=[{"member": "AB", "qy": ["-q", 0]}]
    )


def test_section_forces_come_from_a_cut_and_bar_forces_from_the_joints():
    assert "M balances the moments of all that acts on that part" in words(
        "l-frame-rotation", questions={"M": {"ask": "moment", "member": "AB"}}
    )
    truss = make_variant(load_problem(bank_files()["trusses-and-arches/warren-truss"]))
    assert "(joint " in explain(truss)


@settings(seeded, max_examples=25)
@given(randoms, st.sampled_from(["moment", "shear", "axial"]), st.sampled_from([0, 1, 2.5, 6]), st.booleans())
def test_what_acts_on_one_side_of_a_cut_adds_up_to_the_section_force(random, force, at, is_before):
    def size():
        return random.randint(-9, 9)

    loads = [
        {"member": "AB", "at": 1, "Fx": size(), "Fy": size(), "M": size()},
        {"member": "AB", "qy": [size(), size()], "qn": size(), "from": 0.5, "to": random.choice([2, 5])},
        {"node": "B", "Fx": size(), "M": size()},
    ]
    asked = {"S": {"ask": force, "member": "AB", "at": at}}
    if at == 1:
        asked["S"]["side"] = "before" if is_before else "after"
    beam = problem_variant("marking-problem", asked, loads=loads, nodes={"A": [0, 0], "B": [4.8, 3.6]})
    assert "No hand method" not in plain_text(assert_arithmetic_holds(explain(beam)))


def test_focal_points_give_the_support_moments():
    asked = {"f": {"ask": "foci", "span": ["B", "C"]}, "M": {"ask": "moment", "member": "BC"}}
    text = "".join(assert_arithmetic_holds(explain(problem_variant("continuous-beam", asked))).itertext())
    assert "Load on span C–D" in text
    assert "Canonical" not in text


def test_names_stay_text():
    name = "<b>&"
    structure = {
        "nodes": {name: [0, 0], "B": [6, 0]},
        "members": {"<i>": {"from": name, "to": "B", "EI": 9e3}},
        "supports": {name: "fixed", "B": "fixed"},
        "loads": [{"member": "<i>", "qy": -1}],
    }
    questions = {
        "<u>": {"ask": "max_moment"},
        "c": {"ask": "foci"},
        "e": {"ask": "elastic_centre"},
        "f": {"ask": "force_method"},
    }
    page = parsed(explain(problem_variant("marking-problem", questions, **structure)))
    assert not [element for element in page.iter() if element.tag in ("b", "u")]
