"""Mehrotra's starting point: least squares, then two shifts into the interior."""

import math

import cython
import numpy as np

from lpsolve.ipm.devices import Devices
from lpsolve.ipm.kernels.point import Point
from lpsolve.ipm.kkt.newton import NewtonSystem
from lpsolve.ipm.kkt.regularisation import Regularisation
from lpsolve.ipm.standard_form import StandardForm

if not cython.compiled:
    from lpsolve.runtime import allocate
    from lpsolve.runtime.arrays import Floats

MARGIN = 0.1  # the least s and z after the first shift; typical ones are 1 after scaling
BALANCE = 0.25  # the size of the second shift
FAR = 1e3  # a bound this many times as distant as the largest x has no say in the shifts


def starting_point(
    form: StandardForm, system: NewtonSystem, regularisation: Regularisation, devices: Devices
) -> Point:
    point: Point = Point(form, system.blocks)
    minus_z: Floats = allocate.empty_floats(form.n)
    system.use_unit_weights(regularisation)
    # The solution of Ax = b that is nearest to the point of the bounds' box nearest to 0.
    system.solve_reduced(_minus_anchor(form), form.b, point.x, point.y)
    # The y that leaves the least z = c - A'y.
    system.solve_reduced(form.c, allocate.zero_floats(form.m), minus_z, point.y)
    if form.sides:
        _fill_sides(form, point.x, minus_z, point.s, point.z)
        if devices.guarded_start or not _shift_as_published(form, point):
            far = FAR * (1 + _largest(point.x)) + _shift_slacks(point.s)
            _shift_multipliers(point.z)
            _balance(point.s, point.z, far)
    return point


def _shift_as_published(form: StandardForm, point: Point) -> bool:
    """Returns False, and changes nothing, if these shifts would not reach the interior."""
    x, s, z = np.asarray(point.x), np.asarray(point.s), np.asarray(point.z)
    s_shift, z_shift = max(-1.5 * s.min(), 0.0), max(-1.5 * z.min(), 0.0)
    products = (s + s_shift) @ (z + z_shift)
    if not products > 0:
        return False
    s_sum, z_sum = (s + s_shift).sum(), (z + z_shift).sum()
    s_shift += 0.5 * products / z_sum
    s += s_shift
    z += z_shift + 0.5 * products / s_sum
    # x follows its slack. Between two bounds, the two shifts cancel.
    column = np.asarray(form.column)
    x[column[: form.lower_sides]] += s_shift
    x[column[form.lower_sides :]] -= s_shift
    return True


@cython.cfunc
def _minus_anchor(form: StandardForm) -> Floats:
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
    """A column with two sides needs no shift of its multipliers: one has the right sign."""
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
    """The first shift, by the most negative slack. Returns its size."""
    shift: cython.double = MARGIN
    k: cython.Py_ssize_t
    for k in range(len(s)):
        shift = max(shift, MARGIN - s[k])
    for k in range(len(s)):
        s[k] = max(s[k] + shift, MARGIN)
    return shift


@cython.cfunc
def _shift_multipliers(z: Floats) -> cython.void:
    """The same by the typical negative one, since one odd cost should not drown the rest."""
    squares: cython.double = 0.0
    count: cython.double = 0.0
    k: cython.Py_ssize_t
    for k in range(len(z)):
        if z[k] < 0:
            squares, count = squares + z[k] * z[k], count + 1
    shift: cython.double = MARGIN + math.sqrt(squares / max(count, 1))
    for k in range(len(z)):
        z[k] = abs(z[k]) + shift


@cython.cfunc
def _balance(s: Floats, z: Floats, far: cython.double) -> cython.void:
    """The second shift, so that no `s * z` is far below the mean. Far sides get just the mean."""
    near: cython.double = 0.0
    products: cython.double = 0.0
    s_sum: cython.double = 0.0
    z_sum: cython.double = 0.0
    k: cython.Py_ssize_t
    for k in range(len(s)):
        if not s[k] > far:
            near, products = near + 1, products + s[k] * z[k]
            s_sum, z_sum = s_sum + s[k], z_sum + z[k]
    if not near:
        _balance(s, z, np.inf)
        return
    s_shift, z_shift = BALANCE * products / z_sum, BALANCE * products / s_sum
    mean = (1 + 2 * BALANCE) * products / near + s_shift * z_shift
    for k in range(len(s)):
        z[k] = mean / (s[k] + s_shift) if s[k] > far else z[k] + z_shift
        s[k] += s_shift
