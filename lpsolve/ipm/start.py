"""Mehrotra's starting point: least squares, then a shift into the interior."""

import numpy as np

from lpsolve.ipm.newton import NewtonSystem
from lpsolve.ipm.point import Point
from lpsolve.ipm.regularisation import Regularisation
from lpsolve.ipm.standard_form import StandardForm

V: dict[str, float] = {}
T = V.get


def starting_point(
    form: StandardForm, system: NewtonSystem, regularisation: Regularisation
) -> Point:
    column, bound, c = np.asarray(form.column), np.asarray(form.bound), np.asarray(form.c)
    lowers = form.lower_sides
    sign = np.ones(form.sides)
    sign[lowers:] = -1.0
    lower, upper = np.full(form.n, -np.inf), np.full(form.n, np.inf)
    lower[column[:lowers]], upper[column[lowers:]] = bound[:lowers], bound[lowers:]
    theta = np.ones(form.n)
    if T("box_theta", 0):
        theta = np.clip((upper - lower) * T("box_theta", 0), 1e-3, 1.0) ** 2
    theta[np.asarray(form.free)] = T("free_theta", 1.0)
    system.use_weights(theta, regularisation)

    # The solution of Ax = b that is nearest to the point of the bounds' box nearest to 0.
    anchor = np.minimum(np.maximum(0.0, lower), upper)
    x, y, minus_z = np.empty(form.n), np.empty(form.m), np.empty(form.n)
    system.solve_reduced(-anchor / theta, form.b, x, y)
    # The y that leaves the least z = c - A'y.
    system.solve_reduced(c, np.zeros(form.m), minus_z, y)
    minus_z /= theta
    if not form.sides:
        return Point(x, y, np.empty(0), np.empty(0))

    s = sign * (x[column] - bound)
    z = -sign * minus_z[column]
    boxed = (upper - lower < np.inf)[column]
    if T("box", 1) == 1:
        z[boxed] = np.maximum(z[boxed], 0.0)
    else:
        z[boxed] *= 0.5
    far = s > T("far", 1e3) * (1 + np.abs(x).max())
    s += max(-T("sh", 1.5) * s.min(), T("smin", 1e-2))
    z += max(-T("sh", 1.5) * z.min(), T("zmin", 1e-2))
    near = ~far
    if far.all():
        near = far
        far = ~far
    product = s[near] @ z[near]
    ds, dz = T("sh2", 0.5) * product / z[near].sum(), T("sh2", 0.5) * product / s[near].sum()
    s += ds
    z += dz
    if far.any():
        z[far] = (s[near] @ z[near]) / near.sum() / s[far]
    return Point(x, y, s, z)
