"""`Script`, the released name for an `AnswerReader` and its `Marker` in one object."""

from collections.abc import Collection, Mapping

from grader.marking.marker import Marker
from grader.marking.reader import AnswerReader
from grader.problem.variant import Reference, Variant


class Script(AnswerReader, Marker):
    """One student's answers to one variant, which it both reads and marks.

    `read`, `awaits_system` and `has_wrong_dimension` need no reference answer and give nothing away. `reference`,
    `mark` and `is_carried` can give the key away. Inside Epura, use an `AnswerReader` for the first three, and a
    `Marker` only where the others are needed.

    Args:
        variant: The student's variant.
        texts: What was typed for each part. A part that is left out is blank.
        references: The answers that were stored with the variant. Without them the variant is solved when needed.
        carried_credit: The share of its points that a carried part earns.
        typed_in: The student's language, if that is not the current one. It only decides whether 1,250 can be read,
            never as what.
        accepted: Texts that have been read before. They stay readable when the student changes language.

    Attributes:
        variant: As given.
        texts: As given.
        questions: The problem's questions, each on the student's own primary system if they have chosen a valid one.
    """

    def __init__(
        self,
        variant: Variant,
        texts: Mapping[str, str],
        references: Mapping[str, Reference] | None = None,
        carried_credit: float = 1.0,
        *,
        typed_in: str | None = None,
        accepted: Collection[str] = (),
    ) -> None:
        AnswerReader.__init__(self, variant, texts, typed_in=typed_in, accepted=accepted)
        Marker.__init__(self, reader=self, references=references, carried_credit=carried_credit)
