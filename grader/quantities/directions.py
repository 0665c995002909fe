"""Find a direction that is typed beside a number, as a word in any of our languages or as an arrow."""

import re
from typing import Literal, NamedTuple


class Direction(NamedTuple):
    """A typed direction.

    `way` is a vector for a "line". Otherwise it is 1 for counter-clockwise, tension, sagging and apart, and -1 for
    their opposites.
    """

    kind: Literal["line", "turn", "strain", "bend", "gap"]
    way: complex
    word: str = ""


_UP = r"up(?:wards?)?|[ву]гору|догори|[ву]верх|наверх|(?:w|ku) g[oó]r(?:[eę]|ze)|do g[oó]ry|[↑⬆⇑⇧🡑]"
_DOWN = r"down(?:wards?)?|[ву]низ|до ?низу|(?:w|na) d[oó][lł]|do do[lł]u|ku do[lł]owi|[↓⬇⇓⇩🡓]"
_RIGHT = r"(?:to (?:the )?)?right(?:wards?)?|[ву]право|направо|праворуч|(?:w|na) prawo|[→➡⇒⇨⟶➔🡒↠]|--?>"
_LEFT = r"(?:to (?:the )?)?left(?:wards?)?|[ву]ліво|наліво|ліворуч|(?:w|na) lewo|[←⬅⇐⇦⟵🡐↞]|<--?"
_HANDS = r"(?: z| do)?(?: ruch(?:em|u))?(?: wskaz[oó]wek| wskaz[oó]wkami| wsk\.)?(?: zegara| zegarem)"
_CLOCKWISE = (
    r"c\.?w|clock[- ]?wise|за (?:(?:ходом|рухом) )?год(?:инников(?:ою|ої)|\.) ?стр(?:ілкою|ілки)?"
    rf"|за годинник(?:овою|ом)|за стрілкою(?: годинника)?|zgodn(?:ie|y){_HANDS}|prawoskr[eę]tn(?:ie|y)|[↻⟳↷⤸🔃]"
)
_COUNTER_CLOCKWISE = (
    r"[ac]\.?c\.?w|(?:counter|anti)[- ]?clock[- ]?wise|проти (?:(?:ходу|руху) )?год(?:инникової|\.) ?стр(?:ілки)?"
    rf"|проти годинник(?:ової|а)|проти стрілки(?: годинника)?|przeciwn(?:ie|y){_HANDS}|lewoskr[eę]tn(?:ie|y)|[↺⟲↶⤹🔄]"
)
_TENSION = (
    r"(?:in )?tension|tensile|tens?|розтяг(?:ання|ування|нення)?|розтяг(?:нут|увальн)(?:ий|а|е|о)|розт"
    r"|rozci[aą]ga(?:nie|n[ya]|j[aą]c[ya])|rozc"
)
_COMPRESSION = (
    r"(?:in )?compression|compress(?:ive|ed)|compr?|стиск(?:ання)?|стиснення|стис(?:нут|нен|кальн)(?:ий|а|е|о)"
    r"|[sś]ciska(?:nie|n[ya]|j[aą]c[ya])|[sś]cisk"
)
_SAGGING = (
    r"sag(?:ging)?|tension (?:(?:at|on|in) )?(?:the )?bottom|bottom (?:in )?tension|розтяг [зв]низу"
    r"|розтяг(?:нуті|ує) нижні(?: волокна)?|rozci[aą]ga(?:ne)? (?:w[lł][oó]kna )?dolne(?: w[lł][oó]kna)?"
    r"|rozci[aą]ganie do[lł]em"
)
_HOGGING = (
    r"hog(?:ging)?|tension (?:(?:at|on|in) )?(?:the )?top|top (?:in )?tension|розтяг (?:зверху|[зв]гори|вгорі)"
    r"|розтяг(?:нуті|ує) верхні(?: волокна)?|rozci[aą]ga(?:ne)? (?:w[lł][oó]kna )?g[oó]rne(?: w[lł][oó]kna)?"
    r"|rozci[aą]ganie g[oó]r[aą]"
)
_APART = (
    r"apart|elongation|extension|lengthening|longer|розходяться|віддаляються|віддалення|(?:ви|по)довження"
    r"|oddalenie|oddalaj[aą] si[eę]|wyd[lł]u[zż]enie"
)
_TOGETHER = (
    r"(?:closer )?together|closer|shortening|shorter|contraction|зближення|зближуються|[ву]корочення|скорочення"
    r"|zbli[zż]enie|zbli[zż]aj[aą] si[eę]|skr[oó]cenie"
)


def _both(vertical: str, horizontal: str, arrows: str) -> str:
    joint = r"(?: (?:and|і|й|та|i) |[- ])"
    return f"(?:{vertical}){joint}(?:{horizontal})|(?:{horizontal}){joint}(?:{vertical})|[{arrows}]"


# A phrase comes before the words that it holds.
_SPELLINGS = {
    Direction("line", 1 + 1j): _both(_UP, _RIGHT, "↗⬈"),
    Direction("line", -1 + 1j): _both(_UP, _LEFT, "↖⬉"),
    Direction("line", 1 - 1j): _both(_DOWN, _RIGHT, "↘⬊"),
    Direction("line", -1 - 1j): _both(_DOWN, _LEFT, "↙⬋"),
    Direction("line", 1j): _UP,
    Direction("line", -1j): _DOWN,
    Direction("line", 1): _RIGHT,
    Direction("line", -1): _LEFT,
    Direction("turn", 1): _COUNTER_CLOCKWISE,
    Direction("turn", -1): _CLOCKWISE,
    Direction("bend", 1): _SAGGING,
    Direction("bend", -1): _HOGGING,
    Direction("strain", 1): _TENSION,
    Direction("strain", -1): _COMPRESSION,
    Direction("gap", 1): _APART,
    Direction("gap", -1): _TOGETHER,
}
_ANY = "|".join(_SPELLINGS.values())
_NOT_INSIDE_A_WORD = r"(?:(?<![^\W\d])|(?![^\W\d]))"
_LEAD = r"[ ,]*(?:[(\[] ?)?(?:(?:acting|directed|pointing|напрямлен[аеио]й?|skierowan[aey]) )?"
_AFTER = re.compile(rf"{_LEAD}{_NOT_INSIDE_A_WORD}(?P<word>{_ANY})\.?(?: ?[)\]])?$", re.IGNORECASE)
_BEFORE = re.compile(rf"(?P<word>{_ANY}){_NOT_INSIDE_A_WORD}[ ,:]*", re.IGNORECASE)

# The initials of tension and compression, Latin and Cyrillic. Without brackets, only T and C are taken for them.
_TENSION_INITIALS = "TТRР"
_INITIAL = re.compile(r" ?[(\[](?i:([TТRРCСSŚ]))[)\]]$|(?<!°)(?<!deg),? ([TC])$|(?<=\d)([TC])$")


def split_direction(source: str) -> tuple[str, Direction | None]:
    """Return a plain text without the direction at its end or its start, and that direction if it has one."""
    if match := _AFTER.search(source):
        return source[: match.start()], _named(match["word"])
    if match := _BEFORE.match(source):
        return source[match.end() :], _named(match["word"])
    if match := _INITIAL.search(source):
        letter = match[1] or match[2] or match[3]
        way = 1 if letter.upper() in _TENSION_INITIALS else -1
        return source[: match.start()], Direction("strain", way, letter)
    return source, None


def _named(word: str) -> Direction:
    direction = next(key for key, pattern in _SPELLINGS.items() if re.fullmatch(pattern, word, re.IGNORECASE))
    return direction._replace(word=word)
