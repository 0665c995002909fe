"""The question `ask: choice`."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Self

from grader.errors import UnreadableError, quoted
from grader.file_format.entries import Entry
from grader.file_format.formulas import Values
from grader.file_format.limits import refuse_more
from grader.file_format.prose import Prose, read_prose
from grader.i18n import gettext as _
from grader.quantities.units import Unit
from grader.questions.case import Case, Value
from grader.questions.kind import (
    Definitions,
    QuestionKind,
)
from solver import Structure

_MOST_OPTIONS = 26


@dataclass(frozen=True)
class Choice(QuestionKind, names=("choice",)):
    """A choice of one option.

    The answer is the number of an option, from 1. Options in a list are keyed by their numbers.
    """

    required = ("options", "correct")
    has_causes = False
    needs_structure = False
    is_count = True

    answer_form = "choice"
    figure = "none"

    options: Mapping[str, Prose]
    correct: int

    @classmethod
    def read(cls, fields: Mapping[str, Entry], definitions: Definitions) -> Self:
        listed = fields["options"]
        if isinstance(listed.content, dict):
            entries = listed.mapping()
        else:
            entries = {str(number): item for number, item in enumerate(listed.items(), 1)}
        refuse_more(listed, entries, _MOST_OPTIONS)
        if len(entries) < 2:
            raise listed.error(_("Give from 2 to {count} options.").format(count=_MOST_OPTIONS))
        for key in fields.keys() & {"unit", "times", "tolerance"}:
            raise fields[key].error(_("A choice takes no {key}. Remove it.").format(key=quoted(key)))
        choice = cls({key: read_prose(entry, definitions.parameters) for key, entry in entries.items()}, 0)
        with fields["correct"].locate_errors():
            return replace(choice, correct=choice.picked(fields["correct"].text()))

    def picked(self, text: str) -> int:
        """Return the number of the option that `text` names.

        It may give the key, the words in any language, or the number as #2, which is what a page sends.
        """
        wanted = text.strip().casefold()
        matches = []
        for number, (key, prose) in enumerate(self.options.items(), 1):
            names = (f"#{number}", key, *map(str.strip, prose.by_language.values()))
            if wanted in map(str.casefold, names):
                matches.append(number)
        if len(matches) == 1:
            return matches[0]
        if matches:
            raise UnreadableError(
                _("{text} fits more than one option. Give the option's number after a #, in quotes.").format(
                    text=quoted(text)
                )
            )
        raise UnreadableError(
            _("{text} is no option. Choose from: {keys}.").format(text=quoted(text), keys=", ".join(self.options))
        )

    @property
    def option_texts(self) -> tuple[Prose, ...]:
        return tuple(self.options.values())

    @property
    def unit(self) -> Unit:
        return Unit()

    def reference(self, case: Case) -> Value:
        return Value(self.correct)

    def wording(self, structure: Structure, values: Values) -> str:
        return _("Choose one.")
