"""Read a drawn diagram from its JSON. This needs no reference answer."""

import json
from collections import Counter
from typing import Literal, NamedTuple, TypeAlias, get_args

from grader.errors import UnreadableError, quoted
from grader.i18n import gettext as _
from grader.marking.amounts import Field
from grader.marking.number_reader import read_amount
from grader.quantities.typed import is_blank
from grader.questions.diagram import Diagram, Stretch
from grader.questions.question import Question

# A curve bulges towards the member's top or its bottom, as it is drawn.
Shape: TypeAlias = Literal["straight", "curved_top", "curved_bottom"]
SHAPES: tuple[Shape, ...] = get_args(Shape)

LONGEST_DIAGRAM = 20_000


class Drawn(NamedTuple):
    """The signed ordinates of a stretch, in the question's unit. The one at its `middle` may be left unstated."""

    start: float
    end: float
    shape: Shape
    middle: float | None = None

    @property
    def text(self) -> str:
        """The stretch as text, the same in every language.

        Stored attempts are recognised by it, so its form must not change.
        """
        middle = "" if self.middle is None else f" … {self.middle:.6g}"
        return f"{self.start:.6g}{middle} … {self.end:.6g}, {self.shape}"


def read_diagram(text: str, question: Question, stretches: list[Stretch], *, decimal_comma: bool) -> list[Drawn] | None:
    """Read JSON that maps each member to its stretches in order. Return None if nothing is drawn.

    An end left empty is zero, and a middle left empty is unstated. An ordinate may be a calculation in numbers.
    """
    try:
        members = json.loads(text[:LONGEST_DIAGRAM], parse_float=str, parse_int=str, parse_constant=str)
    except (ValueError, RecursionError):
        members = None
    if not isinstance(members, dict):
        raise UnreadableError(_('A diagram maps each member to its stretches, as in {"AB": [{"start": 0, "end": 5}]}.'))
    counts = Counter(stretch.member for stretch in stretches)
    for name in members.keys() - counts.keys():
        raise UnreadableError(_("The diagram has no member {name}.").format(name=quoted(name)))
    typed = []
    for name, count in counts.items():
        entries = members.get(name, [{}] * count)
        if not isinstance(entries, list) or len(entries) != count or not all(map(_is_stretch, entries)):
            message = _(
                "Member {name} takes a list of {count}: for each stretch its start, its end and its shape ({shapes})."
            )
            raise UnreadableError(message.format(name=name, count=count, shapes=", ".join(SHAPES)))
        typed += entries
    if all(map(_is_untouched, typed)):
        return None

    def ordinate(typed_value: str) -> float:
        if is_blank(typed_value):
            return 0.0
        return read_amount(typed_value, Field(question, None, decimal_comma)).value

    drawing = [
        Drawn(
            start=ordinate(stretch.get("start", "")),
            end=ordinate(stretch.get("end", "")),
            shape=stretch.get("shape", "straight"),
            middle=None if is_blank(stretch.get("middle", "")) else ordinate(stretch["middle"]),
        )
        for stretch in typed
    ]
    largest = max(abs(value) for drawn in drawing for value in (drawn.start, drawn.middle or 0, drawn.end))
    return [_shaped_by_middle(drawn, question, question.tolerance.around(largest)) for drawn in drawing]


def _is_untouched(entry: dict[str, str]) -> bool:
    is_empty = all(is_blank(entry.get(key, "")) for key in ("start", "middle", "end"))
    return is_empty and entry.get("shape", "straight") == "straight"


def _shaped_by_middle(drawn: Drawn, question: Question, allowed: float) -> Drawn:
    """Return the stretch with the shape that its middle ordinate gives it, if that lies clearly off the chord."""
    assert isinstance(question.ask, Diagram)
    if drawn.middle is None:
        return drawn
    bulge = towards_top(question.ask.force) * (drawn.middle - (drawn.start + drawn.end) / 2)
    if abs(bulge) <= allowed:
        return drawn
    return drawn._replace(shape="curved_top" if bulge > 0 else "curved_bottom")


def towards_top(force: str) -> int:
    """Return the sign of the values that are drawn on a member's top."""
    return -1 if force == "moment" else 1


def _is_stretch(value: object) -> bool:
    if not isinstance(value, dict) or not value.keys() <= set(Drawn._fields):
        return False
    return all(isinstance(field, str) for field in value.values()) and value.get("shape", "straight") in SHAPES
