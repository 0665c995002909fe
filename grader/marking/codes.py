"""The codes of mistakes, by how usual they are, and which of two gives way when they are one change."""

from collections.abc import Collection

# Those of the answer itself and of a cause as a whole. The released codes keep their meaning, so they win a tie.
RELEASED = (
    "sign",
    "scale",
    "no_temperature",
    "no_gradient",
    "no_mean_temperature",
    "no_settlement",
    "settlement_sign",
    "no_misfit",
    "uniform_stiffness",
    "resultant",
    "projection",
    "no_axial_strain",
    "no_shear_strain",
    "bending_only",
    "first_order",
    "rounding",
)
_OF_THE_PROBLEM = (
    "load_left_out",
    "load_reversed",
    "faces_swapped",
    "hinge_ignored",
    "support_kind",
    "far_end",
    "member_left_out",
    "curve_as_straight",
    "stiffness_factor",
    "sign_and_scale",
)
# Where the first of a pair fits, the second fits too if the rest of its kind has no effect. They are one mistake then.
_SAME_AS = {
    "no_temperature": ("no_gradient", "no_mean_temperature"),
    "no_axial_strain": ("bending_only",),
    "no_shear_strain": ("bending_only",),
    "hinge_ignored": ("far_end",),
}


def rank(code: str) -> int:
    """Return 0 for a released code, 1 for the others that change a whole load, member or factor, and else 2."""
    if code in RELEASED:
        return 0
    return 1 if code in _OF_THE_PROBLEM else 2


def giving_way(codes: Collection[str], *, asks_stiffness: bool) -> set[str]:
    """Return those of some codes that only repeat another of them."""
    if "far_end" in codes and asks_stiffness:
        return {"support_kind", "hinge_ignored"}
    repeated = {other for code in codes for other in _SAME_AS.get(code, ())}
    return repeated | {"far_end"} if "support_kind" in codes else repeated
