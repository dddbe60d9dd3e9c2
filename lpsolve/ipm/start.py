"""Mehrotra's starting point: least squares, then two shifts into the interior.

Least squares gives an x and a y that meet the equations, but their slacks s and multipliers z may
be negative. The first shift adds one number to all s and another to all z, to make them positive.
The second adds more, so that no product s z is far below the mean. The shifts leave residuals,
which the iterations remove.

The *guarded* start, which `solve` uses, differs from the published one in four ways. Its least
squares shorten x instead of s, it keeps every s and z away from 0, it shifts z by its typical
negative entry instead of its worst, and it ignores distant bounds.
"""

import math
from typing import Any

import cython
import numpy as np

from lpsolve.ipm.kernels.point import Point
from lpsolve.ipm.kkt.newton import NewtonSystem
from lpsolve.ipm.kkt.regularisation import Regularisation
from lpsolve.ipm.parameters import (
    DISTANT_SLACK_RATIO,
    PUBLISHED_FIRST_SHIFT,
    PUBLISHED_SECOND_SHIFT,
    START_MARGIN,
    START_SECOND_SHIFT,
)
from lpsolve.ipm.standard_form import StandardForm

if not cython.compiled:
    from lpsolve.runtime import allocate
    from lpsolve.runtime.arrays import Floats


def published_start(
    form: StandardForm, system: NewtonSystem, regularisation: Regularisation
) -> Point:
    """The start of `textbook.py`, had the LP been rewritten with its slacks s as the variables.

    The shortest s minimises the sum of (x_j - bound)² over the sides. So D counts each column's
    sides, and f is minus the sum of its bounds. A free column is drawn to 0, as if by one bound.
    """
    point: Point = Point(form, system.blocks)
    x, s, z = np.asarray(point.x), np.asarray(point.s), np.asarray(point.z)
    column, bound = np.asarray(form.column), np.asarray(form.bound)
    sign = np.where(np.arange(form.sides) < form.lower_sides, 1.0, -1.0)
    sides = np.bincount(column, minlength=form.n)
    f, minus_z = np.zeros(form.n), np.empty(form.n)
    np.subtract.at(f, column, bound)

    system.factorize_least_squares(regularisation, 1 / np.maximum(sides, 1))
    system.solve_kkt(f, form.b, point.x, point.y)
    system.solve_kkt(form.c, allocate.zero_floats(form.m), minus_z, point.y)
    s[:], z[:] = sign * (x[column] - bound), -sign * minus_z[column]
    if form.sides:
        s_shift, z_shift = _published_shifts(s, z)
        s += s_shift
        z += z_shift
        # x is its lower bound plus that slack, or else its upper bound minus that one.
        defines_x = (sign > 0) | (sides[column] == 1)
        x[column[defines_x]] += s_shift * sign[defines_x]
    return point


def _published_shifts(s: Any, z: Any) -> tuple[float, float]:
    """What both shifts together add to every s, and to every z."""
    s_shift = max(-PUBLISHED_FIRST_SHIFT * s.min(), 0.0)
    z_shift = max(-PUBLISHED_FIRST_SHIFT * z.min(), 0.0)
    if (s + s_shift) @ (z + z_shift) == 0:  # as when b or c is 0: the second shift would be 0 too
        s_shift, z_shift = s_shift + 1, z_shift + 1
    s, z = s + s_shift, z + z_shift
    products = PUBLISHED_SECOND_SHIFT * (s @ z)
    return s_shift + products / z.sum(), z_shift + products / s.sum()


def guarded_start(
    form: StandardForm, system: NewtonSystem, regularisation: Regularisation
) -> Point:
    point: Point = Point(form, system.blocks)
    minus_z: Floats = allocate.empty_floats(form.n)
    system.factorize_least_squares(regularisation)
    # With D = I, the KKT system for (f, b) gives the solution of Ax = b that is nearest to -f.
    system.solve_kkt(_minus_anchor(form), form.b, point.x, point.y)
    # For (c, 0), it gives the y that leaves the shortest z = c - A'y, and -z in place of x.
    system.solve_kkt(form.c, allocate.zero_floats(form.m), minus_z, point.y)
    if form.sides:
        _fill_sides(form, point.x, minus_z, point.s, point.z)
        shift = _shift_slacks(point.s)
        far = DISTANT_SLACK_RATIO * (1 + _largest(point.x)) + shift
        _shift_multipliers(point.z)
        _balance(point.s, point.z, far)
    return point


@cython.cfunc
def _minus_anchor(form: StandardForm) -> Floats:
    """The negative of the point that x should be near: 0, or the bound that excludes 0."""
    minus: Floats = allocate.zero_floats(form.n)
    k: cython.Py_ssize_t
    for k in range(form.sides):
        if form.bound[k] > 0 if k < form.lower_sides else form.bound[k] < 0:
            minus[form.column[k]] = -form.bound[k]
    return minus


@cython.cfunc
def _fill_sides(
    form: StandardForm, x: Floats, minus_z: Floats, s: Floats, z: Floats
) -> cython.void:
    """Give each side its slack and its multiplier, which may still be negative.

    In a column with two bounds, the reduced cost is the difference of two multipliers. Whatever its
    sign, one of them can carry it while the other is 0, so neither need be negative.
    """
    sides: Floats = allocate.zero_floats(form.n)
    k: cython.Py_ssize_t
    for k in range(form.sides):
        sides[form.column[k]] += 1
    for k in range(form.sides):
        j: cython.Py_ssize_t = form.column[k]
        sign: cython.double = 1.0 if k < form.lower_sides else -1.0
        s[k], z[k] = sign * (x[j] - form.bound[k]), -sign * minus_z[j]
        if sides[j] == 2:
            z[k] = max(z[k], 0.0)


@cython.cfunc
def _largest(x: Floats) -> cython.double:
    largest: cython.double = 0.0
    j: cython.Py_ssize_t
    for j in range(len(x)):
        largest = max(largest, abs(x[j]))
    return largest


@cython.cfunc
def _shift_slacks(s: Floats) -> cython.double:
    """The first shift of s, which lifts the most negative slack to the margin. Returns its size."""
    shift: cython.double = START_MARGIN
    k: cython.Py_ssize_t
    for k in range(len(s)):
        shift = max(shift, START_MARGIN - s[k])
    for k in range(len(s)):
        s[k] = max(s[k] + shift, START_MARGIN)
    return shift


@cython.cfunc
def _shift_multipliers(z: Floats) -> cython.void:
    """The first shift of z: take magnitudes, and add the root mean square of the negative entries.

    A shift by the most negative entry would let one huge cost make all multipliers alike.
    """
    squares: cython.double = 0.0
    count: cython.double = 0.0
    k: cython.Py_ssize_t
    for k in range(len(z)):
        if z[k] < 0:
            squares, count = squares + z[k] * z[k], count + 1
    shift: cython.double = START_MARGIN + math.sqrt(squares / max(count, 1))
    for k in range(len(z)):
        z[k] = abs(z[k]) + shift


@cython.cfunc
def _balance(s: Floats, z: Floats, far: cython.double) -> cython.void:
    """The second shift, so that no product `s z` is far below the mean.

    A side whose slack is over `far` is left out of the sums, which it would dominate. It gets the
    small z that makes its product equal to the mean of the others.
    """
    near: cython.double = 0.0
    products: cython.double = 0.0
    s_sum: cython.double = 0.0
    z_sum: cython.double = 0.0
    k: cython.Py_ssize_t
    for k in range(len(s)):
        if not s[k] > far:
            near, products = near + 1, products + s[k] * z[k]
            s_sum, z_sum = s_sum + s[k], z_sum + z[k]
    if not near:  # every side is distant, so none stands out
        _balance(s, z, np.inf)
        return
    s_shift, z_shift = START_SECOND_SHIFT * products / z_sum, START_SECOND_SHIFT * products / s_sum
    mean = (1 + 2 * START_SECOND_SHIFT) * products / near + s_shift * z_shift
    for k in range(len(s)):
        z[k] = mean / (s[k] + s_shift) if s[k] > far else z[k] + z_shift
        s[k] += s_shift
