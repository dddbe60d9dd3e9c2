"""Extra rows and columns that let every program read a CPLEX-LP file, and their removal.

HiGHS or GLPK refuse a row with two limits, a constant in the objective, and a model with no
rows or no columns. So the writer states these with stand-ins, which the reader folds back:

    4 <= x + y <= 9     becomes    x + y - ~range1 = 0,  4 <= ~range1 <= 9
    minimise x + 7      becomes    minimise x + 7 ~constant,  ~constant = 1
    no rows             becomes    ~blank: 0 x >= 0
"""

import math
from itertools import compress

import numpy as np
import scipy.sparse as sp

from lpsolve.problem import LinearProgram

MARK = "\\ lpsolve stand-ins, version 1"  # the first line of a file that has any
RANGE, CONSTANT, BLANK = PREFIXES = "~range", "~constant", "~blank"


def with_stand_ins(lp: LinearProgram, row_names: list[str], col_names: list[str]) -> LinearProgram:
    """An equivalent LP with no ranged row, no constant, and at least one row and one column."""
    rows, columns = lp.A.shape
    ranged = np.flatnonzero(
        np.isfinite(lp.row_lower) & np.isfinite(lp.row_upper) & (lp.row_lower != lp.row_upper)
    )
    constants = [lp.offset] if lp.offset or not columns else []
    count, ones = len(ranged), [1.0] * len(constants)
    slacks = sp.csc_array(
        (np.full(count, -1.0), (ranged, np.arange(count))), shape=(rows, count + len(constants))
    )
    A = sp.hstack([lp.A, slacks], format="csc")
    row_lower, row_upper = lp.row_lower.copy(), lp.row_upper.copy()
    row_lower[ranged] = row_upper[ranged] = 0.0
    return LinearProgram(
        np.concatenate([lp.c, np.zeros(count), constants]),
        A if rows else sp.csc_array((1, A.shape[1])),
        row_lower if rows else 0.0,
        row_upper if rows else math.inf,
        np.concatenate([lp.col_lower, lp.row_lower[ranged], ones]),
        np.concatenate([lp.col_upper, lp.row_upper[ranged], ones]),
        maximize=lp.maximize,
        row_names=row_names or [BLANK],
        col_names=col_names + [f"{RANGE}{i + 1}" for i in ranged] + [CONSTANT] * len(constants),
    )


def without_stand_ins(lp: LinearProgram) -> LinearProgram:
    """Undo `with_stand_ins`. One that has been edited into something else stays as it is."""
    row_names, col_names = lp.row_names or [], lp.col_names or []
    row_lower, row_upper, offset = lp.row_lower.copy(), lp.row_upper.copy(), lp.offset
    columns = np.ones(len(col_names), bool)
    for j, name in enumerate(col_names):
        if not name.startswith(PREFIXES):
            continue
        start, end = lp.A.indptr[j : j + 2]
        if name == CONSTANT and start == end and lp.col_lower[j] == lp.col_upper[j] == 1:
            offset += lp.c[j]
            columns[j] = False
        elif name.startswith(RANGE) and lp.c[j] == 0 and lp.A.data[start:end].tolist() == [-1]:
            i = lp.A.indices[start]
            if row_lower[i] == row_upper[i] == 0:
                row_lower[i], row_upper[i] = lp.col_lower[j], lp.col_upper[j]
                columns[j] = False
    blank = row_names == [BLANK] and lp.A.nnz == 0 and row_lower[0] <= 0 <= row_upper[0]
    rows = slice(0 if blank else None)
    folded = LinearProgram(
        lp.c[columns],
        lp.A[rows, np.flatnonzero(columns)],
        row_lower[rows],
        row_upper[rows],
        lp.col_lower[columns],
        lp.col_upper[columns],
        offset,
        lp.maximize,
        row_names[rows],
        list(compress(col_names, columns)),
    )
    folded.integer = None if lp.integer is None else lp.integer[columns]
    return folded
