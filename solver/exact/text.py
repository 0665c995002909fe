"""Put the text of a formula together from that of its factors and terms, and measure how long it reads."""

import math
import re
from fractions import Fraction
from typing import NamedTuple


class Factor(NamedTuple):
    """A factor of a product. Factors are printed in order of `rank`."""

    rank: tuple[int, int]
    text: str
    power: int


def reading_length(text: str) -> tuple[int, int]:
    """Return the length of a formula, and then its number of minus signs, to settle a tie.

    Symbols, numbers and signs count alike, whatever the length of their names. Brackets count double.
    """
    return len(re.findall(r"\w+|[-+/(]", text)) + text.count("("), text.count("-")


def product_parts(number: int, factors: list[Factor]) -> list[str]:
    """Return the texts to join with "*". Roots of integers become one root, and a needless 1 is left out."""
    texts = [text if power == 1 else f"{text}^{power}" for _rank, text, power in sorted(factors)]
    roots = [text for text in texts if re.fullmatch(r"sqrt\(\d+\)", text)]
    if len(roots) > 1:
        radicand = math.prod(int(root.removeprefix("sqrt(").removesuffix(")")) for root in roots)
        texts = [f"sqrt({radicand})", *(text for text in texts if text not in roots)]
    if number == 1 and texts:
        return texts
    return [str(number), *texts]


def join_quotient(number: Fraction, above: list[Factor], below: list[Factor]) -> str:
    """Return the text of a number times some factors and divided by others."""
    sign = "-" if number < 0 else ""
    over = product_parts(abs(number.numerator), above)
    under = product_parts(number.denominator, below)
    numerator = sign + "*".join(over)
    if len(under) > 1:
        return f"{numerator}/({'*'.join(under)})"
    if under != ["1"]:
        return f"{numerator}/{under[0]}"
    if len(over) == 1 and numerator.startswith("(") and numerator.endswith(")"):
        return numerator[1:-1]
    return numerator


def join_terms(terms: list[str]) -> str:
    """Return the text of a sum. If its first term is negative, the positive ones are put first."""
    if terms[0].startswith("-"):
        terms = sorted(terms, key=lambda term: term.startswith("-"))
    first, *others = terms
    return first + "".join(f" - {term[1:]}" if term.startswith("-") else f" + {term}" for term in others)
