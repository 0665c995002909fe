"""The letters and signs in which the countries' textbooks differ."""

from collections.abc import Iterable

from grader.i18n import current_language, decimal, has_decimal_comma
from grader.quantities.printing import Symbol
from grader.quantities.units import read_unit

__all__ = ["decimal", "force_symbol", "listed", "unit_name"]

_FORCES = {"moment": Symbol("M", ""), "shear": Symbol("V", ""), "axial": Symbol("N", ""), "torque": Symbol("T", "")}
_FORCES_IN = {
    "uk": _FORCES | {"shear": Symbol("Q", "")},
    "pl": _FORCES | {"shear": Symbol("T", ""), "torque": Symbol("M", "s")},
}


def force_symbol(kind: str) -> Symbol:
    """Return the letter that the current language's textbooks use for an internal force.

    Args:
        kind: "moment", "shear", "axial" or "torque".

    >>> force_symbol("shear").stem
    'V'
    """
    return _FORCES_IN.get(current_language(), _FORCES)[kind]


def unit_name(unit: str) -> str:
    """Return a unit as a page prints it in the current language.

    Args:
        unit: The unit as a problem file writes it.

    >>> unit_name("kN*m^2")
    'kN·m²'
    """
    return read_unit(unit).printed


def listed(numbers: Iterable[str]) -> str:
    """Join numbers with commas, or with semicolons where the comma is the decimal mark.

    Args:
        numbers: The numbers, already printed.

    >>> listed(["1.5", "2"])
    '1.5, 2'
    """
    separator = "; " if has_decimal_comma() else ", "
    return separator.join(numbers)
