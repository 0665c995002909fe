"""Set symbols and expressions as a textbook does: 2EI, l/2, q₁ + q₂."""

from collections.abc import Iterator
from html import escape
from string import Formatter
from typing import Literal, NamedTuple

from grader.file_format.formulas import Formula
from grader.quantities.characters import TO_SUPERSCRIPT
from grader.quantities.expressions import Call, Expression, Name, Number
from grader.quantities.notation import force_symbol, listed
from grader.quantities.printing import AS_TYPED, print_number, symbol


class Run(NamedTuple):
    text: str
    style: Literal["upright", "italic", "sub", "sup"] = "upright"


_BINDING = {"+": 1, "-": 1, "neg": 1, "*": 2, "/": 2, "^": 3}
_READ_AS_ONE = ("EI", "EA", "GA", "GJ", "Δt", "ΔT")
_LOWERED = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")
_TAGS = {"italic": "i", "sub": "sub", "sup": "sup"}


def symbol_runs(name: str) -> list[Run]:
    stem, subscript = symbol(name)
    return [Run(stem, "italic"), *([Run(subscript, "sub")] if subscript else [])]


def force_runs(kind: str, index: str = "") -> list[Run]:
    """The language's own letter for a section force."""
    stem, subscript = force_symbol(kind)
    return [Run(stem, "italic"), *([Run(subscript + index, "sub")] if subscript + index else [])]


def format_runs(words: str, **fields: list[Run] | str) -> list[Run]:
    """As `str.format`, for words with symbols in them."""
    runs = []
    for text, name, _spec, _conversion in Formatter().parse(words):
        field = fields[name] if name else []
        runs += [Run(text), *([Run(field)] if isinstance(field, str) else field)]
    return [run for run in runs if run.text]


def formula_runs(tree: Expression, binding: int = 0) -> list[Run]:
    """In brackets if the expression binds less tightly than `binding`."""
    if isinstance(tree, Number):
        return [Run(print_number(float(tree.value), AS_TYPED))]
    if isinstance(tree, Name):
        return symbol_runs(tree.name)
    runs = _call_runs(tree)
    own = _BINDING.get("neg" if _without_minus(tree) else tree.function, 4)
    return [Run("("), *runs, Run(")")] if own < binding else runs


def _without_minus(tree: Expression) -> Expression | None:
    """A product or a quotient whose first factor is negated, without that sign."""
    if not isinstance(tree, Call) or tree.function not in ("*", "/", "neg"):
        return None
    if tree.function == "neg":
        return tree.arguments[0]
    rest = _without_minus(tree.arguments[0])
    return None if rest is None else Call(tree.function, (rest, tree.arguments[1]))


def _call_runs(call: Call) -> list[Run]:
    first, last = call.arguments[0], call.arguments[-1]
    match call.function:
        case "neg":
            return [Run("−"), *formula_runs(first, 2)]
        case "+" | "-":
            return [*formula_runs(first), Run(" + " if call.function == "+" else " − "), *formula_runs(last, 2)]
        case "*" | "/" if (rest := _without_minus(call)) is not None:
            return [Run("−"), *formula_runs(rest, 2)]
        case "*":
            right = formula_runs(last, 2)
            after_quotient = isinstance(first, Call) and first.function == "/"
            needs_dot = after_quotient or (right[0].style == "upright" and right[0].text != "(")
            needs_dot = needs_dot or _would_run_together(first, last)
            return [*formula_runs(first, 2), *([Run("·")] if needs_dot else []), *right]
        case "/":
            return [*formula_runs(first, 2), Run("/"), *formula_runs(last, 3)]
        case "^" if isinstance(last, Number):
            return [*formula_runs(first, 4), Run(formula_runs(last)[0].text, "sup")]
        case "^":
            return [*formula_runs(first, 4), Run("^"), *formula_runs(last, 4)]
        case "abs":
            return [Run("|"), *formula_runs(first), Run("|")]
    inside = [run for argument in call.arguments for run in (Run(listed(["", ""])), *formula_runs(argument))][1:]
    return [Run("√(" if call.function == "sqrt" else f"{call.function}("), *inside, Run(")")]


def _would_run_together(left: Expression, right: Expression) -> bool:
    before, after = _outer_factor(left, -1), _outer_factor(right, 0)
    return not isinstance(before, Number) and (_is_long(before) or _is_long(after))


def _outer_factor(tree: Expression, end: int) -> Expression:
    """The first or the last factor of a product, without its exponent."""
    if isinstance(tree, Call) and tree.function in ("*", "/", "^"):
        return _outer_factor(tree.arguments[0 if tree.function == "^" else end], end)
    return tree


def _is_long(tree: Expression) -> bool:
    """A name of several letters, other than those that are read as one symbol."""
    if not isinstance(tree, Name):
        return False
    stem, subscript = symbol(tree.name)
    return (len(stem) > 1 and stem not in _READ_AS_ONE) or any(map(str.isalpha, subscript))


def runs_text(runs: list[Run]) -> str:
    return "".join(_in_plain_text(runs))


def _in_plain_text(runs: list[Run]) -> Iterator[str]:
    for text, style in runs:
        if style == "sub":
            yield text.translate(_LOWERED) if text.isdecimal() else f"_{text}"
        elif style == "sup":
            yield text.translate(TO_SUPERSCRIPT) if text.isdecimal() else f"^({text})"
        else:
            yield text


def runs_html(runs: list[Run]) -> str:
    return "".join(
        escape(text) if style == "upright" else f"<{_TAGS[style]}>{escape(text)}</{_TAGS[style]}>"
        for text, style in runs
    )


def formula_html(formula: Formula) -> str:
    return runs_html(formula_runs(formula.tree))
