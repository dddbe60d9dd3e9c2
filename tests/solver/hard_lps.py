"""Families of LPs at the edge of a check's tolerance. Each gives an LP and its known answer."""

import numpy as np
from solver.answers import inf

from lpsolve import LinearProgram


class Planted:
    """A degenerate LP in one-decimal numbers, built around its optimum `x`."""

    def __init__(self, rng):
        self.rng = rng
        rows, columns = rng.integers(3, 12, 2)
        self.A = self.numbers((rows, columns)) * (rng.random((rows, columns)) < 0.6)
        self.x = self.numbers(columns)
        self.col_lower, self.col_upper, z = self._limits(self.x)
        self.row_lower, self.row_upper, y = self._limits(self.A @ self.x)
        self.c = (self.A.T @ y + z).round(8)
        self.objective = self.c @ self.x

    def numbers(self, shape):
        return self.rng.uniform(-5, 5, shape).round(1)

    def _limits(self, value):
        below, above = self.rng.choice([0, 0, 2, inf, inf], (2, len(value)))
        rise, fall = abs(self.numbers((2, len(value)))) * (self.rng.random((2, len(value))) < 0.7)
        multipliers = rise * (below == 0) - fall * (above == 0)
        return (value - below).round(8), (value + above).round(8), multipliers

    def close_in(self, overlap):
        """Add three rows that are tight at x, and a combination that contradicts them so much."""
        B, weights = self.numbers((3, len(self.x))), self.rng.integers(1, 4, 3)
        b = (B @ self.x).round(8)
        self.A = np.vstack([self.A, B, (weights @ B).round(8)])
        self.row_lower = np.concatenate([self.row_lower, b, [-inf]])
        self.row_upper = np.concatenate([self.row_upper, [inf] * 3, [weights @ b - overlap]])

    def add_columns(self, entries, costs):
        self.A, self.c = np.column_stack([self.A, entries]), np.append(self.c, costs)
        self.col_lower = np.append(self.col_lower, np.zeros(len(costs)))
        self.col_upper = np.append(self.col_upper, np.full(len(costs), inf))

    def open_up(self):
        """Add a column and its opposite, which together gain."""
        column = self.numbers(len(self.A))
        self.add_columns(np.column_stack([column, -column]), [1, -1.001])

    def lp(self, largest=inf, row_scale=1.0):
        A = np.reshape(row_scale, (-1, 1)) * self.A
        rows = row_scale * self.row_lower, row_scale * self.row_upper
        columns = self.col_lower.clip(-largest), self.col_upper.clip(None, largest)
        return LinearProgram(self.c, A, *rows, *columns)


def narrowly_infeasible(rng):
    planted = Planted(rng)
    planted.close_in(1e-5)
    return planted.lp(), "infeasible"


def no_interior(rng):
    planted = Planted(rng)
    planted.close_in(0)
    return planted.lp(), "optimal", planted.objective


def unbounded_with_no_interior(rng):
    planted = Planted(rng)
    planted.close_in(0)
    planted.open_up()
    return planted.lp(), "unbounded"


def primal_and_dual_infeasible(rng):
    planted = Planted(rng)
    planted.open_up()
    planted.x = np.append(planted.x, [0, 0])
    planted.close_in(1e-4)
    planted.A[-4:, -2:] = 0
    return planted.lp(), "infeasible"


def infeasible_with_scaled_rows(rng):
    planted = Planted(rng)
    planted.close_in(1)
    return planted.lp(row_scale=10.0 ** rng.integers(-6, 9, len(planted.A))), "infeasible"


def unbounded_with_huge_rows(rng):
    """The ray is (1, 1/3, 1/7), which binary numbers cannot hold."""
    A = 1e11 * np.array([[1, -3, 0], [1, 0, -7], [0, 3, -7]]) * rng.integers(1, 9, (3, 1))
    b = A @ rng.integers(1, 9, 3)
    return LinearProgram([-1, 1, 1], A, b, b), "unbounded"


def huge_bounds(rng):
    planted = Planted(rng)
    return planted.lp(largest=10.0 ** rng.integers(9, 20)), "optimal", planted.objective


def infeasible_with_huge_bounds(rng):
    planted = Planted(rng)
    planted.close_in(0.01)
    planted.A, planted.row_lower, planted.row_upper = (
        (10 * part).round(6) for part in (planted.A, planted.row_lower, planted.row_upper)
    )
    return planted.lp(largest=1e16), "infeasible"


def huge_penalties(rng):
    planted = Planted(rng)
    each = np.eye(len(planted.A))
    planted.add_columns(np.hstack([each, -each]), np.full(2 * len(each), 1e11))
    return planted.lp(), "optimal", planted.objective


def slightly_unbalanced_transport(rng):
    flows = 1e6 * rng.integers(0, 3, 16)
    A = np.vstack([np.kron(np.eye(4), np.ones(4)), np.kron(np.ones(4), np.eye(4))])
    totals = A @ flows + 1e-3 * (np.arange(8) == 7)
    return LinearProgram(rng.integers(1, 4, 16), A, totals, totals), "infeasible"


def remote_optimum(rng):
    """Two lines that are all but parallel meet far away."""
    tilt = 2.0 ** -rng.integers(24, 30)
    A = [[1, -1], [-1, 1 + tilt]]
    if rng.random() < 0.5:
        return LinearProgram([1, 0], A, [1, 0], inf), "optimal", 1 + 1 / tilt
    return LinearProgram([-1, 0], A, -inf, [1, 0]), "optimal", -1 - 1 / tilt


def polynomial_fit(rng):
    """The best fit of degree n - 1 to the n-th power has a known error, by Chebyshev's theorem."""
    n = rng.integers(8, 14)
    points = 0.5 + 0.5 * np.cos(np.linspace(0, np.pi, 4 * n + 1))
    V, ones, target = np.vander(points, n), np.ones((len(points), 1)), points**n
    A, b = np.block([[V, ones], [-V, ones]]), np.concatenate([target, -target])
    return LinearProgram([0] * n + [1], A, b, inf, -inf), "optimal", 2 * 0.25**n


FAMILIES = [
    narrowly_infeasible,
    no_interior,
    unbounded_with_no_interior,
    primal_and_dual_infeasible,
    infeasible_with_scaled_rows,
    unbounded_with_huge_rows,
    huge_bounds,
    infeasible_with_huge_bounds,
    huge_penalties,
    slightly_unbalanced_transport,
    remote_optimum,
    polynomial_fit,
]
