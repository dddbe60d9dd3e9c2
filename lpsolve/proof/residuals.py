"""The loops behind `verification`: how far a point is from feasible and from optimal.

Each error is relative to the terms of its own row or column, so that one huge limit or
cost cannot hide a violation elsewhere.
"""

import cython
import numpy as np

from lpsolve.problem import LinearProgram

if not cython.compiled:
    from lpsolve.runtime import allocate
    from lpsolve.runtime.arrays import Floats, Ints

INF = cython.declare(cython.double, np.inf)


def primal_error(lp: LinearProgram, x: Floats, activity: Floats) -> float:
    """The worst violation of a row or a bound. Fills `activity` with Ax."""
    size: Floats = _multiply(lp, x, activity)
    return max(
        _worst_violation(activity, size, lp.row_lower, lp.row_upper),
        _worst_violation(x, x, lp.col_lower, lp.col_upper),
    )


@cython.cfunc
def _multiply(lp: LinearProgram, x: Floats, activity: Floats) -> Floats:
    """Fills `activity` with Ax, and returns the size of each row's terms."""
    start: Ints = lp.A.indptr
    row: Ints = lp.A.indices
    value: Floats = lp.A.data
    size: Floats = allocate.zero_floats(len(activity))
    j: cython.Py_ssize_t
    k: cython.Py_ssize_t
    activity[:] = 0.0
    for j in range(len(x)):
        for k in range(start[j], start[j + 1]):
            activity[row[k]] += value[k] * x[j]
            size[row[k]] += abs(value[k] * x[j])
    return size


@cython.cfunc
def _worst_violation(value: Floats, size: Floats, lower: Floats, upper: Floats) -> cython.double:
    worst: cython.double = 0.0
    i: cython.Py_ssize_t
    for i in range(len(value)):
        worst = _worse(worst, max(lower[i] - value[i], value[i] - upper[i]) / (1 + abs(size[i])))
    return worst


@cython.cfunc
@cython.exceptval(check=False)
def _worse(worst: cython.double, error: cython.double) -> cython.double:
    """An error that has overflowed into NaN is infinite."""
    return max(worst, error) if error == error else INF


def dual_errors(
    lp: LinearProgram, x: Floats, activity: Floats, y: Floats, z: Floats, objective: cython.double
) -> tuple[float, float, float]:
    """The residual of `c = A'y + z`, the worst lack of complementarity, and the duality gap.

    A multiplier must belong to a limit that is active, or else be too small to matter.
    """
    start: Ints = lp.A.indptr
    row: Ints = lp.A.indices
    value: Floats = lp.A.data
    c: Floats = lp.c
    row_weight: Floats = allocate.zero_floats(len(y))  # its largest relative share in any column
    col_weight: Floats = allocate.empty_floats(len(z))
    residual: cython.double = 0.0
    j: cython.Py_ssize_t
    k: cython.Py_ssize_t
    for j in range(len(z)):
        priced: cython.double = z[j]
        size: cython.double = 1 + abs(c[j])
        for k in range(start[j], start[j + 1]):
            priced += value[k] * y[row[k]]
            size += abs(value[k] * y[row[k]])
        col_weight[j] = 1 / size
        for k in range(start[j], start[j + 1]):
            row_weight[row[k]] = max(row_weight[row[k]], abs(value[k]) * col_weight[j])
        residual = _worse(residual, abs(c[j] - priced) * col_weight[j])
    sense = -1.0 if lp.maximize else 1.0
    scale = 1 + abs(objective)
    rows = _slackness(activity, y, row_weight, lp.row_lower, lp.row_upper, sense, scale)
    columns = _slackness(x, z, col_weight, lp.col_lower, lp.col_upper, sense, scale)
    return residual, max(rows[0], columns[0]), abs(rows[1] + columns[1])


def _slackness(
    value: Floats,
    multiplier: Floats,
    weight: Floats,
    lower: Floats,
    upper: Floats,
    sense: cython.double,
    scale: cython.double,
) -> tuple[float, float]:
    """The worst lack of complementarity, and these multipliers' share of the duality gap."""
    worst: cython.double = 0.0
    gap: cython.double = 0.0
    i: cython.Py_ssize_t
    for i in range(len(value)):
        if multiplier[i] == 0:
            continue
        limit: cython.double = lower[i] if sense * multiplier[i] > 0 else upper[i]
        share: cython.double = multiplier[i] * (value[i] - limit) / scale
        effect: cython.double = abs(multiplier[i]) * weight[i]
        worst = _worse(worst, min(abs(share), effect))
        # In the gap, a multiplier counts as zero if it is mere rounding, or its limit is remote.
        if effect > 1e-13 and abs(value[i] - limit) <= 1e6 * (1 + abs(value[i])):
            gap += share
    return worst, gap
