"""The diagrams that are drawn from the working, against the solver's."""

import pytest

from grader.explanation.states import DrawnState
from grader.marking.marker import Marker
from grader.marking.reader import AnswerReader
from grader.questions.case import LoadFilter
from grader.working.forces import main_system
from solver.force_method import ForceMethod
from tests.grader.explanation.worked import bank_variant


@pytest.mark.parametrize("force", ["moment", "shear", "axial"])
@pytest.mark.parametrize("name", ["corner-frame", "tied-gable-frame", "two-hinged-arch-in-a-frost"])
def test_a_drawn_state_has_the_forces_of_the_solver(name, force):
    variant = bank_variant(name)
    working = Marker(AnswerReader(variant, {})).working
    system = main_system(working.context)
    method = ForceMethod(variant.structure, [redundant for redundant, _at in system.freed])
    whole = working.context.case(LoadFilter())
    for state, solved in (system.unit_state(0), method.unit_state(0)), (system.load_state(whole), method.load_state):
        drawn = DrawnState(state, force)
        for member in variant.structure.members:
            for share in 0, 0.37, 1:
                at = share * variant.structure.axis(member).length
                expected = getattr(solved.forces(member, at), force)
                assert getattr(drawn.forces(member, at), force) == pytest.approx(expected, abs=1e-9)
