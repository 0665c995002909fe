"""An expression as TeX for the page, and as plain text that reads back as itself."""

import re

from grader.i18n import decimal
from grader.quantities.expressions import Call, Expression, Name, Number
from grader.quantities.printing import symbol

# How tightly each operation binds. A part is bracketed if it binds less tightly than its place needs.
_SUM = 1
_PRODUCT = 2
_POWER = 3
_ATOM = 4
_PRECEDENCE = {"+": _SUM, "-": _SUM, "neg": _SUM, "*": _PRODUCT, "/": _PRODUCT, "^": _POWER}


def _number(number: Number) -> str:
    return f"{float(number.value):.12g}"


def as_text(tree: Expression, binding: int = 0) -> str:
    """Return an expression as plain text, in brackets if its precedence is below `binding`."""
    if isinstance(tree, Number):
        return _number(tree)
    if isinstance(tree, Name):
        return tree.name
    first = tree.arguments[0]
    last = tree.arguments[-1]
    match tree.function:
        case "neg":
            text = f"-{as_text(first, _PRODUCT)}"
        case "+" | "-":
            text = f"{as_text(first, _SUM)} {tree.function} {as_text(last, _PRODUCT)}"
        case "*":
            text = f"{as_text(first, _PRODUCT)}*{as_text(last, _PRODUCT)}"
        case "/":
            text = f"{as_text(first, _PRODUCT)}/{as_text(last, _POWER)}"
        case "^":
            text = f"{as_text(first, _ATOM)}^{as_text(last, _ATOM)}"
        case _:
            return f"{tree.function}({', '.join(map(as_text, tree.arguments))})"
    return f"({text})" if _PRECEDENCE[tree.function] < binding else text


def as_tex(tree: Expression, binding: int = 0) -> str:
    """Return an expression as TeX, in brackets if its precedence is below `binding`."""
    if isinstance(tree, Number):
        text = decimal(_number(tree)).replace(",", "{,}")
        text = re.sub(r"e\+?(-?)0*(\d+)", r"\\cdot 10^{\1\2}", text)
        needs_brackets = "^" in text and binding > _PRODUCT
    elif isinstance(tree, Name):
        return _name_as_tex(tree.name)
    else:
        text = _call_as_tex(tree)
        # A fraction, like a function, needs brackets only when it is raised to a power.
        precedence = _POWER if tree.function == "/" else _PRECEDENCE.get(tree.function, _POWER)
        needs_brackets = precedence < binding
    return rf"\left({text}\right)" if needs_brackets else text


def _name_as_tex(name: str) -> str:
    """Return a name as TeX. Names hold only letters, digits and _, so none can be a TeX command."""
    if name == "deg":
        return r"{}^\circ "
    stem, subscript = (part.replace("_", r"\_") for part in symbol(name))
    if subscript:
        return rf"\mathit{{{stem}}}_{{{subscript}}}"
    return rf"\mathit{{{stem}}}"


def _call_as_tex(call: Call) -> str:
    first = call.arguments[0]
    last = call.arguments[-1]
    match call.function:
        case "neg":
            return f"-{as_tex(first, _PRODUCT)}"
        case "+" | "-":
            return f"{as_tex(first)} {call.function} {as_tex(last, _PRODUCT)}"
        case "*":
            right = as_tex(last, _PRODUCT)
            needs_dot = right[0].isdigit() or right.startswith(r"\dfrac")
            times = r" \cdot " if needs_dot else r"\,"
            return as_tex(first, _PRODUCT) + times + right
        case "/":
            return rf"\dfrac{{{as_tex(first)}}}{{{as_tex(last)}}}"
        case "^":
            return f"{{{as_tex(first, _ATOM)}}}^{{{as_tex(last)}}}"
        case "sqrt":
            return rf"\sqrt{{{as_tex(first)}}}"
    return rf"\operatorname{{{call.function}}}\left({', '.join(map(as_tex, call.arguments))}\right)"
