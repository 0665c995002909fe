"""The errors that say why a structure is refused."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field


@dataclass(frozen=True)
class Sentence:
    """A template and its values, kept apart so that a caller can show it in another language."""

    template: str
    values: Mapping[str, str] = field(default_factory=dict)

    def render(self, translate: Callable[[str], str] = str, show: Callable[[str], str] = str) -> str:
        """Return the text, with `translate` applied to the template and `show` to each value."""
        return translate(self.template).format_map({name: show(value) for name, value in self.values.items()})


def sentence(template: str, **values: str) -> Sentence:
    """Return a sentence to translate later. The translation catalogue collects the first argument of every call."""
    return Sentence(template, values)


class SolverError(Exception):
    """The structure, or the question put to it, has no answer. The solver's other errors derive from this one.

    Attributes:
        code: The kind of refusal: "invalid", "mechanism", "rigid_conflict", "buckled" or "limit".
        sentences: The message, before translation. Each of the errors takes them as its positional arguments.
    """

    code = "invalid"

    def __init__(self, *sentences: Sentence) -> None:
        super().__init__(*sentences)
        self.sentences = sentences

    def render(self, translate: Callable[[str], str] = str, show: Callable[[str], str] = str) -> str:
        """Return the message, with `translate` applied to each sentence's template and `show` to each value."""
        return " ".join(part.render(translate, show) for part in self.sentences)

    def __str__(self) -> str:
        return self.render()


class ModelError(SolverError):
    """A fault in one part of the model.

    Attributes:
        place: The keys that lead to the part, as in ("members", "AB") or ("loads", 2).
    """

    def __init__(self, *sentences: Sentence, place: tuple[str | int, ...] = ()) -> None:
        super().__init__(*sentences)
        self.place = place


class MechanismError(SolverError):
    """The structure can move without straining any member.

    Attributes:
        motion: For each member, the global movement (x, y, rz) of its start in one such motion, to no particular
            scale. It is empty where no motion was computed.
    """

    code = "mechanism"

    def __init__(self, *sentences: Sentence, motion: Mapping[str, tuple[float, float, float]] | None = None) -> None:
        super().__init__(*sentences)
        self.motion = motion or {}


class RigidConflictError(SolverError):
    """Temperature, misfit or a support movement forces a strain that only rigid parts could take.

    It is also raised for rigid members so nearly in line that they would lock. Its `code` is "rigid_conflict".
    """

    code = "rigid_conflict"


def forced_on_rigid(members: str) -> RigidConflictError:
    """Return the error for a strain forced on the rigid members that are listed."""
    return RigidConflictError(
        sentence(
            "Temperature, misfit or a support movement forces a strain on members that are rigid against it: "
            "{members}. Give them a finite EA or EI, or free a support.",
            members=members,
        )
    )


class BuckledError(SolverError):
    """The axial forces of a second-order analysis are at or past the critical ones. Its `code` is "buckled"."""

    code = "buckled"


class LimitError(SolverError):
    """The work would be too large, as when a member needs too many stretches. Its `code` is "limit"."""

    code = "limit"


class NoClosedFormError(SolverError):
    """The numbers exist, but no formula can be given for them. Its `code` is "limit"."""

    code = "limit"


def special_case() -> NoClosedFormError:
    """Return the error for values of the symbols at which the general formula fails, as by dividing by zero."""
    return NoClosedFormError(sentence("These values are a special case that the general formula leaves out."))
