"""The key `method`: the hand method that a problem prescribes. It changes the steps, and never an answer."""

from typing import Literal, TypeAlias

from grader.file_format.entries import Entry
from grader.i18n import gettext as _

Method: TypeAlias = Literal[
    "joints",
    "sections",
    "vereshchagin",
    "simpson",
    "force_method",
    "three_moments",
    "displacement_method",
    "slope_deflection",
    "moment_distribution",
    "elastic_centre",
    "principal_axes",
    "focal_points",
    "symmetry",
    "fictitious_loads",
    "betti",
    "clapeyron",
    "kinematic",
]

# The methods by which the forces of an indeterminate structure are found.
FOR_FORCES: tuple[Method, ...] = (
    "force_method",
    "three_moments",
    "displacement_method",
    "slope_deflection",
    "moment_distribution",
    "elastic_centre",
    "principal_axes",
    "focal_points",
)
# The methods of one group do the same job, so a question has at most one of each group.
_GROUPS: tuple[tuple[Method, ...], ...] = (
    ("joints", "sections"),
    ("vereshchagin", "simpson"),
    FOR_FORCES,
    ("symmetry",),
    ("fictitious_loads", "betti", "clapeyron"),
    ("kinematic",),
)
METHODS = tuple(method for group in _GROUPS for method in group)


def read_methods(entry: Entry | None, inherited: frozenset[Method] = frozenset()) -> frozenset[Method]:
    """Return the methods under a key, with those of `inherited` that do another job."""
    if entry is None:
        return inherited
    named = [item.word(METHODS) for item in entry.items()]
    methods: set[Method] = set()
    for group in _GROUPS:
        chosen = [method for method in group if method in named]
        if len(chosen) > 1:
            message = _("{first} and {second} do the same job. Name one of them.")
            raise entry.error(message.format(first=chosen[0], second=chosen[1]))
        methods.update(chosen or inherited.intersection(group))
    return frozenset(methods)


def methods_in_words(methods: frozenset[Method]) -> list[str]:
    """Return the sentences that tell a student to use these methods, in the order in which they are needed."""
    sentences: dict[Method, str] = {
        "symmetry": _("Use symmetry, and solve only a part of the structure."),
        "joints": _("Use the method of joints."),
        "sections": _("Use the method of sections."),
        "force_method": _("Use the force method."),
        "three_moments": _("Use the three-moment equation."),
        "displacement_method": _("Use the displacement method."),
        "slope_deflection": _("Use the slope-deflection equations."),
        "moment_distribution": _("Use moment distribution."),
        "elastic_centre": _("Use the method of the elastic centre."),
        "principal_axes": _("Use the elastic centre and its principal axes."),
        "focal_points": _("Use the method of focal points."),
        "fictitious_loads": _("Use fictitious loads."),
        "betti": _("Use Betti's theorem."),
        "clapeyron": _("Use Clapeyron's theorem: the work of the loads equals the strain energy."),
        "kinematic": _("Find an influence line as the shape that a unit kink or shift gives."),
        "vereshchagin": _("Multiply diagrams by Vereshchagin's rule."),
        "simpson": _("Multiply diagrams by Simpson's rule."),
    }
    return [sentence for method, sentence in sentences.items() if method in methods]
