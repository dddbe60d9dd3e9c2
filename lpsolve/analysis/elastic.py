"""An LP whose limits give way at a price. Its optima are the least repairs of the original."""

import numpy as np
import scipy.sparse as sp

from lpsolve.problem import LinearProgram, altered
from lpsolve.result import Result
from lpsolve.runtime.arrays import Floats

NEGLIGIBLE = 1e-10  # a dual this small, beside the terms of its kind, is a zero


def all_limits(lp: LinearProgram) -> tuple[Floats, Floats]:
    """The lower and the upper limits of the rows, and then of the columns."""
    return np.append(lp.row_lower, lp.col_lower), np.append(lp.row_upper, lp.col_upper)


def elastic(lp: LinearProgram, weights: Floats) -> LinearProgram:
    """Minimise `w'(p + q)` subject to `lower <= Ax + p - q <= upper`, with `p, q >= 0`.

    `weights` follow `all_limits`, and an infinite one holds its limits. Bounds that may move
    become rows. The columns of `lp` come first.
    """
    m, n = lp.A.shape
    lower, upper = all_limits(lp)
    movable = np.isfinite(weights)
    as_rows = np.flatnonzero((np.arange(m + n) < m) | movable)
    crossed = np.flatnonzero(movable & (lower > upper))  # each side needs a row of its own
    members = np.append(as_rows, crossed)
    row_lower = np.append(lower[as_rows], np.full(len(crossed), -np.inf))
    row_upper = np.append(
        np.where(np.isin(as_rows, crossed), np.inf, upper[as_rows]), upper[crossed]
    )
    falls = np.flatnonzero(movable[members] & np.isfinite(row_lower))
    rises = np.flatnonzero(movable[members] & np.isfinite(row_upper))
    moved = members[np.append(falls, rises)]
    unit = sp.eye_array(len(members), format="csc")
    rows = sp.csr_array(sp.vstack([lp.A, sp.eye_array(n)]))[members]
    names = [*map(lp.row_name, range(m)), *map(lp.col_name, range(n))]
    return LinearProgram(
        np.append(np.zeros(n), weights[moved]),
        sp.hstack([rows, unit[:, falls], -unit[:, rises]]),
        row_lower,
        row_upper,
        np.append(np.where(movable[m:], -np.inf, lp.col_lower), np.zeros(len(moved))),
        np.append(np.where(movable[m:], np.inf, lp.col_upper), np.full(len(moved), np.inf)),
        row_names=[names[k] for k in members],
        col_names=names[m:] + [f"change of {names[k]}" for k in moved],
    )


def optimal_face(lp: LinearProgram, optimum: Result) -> LinearProgram:
    """`lp` narrowed to its optima: by complementary slackness, each priced limit stays active."""
    x, y, z = optimum.x, optimum.y, optimum.z
    assert x is not None and y is not None and z is not None
    y = np.where(np.abs(y) > NEGLIGIBLE * np.abs(y).max(initial=0.0), y, 0.0)
    z = lp.c - lp.A.T @ y
    z[np.abs(z) <= NEGLIGIBLE * (np.abs(lp.c) + np.abs(y) @ abs(lp.A))] = 0.0
    values, duals = np.append(lp.A @ x, x), np.append(y, z)
    lower, upper = all_limits(lp)
    limit = np.where(duals > 0, lower, upper)
    active = np.abs(duals) > np.abs(values - limit)
    return with_limits(lp, np.where(active, limit, lower), np.where(active, limit, upper))


def with_limits(lp: LinearProgram, lower: Floats, upper: Floats) -> LinearProgram:
    """The inverse of `all_limits`."""
    m = lp.A.shape[0]
    rows = {"row_lower": lower[:m], "row_upper": upper[:m]}
    return altered(lp, **rows, col_lower=lower[m:], col_upper=upper[m:])
