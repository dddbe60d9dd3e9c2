"""A change of variables that moves nearly dependent columns apart.

Unix times differ from a multiple of an intercept's ones only in their last digits, which neither
method can see. Counting time from its mean gives an easy LP with the same optimum, the same duals
and the same optimal basis. In general `x = T u`, where each nearly dependent column of `A T` has
lost its projection on the columns before it.
"""

from dataclasses import replace
from typing import Any

import numpy as np
import scipy.sparse as sp

from lpsolve.problem import LinearProgram, checked
from lpsolve.proof.candidates import Candidate, DualRay, FeasiblePoint, PrimalRay, Solution
from lpsolve.proof.sums import reduced_costs
from lpsolve.result import Basis
from lpsolve.runtime.arrays import Floats
from lpsolve.runtime.blas_buffers import reserve_buffer
from lpsolve.runtime.narrowing import BLAS

SHORTEST = 8  # among shorter columns, exact pivots are cheap enough
MOST_COLUMNS, MOST_ENTRIES = 100, 1e7  # of the dense copy
NEARLY, EXACTLY = 1e-4, 1e-17  # the share of a column that its projection leaves
ROUNDS = 3  # of projection, each of which gains eight digits


class ChangeOfVariables:
    """`problem` is the LP in u. The bounds of an x that differs from its u are rows there."""

    def __init__(self, lp: LinearProgram, columns: Any, separated: Any, block: Floats) -> None:
        self.lp, n = lp, len(lp.c)
        place = sp.eye_array(n, format="csc")[:, columns]
        others = sp.eye_array(n) - place @ place.T
        self.T = sp.csr_array(others + place @ sp.csc_array(block) @ place.T)
        mixed = columns[np.count_nonzero(block, axis=1) > 1]
        self.bounded = mixed[np.isfinite(lp.col_lower[mixed]) | np.isfinite(lp.col_upper[mixed])]
        lower, upper = lp.col_lower.copy(), lp.col_upper.copy()
        lower[mixed], upper[mixed] = -np.inf, np.inf
        self.problem = checked(
            LinearProgram(
                lp.c @ self.T,
                sp.vstack([lp.A @ others + separated @ place.T, self.T[self.bounded]]),
                np.concatenate([lp.row_lower, lp.col_lower[self.bounded]]),
                np.concatenate([lp.row_upper, lp.col_upper[self.bounded]]),
                lower,
                upper,
                lp.offset,
                lp.maximize,
            )
        )

    def restored(self, candidate: Candidate) -> Candidate:
        """A candidate of `problem`, in the LP's own variables."""
        rows, basis = self.lp.A.shape[0], self._restored_basis(candidate.basis)
        match candidate:
            case Solution(u, y):
                z = reduced_costs(self.lp, self.lp.c, y[:rows])[0]
                return replace(candidate, x=self.T @ u, y=y[:rows], z=z, basis=basis, reduced=None)
            case FeasiblePoint(u):
                return FeasiblePoint(self.T @ u, basis)
            case PrimalRay(d):
                return PrimalRay(self.T @ d, basis)
        return DualRay(candidate.y[:rows], basis)

    def _restored_basis(self, basis: Basis | None) -> Basis | None:
        if basis is None or (basis.columns[self.bounded] != "basic").any():
            return None
        rows, columns = self.lp.A.shape[0], basis.columns.copy()
        columns[self.bounded] = basis.rows[rows:]
        return Basis(columns, basis.rows[:rows])


def change_of_variables(lp: LinearProgram) -> ChangeOfVariables | None:
    """None if no long column is nearly dependent on the others."""
    columns = _long_columns(lp)
    if len(columns) < 2:
        return None
    dense = np.asfortranarray(lp.A[:, columns].toarray())
    with BLAS.narrowed(dense.size):
        reserve_buffer("numpy")
        block = _separate(dense)
    if np.count_nonzero(block) == len(columns):
        return None
    return ChangeOfVariables(lp, columns, sp.csc_array(dense), block)


def _long_columns(lp: LinearProgram) -> Any:
    """The longest columns, in the order of their largest entries: an intercept comes first."""
    length = np.diff(lp.A.indptr)
    count = min(MOST_COLUMNS, int(MOST_ENTRIES / max(lp.A.shape[0], 1)))
    columns = np.argsort(-length, kind="stable")[:count]
    columns = columns[length[columns] >= SHORTEST]
    largest = [np.abs(lp.A.data[lp.A.indptr[j] : lp.A.indptr[j + 1]]).max() for j in columns]
    return columns[np.argsort(largest, kind="stable")]


def _separate(dense: Floats) -> Floats:
    """Replace each nearly dependent column by what its projection leaves. Returns their T."""
    T, cosines = np.eye(dense.shape[1]), _cosines(dense)
    independent = [0]
    for j in range(1, len(T)):
        overlap = cosines[independent, j]
        among = cosines[np.ix_(independent, independent)]
        if 1 - overlap @ np.linalg.solve(among, overlap) < NEARLY**2:
            rest, weights = _without_projection(dense[:, j], dense[:, independent], among)
            if not np.linalg.norm(rest) > EXACTLY * np.linalg.norm(dense[:, j]):
                continue
            dense[:, j] = rest
            T[:, j] -= T[:, independent] @ weights
            cosines = _cosines(dense)
            overlap = cosines[independent, j]
            if not 1 - overlap @ np.linalg.solve(among, overlap) >= NEARLY**2:
                continue
        independent.append(j)
    return T


def _cosines(dense: Floats) -> Floats:
    products = dense.T @ dense
    lengths = np.sqrt(products.diagonal())
    cosines: Floats = products / np.outer(lengths, lengths)
    return cosines


def _without_projection(column: Floats, others: Floats, cosines: Floats) -> tuple[Floats, Floats]:
    """What is left, and the weights of the `others`. Halves of floats multiply with no rounding."""
    lengths, total = np.linalg.norm(others, axis=0), np.zeros(others.shape[1])
    for _ in range(ROUNDS):
        shares = np.linalg.solve(cosines, column @ others / lengths)
        for k in np.flatnonzero(np.abs(shares) > NEARLY * np.linalg.norm(column)):
            weight, high = _high_half(shares[k] / lengths[k]), _high_half(others[:, k])
            column = (column - weight * high) - weight * (others[:, k] - high)
            total[k] += weight
    return column, total


def _high_half(value: Any) -> Any:
    """The leading 26 bits, by Veltkamp's splitting."""
    scaled = value * (2**27 + 1)
    return scaled - (scaled - value)
