"""The shadow prices that reduced costs imply. CBC's usual solution file has only the latter."""

from dataclasses import replace

import numpy as np

from lpsolve.problem import INFINITE, LinearProgram, altered
from lpsolve.result import Result, Status
from lpsolve.runtime import ctrl_c
from lpsolve.solver import solve


def with_shadow_prices(lp: LinearProgram, result: Result) -> Result:
    """`result` with a `y`, if it has only `x` and `z`. An entry of `z` that is NaN is unknown.

    A `y` with `A'y = c - z`, and with weight only on rows that are active at `x`, is a dual
    optimum of the LP with costs `c - z` and no bounds. A box around `x` keeps that LP bounded
    when `z` is rounded or wrong, and the check of the proof then finds what is left over.
    """
    x, z = result.x, result.z
    if x is None or z is None or result.y is not None or result.status == Status.INFEASIBLE:
        return result
    x, z = np.asarray(x, float), np.asarray(z, float)
    if not (x.shape == z.shape == lp.c.shape and (np.abs(x) < INFINITE / 4).all()):
        return result
    known, room = np.isfinite(z), 1 + np.abs(x)
    lower = np.where(known, x - room, np.maximum(x - room, lp.col_lower))
    upper = np.where(known, x + room, np.minimum(x + room, lp.col_upper))
    costs = lp.c - np.where(known, z, 0.0)
    with ctrl_c.handled_by_caller():
        priced = solve(altered(lp, c=costs, col_lower=lower, col_upper=upper), vertex=True)
    if priced.status == Status.INTERRUPTED:
        raise KeyboardInterrupt
    if priced.status != Status.OPTIMAL or priced.y is None:
        return result
    return replace(result, y=priced.y, z=np.where(known, z, lp.c - lp.A.T @ priced.y))
