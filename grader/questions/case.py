"""What a question computes its reference value from."""

from collections.abc import Callable, Hashable, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, Any, Literal, NamedTuple, TypeAlias, TypeVar

from grader.file_format.formulas import Values
from grader.file_format.structure import StructureSpec
from grader.quantities.printing import print_quantity
from grader.quantities.units import LENGTH, RADIAN, base_unit
from solver import Solution, SolverError, Structure, solve
from solver.arithmetic.scalars import Symbolic
from solver.errors import sentence
from solver.force_method import ForceMethod
from solver.force_method.trial import PrimarySolution
from solver.loads import Cause, Load
from solver.symmetry import split_load

if TYPE_CHECKING:
    from grader.questions.redundants import Redundants

Symmetry: TypeAlias = Literal["symmetric", "antisymmetric"]
Result = TypeVar("Result")

# A reference of zero accepts anything within this share of the largest value of its kind.
ZERO_BAND = 1e-3


class Value(NamedTuple):
    """A reference value in base units. The other two are those of `Reference`."""

    value: float
    zero_band: float = 0
    ties: tuple[tuple[float, float], ...] = ()

    def times(self, factor: float) -> "Value":
        return self._rescale(lambda value: value * factor + 0.0)

    def over(self, factor: float) -> "Value":
        return self._rescale(lambda value: value / factor)

    def _rescale(self, scale: Callable[[float], float]) -> "Value":
        ties = []
        for low, high in self.ties:
            ends = (scale(low), scale(high))
            ties.append((min(ends), max(ends)))
        return Value(scale(self.value), abs(scale(self.zero_band)), tuple(ties))


class PrimaryState(NamedTuple):
    """A state of a primary system: that under a unit of the redundant with this `number` from 1, or under the load."""

    redundants: "Redundants"
    number: int | None

    def solved_by(self, method: ForceMethod) -> Solution:
        return method.primary_solution(None if self.number is None else self.number - 1)


class LoadFilter(NamedTuple):
    """The part of the loads that a question counts, or other loads `instead`.

    With a `state`, they act on a primary system. None of them acts in a unit state.
    """

    cause: Cause | None = None
    symmetry: Symmetry | None = None
    instead: tuple[Load, ...] | None = None
    state: PrimaryState | None = None


class SolveCache:
    """The structure at one set of values, in floats or exact, and whatever has been computed from it."""

    def __init__(self, spec: StructureSpec, values: Values, *, is_auxiliary: bool = False) -> None:
        """Start an empty cache.

        `is_auxiliary` if its values are no reference answers, so that a zero needs no band.
        """
        self._spec = spec
        self.values = values
        self.is_exact = isinstance(values.get("pi"), Symbolic)
        self.needs_bands = not (self.is_exact or is_auxiliary)
        self._results: dict[Hashable, Any] = {}

    @cached_property
    def structure(self) -> Structure:
        return self._spec.build(self.values)

    def auxiliary(self, structure: Structure | None = None) -> "SolveCache":
        """Return an empty cache, on this structure or another."""
        other = SolveCache(self._spec, self.values, is_auxiliary=True)
        other.structure = structure or self.structure
        return other

    def once(self, key: Hashable, work: Callable[[], Result]) -> Result:
        """Return the result stored under `key`, calling `work` for it the first time."""
        # Exact values compare by value, so a key that holds one must also tell their formulas apart.
        key = repr(key) if self.is_exact else key
        if key not in self._results:
            self._results[key] = work()
        result: Result = self._results[key]
        return result

    def loads(self, load_filter: LoadFilter) -> tuple[Load, ...] | None:
        """Return the loads that pass the filter as `solve` takes them: None means all of the structure's."""
        if load_filter.state and load_filter.state.number:
            return ()
        if load_filter.instead is not None or load_filter == LoadFilter():
            return load_filter.instead
        if load_filter.symmetry:
            loads = getattr(split_load(self.structure), load_filter.symmetry)
        else:
            loads = self.structure.loads
        return tuple(load for load in loads if load_filter.cause in (None, load.cause))

    def solution(self, load_filter: LoadFilter) -> Solution:
        if state := load_filter.state:
            return self.once(load_filter, lambda: state.solved_by(self.force_method(state.redundants, load_filter)))
        return self.once(load_filter, lambda: solve(self.structure, loads=self.loads(load_filter)))

    def force_method(self, redundants: "Redundants", load_filter: LoadFilter) -> ForceMethod:
        """Return the force method under the loads that pass the filter. All states of a primary system share it."""
        built = redundants.build(self.structure, self.values)
        whole = load_filter._replace(state=None)
        return self.once((built, whole), lambda: ForceMethod(self.structure, built, loads=self.loads(whole)))

    def solutions(self) -> list[Solution]:
        """Return what the direct route has solved so far."""
        solutions = (result for result in self._results.values() if isinstance(result, Solution))
        return [solution for solution in solutions if not isinstance(solution, PrimarySolution)]


@dataclass(frozen=True)
class Case:
    """One variant, under the loads that the question asks about. `is_scaled` if the question has a `times`."""

    solve_cache: SolveCache
    earlier: Mapping[str, Value]
    load_filter: LoadFilter
    is_scaled: bool = False

    @property
    def values(self) -> Values:
        return self.solve_cache.values

    @property
    def structure(self) -> Structure:
        return self.solve_cache.structure

    @property
    def loads(self) -> tuple[Load, ...] | None:
        return self.solve_cache.loads(self.load_filter)

    @property
    def solution(self) -> Solution:
        return self.solve_cache.solution(self.load_filter)

    def solve(self) -> Solution:
        """Compute `solution` now, and return it. Raise SolverError if the structure cannot be solved."""
        return self.solution

    def once(self, key: Hashable, work: Callable[[], Result]) -> Result:
        """Compute only once what the parts of a question have in common."""
        return self.solve_cache.once((key, self.load_filter), work)

    def with_zero_band(self, value: float, largest: Callable[[], float]) -> Value:
        """Return `value` as a reference, with a band around it if it is zero.

        `largest` is the largest value of the same kind, which a zero needs for its band.
        """
        if value or not self.solve_cache.needs_bands:
            return Value(value)
        return Value(0.0, ZERO_BAND * abs(largest()))

    def of_kind(self, value: float, kind: Literal["force", "moment", "translation", "rotation"]) -> Value:
        """Return `value` as a reference. A zero takes its band from the structure's largest value of that kind."""
        load_filters = {self.load_filter, self.load_filter._replace(cause=None, symmetry=None)}
        if kind in ("translation", "rotation"):
            self.require_small(value, kind, times=1e3)
        return self.with_zero_band(
            value,
            lambda: max(getattr(self.solve_cache.solution(load_filter).largest, kind) for load_filter in load_filters),
        )

    def require_small(self, value: float, kind: str, times: float) -> None:
        """Refuse a movement of more than `times` the structure's size, or as many radians.

        With a stiffness of exactly 1, or a factor such as EI, the answer is a multiple of it and may be large. So may
        the movement of a primary system, which is only a step of the working.
        """
        structure = self.structure
        is_angle = kind == "rotation" or structure.kind == "shaft"
        size = 1 if is_angle else structure.size()
        if abs(value) <= times * size or self.is_scaled or self.load_filter.state:
            return
        if abs(value) > 1e9 * size or not any(1 in (member.EI, member.EA) for member in structure.members.values()):
            raise SolverError(
                sentence(
                    "A movement of {value} is far too large for a structure of this size, which is all but a "
                    "mechanism. Check its shape, and the units of its stiffnesses.",
                    value=print_quantity(value, RADIAN if is_angle else base_unit(LENGTH), figures=3),
                )
            )
