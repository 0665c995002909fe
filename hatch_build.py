"""Compile the translations when a wheel is built, so that installing needs no gettext tools."""

from pathlib import Path
from typing import Any

from babel.messages.mofile import write_mo
from babel.messages.pofile import read_po
from hatchling.builders.hooks.plugin.interface import BuildHookInterface


def compile_catalogues(root: Path) -> None:
    """Write a `.mo` file beside each `.po` file of the packages under `root`."""
    for source in root.glob("*/locale/*/LC_MESSAGES/*.po"):
        with source.open("rb") as po_file, source.with_suffix(".mo").open("wb") as mo_file:
            write_mo(mo_file, read_po(po_file, abort_invalid=True))


class Translations(BuildHookInterface):  # type: ignore[type-arg]
    """The hook that hatchling runs before it builds."""

    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        compile_catalogues(Path(self.root))
