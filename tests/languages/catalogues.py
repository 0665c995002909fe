"""Bring the translation catalogues up to date with the source: `make messages`."""

import ast
import io
import re
from functools import cache
from pathlib import Path

from babel.messages import Catalog
from babel.messages.extract import extract
from babel.messages.pofile import read_po, write_po
from django.utils.translation.template import templatize

from grader.i18n import LANGUAGES

ROOT = Path(__file__).parents[2]
TRANSLATED = [code for code in LANGUAGES if code != "en"]
PACKAGES = {"grader": "grader", "django": "courses"}
# How many of a call's first arguments are its context, and how many its message.
_CALLS = {"_": (0, 1), "sentence": (0, 1), "ngettext": (0, 2), "pgettext": (1, 1), "pgettext_lazy": (1, 1)}


def _in_python(text):
    """Babel's own reader misses calls inside f-strings, and passes over a message that is not a literal."""
    calls = (node for node in ast.walk(ast.parse(text)) if getattr(getattr(node, "func", None), "id", None) in _CALLS)
    lines = text.splitlines()
    for call in sorted(calls, key=lambda call: (call.lineno, call.col_offset)):
        contexts, forms = _CALLS[call.func.id]
        texts = [ast.literal_eval(argument) for argument in call.args[: contexts + forms]]
        comments = re.findall("# (Translators:.*)", lines[call.lineno - 2])
        yield call.lineno, tuple(texts) if forms > 1 else texts[-1], comments, texts[0] if contexts else None


def _in_template(text):
    python = "\n".join(line.strip() for line in templatize(text).splitlines())
    return extract("python", io.BytesIO(python.encode()), comment_tags=["Translators:"])


def _sources():
    for package in "solver", "grader", "epura", "courses":
        for path in sorted((ROOT / package).rglob("*.py")):
            text = path.read_text("utf-8")
            yield "django" if "django.utils.translation" in text else "grader", path, _in_python(text)
    for path in sorted((ROOT / "templates").rglob("*.*")):
        yield "django", path, _in_template(path.read_text("utf-8"))


@cache
def marked():
    """The messages of each domain."""
    found = {domain: Catalog() for domain in PACKAGES}
    for domain, path, messages in _sources():
        place = [(path.relative_to(ROOT).as_posix(), None)]
        for _line, message, comments, context in messages:
            found[domain].add(message, locations=place, auto_comments=comments, context=context)
    return found


def path_of(domain, code):
    return ROOT / PACKAGES[domain] / "locale" / code / "LC_MESSAGES" / f"{domain}.po"


def stored(domain, code):
    with path_of(domain, code).open("rb") as file:
        return read_po(file, locale=code, abort_invalid=True)


def updated(domain, code):
    catalogue = stored(domain, code)
    catalogue.update(marked()[domain], no_fuzzy_matching=True, update_creation_date=False)
    return catalogue


def save(catalogue, domain, code):
    text = io.BytesIO()
    write_po(text, catalogue, width=120, ignore_obsolete=True, include_lineno=False)
    path_of(domain, code).write_bytes(text.getvalue().rstrip() + b"\n")


if __name__ == "__main__":
    for domain in PACKAGES:
        for code in TRANSLATED:
            save(catalogue := updated(domain, code), domain, code)
            missing = sum(
                not (all(message.string) if message.pluralizable else message.string) for message in catalogue
            )
            print(f"{path_of(domain, code).relative_to(ROOT)}: {missing} to translate")
