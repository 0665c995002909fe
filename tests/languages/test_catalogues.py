"""An untranslated string fails here. `make messages` adds it to the catalogues."""

import re

import pytest

from grader import load_problem, parse_problem
from grader.authoring.starters import starter, starter_titles
from grader.authoring.trees import read_tree
from grader.bank import bank_files
from grader.file_format.prose import PLACEHOLDER
from grader.i18n import LANGUAGES, language
from tests.languages.catalogues import PACKAGES, TRANSLATED, marked, stored


def forms(text):
    return list(text) if isinstance(text, tuple | list) else [text]


def holes(text):
    return set(re.findall(r"%\(\w+\)[a-z]|%%|\{\w*(?:[:!][^}]*)?\}|</?\w[^>]*>", text))


@pytest.mark.parametrize("code", TRANSLATED)
@pytest.mark.parametrize("domain", PACKAGES)
def test_every_message_is_translated_and_keeps_its_placeholders(domain, code):
    catalogue = {(message.context, message.id): message for message in stored(domain, code) if message.id}
    assert catalogue.keys() == {(message.context, message.id) for message in marked()[domain] if message.id}
    assert [key for key, message in catalogue.items() if message.fuzzy or not all(forms(message.string))] == []
    differing = [
        key
        for key, message in catalogue.items()
        if any(holes(text) != holes(forms(message.id)[-1]) for text in forms(message.string))
    ]
    assert differing == []


@pytest.mark.parametrize("name", bank_files())
def test_every_text_of_the_bank_is_in_every_language_with_the_same_values(name):
    tree = read_tree(bank_files()[name].read_text("utf-8"))
    texts = [tree[key] for key in ("title", "statement") if key in tree]
    for question in tree["questions"].values():
        texts += [question[key] for key in question.keys() & {"text"}] + question.get("options", [])
    for text in texts:
        assert list(text) == list(LANGUAGES), text
        assert len({frozenset(PLACEHOLDER.findall(translation)) for translation in text.values()}) == 1, text
    assert re.search("[а-я]", load_problem(bank_files()[name]).title.by_language["uk"])


@pytest.mark.parametrize("code", TRANSLATED)
@pytest.mark.parametrize("name", starter_titles())
def test_a_new_problem_starts_in_the_authors_language(name, code):
    english = parse_problem(starter(name))
    with language(code):
        translated = parse_problem(starter(name))
    assert translated.title != english.title
    assert [len(getattr(question.ask, "options", ())) for question in translated.questions.values()] == [
        len(getattr(question.ask, "options", ())) for question in english.questions.values()
    ]
