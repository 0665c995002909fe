"""The words for the steps of focal points. `nodes` are a span's two supports, and `end` is the index of one."""

from typing import TypeAlias

from grader.i18n import gettext as _
from grader.quantities.printing import Symbol
from grader.quantities.units import LENGTH, MOMENT, PURE
from grader.working.algebra.steps import Description
from grader.working.contours.centre_words import WEIGHT
from grader.working.contours.fictitious_words import described, titled
from grader.working.model.loads import LoadCase
from grader.working.statics.words import Way

Nodes: TypeAlias = tuple[str, str]


def span_stage(start: str, end: str) -> str:
    return _("Span {start}–{end}").format(start=start, end=end)


def load_stage(case: LoadCase, nodes: Nodes) -> str:
    return titled(_("Load on span {start}–{end}").format(start=nodes[0], end=nodes[1]), case)


def unit_rotation(nodes: Nodes, first: int, second: int) -> Description:
    title = _("The rotation at {first} of the simple span under a unit moment at {second}")
    hints = (
        _("Take the span as simply supported, and put a unit moment at one end."),
        _("Multiply the two unit diagrams. If EI is constant, that gives l/3EI at this end and l/6EI at the other."),
    )
    index = nodes[first] + nodes[second]
    if first == second:
        index += "," + "".join(nodes)
    title = title.format(first=nodes[first], second=nodes[second])
    return Description(f"tau_{index}", Symbol("τ", index), WEIGHT, title, hints)


def flexibility(nodes: Nodes, end: int) -> Description:
    title = _("The flexibility of this span as a clamp at {node}").format(node=nodes[end])
    hints = (
        _("An unloaded span clamps its neighbour elastically. Find how far a unit moment turns its end."),
        _("The unit moment at B gives −κA at the far end A, so f = τBB − κA·τAB."),
    )
    return Description(f"f_{_from(nodes, end)}", Symbol("f", _from(nodes, end)), WEIGHT, title, hints)


def clamp(nodes: Nodes, end: int) -> Description:
    title = _("The flexibility of the elastic clamp at {node}").format(node=nodes[end])
    hints = (
        _("Find how far a unit moment turns what holds this end."),
        _("A spring gives 1/k. If a span holds the end too, their stiffnesses add up."),
    )
    return Description(f"fk_{_from(nodes, end)}", Symbol("f", f"k,{_from(nodes, end)}"), WEIGHT, title, hints)


def focus(nodes: Nodes, end: int) -> Description:
    title = _("The distance from {node} to the focal point near it").format(node=nodes[end])
    hints = (
        _("The focal point is where M is zero when the load lies beyond the span's other end."),
        _("From the end A it is v = l·τAB/(τAA + τAB + f), where f is the flexibility of what clamps that end."),
    )
    rule = "v = l·τAB/(τAA + τAB + f)"
    return Description(f"v_{_from(nodes, end)}", Symbol("v", _from(nodes, end)), LENGTH, title, hints, rule)


def focus_by_centre(nodes: Nodes, end: int) -> Description:
    description = focus(nodes, end)
    rule = _("It lies J/(F·c) from the elastic centre, where c is the distance from the centre to the other end.")
    return description._replace(hints=(description.hints[0], rule), rule="v = l − c − J/(F·c)")


def ratio(nodes: Nodes, end: int) -> Description:
    title = _("The share of the other end's moment that reaches {node}").format(node=nodes[end])
    hints = (_through_focus(), _("By similar triangles, κ = v/(l − v)."))
    return Description(f"kappa_{_from(nodes, end)}", Symbol("κ", _from(nodes, end)), PURE, title, hints)


def load_rotation(case: LoadCase, nodes: Nodes, end: int) -> Description:
    title = _("The rotation at {node} of the simple span, positive as it sags").format(node=nodes[end])
    hints = (
        _("Take the span as simply supported, and load it with its fictitious weights."),
        _("The rotation of an end is the fictitious reaction there. Take moments about the other end."),
    )
    return described(case, "alpha", Symbol("α", ""), [_from(nodes, end)], PURE, title, *hints)


def support_moment(case: LoadCase, loaded: Nodes, indices: list[str], rule: str) -> Description:
    title = _("The sagging moment at {node} from the load on span {start}–{end}")
    in_loaded = _("Find the end moments of the loaded span from its focal points and its end rotations.")
    hints = {
        "loaded": (in_loaded, _("At the end A, MA = −κA·(αA − κB·αB)/(τAB·(1 − κA·κB)).")),
        "second": (in_loaded, _("Once the moment at B is known, MA = −κA·(αA/τAB + MB).")),
        "unloaded": (_through_focus(), _("The moment at the end away from the load is −κ times that at the other.")),
        "shared": (
            _("The elastic clamp takes a part of the moment, and the next span takes the rest."),
            _("They share it in proportion to their stiffnesses."),
        ),
    }
    title = title.format(node=indices[0], start=loaded[0], end=loaded[1])
    return described(case, "M", Symbol("M", ""), indices, MOMENT, title, *hints[rule])


def by_spans() -> Way:
    return Way((_("Load one span at a time."), _("The structure is linear, so the shares add up.")))


def _through_focus() -> str:
    return _("In an unloaded span, M is a straight line through the focal point away from the load.")


def _from(nodes: Nodes, end: int) -> str:
    """Return the index of an end: its node, and then the other."""
    return nodes[end] + nodes[1 - end]
