import re
from pathlib import Path

import pytest

from grader import make_variant, parse_problem
from grader.bank import bank_files
from grader.bank.topics import topic_titles

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def blocks(language, pages=PAGES):
    return [
        code for page in pages for code in re.findall(f"```{language}\n(.*?)```", page.read_text("utf-8"), re.DOTALL)
    ]


@pytest.mark.parametrize("page", [page for page in PAGES if blocks("python", [page])], ids=lambda page: page.name)
def test_python_examples_hold(page):
    names = {}
    for code in blocks("python", [page]):
        assert "assert" in code
        exec(code, names)


def test_the_sample_contour_is_closed():
    answers = make_variant(parse_problem(blocks("yaml", [ROOT / "docs" / "problem-files.md"])[1])).answers
    assert answers["kinks.a"].value == pytest.approx(0.006 / 3)  # e/h


def test_the_sample_problem_file_is_solved():
    variant = make_variant(
        parse_problem(blocks("yaml", [ROOT / "docs" / "problem-files.md"])[0]), fixed={"l": 5, "q": 8}
    )
    assert variant.answers["MA"].value == pytest.approx(-8 * 5**2 / 8 - 3 * 15000 * 0.006 / 5**2)  # -ql²/8 - 3EIc/l²


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    targets = re.findall(r"\]\(([^)#:]+)[)#]", page.read_text("utf-8"))
    assert [target for target in targets if not (page.parent / target).exists()] == []


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_the_files_and_functions_that_a_page_names_exist(page):
    text = page.read_text("utf-8")
    paths = re.findall(r"`((?:courses|grader|solver|tests|benchmarks)/[\w/.]*)`", text)
    assert [path for path in paths if not (ROOT / path).exists()] == []
    for name, path in re.findall(r"`(\w+)` in `([\w]+/[\w/]+\.py)`", text):
        assert re.search(rf"^(def|class) {name}\b", (ROOT / path).read_text("utf-8"), re.MULTILINE), (name, path)


def test_the_first_problem_of_the_tutorial_is_solved():
    [text] = blocks("yaml", [ROOT / "docs" / "first-problem.md"])
    variant = make_variant(parse_problem(text), fixed={"l": 6, "h": 3, "t": 30, "EI": 36000})
    assert variant.answers["q2"].value == pytest.approx(1.2e-5 * 30 * 6 * 36000 / (2 * 3**3 / 3 + 3**2 * 6))  # αtl/δ11


def test_the_size_of_the_bank_is_told_truly():
    count = sum(not name.endswith("/theory") for name in bank_files())
    guide = (ROOT / "docs" / "instructors.md").read_text("utf-8")
    assert f"{count} parametrised problems in {len(topic_titles())} topics" in guide
    assert f"bank of {count} problems" in PAGES[0].read_text("utf-8")
