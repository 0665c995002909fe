"""Turn numbers and structures into exact values."""

from solver.arithmetic.round_off import Array
from solver.errors import NoClosedFormError, sentence
from solver.exact.elimination import eliminate
from solver.exact.functions import FUNCTIONS
from solver.exact.number import Exact
from solver.exact.printing import formula
from solver.exact.ring import Ring
from solver.model import Structure, map_numbers


class _Expression(Exact):
    """An exact value, with the operations that are built on its arithmetic. All exact values are of this class."""

    __slots__ = ()

    def apply(self, function: str, *others: float) -> float:
        return FUNCTIONS[function](self, *map(self.constant, others))

    def eliminate(self, matrix: Array, right_sides: Array) -> Array:
        return eliminate(matrix, right_sides, self)

    def __repr__(self) -> str:
        return formula(self)


def symbols(**values: float) -> tuple[float, ...]:
    """Return symbols that behave as floats, and remember the formula of whatever is computed from them.

    Use only + - * / ** on them, since the functions of `math` drop the formula. Make all the symbols of a structure in
    one call.

    Args:
        **values: The name and value of each symbol. The values settle signs and the order of places. A formula prints
            its symbols in the order in which they are given here.

    Example:
        >>> q, span = symbols(q=10, l=4)
        >>> moment = q * span**2 / 8
        >>> formula(moment), float(moment)
        ('q*l^2/8', 20.0)
    """
    ring = Ring(values)
    return tuple(_Expression(ring, ring.variables[atom.slot], ring.one, atom.digits) for atom in ring.symbols)


def exactly(structure: Structure) -> Structure:
    """Return the structure with all its numbers exact, so that whatever is computed from it has a formula.

    Args:
        structure: Its numbers are built from `symbols`, or are plain numbers of up to 12 figures.

    Raises:
        NoClosedFormError: The analysis is of second order, a member is parabolic or its EI varies, or a number has
            no exact form.

    Example:
        The end of a simple beam under a uniform load turns by ql³/24EI.

        >>> from solver import PIN, ROLLER, Member, SpreadLoad, solve
        >>> q, span, EI = symbols(q=10, l=4, EI=9000)
        >>> beam = Structure(
        ...     nodes={"A": (0, 0), "B": (span, 0)},
        ...     members={"AB": Member("A", "B", EI=EI)},
        ...     supports={"A": PIN, "B": ROLLER},
        ...     loads=(SpreadLoad("AB", qy=(-q, -q)),),
        ... )
        >>> formula(solve(exactly(beam)).rotation("B"))
        'q*l^3/(24*EI)'
    """
    exact_values: list[Exact] = []

    def collect(value: float) -> float:
        if isinstance(value, Exact):
            exact_values.append(value)
        return value

    map_numbers(structure, collect)
    if structure.analysis == "second_order":
        raise NoClosedFormError(sentence("A second-order analysis has no closed form."))
    for name, member in structure.members.items():
        if callable(member.EI) or member.parabola:
            raise NoClosedFormError(
                sentence("Member {member} is parabolic or its EI varies, so there is no closed form.", member=name)
            )
    like = exact_values[0] if exact_values else symbols(unused=1)[0]
    assert isinstance(like, Exact)
    return map_numbers(structure, like.constant)
