import json
from itertools import product

import pytest
from ruamel.yaml import YAML

from grader import ProblemError, check, fair_variant, make_variant, parse_problem
from grader.file_format.sampling import all_values
from grader.variants.fairness import vet
from solver.direct.solution import DirectSolution

FILE = YAML(typ="safe").load("""
format: 1
title: Beam with an overhang
parameters:
  l: {from: 4, to: 8, step: 1, unit: m}
  q: {from: 10, to: 20, step: 1, unit: kN/m}
  P: {choose: [2, 3], unit: kN}
  EI: 30000 kN*m^2
structure:
  defaults: {EI: EI, alpha: 1.2e-5, depth: 0.3}
  nodes: {A: [0, 0], B: [l, 0], C: [l + 2, 0]}
  members: {AB: {from: A, to: B}, BC: {from: B, to: C}}
  supports: {A: pin, B: roller}
  loads: [{member: AB, qy: -q}, {node: C, Fy: -P}]
questions:
  M: {ask: moment, member: AB, at: l/2}
""")


def problem(parameters=(), structure=(), **sections):
    merged = {"parameters": FILE["parameters"] | dict(parameters), "structure": FILE["structure"] | dict(structure)}
    return parse_problem(json.dumps(FILE | merged | sections))


def codes(*arguments, **sections):
    return [(concern.code, concern.severity) for concern in check(problem(*arguments, **sections), tries=40).concerns]


def test_a_good_problem_has_no_concern_and_its_variants_are_counted():
    report = check(problem(), tries=40)
    assert (report.tried, report.fair, report.distinct, report.concerns) == (40, 40, 5 * 11 * 2, ())


def test_variants_that_are_mechanisms_are_counted_with_a_seed_that_shows_one():
    arch = problem(
        {"f": {"choose": [0, 2], "unit": "m"}},
        {
            "nodes": {"A": [0, 0], "B": ["l", "f"], "C": ["2*l", 0]},
            "hinges": ["B"],
            "supports": {"A": "pin", "C": "pin"},
        },
    )
    [concern] = check(arch, tries=40).concerns
    assert (concern.code, concern.severity, make_variant(arch, concern.seed).parameters["f"]) == (
        "mechanism",
        "fault",
        0,
    )
    assert {fair_variant(arch, seed).parameters["f"] for seed in range(20)} == {2}


def test_a_problem_with_no_variant_blocks():
    assert codes({}, {"supports": {"A": "pin"}}) == [("mechanism", "blocking")]
    assert codes(require=["l > 9"]) == [("no_variant", "blocking")]
    with pytest.raises(ProblemError, match="l > 9"):
        fair_variant(problem(require=["l > 9"]), 0)


def test_disagreement_of_the_routes_is_reported(monkeypatch):
    true = DirectSolution._support_forces
    monkeypatch.setattr(DirectSolution, "_support_forces", lambda *given: [1.001 * force for force in true(*given)])
    assert codes() == [("routes_disagree", "blocking")]


def fault(variant):
    try:
        vet(variant)
    except ProblemError as error:
        return error.code
    return None


def test_exactly_the_variants_whose_terms_cancel_are_refused():
    """M = ql²/8 - P. Rounding a term to four figures uses up 1% once it is 20 times the answer."""
    wide = problem({"P": {"from": 10, "to": 100, "step": 5, "unit": "kN"}})
    refused = 0
    for span, q, force in product((4, 5, 6), range(10, 21), range(10, 101, 5)):
        terms = q * span**2 / 8, force
        ratio = max(terms) / (abs(terms[0] - terms[1]) or 1e-9)
        found = fault(make_variant(wide, fixed={"l": span, "q": q, "P": force}))
        assert abs(ratio - 20) < 0.1 or bool(found) == (ratio > 20), (span, q, force)
        assert found == "near_zero" or terms[0] != terms[1]
        refused += bool(found)
    assert refused > 20


def test_a_wider_tolerance_makes_a_sensitive_answer_fair():
    def at(tolerance):
        asked = {"M": FILE["questions"]["M"] | {"tolerance": tolerance}}
        return fault(make_variant(problem(questions=asked), fixed={"l": 8, "q": 20, "P": 153}))

    assert [at("1%"), at("2%"), at("0.1 kN*m")] == ["sensitive", None, None]


def test_an_answer_that_is_always_zero_is_no_accident():
    balanced = {"loads": [{"member": "AB", "qy": "-q"}, {"node": "C", "Fy": "-P"}, {"node": "A", "M": "Q*2"}]}
    questions = {
        "V": {"ask": "shear", "member": "AB", "at": "l/2"},
        "H": {"ask": "reaction", "node": "A", "along": "x"},
    }
    assert codes({"P": "3 kN", "Q": 3}, balanced, questions=FILE["questions"] | questions) == []


def test_a_jump_beside_the_section_is_no_sensitivity():
    at_the_end = {"loads": [{"member": "AB", "qy": "-q"}, {"member": "AB", "at": "a", "Fy": "-P"}]}
    asked = {"V": {"ask": "shear", "member": "AB", "at": 1, "side": "before"}}
    assert codes({"a": "1 m"}, at_the_end, questions=asked) == []


def test_ill_conditioned_canonical_equations_are_too_sensitive():
    close = {
        "nodes": {"A": [0, 0], "B": ["l", 0], "C": ["1.01*l", 0]},
        "supports": {"A": "fixed", "B": "roller", "C": "roller"},
    }
    asked = {"fm": {"ask": "force_method", "redundants": [{"support": node, "along": "y"} for node in "BC"]}}
    assert fault(make_variant(problem({}, close, questions=asked))) == "sensitive"


def test_parameters_that_change_no_answer_make_no_new_variant():
    varied = {"l": "5 m", "EI": {"from": 20000, "to": 40000, "step": 100, "unit": "kN*m^2"}}
    assert check(problem(varied), tries=10).distinct == 22
    assert codes(varied) == [("few_variants", "fault")]


def test_unused_parameters_are_named_but_a_shown_formula_is_a_given():
    extra = {"w": "2 m", "b": {"formula": "l + 2"}, "c": {"formula": "2*w", "hidden": True}}
    found = check(problem(extra, statement="{{ w }}"), tries=5).concerns
    assert [(concern.code, concern.message.split("“")[1][0]) for concern in found] == [
        ("unused_parameter", name) for name in "wc"
    ]


HIDDEN = {"choose": [2, 3], "unit": "kN", "hidden": True}


@pytest.mark.parametrize(
    ("parameters", "sections", "is_needed"),
    [
        ({"P": HIDDEN}, {}, True),
        ({"P": HIDDEN}, {"questions": {"M": {"ask": "diagram", "of": "moment"}}}, True),
        ({"P": {"formula": "2*1.5", "unit": "kN", "hidden": True}}, {}, True),
        ({"P": {"formula": "1.37*q*l/20", "hidden": True}}, {}, True),
        ({"P": {"formula": "q*l/20", "hidden": True}}, {"statement": "Take $P = ql/20$."}, False),
        ({"P": {"formula": "q*l/20", "hidden": True}}, {"statement": {"en": "$P = ql/20$", "pl": "Belka."}}, True),
        ({"P": HIDDEN}, {"statement": "The force is {{ P }}."}, False),
        ({"P": HIDDEN, "Q": {"formula": "2*P"}}, {}, False),
        ({"EI": {"value": "30000 kN*m^2", "hidden": True}}, {}, False),
    ],
)
def test_a_hidden_value_is_a_fault_if_an_answer_needs_it_and_nothing_tells_it(parameters, sections, is_needed):
    assert codes(parameters, **sections) == [("value_not_shown", "fault")] * is_needed


def test_an_idle_cause_is_a_warning_and_skips_nothing():
    heated = {"loads": [*FILE["structure"]["loads"], {"member": "AB", "t_top": 30, "t_bottom": 0}]}
    report = check(problem({}, heated), tries=10)
    assert [(concern.code, concern.count, "temperature" in concern.message) for concern in report.concerns] == [
        ("idle_cause", 10, True)
    ]
    assert (report.passes, report.fair) == (True, 10)
    turn = {"turn": {"ask": "displacement", "node": "A", "along": "rz", "cause": "temperature"}}
    assert codes({}, heated, questions=FILE["questions"] | turn) == []
    assert codes(topics=["settlement"]) == [("idle_cause", "warning")]


def test_a_tolerance_tighter_than_four_figures_is_a_warning():
    assert codes(questions={"M": FILE["questions"]["M"] | {"tolerance": "0.01%"}}) == [("tight_tolerance", "warning")]


def test_all_values_visits_each_variant_once():
    restricted = problem(require=["l != 6"])
    found = [tuple(values.values()) for values in all_values(restricted.parameters, restricted.requirements, 7)]
    assert sorted(found) == list(product((4, 5, 7, 8), range(10, 21), (2, 3), [30000]))


def test_new_answers_come_before_new_numbers_and_both_before_a_repeat():
    small = problem({"l": "5 m", "q": "10 kN/m", "EI": {"choose": [2e4, 3e4], "unit": "kN*m^2"}})
    taken = []
    for seed in range(8):
        taken.append(fair_variant(small, seed, taken).parameters)
    keys = [(values["P"], values["EI"]) for values in taken]
    assert {keys[0][0], keys[1][0]} == {2, 3}
    assert len(set(keys[:4])) == len(set(keys[4:])) == 4
