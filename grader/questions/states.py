"""The key `state`: a question about the load state or a unit state of a primary system."""

from collections.abc import Mapping
from dataclasses import replace

from grader.file_format.entries import Entry
from grader.file_format.formulas import Values
from grader.i18n import gettext as _
from grader.questions.case import PrimaryState
from grader.questions.kind import Definitions, subscript
from grader.questions.redundants import Redundants, read_redundants
from solver import Structure

STATE_KEYS = ("state", "redundants")


def read_state(fields: Mapping[str, Entry], definitions: Definitions, others: list[Entry]) -> PrimaryState | None:
    """Read the state that a question is about, or return None if it is about the structure itself.

    `others` are all the questions of the file, among which a force method may list the redundants.
    """
    if "state" not in fields:
        if "redundants" in fields:
            raise fields["redundants"].error(_("“redundants” needs a “state” here. Add “state: load” or “state: 1”."))
        return None
    entry = fields["state"]
    if definitions.structure.analysis != "first_order":
        raise entry.error(_("The states of a primary system can be asked only in first order. Remove “state”."))
    if "symmetry" in fields:
        raise fields["symmetry"].error(_("A state of a primary system cannot be split by “symmetry”. Remove one key."))
    if "redundants" in fields:
        redundants = read_redundants(fields["redundants"], definitions)
    else:
        redundants = _of_the_problem(entry, definitions, others)
    if not redundants.specs:
        raise entry.error(_("There is no redundant, so there is no primary system. Remove “state”."))
    word = entry.word(("load", *(str(index + 1) for index in range(len(redundants.specs)))))
    if word == "load":
        return PrimaryState(redundants, None)
    if "cause" in fields:
        raise fields["cause"].error(_("Only the redundant acts in a unit state. Remove “cause”."))
    return PrimaryState(redundants, int(word))


def _of_the_problem(entry: Entry, definitions: Definitions, others: list[Entry]) -> Redundants:
    """Return the redundants of the problem's force method, or else those that the solver chooses."""
    methods = [other for other in others if _is_force_method(other)]
    if not methods:
        return read_redundants(None, definitions)
    for method in methods:
        keys = method.mapping()
        if "student_chooses" in keys and keys["student_chooses"].flag():
            raise entry.error(
                _("The student chooses the primary system, so its states are not known. Give “redundants” here.")
            )
    if len(methods) > 1:
        raise entry.error(_("Several questions have a primary system. Give “redundants” here."))
    return read_redundants(methods[0].mapping().get("redundants"), replace(definitions, entry=methods[0]))


def _is_force_method(entry: Entry) -> bool:
    return isinstance(entry.content, dict) and "ask" in entry.content and entry.content["ask"].content == "force_method"


def state_in_words(state: PrimaryState, structure: Structure, values: Values, *, lists_redundants: bool) -> list[str]:
    """Return the sentences that tell a student which state a question is about."""
    sentences = [state.redundants.in_words(structure, values)] if lists_redundants else []
    if state.number is None:
        return [*sentences, _("Consider the primary system in the load state, with every redundant zero.")]
    name = "X" + subscript(state.number)
    return [*sentences, _("Consider the primary system under {name} = 1 alone.").format(name=name)]
