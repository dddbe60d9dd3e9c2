"""A change of variables that moves nearly dependent columns apart.

Unix times differ from a multiple of an intercept's ones only in their last digits, which neither
method can see. Counting time from its mean gives an easy LP with the same optimum, the same duals
and the same optimal basis. In general `x = T u`, where each nearly dependent column of `A T` has
lost its projection on the columns before it. Groups of columns that overlap are treated one by one.
Nearly dependent equations, as in the dual of such a fit, are moved apart likewise.
"""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

import numpy as np
import scipy.sparse as sp

from lpsolve.linalg.blocks import row_blocks
from lpsolve.problem import LinearProgram, altered, checked
from lpsolve.proof.candidates import Candidate, DualRay, FeasiblePoint, PrimalRay, Solution
from lpsolve.proof.sums import Product, two_sum
from lpsolve.result import Basis
from lpsolve.runtime.arrays import Floats
from lpsolve.runtime.blas_buffers import reserve_buffer
from lpsolve.runtime.clock import Clock
from lpsolve.runtime.narrowing import BLAS
from lpsolve.solver.parameters import (
    DEPENDENT_SHARE,
    MAX_GROUP_WORK,
    MIN_COLUMN_LENGTH,
    MIN_GROUP_COSINE,
    NEARLY_DEPENDENT_SHARE,
    PROJECTIONS,
)


class ChangeOfVariables:
    """`problem` is the LP in u. The bounds of an x that differs from its u are rows there."""

    def __init__(self, lp: LinearProgram, T: sp.csc_array, A: sp.csc_array) -> None:
        self.lp, self.T = lp, T
        mixed = np.flatnonzero(np.bincount(T.indices) > 1)
        self.bounded = mixed[np.isfinite(lp.col_lower[mixed]) | np.isfinite(lp.col_upper[mixed])]
        lower, upper = lp.col_lower.copy(), lp.col_upper.copy()
        lower[mixed], upper[mixed] = -np.inf, np.inf
        self.problem = checked(
            LinearProgram(
                _summed(Product(T, lp.c, None, True))[0],
                sp.vstack([A, T[self.bounded]]),
                np.concatenate([lp.row_lower, lp.col_lower[self.bounded]]),
                np.concatenate([lp.row_upper, lp.col_upper[self.bounded]]),
                lower,
                upper,
                lp.offset,
                lp.maximize,
            )
        )

    def restored(self, candidate: Candidate) -> Candidate:
        """A candidate of `problem`, in the LP's own variables and in twice the precision."""
        rows, basis = self.lp.A.shape[0], self._restored_basis(candidate.basis)
        if isinstance(candidate, PrimalRay):
            return PrimalRay(self.T @ candidate.d, basis)
        if isinstance(candidate, DualRay):
            return DualRay(candidate.y[:rows], basis)
        x, dx = _summed(Product(self.T, candidate.x, candidate.dx, False))
        if isinstance(candidate, FeasiblePoint):
            return FeasiblePoint(x, basis, dx)
        y, dy = candidate.y[:rows], None if candidate.dy is None else candidate.dy[:rows]
        z = self.lp.c if basis is None else np.asarray(basis.columns != "basic", float)
        return replace(candidate, x=x, y=y, z=z, basis=basis, reduced=None, dx=dx, dy=dy)

    def _restored_basis(self, basis: Basis | None) -> Basis | None:
        if basis is None or (basis.columns[self.bounded] != "basic").any():
            return None
        rows, columns = self.lp.A.shape[0], basis.columns.copy()
        columns[self.bounded] = basis.rows[rows:]
        return Basis(columns, basis.rows[:rows])


class ChangeOfEquations:
    """`problem` has the equations `T'A x = T'b`, and so the multipliers `y = T u`."""

    def __init__(self, lp: LinearProgram, T: sp.csc_array, A: sp.csc_array) -> None:
        self.T, is_equation = T, lp.row_lower == lp.row_upper
        b = _summed(Product(T, np.where(is_equation, lp.row_lower, 0.0), None, True))[0]
        lower, upper = (np.where(is_equation, b, each) for each in (lp.row_lower, lp.row_upper))
        self.problem = altered(lp, A=sp.csc_array(A.T), row_lower=lower, row_upper=upper)

    def restored(self, candidate: Candidate) -> Candidate:
        if isinstance(candidate, DualRay):
            return replace(candidate, y=self.T @ candidate.y)
        if not isinstance(candidate, Solution):
            return candidate
        y, dy = _summed(Product(self.T, candidate.y, candidate.dy, False))
        return replace(candidate, y=y, dy=dy, reduced=None)


Change = ChangeOfVariables | ChangeOfEquations


def change_of(lp: LinearProgram, clock: Clock) -> Change | None:
    """None if no long column or equation is nearly dependent on the others.

    Two nearly parallel columns make all rows so too, and the longer kind is the cause.
    """
    rows, is_equation = sp.csc_array(lp.A.T), lp.row_lower == lp.row_upper
    longest_equation = np.diff(rows.indptr)[is_equation].max(initial=0)
    are_rows_first = longest_equation > np.diff(lp.A.indptr).max(initial=0)
    if are_rows_first and (found := _moved_apart(rows, is_equation, clock)):
        return ChangeOfEquations(lp, *found)
    found = _moved_apart(lp.A, np.ones(len(lp.c), bool), clock)
    return ChangeOfVariables(lp, *found) if found else None


def _moved_apart(A: sp.csc_array, may_mix: Any, clock: Clock) -> tuple[Any, Any] | None:
    """T and `A T`, unless T is the identity."""
    is_kept, in_T, in_A = np.ones(A.shape[1]), [], []
    for columns in _groups(A, may_mix):
        places = np.concatenate([np.arange(A.indptr[j], A.indptr[j + 1]) for j in columns])
        rows, position = np.unique(A.indices[places], return_inverse=True)
        if len(rows) * len(columns) ** 2 > MAX_GROUP_WORK:
            continue
        dense = np.zeros((len(rows), len(columns)))
        lengths = A.indptr[columns + 1] - A.indptr[columns]
        dense[position, np.repeat(np.arange(len(columns)), lengths)] = A.data[places]
        with BLAS.narrowed(dense.size):
            reserve_buffer("numpy")
            separated = list(_separated(dense, clock))
        for k, weights, rest in separated:
            is_kept[columns[k]] = 0.0
            in_T.append((weights, columns, np.full(len(columns), columns[k])))
            in_A.append((rest, rows, np.full(len(rows), columns[k])))
    if not in_T:
        return None
    kept = sp.diags_array(is_kept)
    return _plus(kept, in_T), _plus(A @ kept, in_A)


def _groups(A: sp.csc_array, may_mix: Any) -> list[Any]:
    """Long columns that overlap, each group by its largest entries: an intercept comes first."""
    length = np.diff(A.indptr) * may_mix
    shortest = MIN_COLUMN_LENGTH
    while True:  # the cosines of all pairs must cost no more than one group may
        long = np.flatnonzero(length >= shortest)
        columns = A[:, long]
        if (np.bincount(columns.indices) ** 2.0).sum() <= MAX_GROUP_WORK / 100:
            break
        shortest *= 2
    if len(long) < 2:
        return []
    largest = np.maximum.reduceat(np.abs(columns.data), columns.indptr[:-1])
    columns.data /= np.repeat(largest, length[long])
    norms = np.sqrt(np.add.reduceat(columns.data**2, columns.indptr[:-1]))
    columns.data /= np.repeat(norms, length[long])
    overlaps = sp.csc_array(abs(columns.T @ columns) >= MIN_GROUP_COSINE)
    start, row = overlaps.indptr.astype(np.int32), overlaps.indices.astype(np.int32)
    group = np.array(row_blocks(start, row, len(long)))
    order = np.lexsort((largest, group))
    groups = np.split(long[order], np.flatnonzero(np.diff(group[order])) + 1)
    return [each for each in groups if len(each) > 1]


def _separated(dense: Floats, clock: Clock) -> Iterator[tuple[int, Floats, Floats]]:
    """Each nearly dependent column: its place, its column of T, and what its projection leaves.

    This is Gram-Schmidt. The first `rank` rows of Q span the columns so far, and `Q = (dense R)'`.
    """
    size, exact = dense.shape[1], sp.csc_array(dense)
    Q, R, rank = np.zeros(dense.shape[::-1]), np.zeros((size, size)), 0
    for k in range(size):
        clock.check()
        weights, column = np.eye(1, size, k)[0], dense[:, k]
        for projections in range(PROJECTIONS + 1):
            shares = Q[:rank] @ column
            rest = column - shares @ Q[:rank]
            is_apart = np.linalg.norm(rest) > NEARLY_DEPENDENT_SHARE * np.linalg.norm(column)
            if is_apart or projections == PROJECTIONS:
                break
            weights = weights - R[:, :rank] @ shares
            column = _summed(Product(exact, weights, None, False))[0]
        if not np.linalg.norm(rest) > DEPENDENT_SHARE * np.linalg.norm(dense[:, k]):
            continue
        if projections:
            yield k, weights, column
        length = np.linalg.norm(rest)
        Q[rank], R[:, rank] = rest / length, (weights - R[:, :rank] @ shares) / length
        rank += 1


def _plus(matrix: Any, entries: list[tuple[Any, Any, Any]]) -> sp.csc_array:
    values, rows, columns = map(np.concatenate, zip(*entries, strict=True))
    total = sp.csc_array(matrix + sp.coo_array((values, (rows, columns)), matrix.shape))
    total.eliminate_zeros()
    parts = total.data, total.indices.astype(np.int32), total.indptr.astype(np.int32)
    return sp.csc_array(parts, matrix.shape)


def _summed(product: Product) -> tuple[Floats, Floats]:
    """The nearest floats to the sums, and their corrections."""
    return two_sum(np.asarray(product.sums.high), np.asarray(product.sums.low))
