"""The `Problem` class, and the reading of a whole problem file."""

import os
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Literal, TypeAlias, get_args

from grader.errors import quoted
from grader.file_format.decoding import read_text
from grader.file_format.formulas import Scope
from grader.file_format.limits import MOST_REQUIREMENTS, MOST_TOPICS, items_up_to
from grader.file_format.parameters import Parameter, Requirement, read_parameters, read_requirement
from grader.file_format.prose import PLACEHOLDER, Prose, read_prose
from grader.file_format.sampling import draw_values, in_base_units
from grader.file_format.structure import NO_STRUCTURE, StructureSpec, read_structure
from grader.file_format.yaml_reader import read_yaml
from grader.i18n import gettext as _
from grader.questions.methods import Method, read_methods
from grader.questions.question import Question, read_questions
from solver import Structure

Level: TypeAlias = Literal["basic", "intermediate", "advanced"]
LEVELS: tuple[Level, ...] = get_args(Level)


@dataclass(frozen=True, eq=False)
class Problem:
    """A parsed problem file, whose parameters have no values yet.

    Attributes:
        title: The title, in each language that the author gave.
        statement: The text above the questions, or None.
        topics: The topics that the author listed.
        level: "basic", "intermediate", "advanced" or None.
        source: Where the problem comes from, or "".
        parameters: The parameters, by name.
        requirements: The conditions that the values of a variant must meet.
        structure: The structure, with formulas in place of numbers.
        questions: One entry for each answer, so a question of several parts has several, named `id.part`.
        methods: The methods that the file prescribes for all its questions.
    """

    title: Prose
    statement: Prose | None
    topics: tuple[str, ...]
    level: Level | None
    source: str
    parameters: Mapping[str, Parameter]
    requirements: tuple[Requirement, ...]
    structure: StructureSpec
    questions: Mapping[str, Question]
    methods: frozenset[Method] = frozenset()

    @property
    def shown(self) -> Scope:
        """The parameters whose values a student sees, among the givens or in the words."""
        texts = [self.title, self.statement, *(question.text for question in self.questions.values())]
        for question in self.questions.values():
            texts += question.ask.option_texts
        printed: set[str] = set()
        for text in texts:
            if text:
                printed.update(PLACEHOLDER.findall(str(text)))
        return {
            name: parameter.measure
            for name, parameter in self.parameters.items()
            if not parameter.hidden or name in printed
        }

    def starts_a_state(self, question: Question) -> bool:
        """Return whether a question is about a state of a primary system, and the one before it is not about the same.

        Args:
            question: One of `questions`.
        """
        ids = list(self.questions)
        position = ids.index(question.id)
        is_repeated = position > 0 and self.questions[ids[position - 1]].load_filter == question.load_filter
        return question.load_filter.state is not None and not is_repeated

    @property
    def has_structure(self) -> bool:
        """Whether the file has a structure. A page of theory or a plain calculation has none."""
        return self.structure is not NO_STRUCTURE


def load_problem(path: str | os.PathLike[str]) -> Problem:
    """Read a problem from a file.

    Args:
        path: The path of the YAML file.

    Returns:
        The problem. Nothing is solved for its answers yet.

    Raises:
        ProblemError: If the file cannot be read or is not a valid problem.
    """
    return parse_problem(read_text(Path(path)))


def parse_problem(text: str) -> Problem:
    """Read a problem from the text of a file.

    Args:
        text: The problem, in YAML.

    Returns:
        The problem. Nothing is solved for its answers yet.

    Raises:
        ProblemError: If the text is not a valid problem.

    >>> problem = parse_problem('''
    ... format: 1
    ... title: A square
    ... parameters: {a: 3 m}
    ... questions: {area: {ask: formula, value: a^2}}
    ... ''')
    >>> list(problem.questions)
    ['area']
    """
    root = read_yaml(text)
    version = root.mapping().get("format")
    if version and version.text() != "1":
        raise version.error(
            _("This version of Epura reads format 1, not {found}. Write “format: 1”, or upgrade Epura.").format(
                found=quoted(version.text())
            )
        )
    fields = root.fields(
        ("format", "title", "questions"),
        ("statement", "topics", "level", "source", "parameters", "require", "structure", "method"),
    )
    parameters = read_parameters(fields["parameters"]) if "parameters" in fields else {}
    scope = {name: parameter.measure for name, parameter in parameters.items()}
    conditions = items_up_to(MOST_REQUIREMENTS, fields["require"]) if "require" in fields else []
    requirements = tuple(read_requirement(condition, scope) for condition in conditions)
    structure = read_structure(fields["structure"], scope) if "structure" in fields else NO_STRUCTURE
    topics = items_up_to(MOST_TOPICS, fields["topics"]) if "topics" in fields else []
    methods = read_methods(fields.get("method"))

    @cache
    def sample(seed: int) -> Structure:
        return structure.build(in_base_units(parameters, draw_values(parameters, requirements, seed, {})))

    return Problem(
        title=read_prose(fields["title"], parameters),
        statement=read_prose(fields["statement"], parameters) if "statement" in fields else None,
        topics=tuple(topic.text() for topic in topics),
        level=fields["level"].word(LEVELS) if "level" in fields else None,
        source=fields["source"].text() if "source" in fields else "",
        parameters=parameters,
        requirements=requirements,
        structure=structure,
        questions=read_questions(fields["questions"], structure, scope, sample, methods),
        methods=methods,
    )
