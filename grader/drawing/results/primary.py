"""The force method: the primary system with its redundants, and its unit and load states."""

import math
from collections.abc import Iterable, Iterator, Sequence
from typing import assert_never

from grader.drawing.canvas.canvas import Canvas, add_caption, stack_panels
from grader.drawing.canvas.formula_text import Run, force_runs
from grader.drawing.canvas.layout import Layout
from grader.drawing.canvas.shapes import AXES, HEAT, arc
from grader.drawing.canvas.spots import Anchor
from grader.drawing.description.directions import direction
from grader.drawing.description.loads import actions_in_words, at_node, point_load_in_words
from grader.drawing.description.places import Places, UnmeasuredPlaces, pair
from grader.drawing.description.redundants import redundants_in_words
from grader.drawing.description.restraints import supports_in_words
from grader.drawing.labels.shown_loads import loads_in_numbers
from grader.drawing.results.diagrams import force_diagram
from grader.drawing.structure.actions import Actions
from grader.drawing.structure.skeleton import Skeleton
from grader.errors import ProblemError
from grader.i18n import gettext as _
from solver import Misfit, NodeLoad, PointLoad, Settlement, SpreadLoad, Structure, Temperature
from solver.force_method import Cut, ForceMethod, FreedSupport, Redundant, primary_system
from solver.force_state import ForceState
from solver.loads import Load


def primary_figure(structure: Structure, redundants: Sequence[Redundant], *, hides_lengths: bool = False) -> Canvas:
    """Draw and describe the primary system with its redundants.

    It solves nothing, so it can be shown in a question. With `hides_lengths`, the description gives no distances.
    """
    system = primary_system(structure, redundants)
    layout = Layout(structure)
    system_layout = layout.of(system)
    canvas = Canvas(_("The primary system and its redundants"))
    skeleton = Skeleton(canvas, system_layout)
    skeleton.dash_bottom_fibres()
    named = [
        (redundant, [Run("X", "italic"), Run(str(number), "sub")]) for number, redundant in enumerate(redundants, 1)
    ]
    draw_redundants(canvas, layout, system_layout, skeleton, named)
    skeleton.name_nodes(structure.nodes)
    canvas.describe(_("Supports that remain"), list(supports_in_words(system)) or [_("No support remains.")])
    places = UnmeasuredPlaces(layout) if hides_lengths else Places(layout)
    return add_caption(canvas, [Run(_("Primary system"))], redundants_in_words(places, redundants))


def draw_redundants(
    canvas: Canvas,
    layout: Layout,
    system_layout: Layout,
    skeleton: Skeleton,
    named: Sequence[tuple[Redundant, list[Run]]],
) -> None:
    """Draw redundants, each with its label. `layout` is of the structure, and `system_layout` of its primary system."""
    actions = Actions(canvas, system_layout, skeleton.ground)
    cuts = [redundant for redundant, _name in named if isinstance(redundant, Cut)]
    # Couples go last, so that they can turn towards the side that the forces leave free.
    for redundant, name in sorted(named, key=lambda pair: _is_reaction_moment(pair[0])):
        if isinstance(redundant, Cut):
            _draw_cut_forces(canvas, layout, redundant, name, is_alone=_is_alone(layout, redundant, cuts))
        else:
            _draw_reaction(actions, system_layout, layout.structure, redundant, name)


def _is_reaction_moment(redundant: Redundant) -> bool:
    return isinstance(redundant, FreedSupport) and redundant.along == "rz"


def _is_alone(layout: Layout, cut: Cut, cuts: list[Cut]) -> bool:
    """Return whether the cut is the only one of `cuts` at its point on the page."""
    point = layout.at(cut.member, cut.at)
    cuts_here = [other for other in cuts if abs(layout.at(other.member, other.at) - point) < 1]
    return len(cuts_here) == 1


def _draw_reaction(
    actions: Actions, layout: Layout, structure: Structure, freed: FreedSupport, name: list[Run]
) -> None:
    """Draw the positive reaction of a support of `structure` that the primary system in `layout` has freed."""
    point = layout.node(freed.node)
    taken = layout.taken[freed.node]
    if structure.kind == "shaft":
        actions.draw_torque(point, taken, 1, name, HEAT)
    elif freed.along == "rz":
        actions.draw_couple(point, taken, 1, name, HEAT)
    else:
        way = complex(*structure.node_axes(freed.node)) * AXES[freed.along]
        actions.draw_force(point, taken, way, name, HEAT)


def _draw_cut_forces(canvas: Canvas, layout: Layout, cut: Cut, name: list[Run], *, is_alone: bool) -> None:
    """Draw the two positive forces that the faces of a cut carry. They stand farther off if others share the cut."""
    centre = layout.at(cut.member, cut.at)
    along = layout.along(cut.member, cut.at)
    if is_alone and cut.force != "moment":
        # The sleeve or the plates stand a little way into the piece before the cut.
        is_at_start = cut.at < 1e-6 * layout.length(cut.member)
        centre += 16 * along * (1 if is_at_start else -1)
    anchors = []
    for face in 1, -1:
        if cut.force == "moment":
            path = arc(0, 20, -math.pi / 2 + face * 0.55, face * 2.1)
            anchors.append(Anchor(centre + along * path[0], along * (face - 1j)))
        elif cut.force == "axial":
            height = 14j if is_alone else 30j
            path = [face * 38 + height, face * 5 + height]
            anchors.append(Anchor(centre + along * (face * 20 + height), along * 1j))
        else:
            aside = 10 if is_alone else 46
            path = [face * (aside + 2j), face * (aside + 42j)]
            anchors.append(Anchor(centre + along * path[-1], along * face))
        points = [centre + along * point for point in path]
        if layout.structure.kind == "shaft":
            canvas.double_arrow(*points, colour=HEAT, width=1.6, head=8)
        else:
            canvas.arrow(*points, colour=HEAT, width=1.6, head=8)
    canvas.label(name, anchors, HEAT, swing=2)


def unit_load_figure(structure: Structure, system: Structure, loads: Iterable[Load]) -> Canvas:
    """Draw and describe a unit load.

    The loads are on the members of `structure`, and `system` is drawn in its place.
    """
    canvas = Canvas(_("The unit load"))
    layout = Layout(structure)
    system_layout = layout.of(system)
    skeleton = Skeleton(canvas, system_layout)
    layout.taken = system_layout.taken
    actions = Actions(canvas, layout, skeleton.ground)
    sentences = []
    for load in loads:
        match load:
            case NodeLoad() if load.Fx and load.Fy:
                # A slanting force is one arrow, not one for each component.
                way = complex(load.Fx, load.Fy)
                actions.draw_force(layout.node(load.node), layout.taken[load.node], way, [Run("1")])
                sentences.append(point_load_in_words("F", "1", direction(way), at_node(load.node)))
                words = _("Its components along x and y are {components}.")
                sentences.append(words.format(components=pair(load.Fx, load.Fy)))
            case NodeLoad() | PointLoad() | SpreadLoad() | Temperature() | Misfit() | Settlement():
                components = loads_in_numbers([load], on_shaft=structure.kind == "shaft")
                shown = [component._replace(captions=[[Run("1")]]) for component in components]
                actions.draw(shown)
                sentences += actions_in_words(Places(layout), shown)
            case _:
                assert_never(load)
    skeleton.name_nodes(structure.nodes)
    canvas.describe(_("Supports"), supports_in_words(system))
    return add_caption(canvas, [Run(_("Unit load"))], sentences)


def state_diagrams(
    state: ForceState, system: Structure, index: str, words: str = "", *, against: Iterable[Load] = ()
) -> Iterator[Canvas]:
    """Yield the diagrams of one state of the primary `system`, headed by the force's symbol, `index` and `words`.

    They are the moments, and the axial forces where they strain something or work on a free strain among `against`.
    """
    members = state.structure.members.values()
    bends = any(member.EI is not None and not member.bar for member in members)
    stretches = any(member.EA is not None for member in members)
    has_free_strain = any(map(_is_free_strain, against))
    if bends:
        yield force_diagram(state, "moment", [*force_runs("moment", index), Run(words)], system)
    if not bends or stretches or has_free_strain:
        kind = "torque" if state.structure.kind == "shaft" else "axial"
        yield force_diagram(state, "axial", [*force_runs(kind, index), Run(words)], system)


def _is_free_strain(load: Load) -> bool:
    """Return whether the load changes a member's length without any force."""
    match load:
        case Temperature() | Misfit():
            return True
        case NodeLoad() | PointLoad() | SpreadLoad() | Settlement():
            return False
        case _:
            assert_never(load)


def state_figures(method: ForceMethod) -> Canvas:
    """Draw the load state and each unit state of the primary system, one below the other."""
    system = primary_system(method.structure, method.redundants)
    panels = list(state_diagrams(method.load_state, system, "0", _(", under the load")))
    for index in range(len(method.redundants)):
        panels += state_diagrams(method.unit_state(index), system, str(index + 1))
    return stack_panels(_("The load state and the unit states of the primary system"), panels)


def one_sided_figures(method: ForceMethod) -> Canvas:
    """Draw, for each redundant at a cut, the state that its force on each face of the cut causes alone."""
    system = primary_system(method.structure, method.redundants)
    panels: list[Canvas] = []
    for index, redundant in enumerate(method.redundants):
        if not isinstance(redundant, Cut):
            continue
        member = method.structure.members[redundant.member]
        for state, node in zip(method.one_sided_states(index), (member.start, member.end), strict=True):
            words = _(", the face on the side of {node}").format(node=node)
            panels += state_diagrams(state, system, str(index + 1), words)
    if not panels:
        raise ProblemError(_("No redundant is at a cut in a member, so none has two sides."))
    return stack_panels(_("The one-sided unit states"), panels)
