"""Set symbols and expressions as a textbook does: 2EI, l/2, q₁ + q₂."""

from html import escape
from string import Formatter
from typing import Literal, NamedTuple

from grader.file_format.formulas import Formula
from grader.quantities.characters import TO_SUPERSCRIPT
from grader.quantities.expressions import Call, Expression, Name, Number
from grader.quantities.notation import force_symbol, listed
from grader.quantities.printing import AS_TYPED, print_number, symbol


class Run(NamedTuple):
    """A piece of text in one style. A label is a list of them."""

    text: str
    style: Literal["upright", "italic", "sub", "sup"] = "upright"


# How tightly each kind of expression binds.
_SUM = 1
_PRODUCT = 2
_POWER = 3
_ATOM = 4
_BINDING = {"+": _SUM, "-": _SUM, "neg": _SUM, "*": _PRODUCT, "/": _PRODUCT, "^": _POWER}

_READ_AS_ONE = ("EI", "EA", "GA", "GJ", "Δt", "ΔT")
_TO_SUBSCRIPT = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")
_TAGS = {"italic": "i", "sub": "sub", "sup": "sup"}


def symbol_runs(name: str) -> list[Run]:
    """Set a parameter's name as an italic symbol, with its subscript."""
    stem, subscript = symbol(name)
    return _subscripted(stem, subscript)


def force_runs(kind: str, index: str = "") -> list[Run]:
    """Set the current language's letter for a section force, with `index` added to its subscript."""
    stem, subscript = force_symbol(kind)
    return _subscripted(stem, subscript + index)


def _subscripted(stem: str, subscript: str) -> list[Run]:
    if subscript:
        return [Run(stem, "italic"), Run(subscript, "sub")]
    return [Run(stem, "italic")]


def format_runs(words: str, **fields: list[Run] | str) -> list[Run]:
    """Fill in the fields of `words` as `str.format` does, where a field may hold symbols."""
    runs = []
    for text, name, _spec, _conversion in Formatter().parse(words):
        runs.append(Run(text))
        if not name:
            continue
        field = fields[name]
        if isinstance(field, str):
            runs.append(Run(field))
        else:
            runs += field
    return [run for run in runs if run.text]


def formula_runs(tree: Expression, binding: int = 0) -> list[Run]:
    """Set an expression, in brackets if it binds less tightly than `binding`."""
    if isinstance(tree, Number):
        return [Run(print_number(float(tree.value), AS_TYPED))]
    if isinstance(tree, Name):
        return symbol_runs(tree.name)
    runs = _call_runs(tree)
    operator = "neg" if _without_minus(tree) else tree.function
    if _BINDING.get(operator, _ATOM) < binding:
        return [Run("("), *runs, Run(")")]
    return runs


def _without_minus(tree: Expression) -> Expression | None:
    """Return a negation, a product or a quotient without its leading minus sign, or None if it has none."""
    if not isinstance(tree, Call) or tree.function not in ("*", "/", "neg"):
        return None
    if tree.function == "neg":
        return tree.arguments[0]
    first_factor = _without_minus(tree.arguments[0])
    if first_factor is None:
        return None
    return Call(tree.function, (first_factor, tree.arguments[1]))


def _call_runs(call: Call) -> list[Run]:
    unsigned = _without_minus(call)
    if unsigned is not None:
        return [Run("−"), *formula_runs(unsigned, _PRODUCT)]
    first = call.arguments[0]
    last = call.arguments[-1]
    match call.function:
        case "+":
            return [*formula_runs(first), Run(" + "), *formula_runs(last, _PRODUCT)]
        case "-":
            return [*formula_runs(first), Run(" − "), *formula_runs(last, _PRODUCT)]
        case "*":
            return _product_runs(first, last)
        case "/":
            return [*formula_runs(first, _PRODUCT), Run("/"), *formula_runs(last, _POWER)]
        case "^" if isinstance(last, Number):
            return [*formula_runs(first, _ATOM), Run(formula_runs(last)[0].text, "sup")]
        case "^":
            return [*formula_runs(first, _ATOM), Run("^"), *formula_runs(last, _ATOM)]
        case "abs":
            return [Run("|"), *formula_runs(first), Run("|")]
    return _function_runs(call)


def _product_runs(left: Expression, right: Expression) -> list[Run]:
    """Set a product, with a dot only where it would be misread without one."""
    left_runs = formula_runs(left, _PRODUCT)
    right_runs = formula_runs(right, _PRODUCT)
    follows_quotient = isinstance(left, Call) and left.function == "/"
    starts_upright = right_runs[0].style == "upright" and right_runs[0].text != "("
    if follows_quotient or starts_upright or _would_run_together(left, right):
        return [*left_runs, Run("·"), *right_runs]
    return [*left_runs, *right_runs]


def _function_runs(call: Call) -> list[Run]:
    name = "√" if call.function == "sqrt" else call.function
    separator = Run(listed(["", ""]))
    runs = [Run(f"{name}("), *formula_runs(call.arguments[0])]
    for argument in call.arguments[1:]:
        runs += [separator, *formula_runs(argument)]
    return [*runs, Run(")")]


def _would_run_together(left: Expression, right: Expression) -> bool:
    before = _outer_factor(left, -1)
    after = _outer_factor(right, 0)
    return not isinstance(before, Number) and (_is_long_name(before) or _is_long_name(after))


def _outer_factor(tree: Expression, end: int) -> Expression:
    """Return the first (0) or the last (-1) factor of a product, without its exponent."""
    if isinstance(tree, Call) and tree.function == "^":
        return _outer_factor(tree.arguments[0], end)
    if isinstance(tree, Call) and tree.function in ("*", "/"):
        return _outer_factor(tree.arguments[end], end)
    return tree


def _is_long_name(tree: Expression) -> bool:
    """Return whether this is a name of several letters, other than those that are read as one symbol."""
    if not isinstance(tree, Name):
        return False
    stem, subscript = symbol(tree.name)
    return (len(stem) > 1 and stem not in _READ_AS_ONE) or any(map(str.isalpha, subscript))


def runs_text(runs: list[Run]) -> str:
    """Return the runs as plain text, such as "q₁" or "r_y"."""
    return "".join(map(_run_text, runs))


def _run_text(run: Run) -> str:
    text, style = run
    if style == "sub":
        return text.translate(_TO_SUBSCRIPT) if text.isdecimal() else f"_{text}"
    if style == "sup":
        return text.translate(TO_SUPERSCRIPT) if text.isdecimal() else f"^({text})"
    return text


def runs_html(runs: list[Run]) -> str:
    """Return the runs as HTML, with their text escaped."""
    return "".join(map(_run_html, runs))


def _run_html(run: Run) -> str:
    if run.style == "upright":
        return escape(run.text)
    tag = _TAGS[run.style]
    return f"<{tag}>{escape(run.text)}</{tag}>"


def formula_html(formula: Formula) -> str:
    """Set a formula of a problem file as HTML."""
    return runs_html(formula_runs(formula.tree))
