"""The kinds of question. Each module holds one kind: its keys, its reference value and its default wording.

A kind registers itself by subclassing `QuestionKind`, and every module here is imported, so a new kind is one new file.
"""

import importlib
import pkgutil

for _module in pkgutil.iter_modules(__path__):
    importlib.import_module(f"{__name__}.{_module.name}")
