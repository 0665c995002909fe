"""The kinds of question, each with its keys, its reference value and its default wording.

A kind registers itself by subclassing `QuestionKind`, and every module here is imported for that.
docs/development.md has the steps for adding one.
"""

import importlib
import pkgutil

for _module in pkgutil.iter_modules(__path__):
    importlib.import_module(f"{__name__}.{_module.name}")
