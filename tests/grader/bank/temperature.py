from math import hypot

from tests.grader.bank.units import MM, MPA, MRAD


def canopy_frame_in_the_sun(h, a, t1, t2, d1, d2, alpha, EI):
    """The free curvature and strain of each member, integrated from the clamp."""
    column, arm, strain = alpha * (t2 - t1) / d1, alpha * (t2 - t1) / d2, alpha * (t1 + t2) / 2
    u, v = strain * a - column * h**2 / 2, strain * h + column * h * a + arm * a**2 / 2
    phi = column * h + arm * a
    return {"MA": 0, "phi": phi * MRAD, "u": u * MM, "v": v * MM, "gap": (u * a + v * h) / hypot(a, h) * MM}


def tee_beam_under_hot_asphalt(l, a, t1, t2, d, y, alpha, EI):
    """The axis bends to the parabola κ·x·(x - l)/2 through both supports."""
    curvature, t0 = alpha * (t2 - t1) / d, (t1 * y + t2 * (d - y)) / d
    return {
        "t0": t0,
        "u": alpha * t0 * (l + a) * MM,
        "phi": -curvature * l / 2 * MRAD,
        "vm": -curvature * l**2 / 8 * MM,
        "vC": curvature * a * (l + a) / 2 * MM,
    }


def three_hinged_workshop_in_winter(l, h1, h2, t1, t2, d1, d2, alpha):
    """The terms from the areas of the unit diagrams; the displacements from the free shape, fitted to both pins."""
    column, girder, strain = alpha * (t2 - t1) / d1, alpha * (t2 - t1) / d2, alpha * (t1 + t2) / 2
    at_B = (strain * (h2 - h1) - girder * l**2 / 2) / l
    u = strain * l - at_B * h1 + column * h1**2 / 2
    below_hinge = -u / h2 - column * h2 / 2
    return {
        "column": -(strain / l + column / 2) * h1**2 / h2 * MRAD,
        "girder": -(strain + girder * h1 / 2) * l / h2 * MRAD,
        "phi": (below_hinge + column * h2) * MRAD,
        "u": u * MM,
        "kink": (below_hinge - at_B - girder * l) * MRAD,
    }


def propped_beam_over_a_kiln(l, t1, t2, d, EI, alpha):
    """The prop undoes the free curl of a cantilever, which leaves the shape κ·x²·(x - l)/4l."""
    curvature = alpha * (t2 - t1) / d
    return {
        "fm.d11": l**3 / (3 * EI) * MM,
        "fm.D1": curvature * l**2 / 2 * MM,
        "fm.X1": -3 * EI * curvature / (2 * l),
        "MA": -3 * EI * curvature / 2,
        "v": -curvature * l**2 / 32 * MM,
    }


def raised_tie_truss_under_a_hot_roof(l, h, f, t, A, E, alpha):
    """The unit forces by the method of joints; the ridge rises as the two rafters lengthen."""
    rafter, tie, post = hypot(l / 2, h), hypot(l / 2, f), h - f
    in_rafter, in_tie, in_post = (2 * factor / (l * post) for factor in (-rafter * f, tie * h, 2 * f * h))
    flexibility = (2 * in_rafter**2 * rafter + 2 * in_tie**2 * tie + in_post**2 * post) / (E * A)
    gap = 2 * in_rafter * alpha * t * rafter
    X = -gap / flexibility
    return {
        "fm.d11": flexibility * MM,
        "fm.D1": gap * MM,
        "fm.X1": X,
        "N": in_tie * X,
        "sigma": in_tie * X / A * MPA,
        "v": (alpha * t + in_rafter * X / (E * A)) * rafter**2 / h * MM,
    }


def two_hinged_arch_in_a_frost(l, f, t, b, d, E, alpha):
    """The classical thrust 15·EI·α·t/8f², and Mohr's integral with the unit force on the arch without thrust."""
    EI, strain = E * b * d**3 / 12, alpha * t
    H = 15 * EI * strain / (8 * f**2)
    return {
        "fm.d11": 8 * f**2 * l / (15 * EI) * MM,
        "fm.D1": -strain * l * MM,
        "fm.X1": H,
        "M": -H * f,
        "sigma": -15 * E * strain * d / (16 * f) * MPA,
        "v": strain * (f + 25 * l**2 / (128 * f)) * MM,
    }
