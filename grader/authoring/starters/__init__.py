"""Small working problems to begin a new one from."""

import re
from pathlib import Path

from grader.i18n import gettext as _


def starter_titles() -> dict[str, str]:
    """Return the translated title of each starter, by its name."""
    return {"beam": _("Beam"), "frame": _("Frame"), "truss": _("Truss"), "arch": _("Arch"), "theory": _("Theory")}


def starter(name: str) -> str:
    """Return the file of a starter, with its words in the current language."""
    words = {
        "Simple beam": _("Simple beam"),
        "Portal frame": _("Portal frame"),
        "King-post truss": _("King-post truss"),
        "Three-hinged arch": _("Three-hinged arch"),
        "A question of theory": _("A question of theory"),
        "What can a hinge not pass on?": _("What can a hinge not pass on?"),
        "An axial force": _("An axial force"),
        "A bending moment": _("A bending moment"),
        "A shear force": _("A shear force"),
    }
    text = (Path(__file__).parent / f"{name}.yaml").read_text(encoding="utf-8")
    return re.sub("|".join(map(re.escape, words)), lambda match: words[match[0]], text)
