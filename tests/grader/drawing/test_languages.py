import json
from xml.etree import ElementTree

import pytest

from grader import draw, load_problem, make_variant
from grader.bank import bank_files
from grader.drawing.canvas.formula_text import Run, formula_runs, runs_text
from grader.drawing.canvas.shapes import FONT_SIZE, extent
from grader.drawing.pads import primary_pad
from grader.i18n import language
from grader.quantities.expressions import parse
from tests.grader.drawing.clarity import assert_clear
from tests.grader.drawing.figures import labels
from tests.grader.files import beam_asking, problem_variant

SAMPLE = (
    "heated-frame-on-sinking-support",
    "cambered-pratt-truss",
    "trussed-beam-with-a-long-post",
    "curved-davit",
    "floor-beam-in-elastic-clamps",
)


@pytest.mark.parametrize("stem", SAMPLE)
def test_labels_stay_clear_in_ukrainian_and_polish(stem):
    [shown] = [make_variant(load_problem(path)) for path in bank_files().values() if path.stem == stem]
    for code in "uk", "pl":
        with language(code):
            assert_clear(shown, (None, "shear"))


# The advance widths of Liberation Serif in ems, upright or italic, whichever is wider.
@pytest.mark.parametrize(
    ("letters", "ems"),
    [("ШЩЮ", 1.03), ("жЖ", 0.92), ("М", 0.89), ("шщ", 0.77), ("тф", 0.71), ("ąęńó", 0.5), ("ŃÓ", 0.72)],
)
def test_wide_letters_get_their_room(letters, ems):
    assert min(extent([Run(letter)]).real for letter in letters) >= ems * FONT_SIZE


@pytest.mark.parametrize(
    ("code", "shear", "torque"), [("en", "V, kN", "T, kN·m"), ("uk", "Q, кН", "T, кН·м"), ("pl", "T, kN", "Ms, kN·m")]
)
def test_forces_have_the_language_s_letters(code, shear, torque):
    with language(code):
        assert shear in labels(problem_variant("propped-cantilever"), "shear")
        assert torque in labels(problem_variant("clamped-shaft"), "torque")


def test_a_decimal_comma_never_meets_a_comma_that_separates():
    with language("uk"):
        assert "(4; 2,667)" in labels(problem_variant("symmetric-portal"), "elastic_centre")
        assert runs_text(formula_runs(parse("max(1.5*a, 2)"))) == "max(1,5a; 2)"
        assert "x = 4\u00a0м; y = 2,667\u00a0м" in draw(problem_variant("symmetric-portal"), "elastic_centre")


def test_numbers_for_machines_do_not_follow_the_language():
    shown = beam_asking(n={"ask": "indeterminacy"})

    def numbers():
        pad = primary_pad(shown.structure)
        floats = []
        json.loads(json.dumps(pad.data), parse_float=floats.append)
        return floats, [element.attrib for element in ElementTree.fromstring(pad.svg).iter()]

    with language("uk"):
        in_ukrainian = numbers()
    assert in_ukrainian == numbers()
