# cython: infer_types=True
"""A basis's solution in twice the precision of a float, in the user's units.

The checker allows an LP of whole numbers no rounding error, and would otherwise have to factorise
a matrix of its own to find these digits. The refinement of the basis's solution gives them.
"""

from typing import Any

import cython
import numpy as np

if not cython.compiled:
    from lpsolve.runtime import allocate
    from lpsolve.runtime.arrays import Floats
    from lpsolve.simplex.parameters import RAY_DROP_TOLERANCE
    from lpsolve.simplex.tableau import Tableau


def precise_point(tableau: Tableau, near: cython.double, high: Floats, low: Floats) -> None:
    """Write x, and the digits that it has no room for. The values must have been computed.

    A basic value that is `near` to zero or to a bound is put there.
    """
    n = tableau.form.columns
    for j in range(n):
        high[j], low[j] = tableau.value[j], tableau.value_rest[j]
        if tableau.place[j] >= 0:
            _snap(high, low, j, 0.0, near)
            _snap(high, low, j, tableau.lower[j], near)
            _snap(high, low, j, tableau.upper[j], near)
    _unscale(high, low, tableau.form.value_unit_view)


def precise_multipliers(tableau: Tableau, least: cython.double, high: Floats, low: Floats) -> None:
    """Likewise y. The reduced costs must have been computed.

    A basic column that lacks a bound may keep no reduced cost at all, which takes one more solve.
    """
    n = tableau.form.columns
    for j in range(n):
        if tableau.upper[j] - tableau.lower[j] > 1e300 and tableau.place[j] >= 0:
            tableau.refine_multipliers(tableau.cost, tableau.y, tableau.spare)
            break
    _copy_multipliers(tableau, tableau.cost, tableau.y, least, high, low)
    _unscale(high, low, tableau.form.cost_unit_view[n:])


def farkas_vector(tableau: Tableau, j: cython.int) -> Any:
    """From the row of the basic variable j, which no other can bring within its bounds.

    Its largest entry is 1 in size, but for the last digit.
    """
    m: cython.Py_ssize_t = tableau.W.height
    value_unit = tableau.form.value_unit_view
    unit, y = allocate.empty_floats(m), allocate.zero_floats(m)
    cost = allocate.zero_floats(len(value_unit))
    cost[j] = -1.0 if tableau.value[j] < tableau.lower[j] else 1.0
    tableau.solve_multipliers(cost, y)
    largest: cython.double = 0.0
    largest_scaled: cython.double = 0.0
    for i in range(m):
        unit[i] = 1 / value_unit[len(value_unit) - m + i]
        largest, largest_scaled = max(largest, abs(y[i]) * unit[i]), max(largest_scaled, abs(y[i]))
    cost[j] /= largest
    for i in range(m):
        y[i] /= largest
    tableau.refine_multipliers(cost, y, tableau.spare)
    ray, rest = np.empty(m), np.empty(m)
    high: Floats = ray
    low: Floats = rest
    _copy_multipliers(tableau, cost, y, RAY_DROP_TOLERANCE * largest_scaled / largest, high, low)
    _unscale(high, low, unit)
    return ray, rest


def _copy_multipliers(
    tableau: Tableau, cost: Floats, scaled: Floats, least: cython.double, high: Floats, low: Floats
) -> None:
    """Those that were last refined, in two parts. Any below `least` is noise."""
    for i in range(len(high)):
        high[i], low[i] = scaled[i], tableau.y_rest[i]
        slack = len(cost) - len(high) + i
        if abs(high[i]) < least or (tableau.place[slack] >= 0 and cost[slack] == 0):
            high[i] = low[i] = 0.0


def _snap(
    high: Floats, low: Floats, j: cython.Py_ssize_t, value: cython.double, near: cython.double
) -> None:
    if abs(high[j] - value) < near:
        high[j], low[j] = value, 0.0


def _unscale(high: Floats, low: Floats, unit: Floats) -> None:
    for j in range(len(high)):
        high[j], low[j] = high[j] * unit[j] + 0.0, low[j] * unit[j]  # adding 0 turns -0.0 into 0.0
