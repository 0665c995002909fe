"""The force method: the primary system with its redundants, and its unit and load states."""

import math
from collections.abc import Callable, Iterable, Iterator, Sequence

from grader.drawing.canvas.canvas import Anchor, Canvas, add_caption, stacked
from grader.drawing.canvas.formula_text import Run, force_runs
from grader.drawing.canvas.layout import Layout
from grader.drawing.canvas.shapes import HEAT, arc
from grader.drawing.description.directions import direction
from grader.drawing.description.loads import actions_in_words, at_node, point_load
from grader.drawing.description.places import Places, UnmeasuredPlaces, pair
from grader.drawing.description.redundants import redundants_in_words
from grader.drawing.description.restraints import supports
from grader.drawing.labels.shown_loads import loads_in_numbers
from grader.drawing.results.diagrams import force_diagram
from grader.drawing.structure.actions import Actions
from grader.drawing.structure.skeleton import Skeleton
from grader.errors import ProblemError
from grader.i18n import gettext as _
from solver import Misfit, NodeLoad, Structure, Temperature
from solver.force_method import Cut, ForceMethod, Redundant, primary_system
from solver.force_state import ForceState
from solver.loads import Load
from solver.model import Release


def _name(number: int) -> list[Run]:
    return [Run("X", "italic"), Run(str(number), "sub")]


def primary_figure(structure: Structure, redundants: Sequence[Redundant], *, hides_lengths: bool = False) -> Canvas:
    """It solves nothing, so it can stand in a question."""
    system, own = primary_system(structure, redundants), Layout(structure)
    canvas, layout = Canvas(_("The primary system and its redundants")), own.of(system)
    skeleton = Skeleton(canvas, layout)
    skeleton.dash_bottom_fibres()
    actions = Actions(canvas, layout, skeleton.ground)
    # Couples go last, so that they can turn towards the side that the forces leave free.
    for count, each in sorted(enumerate(redundants, 1), key=lambda each: getattr(each[1], "along", "") == "rz"):
        if isinstance(each, Cut):
            point = own.at(each.member, each.at)
            beside = (own.at(other.member, other.at) for other in redundants if isinstance(other, Cut))
            _pair(canvas, own, each, _name(count), sum(abs(other - point) < 1 for other in beside))
            continue
        point, taken = layout.node(each.node), layout.taken[each.node]
        if structure.kind == "shaft":
            actions.torque(point, taken, 1, _name(count), HEAT)
        elif each.along == "rz":
            actions.couple(point, taken, 1, _name(count), HEAT)
        else:
            way = complex(*structure.node_axes(each.node)) * (1 if each.along == "x" else 1j)
            actions.force(point, taken, way, _name(count), HEAT)
    skeleton.name_nodes(structure.nodes)
    canvas.describe(_("Supports that remain"), list(supports(system)) or [_("No support remains.")])
    places = UnmeasuredPlaces(own) if hides_lengths else Places(own)
    return add_caption(canvas, [Run(_("Primary system"))], redundants_in_words(places, redundants))


def unit_load_figure(structure: Structure, system: Structure, loads: Iterable[Load]) -> Canvas:
    """The loads are on the members of `structure`, and `system` is drawn in its place."""
    canvas, layout = Canvas(_("The unit load")), Layout(structure)
    cut = layout.of(system)
    skeleton = Skeleton(canvas, cut)
    layout.taken = cut.taken
    actions = Actions(canvas, layout, skeleton.ground)
    said = []
    for load in loads:
        if isinstance(load, NodeLoad) and load.Fx and load.Fy:
            way = complex(load.Fx, load.Fy)
            actions.force(layout.node(load.node), layout.taken[load.node], way, [Run("1")])
            said.append(point_load("F", "1", direction(way), at_node(load.node)))
            said.append(_("Its components along x and y are {components}.").format(components=pair(load.Fx, load.Fy)))
        else:
            parts = loads_in_numbers([load], on_shaft=structure.kind == "shaft")
            shown = [each._replace(captions=[[Run("1")]]) for each in parts]
            actions.draw(shown)
            said += actions_in_words(Places(layout), shown)
    skeleton.name_nodes(structure.nodes)
    canvas.describe(_("Supports"), supports(system))
    return add_caption(canvas, [Run(_("Unit load"))], said)


def _pair(canvas: Canvas, layout: Layout, cut: Cut, name: list[Run], count: int) -> None:
    """The two positive forces that the faces of a cut carry. `count` pairs share the cut."""
    centre, along = layout.at(cut.member, cut.at), layout.along(cut.member, cut.at)
    if count == 1 and cut.force != "moment":
        # The sleeve or the plates stand a little way into the piece before the cut.
        centre += 16 * along * (1 if cut.at < 1e-6 * layout.length(cut.member) else -1)
    arrow: Callable[..., None] = canvas.double_arrow if layout.structure.kind == "shaft" else canvas.arrow
    ends = []
    for face in 1, -1:
        if cut.force == "moment":
            path = arc(0, 20, -math.pi / 2 + face * 0.55, face * 2.1)
            ends.append(Anchor(centre + along * path[0], along * (face - 1j)))
        elif cut.force == "axial":
            height = 14j if count == 1 else 30j
            path = [face * 38 + height, face * 5 + height]
            ends.append(Anchor(centre + along * (face * 20 + height), along * 1j))
        else:
            aside = 10 if count == 1 else 46
            path = [face * (aside + 2j), face * (aside + 42j)]
            ends.append(Anchor(centre + along * path[-1], along * face))
        arrow(*(centre + along * point for point in path), colour=HEAT, width=1.6, head=8)
    canvas.label(name, ends, HEAT, swing=2)


def state_diagrams(
    state: ForceState, system: Structure, index: str, words: str = "", *, against: Iterable[Load] = ()
) -> Iterator[Canvas]:
    """The moments, and the axial forces where they strain something or work on a free strain among `against`."""
    members = state.structure.members.values()
    forces: list[tuple[Release, str]] = [("moment", "moment")] * any(
        each.EI is not None and not each.bar for each in members
    )
    lengthens = any(isinstance(load, Temperature | Misfit) for load in against)
    if not forces or lengthens or any(each.EA is not None for each in members):
        forces.append(("axial", "torque" if state.structure.kind == "shaft" else "axial"))
    for force, kind in forces:
        yield force_diagram(state, force, [*force_runs(kind, index), Run(words)], system)


def state_figures(method: ForceMethod) -> Canvas:
    system = primary_system(method.structure, method.redundants)
    panels = list(state_diagrams(method.load_state, system, "0", _(", under the load")))
    for index in range(len(method.redundants)):
        panels += state_diagrams(method.unit_state(index), system, str(index + 1))
    return stacked(_("The load state and the unit states of the primary system"), panels)


def one_sided_figures(method: ForceMethod) -> Canvas:
    system, panels = primary_system(method.structure, method.redundants), list[Canvas]()
    for index, cut in enumerate(method.redundants):
        if isinstance(cut, Cut):
            member = method.structure.members[cut.member]
            for state, node in zip(method.one_sided_states(index), (member.start, member.end), strict=True):
                panels += state_diagrams(
                    state, system, str(index + 1), _(", the face on the side of {node}").format(node=node)
                )
    if not panels:
        raise ProblemError(_("No redundant is at a cut in a member, so none has two sides."))
    return stacked(_("The one-sided unit states"), panels)
