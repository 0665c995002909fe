"""The symbols of a worked solution that change with the language."""

from html import escape

from grader.explanation.arithmetic import symbol
from grader.i18n import pgettext
from grader.quantities.notation import force_symbol, unit_name
from grader.quantities.printing import Symbol
from solver import Structure


def _force_symbol(structure: Structure, force: str) -> Symbol:
    return force_symbol("torque" if structure.kind == "shaft" else force)


def force_name(structure: Structure, force: str, index: object = "") -> str:
    """Return the symbol of a section force as HTML. `index` must be our own text, or escaped already."""
    stem, subscript = _force_symbol(structure, force)
    return symbol(stem, ",".join(filter(None, (subscript, str(index)))))


def force_letter(structure: Structure, force: str) -> str:
    """Return the symbol of a section force as plain text."""
    stem, subscript = _force_symbol(structure, force)
    return stem + subscript.replace("s", "ₛ")


def shear_letter() -> str:
    return force_symbol("shear").stem


def transverse_letter() -> str:
    """Return the letter of the force across a beam-column's unbent axis. It must differ from the shear force's."""
    return pgettext("symbol of the force across the unbent axis", "Q")


def unit_load_index() -> str:
    return pgettext("subscript of the state under a unit load", "u")


def function_name(name: str) -> str:
    """Return the name of a mathematical function in the current language."""
    translations = {
        "tan": pgettext("function", "tan"),
        "cosh": pgettext("function", "cosh"),
        "sinh": pgettext("function", "sinh"),
    }
    return translations.get(name, name)


def with_unit(name: str, unit: str) -> str:
    """Return the head of a column: a name, which is HTML, and its unit."""
    return f"{name}, {escape(unit_name(unit))}"
