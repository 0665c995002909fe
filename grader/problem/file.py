"""A whole problem file."""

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
from grader.file_format.sampling import drawn_values, in_base_units
from grader.file_format.structure import NO_STRUCTURE, StructureSpec, read_structure
from grader.file_format.yaml_reader import read_yaml
from grader.i18n import gettext as _
from grader.questions.question import Question, read_questions
from solver import Structure

Level: TypeAlias = Literal["basic", "intermediate", "advanced"]
LEVELS: tuple[Level, ...] = get_args(Level)


@dataclass(frozen=True, eq=False)
class Problem:
    """`questions` has one entry for each answer, so a question of several parts has several, named `id.part`."""

    title: Prose
    statement: Prose | None
    topics: tuple[str, ...]
    level: Level | None
    source: str
    parameters: Mapping[str, Parameter]
    requirements: tuple[Requirement, ...]
    structure: StructureSpec
    questions: Mapping[str, Question]

    @property
    def shown(self) -> Scope:
        """The parameters whose values a student sees, among the givens or in the words."""
        texts = [self.title, self.statement, *(each.text for each in self.questions.values())]
        for question in self.questions.values():
            texts += question.ask.option_texts
        printed = {name for text in texts if text for name in PLACEHOLDER.findall(str(text))}
        return {name: each.measure for name, each in self.parameters.items() if not each.hidden or name in printed}

    @property
    def has_structure(self) -> bool:
        return self.structure is not NO_STRUCTURE


def load_problem(path: str | os.PathLike[str]) -> Problem:
    return parse_problem(read_text(Path(path)))


def parse_problem(text: str) -> Problem:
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
        ("statement", "topics", "level", "source", "parameters", "require", "structure"),
    )
    parameters = read_parameters(fields["parameters"]) if "parameters" in fields else {}
    scope = {name: parameter.measure for name, parameter in parameters.items()}
    conditions = items_up_to(MOST_REQUIREMENTS, fields["require"]) if "require" in fields else []
    requirements = tuple(read_requirement(condition, scope) for condition in conditions)
    structure = read_structure(fields["structure"], scope) if "structure" in fields else NO_STRUCTURE
    topics = items_up_to(MOST_TOPICS, fields["topics"]) if "topics" in fields else []

    @cache
    def sample(seed: int) -> Structure:
        return structure.build(in_base_units(parameters, drawn_values(parameters, requirements, seed, {})))

    return Problem(
        title=read_prose(fields["title"], parameters),
        statement=read_prose(fields["statement"], parameters) if "statement" in fields else None,
        topics=tuple(topic.text() for topic in topics),
        level=fields["level"].word(LEVELS) if "level" in fields else None,
        source=fields["source"].text() if "source" in fields else "",
        parameters=parameters,
        requirements=requirements,
        structure=structure,
        questions=read_questions(fields["questions"], structure, scope, sample),
    )
