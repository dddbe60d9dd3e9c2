"""Fill in what a solution lacks because its solver never saw part of the model's file.

CPLEX-LP has no ranged row, and some readers take no constant in the objective. So COPT writes
`x + y - Rg_band = 1` with a bound on `Rg_band`, and `7 ObjConstant` with `ObjConstant = 1`. Xpress
writes a ranged row as two rows. Neither lists these additions in its solution.

Nothing here is trusted: the completed solution is checked like any other.
"""

import numpy as np
import scipy.sparse as sp
from numpy.typing import NDArray

from lpsolve.problem import LinearProgram
from lpsolve.runtime.arrays import Floats

# Many solvers leave out zeros, and CBC rounds the other values to 8 digits. An equation that is
# met to this share of its terms' size therefore gives no cause to move a missing value from 0.
ROUNDING = 1e-7


def fill_columns(lp: LinearProgram, x: Floats, missing: NDArray[np.bool_]) -> NDArray[np.bool_]:
    """Set each missing value that is fixed, or is the only one missing from an equation.

    `x` is 0 where it is missing. Returns which values were changed.
    """
    fixed = missing & (lp.col_lower == lp.col_upper)
    x[fixed] = lp.col_lower[fixed]
    unknown = np.flatnonzero(missing & ~fixed)
    entries = sp.csr_array(lp.A[:, unknown])
    rows = np.flatnonzero((np.diff(entries.indptr) == 1) & (lp.row_lower == lp.row_upper))
    with np.errstate(all="ignore"):
        shortfall = (lp.row_lower - lp.A @ x)[rows]
        is_unmet = abs(shortfall) > ROUNDING * (abs(lp.A) @ abs(x))[rows]
        first = entries.indptr[rows[is_unmet]]
        columns, values = unknown[entries.indices[first]], shortfall[is_unmet] / entries.data[first]
    x[columns] = np.clip(values, lp.col_lower[columns], lp.col_upper[columns])
    changed: NDArray[np.bool_] = missing & (x != 0)
    return changed


def share_duals(lp: LinearProgram, y: Floats, missing: NDArray[np.bool_]) -> NDArray[np.bool_]:
    """Find each missing row that is the other side of the row before it. Returns which they are.

    Of the two, the side that the dual's sign calls for gets the dual.
    """
    later = np.flatnonzero(missing[1:] & ~missing[:-1]) + 1
    A = lp.A.tocsr()
    has_lower, has_upper = np.isfinite(lp.row_lower), np.isfinite(lp.row_upper)
    is_pair = np.diff((A[later] - A[later - 1]).indptr) == 0
    is_pair &= (has_lower[later] != has_lower[later - 1]) & (has_upper[later] != has_lower[later])
    later = later[is_pair]
    at_lower = (y[later - 1] > 0) != lp.maximize
    moved = later[at_lower == has_lower[later]]
    y[moved], y[moved - 1] = y[moved - 1], 0.0
    return np.isin(np.arange(len(y)), later)
