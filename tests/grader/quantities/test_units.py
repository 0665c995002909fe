"""Each unit has a name of its own in each language."""

import pytest

from grader.i18n import LANGUAGES, language
from grader.quantities import units
from grader.quantities.units import Unit, read_unit


def test_every_unit_has_a_ukrainian_name():
    assert units._UKRAINIAN.keys() == units._TABLE.keys()


@pytest.mark.parametrize("code", LANGUAGES)
@pytest.mark.parametrize("name", units._TABLE)
def test_the_printed_name_of_a_unit_reads_back_as_that_unit(name, code):
    unit = Unit(((name, 1),))
    with language(code):
        assert read_unit(unit.printed) == unit


@pytest.mark.parametrize(("unit", "printed"), [("m", "м"), ("km", "км"), ("kN*m^2", "кН·м²"), ("1/degC", "1/°C")])
def test_a_unit_is_printed_in_ukrainian(unit, printed):
    with language("uk"):
        assert read_unit(unit).printed == printed
