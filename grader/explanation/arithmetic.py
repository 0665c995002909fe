"""Formulas as HTML. Their plain text is the same arithmetic, with brackets, for screen readers."""

import re
from collections.abc import Callable, Iterable
from html import escape
from typing import NamedTuple, TypeAlias

from grader.i18n import decimal, pgettext
from grader.quantities.expressions import Call, Expression, Name, Number
from grader.quantities.notation import listed
from grader.quantities.printing import AS_TYPED, Symbol, print_number

# How tightly a piece binds. A negative one is bracketed wherever a sum would be.
SUM = 1
PRODUCT = 2
POWER = 3
ATOM = 4

_TRIGONOMETRIC = ("sin", "cos", "tan")


class Piece(NamedTuple):
    """A part of a formula in print. `as_angle` is a number in degrees, for a sine or a cosine to show."""

    html: str
    binding: int = ATOM
    as_angle: str = ""


# Gives what stands for a name: its symbol or its number.
Spelling: TypeAlias = Callable[[str], Piece]


def symbol_html(symbol: Symbol) -> str:
    """Return a symbol as an italic letter with its subscript."""
    stem = f"<i>{escape(symbol.stem)}</i>"
    subscript = re.sub(r"\d\.\d", lambda match: decimal(match[0]), symbol.subscript.replace("_", ""))
    return f"{stem}<sub>{escape(subscript)}</sub>" if subscript else stem


def words_html(words: str) -> str:
    """Return plain text as HTML, with the subscripts of its symbols lowered, as in ΣM_B."""
    return re.sub(r"(?<=[^\s_])_(\w+(?:,\w+)*)", r"<sub>\1</sub>", escape(words))


def number_piece(value: float, figures: int = AS_TYPED) -> Piece:
    text = print_number(value, figures)
    if value < 0:
        return Piece(text, SUM)
    return Piece(text, PRODUCT if "×" in text else ATOM)


def in_a_row(equalities: Iterable[str]) -> str:
    """List equalities on one line, wider apart than the items of a plain list."""
    items = list(equalities)
    return listed(items[:1] + ["\N{EN SPACE}" + equality for equality in items[1:]])


def formula_html(tree: Expression, spell: Spelling) -> str:
    """Set a formula. Its outer fractions are stacked, and those inside them have a slash."""
    return _Typesetter(spell, stacks=True).piece(tree).html


class _Typesetter:
    def __init__(self, spell: Spelling, *, stacks: bool) -> None:
        self._spell = spell
        self._stacks = stacks

    @property
    def _flat(self) -> "_Typesetter":
        return _Typesetter(self._spell, stacks=False)

    def piece(self, tree: Expression) -> Piece:
        if isinstance(tree, Number):
            return number_piece(float(tree.value))
        if isinstance(tree, Name):
            return self._spell(tree.name)
        first = tree.arguments[0]
        last = tree.arguments[-1]
        match tree.function:
            case "+" | "-":
                return self._sum(tree)
            case "neg":
                return Piece("−" + self._within(first, PRODUCT), SUM)
            case "*":
                return self._product(_factors(tree))
            case "/":
                return self._quotient(first, last)
            case "^":
                exponent = self._flat.piece(last).html
                power = f"{_unseen('^(')}{exponent}{_unseen(')')}"
                return Piece(f"{self._flat._within(first, ATOM)}<sup>{power}</sup>", POWER)
            case "abs":
                return Piece(f"|{self.piece(first).html}|")
        pieces = [self._flat.piece(argument) for argument in tree.arguments]
        inside = listed(piece.html for piece in pieces)
        if tree.function in _TRIGONOMETRIC:
            inside = pieces[0].as_angle or inside
        return Piece(f"{_function_name(tree.function)}({inside})")

    def _within(self, tree: Expression, binding: int) -> str:
        piece = self.piece(tree)
        return f"({piece.html})" if piece.binding < binding else piece.html

    def _sum(self, tree: Expression) -> Piece:
        """Set a sum without recursion, since it may have hundreds of terms."""
        html = ""
        while isinstance(tree, Call) and tree.function in ("+", "-"):
            sign = " +\u00a0" if tree.function == "+" else " −\u00a0"
            html = sign + self._within(tree.arguments[1], PRODUCT) + html
            tree = tree.arguments[0]
        return Piece(self.piece(tree).html + html, SUM)

    def _product(self, factors: list[Expression]) -> Piece:
        if len(factors) == 1:
            return self.piece(factors[0])
        return Piece("·".join(self._within(factor, PRODUCT) for factor in factors), PRODUCT)

    def _quotient(self, above: Expression, below: Expression) -> Piece:
        factors = _factors(above)
        if not self._stacks or (isinstance(below, Number) and not any(map(_is_long_sum, factors))):
            return Piece(f"{self._within(above, PRODUCT)}/{self._within(below, POWER)}", PRODUCT)
        # A long bracket follows the fraction, as in l/6EI·(…), so that a line can break inside it.
        brackets = [factor for factor in factors if _is_long_sum(factor)]
        others = [factor for factor in factors if not _is_long_sum(factor)]
        top = self._flat._product(others).html if others else "1"
        bottom = self._flat.piece(below).html
        fraction = (
            f'<span class="fraction">{_unseen("((")}<span>{top}</span>{_unseen(")/(")}'
            f'<span class="below">{bottom}</span>{_unseen("))")}</span>'
        )
        return Piece("·".join([fraction, *(self._within(bracket, PRODUCT) for bracket in brackets)]), PRODUCT)


def _factors(tree: Expression) -> list[Expression]:
    if isinstance(tree, Call) and tree.function == "*":
        return [factor for argument in tree.arguments for factor in _factors(argument)]
    return [tree]


def _is_long_sum(tree: Expression) -> bool:
    """Return whether this is a sum of more than two plain names or numbers."""
    is_sum = isinstance(tree, Call) and tree.function in ("+", "-")
    return is_sum and isinstance(tree, Call) and any(isinstance(argument, Call) for argument in tree.arguments)


def _unseen(signs: str) -> str:
    return f'<span class="unseen">{signs}</span>'


def _function_name(name: str) -> str:
    names = {
        "sqrt": "√",
        "atan": pgettext("function", "arctan"),
        "tan": pgettext("function", "tan"),
        "cosh": pgettext("function", "cosh"),
        "sinh": pgettext("function", "sinh"),
    }
    return names.get(name, name)
