"""The grammar of expressions in problem files. It is bounded in length and depth, and text never reaches `eval`."""

from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction
from functools import cache, lru_cache
from typing import TypeAlias

from lark import Lark, Token, Transformer, UnexpectedInput, v_args

from grader.errors import TooLargeError, UnreadableError, quoted
from grader.i18n import gettext as _
from grader.quantities.characters import plain

_LONGEST = 500
_DEEPEST = 60

_GRAMMAR = r"""
?sum: product | sum "+" product -> add | sum "-" product -> subtract
?product: signed | product "*" signed -> multiply | product "/" signed -> divide
?signed: power | "-" signed -> negate | "+" signed
?power: atom | atom "^" signed -> raise_to
?atom: NUMBER -> number | NAME -> name | NAME "(" sum ("," sum)* ")" -> call | "(" sum ")"
NUMBER: /([0-9]+\.?[0-9]*|\.[0-9]+)([eE][-+]?[0-9]{1,2})?/
NAME: /[^\W\d]\w*(\.[^\W\d]\w*)?/
%ignore " "
"""


@dataclass(frozen=True)
class Number:
    value: Fraction


@dataclass(frozen=True)
class Name:
    name: str


@dataclass(frozen=True)
class Call:
    """A function applied to its arguments. The operators + - * / ^ and "neg" count as functions."""

    function: str
    arguments: tuple["Expression", ...]


Expression: TypeAlias = Number | Name | Call


@v_args(inline=True)
class _Builder(Transformer[Token, Expression]):
    """The maker of a tree's nodes. Lark calls the method that the grammar names after `->`."""

    def number(self, token: Token) -> Expression:
        return Number(Fraction(str(token)))

    def name(self, token: Token) -> Expression:
        return Name(str(token))

    def call(self, token: Token, *arguments: Expression) -> Expression:
        return Call(str(token), arguments)

    def negate(self, operand: Expression) -> Expression:
        return Call("neg", (operand,))

    def add(self, *operands: Expression) -> Expression:
        return Call("+", operands)

    def subtract(self, *operands: Expression) -> Expression:
        return Call("-", operands)

    def multiply(self, *operands: Expression) -> Expression:
        return Call("*", operands)

    def divide(self, *operands: Expression) -> Expression:
        return Call("/", operands)

    def raise_to(self, *operands: Expression) -> Expression:
        return Call("^", operands)


@cache
def _parser() -> Lark:
    return Lark(_GRAMMAR, start="sum", parser="lalr", transformer=_Builder())


def check_length(text: str) -> None:
    """Refuse a text that is too long for an expression."""
    if len(text) > _LONGEST:
        raise TooLargeError(_("This expression is too long: {count} characters at most.").format(count=_LONGEST))


@lru_cache(maxsize=4096)
def parse(text: str) -> Expression:
    """Return the tree of an expression.

    Raises:
        UnreadableError: The text is not an expression, or is past a limit.
    """
    check_length(text)
    source = plain(text)
    try:
        tree: Expression = _parser().parse(source)  # type: ignore[assignment]  # the transformer builds it
    except UnexpectedInput as error:
        cause = _explain_error(source, error)
        raise UnreadableError(_("Cannot read {text}. {cause}").format(text=quoted(text), cause=cause)) from None
    if _depth(tree) > _DEEPEST:
        message = _("This expression is nested too deeply: {count} levels at most. Name a part of it as a parameter.")
        raise TooLargeError(message.format(count=_DEEPEST))
    return tree


def _explain_error(source: str, error: UnexpectedInput) -> str:
    if source.count("(") != source.count(")"):
        return _("Its brackets do not match. Inside [ ] or { }, put quotes around an expression that has a comma.")
    token = getattr(error, "token", None)
    if token is not None and token.type == "$END":
        return _("It ends too early.")
    character = source[error.pos_in_stream or 0]
    if character == ",":
        return _("Write a decimal point, not a comma.")
    if character.isalnum() or character == "(":
        return _("Write * for each product. A unit belongs to a parameter, not in an expression.")
    return _("The sign {sign} is not expected there.").format(sign=quoted(character))


def _depth(tree: Expression) -> int:
    """Return the number of levels in a tree, without recursion, since it may be too deep for that."""
    depth = 0
    level = [tree]
    while level:
        depth += 1
        next_level: list[Expression] = []
        for node in level:
            if isinstance(node, Call):
                next_level += node.arguments
        level = next_level
    return depth


def names(tree: Expression) -> Iterator[str]:
    """Yield the name of each parameter and constant in an expression, as often as it occurs."""
    if isinstance(tree, Name):
        yield tree.name
    elif isinstance(tree, Call):
        for argument in tree.arguments:
            yield from names(argument)
