"""Split a typed formula into numbers, signs and symbols, which may stand side by side, as in Pab."""

import re
from collections.abc import Mapping
from typing import NamedTuple

from grader.errors import LOOKALIKES, UnreadableError, quoted
from grader.i18n import gettext as _
from grader.quantities.dimensions import Measure
from grader.quantities.evaluation import CONSTANTS, FUNCTIONS
from grader.quantities.printing import symbol

_FUNCTIONS = {name: name for name in FUNCTIONS if name not in ("min", "max")} | {
    "tg": "tan",
    "arctan": "atan",
    "arctg": "atan",
}
_TOKEN = re.compile(
    r" ?(?:(?P<number>[0-9]+(?:[.,][0-9]+)?(?:[eE][-+]?[0-9]{1,2}(?![0-9]))?|[.,][0-9]+)"
    r"|(?P<word>[^\W\d]\w*)|(?P<sign>[-+*/^()]))"
)

_OTHER_LETTERS = {"l": "L", "L": "l", "I": "J", "J": "I", "EI": "EJ", "EJ": "EI", "GJ": "GI", "GI": "GJ"}
_PARTED_STIFFNESS = re.compile(
    r"(?:(?P<modulus>[EG])(?: ?\* ?| )|(?<=/)(?P<divisor>[EG]) ?/ ?)(?P<section>[IJA])(?!\w* ?\^)"
)


class Token(NamedTuple):
    """A piece of a formula. Its `kind` is "number", "name", "function", or the sign itself."""

    kind: str
    text: str
    follows_space: bool = False


def _spellings(known: Mapping[str, Measure]) -> dict[str, Token]:
    """Return the token for each way to spell a function, a constant or a parameter.

    A parameter's own name comes before any other meaning of those letters.
    """
    spellings = {word: Token("function", name) for word, name in _FUNCTIONS.items()}
    for name in (*CONSTANTS, *known):
        token = Token("name", name)
        stem, subscript = symbol(name)
        for spelling in name.replace("_", ""), stem + subscript, f"{stem}_{subscript}", name.translate(LOOKALIKES):
            if not spelling.endswith("_"):
                spellings[spelling] = token
        if subscript:
            spellings.setdefault(f"{name.removesuffix(subscript)}_{subscript}", token)
    return spellings | {name: Token("name", name) for name in known}


def tokenise(source: str, known: Mapping[str, Measure]) -> list[Token]:
    """Return the tokens of a formula in the `known` symbols, or raise UnreadableError.

    What cannot be read by the symbols' own names is read with L for l, EJ for EI and E*I for EI.
    """
    spellings = _spellings(known)
    try:
        return _tokenise(source, spellings, known)
    except UnreadableError:
        spellings = _other_spellings(spellings) | spellings
        return _tokenise(_with_whole_stiffnesses(source, spellings), spellings, known)


def _other_spellings(spellings: Mapping[str, Token]) -> dict[str, Token]:
    """Return the spellings with other books' letters, each where it fits only one symbol."""
    fitting: dict[str, set[Token]] = {}
    for spelling, token in spellings.items():
        stem = symbol(token.text).stem if token.kind == "name" else ""
        for letters in _OTHER_LETTERS:
            if spelling.startswith(letters) and letters in (stem, token.text.rstrip("_0123456789")):
                other = _OTHER_LETTERS[letters] + spelling.removeprefix(letters)
                fitting.setdefault(other, set()).add(token)
    return {spelling: tokens.pop() for spelling, tokens in fitting.items() if len(tokens) == 1}


def _with_whole_stiffnesses(source: str, spellings: Mapping[str, Token]) -> str:
    """Return a formula with EI for E*I and /EI for /E/I, unless the two letters are symbols themselves."""

    def joined(match: re.Match[str]) -> str:
        modulus = match["modulus"] or match["divisor"]
        section = match["section"]
        is_one_symbol = any(spelling.startswith(modulus + section) for spelling in spellings)
        are_two_symbols = modulus in spellings and section in spellings
        return modulus + section if is_one_symbol and not are_two_symbols else match[0]

    return _PARTED_STIFFNESS.sub(joined, source)


def _tokenise(source: str, spellings: Mapping[str, Token], known: Mapping[str, Measure]) -> list[Token]:
    tokens: list[Token] = []
    position = 0
    while position < len(source):
        match = _TOKEN.match(source, position)
        if not match:
            sign = source[position:].lstrip()[:1]
            raise UnreadableError(_("The sign {sign} has no meaning in a formula.").format(sign=quoted(sign)))
        position = match.end()
        follows_space = match[0].startswith(" ")
        if match["word"]:
            first, *rest = _split_word(match["word"], spellings, known)
            tokens.append(first._replace(follows_space=follows_space))
            tokens.extend(rest)
        else:
            kind = match["sign"] or "number"
            tokens.append(Token(kind, match[0].strip(), follows_space))
    return tokens


def _split_word(word: str, spellings: Mapping[str, Token], known: Mapping[str, Measure]) -> list[Token]:
    """Split a run of letters, such as Pab, into the fewest symbols."""
    for letters in word, word.translate(LOOKALIKES):
        splits = _shortest_splits(letters, spellings)
        whole_splits = splits.get(len(letters))
        if not whole_splits:
            continue
        if sorted(whole_splits[0]) != sorted(whole_splits[-1]):
            raise UnreadableError(
                _("{word} can be read in two ways. Put * between the symbols.").format(word=quoted(word))
            )
        return list(whole_splits[0])
    unread = word[max(splits) :]
    if unread[0].isdigit():
        raise UnreadableError(
            _("Write ^ before a power, as in l^2, and put a number before the symbols that it multiplies.")
        )
    symbols = ", ".join("".join(symbol(name)) for name in known) or "π"
    message = _("{word} is no symbol of this problem. Use these, in their own case: {symbols}.")
    raise UnreadableError(message.format(word=quoted(unread), symbols=symbols))


def _shortest_splits(letters: str, spellings: Mapping[str, Token]) -> dict[int, list[tuple[Token, ...]]]:
    """Return, for each position that can be reached, up to two of the shortest ways to read the letters before it.

    A number may follow a function, as in sin2β, but l2 could mean l² and is not read.
    """
    splits: dict[int, list[tuple[Token, ...]]] = {0: [()]}
    for start in range(len(letters)):
        if start not in splits:
            continue
        steps = [(spelling, token) for spelling, token in spellings.items() if letters.startswith(spelling, start)]
        digits = re.match("[0-9]+", letters[start:])
        tokens_before = splits[start][0]
        if digits and tokens_before and tokens_before[-1].kind == "function":
            steps.append((digits[0], Token("number", digits[0])))
        for spelling, token in steps:
            end = start + len(spelling)
            candidates = {(*split, token) for split in splits[start]}
            candidates.update(splits.get(end, ()))
            fewest = min(map(len, candidates))
            splits[end] = sorted(split for split in candidates if len(split) == fewest)[:2]
    return splits
