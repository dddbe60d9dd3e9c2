"""Mehrotra's starting point: least squares, then two shifts into the interior."""

import numpy as np

from lpsolve.arrays import Floats
from lpsolve.ipm.newton import NewtonSystem
from lpsolve.ipm.point import Point
from lpsolve.ipm.regularisation import Regularisation
from lpsolve.ipm.standard_form import StandardForm

MARGIN = 0.1  # the least s and z after the first shift; typical ones are 1 after scaling
BALANCE = 0.5  # the size of the second shift
FAR = 1e3  # a bound this many times as distant as the largest x has no say in the shifts


def starting_point(
    form: StandardForm, system: NewtonSystem, regularisation: Regularisation
) -> Point:
    column, bound, lowers = np.asarray(form.column), np.asarray(form.bound), form.lower_sides
    lower, upper = np.full(form.n, -np.inf), np.full(form.n, np.inf)
    lower[column[:lowers]], upper[column[lowers:]] = bound[:lowers], bound[lowers:]

    system.use_unit_weights(regularisation)
    x, y, minus_z = np.empty(form.n), np.empty(form.m), np.empty(form.n)
    # The solution of Ax = b that is nearest to the point of the bounds' box nearest to 0.
    system.solve_reduced(-np.minimum(np.maximum(0.0, lower), upper), form.b, x, y)
    # The y that leaves the least z = c - A'y.
    system.solve_reduced(form.c, np.zeros(form.m), minus_z, y)

    s, z = x[column] - bound, minus_z[column]
    s[lowers:] *= -1
    z[:lowers] *= -1
    # A column with two sides needs no shift of its multipliers: one of them has the right sign.
    np.maximum(z, 0.0, out=z, where=(upper - lower < np.inf)[column])
    if form.sides:
        _shift_inside(s, z, far=s > FAR * (1 + np.abs(x).max()))
    return Point(x, y, s, z)


def _shift_inside(s: Floats, z: Floats, far: np.ndarray) -> None:
    """Make s and z positive, and then keep any product `s * z` from being far below the mean."""
    s += MARGIN + max(-s.min(), 0.0)
    z += MARGIN + max(-z.min(), 0.0)
    some_are_far = far.any() and not far.all()
    near = ~far if some_are_far else slice(None)
    product = s[near] @ z[near]
    s_shift, z_shift = BALANCE * product / z[near].sum(), BALANCE * product / s[near].sum()
    s += s_shift
    z += z_shift
    if some_are_far:
        z[far] = np.mean(s[near] * z[near]) / s[far]
