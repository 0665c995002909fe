"""Read a formula as textbooks write it: Pab(l+b)/2l², αΔt·l/h, √3·ql²/27, cos³β.

Factors that stand side by side bind more tightly than a fraction line, so ql²/8EI has EI below it. Books also write
1/8ql² and 1/EI (…), so where a denominator could end sooner, the dimension of the answer decides, and then the spacing.
"""

import re
from collections.abc import Mapping
from fractions import Fraction
from functools import reduce
from itertools import islice, product

from grader.errors import UnreadableError, quoted
from grader.i18n import gettext as _
from grader.quantities.characters import plain
from grader.quantities.dimensions import Measure, measure
from grader.quantities.expressions import Call, Expression, Name, Number
from grader.quantities.formula_tokens import Token, tokenise
from grader.quantities.typed import LONGEST
from grader.quantities.units import Dimension

_DEEPEST = 20
_LARGEST_EXPONENT = 30
_SIGNS = str.maketrans("[{]}", "(())") | {ord("√"): " sqrt ", ord("°"): " deg ", ord("∆"): "Δ", ord("ℓ"): "l"}
# A number with a usual unit, which may follow the formula: = 45 kN·m.
_VALUE = re.compile(
    r"[-+]? ?[0-9]+(?:[.,][0-9]+)?(?: ?[kкMМ]?[NН](?:\*?[mм])?| (?:[mмcс]?[mм]|m?rad|рад|[kMМ]?[PП][aа]))?"
)
_MOST_READINGS = 200
# The cost of ending a denominator at each kind of place. Of the readings that fit, the cheapest is taken.
_BEFORE_A_SPACED_BRACKET = 0
_AT_ITS_END = 1
_AT_A_SPACE = 2
_IF_IT_MUST = 3


def read_typed_formula(text: str, known: Mapping[str, Measure], wanted: Dimension) -> Expression:
    """Return the tree of a formula in the `known` symbols.

    The `wanted` dimension settles only where each denominator ends. The result need not have it.

    Raises:
        UnreadableError: The text is not a formula in these symbols, or has two readings.
    """
    if len(text) > LONGEST:
        raise UnreadableError(_("This formula is too long: {count} characters at most.").format(count=LONGEST))
    tokens = tokenise(_formula_in(with_formula_signs(text)), known)
    first_pass = _Parser(tokens, {})
    readings = _possible_ends(first_pass)

    def fits(ends: Mapping[int, int]) -> bool:
        return has_dimension(_Parser(tokens, ends).parse(), known, wanted)

    best = next(filter(fits, readings), readings[0])
    for line, end in first_pass.doubtful_ends:
        if end < best[line] and fits({**best, line: end}):
            raise UnreadableError(
                _("It is unclear whether a bracket is below the line. Put * before it, or bracket all that is below.")
            )
    return _Parser(tokens, best).parse()


def with_formula_signs(text: str) -> str:
    """Return a text in plain signs, with round brackets, and with names for √ and °."""
    return plain(plain(text).translate(_SIGNS))


def readings_of(source: str, known: Mapping[str, Measure]) -> list[Expression]:
    """Return a formula's tree for each way to end its denominators, the likeliest first."""
    tokens = tokenise(source, known)
    return [_Parser(tokens, ends).parse() for ends in _possible_ends(_Parser(tokens, {}))]


def _possible_ends(first_pass: "_Parser") -> list[dict[int, int]]:
    """Return the ways to choose an end for each denominator, the cheapest first."""
    first_pass.parse()
    costs = first_pass.end_costs
    combinations = islice(product(*costs.values()), _MOST_READINGS)
    readings = [dict(zip(costs, ends, strict=True)) for ends in combinations]
    return sorted(readings, key=lambda ends: sum(costs[line][end] for line, end in ends.items()))


def _formula_in(source: str) -> str:
    """Return the formula without the name before it and the value after it, as in M = ql²/8 = 45 kN·m."""
    *before, last = (piece.strip() for piece in source.split("="))
    if not before or not _VALUE.fullmatch(last):
        return last
    # In M = 45 the number is the formula. In ql²/8 = 45 it is the value.
    if len(before) > 1 or re.search(r"[-+/^]|^\d", before[0]):
        return before[-1]
    return last


def has_dimension(tree: Expression, known: Mapping[str, Measure], wanted: Dimension) -> bool:
    """Return whether a formula has the wanted dimension. One whose terms do not agree has none."""
    try:
        return measure(tree, known).dimension == wanted
    except UnreadableError:
        return False


def _multiply(factors: list[Expression]) -> Expression:
    return reduce(lambda left, right: Call("*", (left, right)), factors)


def _raise_to(base: Expression, exponent: Expression | None) -> Expression:
    return base if exponent is None else Call("^", (base, exponent))


class _Parser:
    """A recursive-descent parser for one reading of a formula.

    A fraction line is known by its position among the tokens, and its end by the number of factors below it. `ends`
    gives the end for each line; a line that it leaves out takes all the factors that stand side by side.

    Attributes:
        end_costs: After parsing, the possible ends of each line, each with its cost.
        doubtful_ends: After parsing, each line and end that the writer may well have meant, whatever its cost.
    """

    def __init__(self, tokens: list[Token], ends: Mapping[int, int]) -> None:
        self._tokens = tokens
        self._ends = ends
        self._position = 0
        self._depth = 0
        self.end_costs: dict[int, dict[int, int]] = {}
        self.doubtful_ends: list[tuple[int, int]] = []

    def parse(self) -> Expression:
        kinds = [token.kind for token in self._tokens]
        if kinds.count("(") != kinds.count(")"):
            raise UnreadableError(_("The brackets do not match."))
        tree = self._sum()
        if self._peek() != "end":
            raise self._unexpected()
        return tree

    def _peek(self) -> str:
        """Return the kind of the next token, or "end"."""
        if self._position < len(self._tokens):
            return self._tokens[self._position].kind
        return "end"

    def _take(self) -> str:
        """Move past the next token, and return its text."""
        self._position += 1
        return self._tokens[self._position - 1].text

    def _take_sign(self) -> str:
        """Move past a + or a - if one comes next, and return it."""
        return self._take() if self._peek() in ("+", "-") else ""

    def _unexpected(self) -> UnreadableError:
        if self._peek() == "end":
            return UnreadableError(_("The formula ends too early."))
        text = self._tokens[self._position].text
        return UnreadableError(_("{sign} is not expected there.").format(sign=quoted(text)))

    def _sum(self) -> Expression:
        sign = self._take_sign()
        tree = self._product()
        if sign == "-":
            tree = Call("neg", (tree,))
        while sign := self._take_sign():
            tree = Call(sign, (tree, self._product()))
        return tree

    def _product(self) -> Expression:
        tree = self._side_by_side()
        while self._peek() in ("*", "/"):
            sign = self._take()
            if self._peek() == "-":
                self._take()
                tree = Call(sign, (tree, Call("neg", (self._side_by_side(),))))
            elif sign == "/":
                tree = self._fraction(tree)
            else:
                tree = Call(sign, (tree, self._side_by_side()))
        return tree

    def _fraction(self, numerator: Expression) -> Expression:
        """Parse what follows a fraction line. Factors past the end of the denominator multiply the fraction."""
        line = self._position
        factors = self._factors()
        self._record_ends(line, [tokens for _tree, tokens in factors])
        trees = [tree for tree, _tokens in factors]
        end = self._ends.get(line, len(factors))
        fraction = Call("/", (numerator, _multiply(trees[:end])))
        if trees[end:]:
            return Call("*", (fraction, _multiply(trees[end:])))
        return fraction

    def _record_ends(self, line: int, factors: list[list[Token]]) -> None:
        """Record where a denominator could end, given the tokens of each factor after its line."""
        costs = {len(factors): _AT_ITS_END}
        for end, tokens in enumerate(factors[1:], 1):
            is_bracket = tokens[0].kind == "("
            if tokens[0].follows_space:
                costs[end] = _BEFORE_A_SPACED_BRACKET if is_bracket else _AT_A_SPACE
            elif is_bracket or (end == 1 and self._tokens[line].kind == "number"):
                costs[end] = _IF_IT_MUST
                # Nobody would print a bracket that holds a fraction below a line, but one might type it there.
                if is_bracket and any(token.kind == "/" for token in tokens):
                    self.doubtful_ends.append((line, end))
        self.end_costs[line] = costs

    def _side_by_side(self) -> Expression:
        return _multiply([tree for tree, _tokens in self._factors()])

    def _factors(self) -> list[tuple[Expression, list[Token]]]:
        """Parse factors that have no sign between them, and return each with its tokens."""
        factors: list[tuple[Expression, list[Token]]] = []
        while not factors or self._peek() in ("name", "function", "("):
            start = self._position
            tree = self._power()
            factors.append((tree, self._tokens[start : self._position]))
        if self._peek() == "number":
            number = self._tokens[self._position].text
            raise UnreadableError(_("Put * or ^ before the number {number}.").format(number=number))
        return factors

    def _power(self) -> Expression:
        base = self._atom()
        return _raise_to(base, self._exponent())

    def _exponent(self) -> Expression | None:
        if self._peek() != "^":
            return None
        self._take()
        sign = self._take_sign()
        exponent = self._atom()
        if isinstance(exponent, Number) and exponent.value > _LARGEST_EXPONENT:
            raise UnreadableError(_("A power can be {count} at most.").format(count=_LARGEST_EXPONENT))
        return Call("neg", (exponent,)) if sign == "-" else exponent

    def _atom(self) -> Expression:
        self._depth += 1
        if self._depth > _DEEPEST:
            raise UnreadableError(_("This formula is nested too deeply."))
        kind = self._peek()
        tree: Expression
        if kind == "number":
            tree = Number(Fraction(self._take().replace(",", ".")))
        elif kind == "name":
            tree = Name(self._take())
        elif kind == "function":
            tree = self._call(self._take())
        elif kind == "(":
            self._take()
            tree = self._sum()
            if self._peek() != ")":
                raise self._unexpected()
            self._take()
        else:
            raise self._unexpected()
        self._depth -= 1
        return tree

    def _call(self, function: str) -> Expression:
        """Parse what follows the name of a function, as in cos³β.

        Without brackets, a root takes one number or symbol, and another function takes as much as 2β.
        """
        exponent = self._exponent()
        starts_with_number = self._peek() == "number"
        argument = self._atom()
        if starts_with_number and function != "sqrt" and self._peek() == "name":
            argument = Call("*", (argument, self._atom()))
        return _raise_to(Call(function, (argument,)), exponent)
