"""The ids and the symbols of steps that belong to a load case."""

from grader.quantities.notation import force_symbol, unit_name
from grader.quantities.printing import Symbol, print_number
from grader.quantities.units import FORCE, MOMENT, Dimension
from grader.working.algebra.formulas import ZERO, Expr
from grader.working.model.loads import LoadCase
from grader.working.model.structure import Model
from solver.model import Release

_OVERBAR = "\N{COMBINING MACRON}"


def name_in(case: LoadCase, stem: str, *indices: str) -> str:
    """Return the id of a step under a load case, such as M0_B."""
    return "_".join(filter(None, (stem + case.mark, *indices)))


def symbol_in(case: LoadCase, letter: Symbol, *indices: str) -> Symbol:
    """Return the symbol of a step under a load case. In a unit state it has a bar."""
    stem = letter.stem + _OVERBAR if case.is_unit else letter.stem
    return Symbol(stem, ",".join(filter(None, (letter.subscript, case.mark, *indices))))


def in_a_title(symbol: Symbol) -> str:
    """Return a symbol as it stands in a sentence."""
    return symbol.stem + (f"_{symbol.subscript}" if symbol.subscript else "")


def stretch_indices(model: Model, member: str, start: Expr, end: Expr) -> list[str]:
    """Return what tells a stretch from the others in a symbol: its member, and its ends unless it is all of that."""
    if start is ZERO and end is model.axes[member].length:
        return [member]
    return [member, f"{print_number(start.value)}–{print_number(end.value)}"]


def stretch_in_words(model: Model, member: str, start: Expr, end: Expr) -> str:
    _member, *span = stretch_indices(model, member, start, end)
    return f"{member}, {span[0]}\N{NO-BREAK SPACE}{unit_name('m')}" if span else member


def force_stem(model: Model, force: Release) -> str:
    """Return the letter of a section force in an id."""
    return "T" if model.is_shaft else {"axial": "N", "shear": "V", "moment": "M"}[force]


def force_letter(model: Model, force: Release) -> Symbol:
    """Return the letter of a section force in the current language."""
    return force_symbol("torque" if model.is_shaft else force)


def force_dimension(model: Model, case: LoadCase, *, is_moment: bool) -> Dimension:
    """Return the dimension of a force or a moment under a load case."""
    return (MOMENT if is_moment or model.is_shaft else FORCE) / case.per
