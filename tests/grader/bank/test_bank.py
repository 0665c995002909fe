from collections import Counter
from dataclasses import replace
from functools import cache
from importlib import import_module

import pytest

from grader import check, load_problem, make_variant
from grader.bank import bank_files
from grader.bank.topics import tag_titles, topic_titles
from grader.file_format.prose import PLACEHOLDER
from grader.questions.choice import Choice
from solver import solve
from tests.grader.drawing.clarity import assert_clear

HEATED_FRAME = "combined/heated-frame-on-sinking-support"
THEORY = [name for name in bank_files() if name.endswith("/theory")]
CALCULATED = [name for name in bank_files() if name not in THEORY]


@cache
def problem(name):
    return load_problem(bank_files()[name])


@cache
def variants(name):
    return [make_variant(problem(name), seed) for seed in range(20)]


def closed_form(name):
    folder, file = name.replace("-", "_").split("/")
    return getattr(import_module(f"tests.grader.bank.{folder}"), file)


def test_the_bank_covers_a_course():
    counts = Counter(name.partition("/")[0] for name in CALCULATED)
    assert counts.keys() == topic_titles().keys() == {name.partition("/")[0] for name in THEORY}
    assert counts.total() >= 60
    assert min(counts.values()) >= 3
    assert min(counts["temperature"], counts["settlement"]) >= 6
    assert len({str(problem(name).title) for name in bank_files()}) == len(bank_files())


@pytest.mark.parametrize("name", CALCULATED)
def test_every_answer_agrees_with_its_closed_form(name):
    for variant in variants(name):
        answers = {part: reference.value for part, reference in variant.answers.items()}
        assert answers == pytest.approx(closed_form(name)(**variant.values), rel=1e-7, abs=1e-12), variant.parameters


@pytest.mark.parametrize("name", bank_files())
def test_the_check_finds_nothing_for_a_class_of_200(name):
    assert check(problem(name), tries=25, students=200).concerns == ()


@pytest.mark.parametrize("name", CALCULATED)
def test_displacements_are_small_but_worth_finding(name):
    for variant in variants(name) if problem(name).has_structure else ():
        structure, largest = variant.structure, variant.solution().largest
        if structure.kind == "shaft":
            assert 1e-3 < largest.translation < 0.1
        elif structure.loads:
            assert 1 / 10_000 < largest.translation / structure.size() < 1 / 100


@pytest.mark.parametrize("name", bank_files())
def test_each_has_a_level_its_topics_and_a_statement_that_gives_every_value(name):
    bank_problem = problem(name)
    shown = {parameter for parameter, definition in bank_problem.parameters.items() if not definition.hidden}
    assert bank_problem.level
    assert bank_problem.topics
    assert set(bank_problem.topics) <= tag_titles().keys()
    assert set(PLACEHOLDER.findall(str(bank_problem.statement))) == shown
    assert 2 <= len({question.group for question in bank_problem.questions.values()}) <= 6
    assert (name in THEORY) == all(isinstance(question.ask, Choice) for question in bank_problem.questions.values())


@pytest.mark.parametrize("name", CALCULATED)
def test_no_label_touches_another_or_a_line_or_the_edge(name):
    for variant in variants(name)[:3] if problem(name).has_structure else ():
        is_shaft = variant.structure.kind == "shaft"
        assert_clear(
            variant, (None, "torque", "twist") if is_shaft else (None, "moment", "shear", "axial", "deflection")
        )


@pytest.mark.parametrize("cause", ["load", "temperature", "settlement"])
def test_leaving_a_cause_out_of_the_heated_frame_costs_a_mark(cause):
    for variant in variants(HEATED_FRAME):
        loads = tuple(load for load in variant.structure.loads if load.cause != cause)
        full, without = variant.solution(), solve(replace(variant.structure, loads=loads))
        changes = (
            without.forces("BC", 0).moment / full.forces("BC", 0).moment - 1,
            without.translation("B")[0] / full.translation("B")[0] - 1,
        )
        assert max(map(abs, changes)) > 0.1
