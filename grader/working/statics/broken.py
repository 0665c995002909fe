"""Find an equation of equilibrium that a student's own forces break."""

from collections.abc import Iterator, Mapping

from grader.working.algebra.formulas import ZERO
from grader.working.algebra.steps import Step, as_multiple
from grader.working.statics.bodies import Constraint, ForceInBar, ReactionOf
from grader.working.statics.determinate import DeterminateState
from grader.working.statics.plan import Equilibrium
from grader.working.statics.sums import FORCES_ALONG_X, FORCES_ALONG_Y

# An equation is broken if it misses by more than this share of its largest term, which rounding cannot cause.
_BROKEN = 0.005


def broken_equation(step: Step, own_values: Mapping[Step, float]) -> str | None:
    """Return the name of a broken equation that has a reaction or a bar's force, and only forces that were answered.

    The name's first line is the sum: "x", "y", "torque", or "about" and a node. Its second has the nodes of the free
    body, or nothing for the whole structure. Return None if there is no such equation.
    """
    state = step.stage.subject
    if not isinstance(state, DeterminateState):
        return None
    for constraint in state.assembly.constraints:
        if isinstance(constraint.subject, ReactionOf | ForceInBar) and state.found_value(constraint) is step:
            for equation in state.plan.other_equations(constraint):
                if equation.balance.holds(constraint) and _is_broken(state, equation, own_values):
                    name = next(_names(state, equation), None)
                    if name:
                        return name
    return None


def _is_broken(state: DeterminateState, equation: Equilibrium, own_values: Mapping[Step, float]) -> bool:
    terms = [equation.balance.of_loads([load]).value for load in state.loads_on(equation.sites)]
    for constraint, sign in state.assembly.acting_on(equation.sites):
        if equation.balance.holds(constraint):
            value = _own_value(state, constraint, own_values)
            if value is None:
                return False
            terms.append(sign * value * equation.balance.of_constraint(constraint).value)
    return abs(sum(terms)) > _BROKEN * max(map(abs, terms))


def _own_value(state: DeterminateState, constraint: Constraint, own_values: Mapping[Step, float]) -> float | None:
    formula = state.found_value(constraint) or state.value_of(constraint)
    if formula is ZERO:
        return 0
    step, factor = as_multiple(formula) or (None, 1)
    return own_values[step] * factor if step and step in own_values else None


def _names(state: DeterminateState, equation: Equilibrium) -> Iterator[str]:
    assembly = state.assembly
    balance = equation.balance
    sums = {FORCES_ALONG_X: ["x"], FORCES_ALONG_Y: ["y"]}.get(balance)
    if state.model.is_shaft:
        sums = ["torque"]
    if sums is None:
        pole = balance.pole.values if balance.pole else None
        sums = [f"about {node}" for node, point in state.model.nodes.items() if point.values == pole]
    nodes = [node for node, site in assembly.node_sites.items() if site & equation.sites]
    body = ""
    if equation.sites != assembly.everything:
        body = ", ".join(nodes)
    return (f"{name}\n{body}" for name in sums)
