"""Print numbers and symbols for people. Whatever is printed here, `read_number` reads back in the same language."""

import re
from decimal import ROUND_HALF_UP, Context
from typing import NamedTuple

from grader.i18n import decimal
from grader.quantities.characters import TO_SUPERSCRIPT
from grader.quantities.units import Unit

# Enough figures to show any value that an author or a student typed, and too few to show round-off.
AS_TYPED = 12
# The figures of a float that are not round-off.
_RELIABLE_FIGURES = 14
# Numbers from 0.0001 to 9 999 999 are printed without a power of ten.
_POWERS_WRITTEN_OUT = range(-4, 7)
_MOST_UNGROUPED_DIGITS = 4

_GREEK = {
    "alpha": "α",
    "beta": "β",
    "gamma": "γ",
    "delta": "δ",
    "epsilon": "ε",
    "zeta": "ζ",
    "eta": "η",
    "theta": "θ",
    "kappa": "κ",
    "lambda": "λ",
    "mu": "μ",
    "nu": "ν",
    "xi": "ξ",
    "pi": "π",
    "rho": "ρ",
    "sigma": "σ",
    "tau": "τ",
    "phi": "φ",
    "chi": "χ",
    "psi": "ψ",
    "omega": "ω",
    "Gamma": "Γ",
    "Delta": "Δ",
    "Theta": "Θ",
    "Lambda": "Λ",
    "Sigma": "Σ",
    "Phi": "Φ",
    "Psi": "Ψ",
    "Omega": "Ω",
}
_STEM = re.compile(f"({'|'.join(_GREEK)}|EI|EA|GA|GJ|d[tT]|[^_])_?(.*)", re.DOTALL)


class Symbol(NamedTuple):
    stem: str
    subscript: str


def symbol(name: str) -> Symbol:
    """Return how a parameter's name is set in type: alpha is α, t1 is t₁, kA is k with subscript A, and dt is Δt."""
    match = _STEM.fullmatch(name)
    if not match:
        return Symbol(name, "")
    stem, subscript = match.groups()
    is_word = len(stem) == 1 and "_" not in name and re.fullmatch("[a-z]{3,}", subscript) is not None
    if is_word:
        return Symbol(name, "")
    if stem in ("dt", "dT"):
        return Symbol("Δ" + stem[1], subscript)
    return Symbol(_GREEK.get(stem, stem), subscript)


def print_number(value: float, figures: int = 4) -> str:
    """Return a number with at most `figures` significant figures. A whole part below a million is never rounded."""
    if not value:
        return "0"
    size = abs(value)
    whole_figures = len(str(int(size))) if size < 1e6 else 0
    rounding = Context(prec=max(figures, whole_figures), rounding=ROUND_HALF_UP)
    # Round-off goes first, so that two equal forces that end in 5 are rounded the same way.
    without_round_off = f"{size:.{max(figures, _RELIABLE_FIGURES)}g}"
    rounded = rounding.create_decimal(without_round_off).normalize()
    power = rounded.adjusted()
    if power in _POWERS_WRITTEN_OUT:
        whole, point, fraction = f"{rounded:f}".partition(".")
        if len(whole) > _MOST_UNGROUPED_DIGITS:
            whole = f"{int(whole):,}".replace(",", "\N{NARROW NO-BREAK SPACE}")
        text = whole + point + fraction
    else:
        text = f"{rounded.scaleb(-power):f}×10{str(power).translate(TO_SUPERSCRIPT)}"
    text = decimal(text)
    return "−" + text if value < 0 else text


def print_quantity(value: float, unit: Unit, figures: int = 4) -> str:
    """Return a number followed by its unit. `value` is in `unit` already."""
    space = "" if unit.printed in ("", "°") else "\N{NO-BREAK SPACE}"
    return print_number(value, figures) + space + unit.printed
