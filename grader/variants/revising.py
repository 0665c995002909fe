"""Carry a student's variant over to a corrected revision of its problem."""

from collections.abc import Iterator
from typing import Literal, NamedTuple, TypeAlias

from grader import text
from grader.drawing import draw_described, draw_setting, has_figure
from grader.errors import ProblemError, quoted
from grader.file_format.formulas import Formula
from grader.file_format.parameters import Parameter
from grader.i18n import LANGUAGES, language
from grader.i18n import gettext as _
from grader.problem.file import Problem
from grader.problem.variant import Variant
from grader.questions.question import Question

Change: TypeAlias = Literal["statement", "figure", "givens", "questions"]


class Changes(NamedTuple):
    """What a student sees differently after a correction, and the parts whose earlier answers that bears on."""

    kinds: list[Change]
    parts: list[str]


def obstacles(given: Problem, corrected: Problem) -> Iterator[str]:
    """Yield each reason why answers to the given problem cannot be marked by the corrected one."""
    for name, parameter in corrected.parameters.items():
        if name not in given.parameters and parameter.count > 1:
            message = _("The parameter {name} is new and varies, so students have no value for it.")
            yield message.format(name=quoted(name))
        elif _keeps_value(parameter, given) and given.parameters[name].unit.dimension != parameter.unit.dimension:
            yield _("The parameter {name} has another dimension than students were given.").format(name=quoted(name))
    for part, question in corrected.questions.items():
        if part not in given.questions:
            continue
        if str(given.questions[part].unit) != str(question.unit):
            message = _("Students answered {part} in another unit. Keep the unit that they saw, which was “{unit}”.")
            yield message.format(part=quoted(part), unit=given.questions[part].unit)
        elif not _reads_alike(given.questions[part], question):
            message = _(
                "Stored answers to {part} would mean something else. Keep its kind, and its options in their places."
            )
            yield message.format(part=quoted(part))
    if not corrected.questions.keys() & given.questions.keys():
        yield _("No question has kept its name, so no stored answer would belong to one.")


def _reads_alike(given: Question, corrected: Question) -> bool:
    """Return whether a stored answer means the same to both questions.

    An option is stored by its number, so it may be reworded but not moved or removed.
    """
    if given.ask.is_numeric != corrected.ask.is_numeric or given.is_expression != corrected.is_expression:
        return False
    old_options = [str(option) for option in given.ask.option_texts]
    new_options = [str(option) for option in corrected.ask.option_texts]
    if bool(old_options) != bool(new_options) or len(new_options) < len(old_options):
        return False
    is_moved = any(words in new_options and new_options[index] != words for index, words in enumerate(old_options))
    return not is_moved


def _keeps_value(parameter: Parameter, given: Problem) -> bool:
    """Return whether a parameter keeps the student's value.

    What the student saw or drew stays. Formulas and hidden constants follow the revision.
    """
    has_value = parameter.name in given.shown or (parameter.count > 1 and parameter.name in given.parameters)
    return has_value and not isinstance(parameter.source, Formula)


def revised(variant: Variant, corrected: Problem) -> Variant:
    """Return the student's variant of the corrected problem. Raise ProblemError for the first of the `obstacles`."""
    for obstacle in obstacles(variant.problem, corrected):
        raise ProblemError(obstacle)
    parameters: dict[str, float] = {}
    values: dict[str, float] = {}
    for name, parameter in corrected.parameters.items():
        if _keeps_value(parameter, variant.problem):
            conversion = variant.problem.parameters[name].unit.factor / parameter.unit.factor
            parameters[name] = variant.parameters[name] * conversion
        else:
            parameters[name] = parameter.value(0, values)
        values[name] = parameters[name] * parameter.unit.factor
    return Variant(corrected, parameters)


def visible_changes(given: Variant, corrected: Variant) -> Changes:
    """Compare two variants as students see them, in every language. Titles, points and tolerances do not count."""
    kinds: list[Change] = []
    if _statements(given) != _statements(corrected):
        kinds.append("statement")
    if _figure(given) != _figure(corrected):
        kinds.append("figure")
    if _givens(given) != _givens(corrected):
        kinds.append("givens")
    shared = [part for part in corrected.problem.questions if part in given.problem.questions]
    reworded = [part for part in shared if _question(given, part) != _question(corrected, part)]
    parts = shared if kinds else reworded
    if reworded or corrected.problem.questions.keys() != given.problem.questions.keys():
        kinds.append("questions")
    return Changes(kinds, parts)


def _statements(variant: Variant) -> list[str]:
    statements = []
    for code in LANGUAGES:
        with language(code):
            statements.append(text.statement_html(variant))
    return statements


def _figure(variant: Variant) -> str:
    """Return the figure's description, which says all that it shows. The drawing itself also holds the title."""
    return draw_described(variant)[1] if has_figure(variant.problem) else ""


def _givens(variant: Variant) -> set[text.LabelledValue]:
    return {*text.givens(variant), *text.member_properties(variant)}


def _question(variant: Variant, part: str) -> list[object]:
    """Return all that is shown of one part, with what is shown above the first part of its question."""
    questions = variant.problem.questions
    question = questions[part]
    first = next(other for other in questions.values() if other.group == question.group)
    shown: list[object] = [draw_setting(variant, first), question.ask.sense(variant.structure, variant.values)]
    for code in LANGUAGES:
        with language(code):
            shown.append(text.introduction_html(first, variant))
            shown.append(text.question_html(question, variant))
            shown.append(text.options_html(question, variant))
    return shown
