"""The figure of a question about one state of a primary system. It solves nothing, so it gives no answer away."""

from collections.abc import Sequence

from grader.drawing.canvas.canvas import Canvas, add_caption
from grader.drawing.canvas.formula_text import Run
from grader.drawing.canvas.layout import Layout
from grader.drawing.description.given_places import GivenPlaces
from grader.drawing.description.loads import actions_in_words
from grader.drawing.description.places import Places, UnmeasuredPlaces
from grader.drawing.description.redundants import redundants_in_words
from grader.drawing.description.restraints import supports_in_words
from grader.drawing.labels.measures import Measures
from grader.drawing.labels.shown_loads import ShownLoad, loads_as_written
from grader.drawing.results.primary import draw_redundants
from grader.drawing.structure.actions import Actions
from grader.drawing.structure.skeleton import Skeleton
from grader.i18n import gettext as _
from grader.problem.variant import Variant
from grader.questions.case import PrimaryState
from grader.questions.kind import subscript
from solver import Settlement, Structure
from solver.force_method import primary_system
from solver.loads import Cause
from solver.model import Direction

_MOVES_ALONG: dict[str, Direction] = {"dx": "x", "dy": "y", "rz": "rz", "twist": "x"}


def asked_state_figure(variant: Variant, state: PrimaryState, cause: Cause | None, *, hides_lengths: bool) -> Canvas:
    """Draw and describe the primary system under one unit redundant, or under the loads of a `cause` or of all."""
    structure = variant.structure
    redundants = state.redundants.build(structure, variant.values)
    system = primary_system(structure, redundants)
    layout = Layout(structure)
    system_layout = layout.of(system)
    if state.number is None:
        title = _("Primary system, load state")
    else:
        title = _("Primary system, unit state {number}").format(number=state.number)
    canvas = Canvas(title)
    skeleton = Skeleton(canvas, system_layout)
    skeleton.dash_bottom_fibres()
    sentences: Sequence[str]
    if state.number is None:
        loads = [
            shown
            for shown in loads_as_written(variant)
            if cause in (None, shown.load.cause) and not _moves_no_support(shown, system)
        ]
        layout.taken = system_layout.taken
        Actions(canvas, layout, skeleton.ground).draw(loads)
        sentences = [_("Every redundant is zero."), *actions_in_words(GivenPlaces(layout, Measures(variant)), loads)]
    else:
        name = [Run("X", "italic"), Run(str(state.number), "sub"), Run(" = 1")]
        draw_redundants(canvas, layout, system_layout, skeleton, [(redundants[state.number - 1], name)])
        sentences = [_("Only {name} = 1 acts.").format(name="X" + subscript(state.number))]
    skeleton.name_nodes(structure.nodes)
    canvas.describe(_("Supports that remain"), list(supports_in_words(system)) or [_("No support remains.")])
    places = UnmeasuredPlaces(layout) if hides_lengths else Places(layout)
    canvas.describe(_("Redundants"), list(redundants_in_words(places, redundants)))
    return add_caption(canvas, [Run(title)], sentences)


def _moves_no_support(shown: ShownLoad, system: Structure) -> bool:
    """Return whether this is the movement of a support along a direction that the primary system has freed."""
    if not isinstance(shown.load, Settlement):
        return False
    support = system.supports.get(shown.load.node)
    if support is None:
        return True
    # A movement is given in global axes, so on a skew support some of it still acts.
    return not support.angle and not support.restrains(_MOVES_ALONG[shown.key])
