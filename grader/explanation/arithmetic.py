"""Numbers and arithmetic as HTML. Its plain text is the same arithmetic, with brackets, for screen readers."""

from collections.abc import Iterable
from typing import NamedTuple

from grader.quantities.notation import listed
from grader.quantities.printing import print_number

# A smaller cosine is the round-off of a right angle, and gives no term.
NEGLIGIBLE_COSINE = 1e-12
_FIGURES_IN_WORKING = 5


class Term(NamedTuple):
    """A term of a sum: the arithmetic that gives it, as HTML, and its value.

    `where` and `rule` say what it is, in plain text. In Mohr's integral, `source` is the member or the node that it
    comes from, and its kind as the solver names it.
    """

    working: str
    value: float
    where: str = ""
    rule: str = ""
    source: tuple[str, str] = ("", "")


def symbol(letter: str, index: object = "") -> str:
    """Return an italic letter with its subscript. Both must be our own text, or escaped already."""
    if index == "":
        return f"<i>{letter}</i>"
    return f"<i>{letter}</i><sub>{index}</sub>"


def number(value: float) -> str:
    """Print a number to the five figures that the working shows."""
    return print_number(value, _FIGURES_IN_WORKING)


def factor(value: float) -> str:
    """Print a number, in brackets if it is negative or has a power of ten."""
    text = number(value)
    return f"({text})" if value < 0 or "×" in text else text


def product(*factors: float | str) -> str:
    """Join numbers and pieces of HTML with multiplication dots."""
    return "·".join(value if isinstance(value, str) else factor(value) for value in factors)


def bracket(*terms: str) -> str:
    """Return the sum of the terms, in brackets."""
    return f"({' + '.join(terms)})"


def in_a_row(equalities: Iterable[str]) -> str:
    """List equalities on one line, wider apart than the items of a plain list."""
    items = list(equalities)
    return listed(items[:1] + ["&ensp;" + equality for equality in items[1:]])


def combination(terms: Iterable[tuple[float, str]]) -> str:
    """Return a linear combination, such as 2·X − Y + 3, from pairs of a coefficient and a symbol.

    A term without a symbol is a plain number.
    """
    text = ""
    for coefficient, name in terms:
        if not coefficient:
            continue
        if text:
            text += " − " if coefficient < 0 else " + "
        elif coefficient < 0:
            text = "−"
        size = abs(coefficient)
        if not name:
            text += factor(size)
        elif number(size) == "1":
            text += name
        else:
            text += product(size, name)
    return text or "0"


def over(above: float | str, below: float | str) -> str:
    """Return a fraction of two numbers or pieces of HTML."""
    top = above if isinstance(above, str) else number(above)
    bottom = below if isinstance(below, str) else number(below)
    opening, slash, closing = (f'<span class="unseen">{sign}</span>' for sign in ("((", ")/(", "))"))
    return (
        f'<span class="fraction">{opening}<span>{top}</span>{slash}<span class="below">{bottom}</span>{closing}</span>'
    )
