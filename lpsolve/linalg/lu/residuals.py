# cython: infer_types=True
"""The residuals of a basis's two linear systems, as if computed in twice the precision.

The rounding error of each product and of each sum is found exactly, and added at the end.
"""

import cython

if not cython.compiled:
    from lpsolve.linalg.lu.intrinsics import fma
    from lpsolve.linalg.lu.sparse import Columns
    from lpsolve.linalg.lu.vector import Vector
    from lpsolve.runtime.arrays import Floats, Ints
    from lpsolve.runtime.processor import Vectorised


def row_residuals(W: Columns, v: Floats, total: Floats, lost: Floats) -> Vectorised:
    """Make `total + lost` equal to `-Wv`."""
    for k in range(len(total)):
        total[k] = lost[k] = 0.0
    for j in range(W.width):
        if v[j] != 0:
            multiple = -v[j]
            for entry in range(W.start[j], W.start[j + 1]):
                i, term = W.index[entry], fma(W.value[entry], multiple, 0.0)  # never fused
                lost[i] += _rounding(total[i], W.value[entry], multiple, term)
                total[i] += term


def column_residuals(
    W: Columns, y: Floats, cost: Floats, place: Ints, residual: Vector
) -> Vectorised:
    """List the entries of `cost - W'y` at the places of the columns that have one."""
    for j in range(W.width):
        if place[j] >= 0:
            total, lost = cost[j], 0.0
            for entry in range(W.start[j], W.start[j + 1]):
                multiple = -y[W.index[entry]]
                term = fma(W.value[entry], multiple, 0.0)
                lost += _rounding(total, W.value[entry], multiple, term)
                total += term
            residual.put(place[j], total + lost)


def _rounding(
    total: cython.double, a: cython.double, b: cython.double, term: cython.double
) -> cython.double:
    """What `total + term` loses of `total + a * b`, where `term` is the rounded product."""
    after = total + term
    added = after - total
    lost: cython.double = (total - (after - added)) + (term - added) + fma(a, b, -term)
    return lost
