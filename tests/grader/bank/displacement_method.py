from math import hypot

from numpy.linalg import solve

from tests.grader.bank.units import MM, MRAD


def three_members_at_one_joint(a, b, h, q, EI, k):
    """The slope-deflection equation of B."""
    r11 = EI * (4 * k / a + 3 * k / b + 4 / h)
    R1 = -q * a**2 / 12
    phi = -R1 / r11
    return {
        "dm.r11": r11,
        "dm.R1": R1,
        "dm.Z1": phi * MRAD,
        "MA": R1 - 2 * k * EI * phi / a,
        "MBC": -3 * k * EI * phi / b,
    }


def beam_with_two_unknown_rotations(a, b, c, q, P, EI, k):
    """The slope-deflection equations of B and C, with EI = 1."""
    r11 = 4 * (1 / a + k / b)
    r12 = 2 * k / b
    r22 = 4 * (k / b + 1 / c)
    R1 = q * b**2 / 12 - P * a / 8
    R2 = -q * b**2 / 12
    phiB, phiC = solve([[r11, r12], [r12, r22]], [-R1, -R2])
    return {
        "dm.r11": r11,
        "dm.r12": r12,
        "dm.r22": r22,
        "dm.R1": R1,
        "dm.R2": R2,
        "dm.Z1": phiB,
        "dm.Z2": phiC,
        "MB": 4 * phiB / a - P * a / 8,
        "MD": 2 * phiC / c,
    }


def swaying_frame_on_a_slope(h1, h2, l, q, w, EI, k):
    """The slope-deflection equation of B, and the balance of the storey's shear."""
    r11 = EI * (4 / h1 + 3 * k / l)
    r12 = 6 * EI / h1**2
    r22 = EI * (12 / h1**3 + 3 / h2**3)
    R1 = q * l**2 / 8 - w * h1**2 / 12
    R2 = -w * h1 / 2
    phi, u = solve([[r11, r12], [r12, r22]], [-R1, -R2])
    return {
        "dm.r11": r11,
        "dm.r12": r12,
        "dm.r22": r22,
        "dm.R1": R1,
        "dm.R2": R2,
        "dm.Z1": phi,
        "dm.Z2": u,
        "MB": -3 * k * EI * phi / l - q * l**2 / 8,
        "MD": 3 * EI * u / h2**2,
    }


def warm_frame_with_a_sloping_leg(h, a, l, t1, t2, c, EI, k, d, alpha):
    """The slope-deflection equations, clockwise: the balance of B, and the virtual work of a sway."""
    leg = hypot(a, h)
    growth = alpha * (t1 + t2) / 2 * l

    def end_moments(phi, u):
        return {
            "AB_A": 2 * EI / leg * (phi - 3 * u / h),
            "AB_B": 2 * EI / leg * (2 * phi - 3 * u / h),
            "BC_B": 3 * k * EI / l * (phi - (c - u * a / h) / l) - 1.5 * k * EI * alpha * (t2 - t1) / d,
            "CD_D": -3 * EI / h * (u + growth) / h,
        }

    def residuals(phi, u):
        M = end_moments(phi, u)
        return M["AB_B"] + M["BC_B"], M["AB_A"] + M["AB_B"] + M["CD_D"] - M["BC_B"] * a / l

    rows = zip(residuals(0, 0), residuals(1, 0), residuals(0, 1), strict=True)
    matrix = [[turned - still, swayed - still] for still, turned, swayed in rows]
    phi, u = solve(matrix, [-still for still in residuals(0, 0)])
    fixed = end_moments(0, 0)
    final = {f"M.{end}": moment for end, moment in end_moments(phi, u).items()}
    return {"F.BC_B": fixed["BC_B"], "F.CD_D": fixed["CD_D"], "dm.Z1": phi * MRAD, "dm.Z2": u * MM} | final


def three_spans_by_moment_distribution(a, b, c, q, P, EI, k):
    """Cross's table itself, carried on until nothing is left to distribute."""
    stiffnesses = {"B": {"AB_B": 4 / a, "BC_B": 4 * k / b}, "C": {"BC_C": 4 * k / b, "CD_C": 3 / c}}
    factors = {end: value / sum(ends.values()) for ends in stiffnesses.values() for end, value in ends.items()}
    far_ends = {"AB_B": "AB_A", "BC_B": "BC_C", "BC_C": "BC_B"}
    fixed = {
        "AB_A": q * a**2 / 12,
        "AB_B": -q * a**2 / 12,
        "BC_B": q * b**2 / 12,
        "BC_C": -q * b**2 / 12,
        "CD_C": 3 * P * c / 16,
    }
    moments = dict(fixed)
    for joint in "BC" * 20:
        unbalanced = sum(moments[end] for end in stiffnesses[joint])
        for end in stiffnesses[joint]:
            moments[end] -= factors[end] * unbalanced
            if end in far_ends:
                moments[far_ends[end]] -= factors[end] * unbalanced / 2
    answers = {f"mu.{end}": factor for end, factor in factors.items()}
    for end in "AB_A", "BC_B", "CD_C":
        answers[f"F.{end}"] = fixed[end]
        answers[f"M.{end}"] = moments[end]
    return answers
