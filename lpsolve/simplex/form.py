# cython: infer_types=True
"""The LP as the simplex method sees it: minimise `cost'v` with `Wv = 0`, `lower <= v <= upper`.

The *variables* v are the columns x and then the rows' activities, or *slacks*, so `W = [A, -I]`.
A row's limits are its slack's bounds, and its multiplier y is its slack's reduced cost.
All is scaled by powers of two, which loses no digit.
"""

from typing import Any

import cython
import numpy as np

from lpsolve.linalg.scaling import equilibrate
from lpsolve.problem import LinearProgram
from lpsolve.simplex.parameters import MAX_SPREAD_GROWTH

if not cython.compiled:
    from math import isinf, ldexp

    from lpsolve.linalg.lu.intrinsics import ilogb
    from lpsolve.runtime.arrays import Floats, Ints
    from lpsolve.simplex.parameters import FAR_LIMIT_RATIO, MAX_SCALE_EXPONENT, MAX_TYPICAL_EXPONENT

ROOT_OF_TWO = 2**0.5


class Form:
    """A user's value is `value_unit` times ours, and a reduced cost `cost_unit` times ours.

    `in_play` are values that the variables are known to take, in the user's units. A limit far
    beyond them all may stand in for infinity, so it does not influence the scaling.

    `scaling` is an earlier form's `unit`, with 0 for each new variable, and its `spread`.
    """

    def __init__(
        self, lp: LinearProgram, in_play: Any = np.inf, scaling: tuple[Any, float] | None = None
    ) -> None:
        A = lp.A
        self.rows, self.columns = m, n = A.shape
        self.start = np.empty(n + m + 1, np.int32)
        self.index = np.empty(len(A.data) + m, np.int32)
        self.entries = np.empty(len(A.data) + m)
        self.is_rescaled = True
        if scaling is not None:
            self.unit, self.spread = scaling
            _fill_gaps(A.indptr, A.indices, A.data, self.unit)
            spread = _scale(A, self.unit, self.start, self.index, self.entries)
            self.is_rescaled = not spread <= MAX_SPREAD_GROWTH * self.spread
        if self.is_rescaled:
            row_scale, column_scale = np.ones(m), np.ones(len(A.indptr) - 1)
            equilibrate(A.indptr, A.indices, A.data.copy(), row_scale, column_scale)
            self.unit = np.concatenate([column_scale, 1 / row_scale])
            _round_to_powers(self.unit)
            self.spread = _scale(A, self.unit, self.start, self.index, self.entries)
        self._scale_limits(lp, np.maximum.reduce(np.abs(in_play), None, initial=1.0))
        self._scale_costs(lp)

    def _scale_limits(self, lp: LinearProgram, largest_in_play: cython.double) -> None:
        self.lower, self.upper = all_limits(lp)
        lower: Floats = self.lower
        upper: Floats = self.upper
        unit: Floats = self.unit
        counts: Ints = np.zeros(2 * MAX_SCALE_EXPONENT + 1, np.int32)
        for j in range(len(unit)):
            if abs(lower[j]) <= FAR_LIMIT_RATIO * largest_in_play:
                _tally(counts, lower[j] / unit[j])
            if abs(upper[j]) <= FAR_LIMIT_RATIO * largest_in_play:
                _tally(counts, upper[j] / unit[j])
        self.value_unit = self.unit * _common_unit(counts)
        self.lower /= self.value_unit
        self.upper /= self.value_unit

    def _scale_costs(self, lp: LinearProgram) -> None:
        c: Floats = lp.c
        unit: Floats = self.unit
        counts: Ints = np.zeros(2 * MAX_SCALE_EXPONENT + 1, np.int32)
        for j in range(len(c)):
            _tally(counts, c[j] * unit[j])
        self.cost_unit = (-1 if lp.maximize else 1) * _common_unit(counts) / self.unit
        self.cost = np.zeros(len(unit))
        self.cost[: len(c)] = lp.c / self.cost_unit[: len(c)]


def all_limits(lp: LinearProgram) -> tuple[Any, Any]:
    """The lower and the upper limits of the variables, unscaled."""
    lower = np.concatenate([lp.col_lower, lp.row_lower])
    return lower, np.concatenate([lp.col_upper, lp.row_upper])


def all_values(lp: LinearProgram, x: Any) -> Any:
    """The values of the variables at the point x, unscaled."""
    return np.concatenate([x, lp.A @ x])


def _exponent(size: cython.double) -> cython.int:
    """The exponent of the power of two that is nearest to `size`."""
    return min(max(ilogb(size * ROOT_OF_TWO), -MAX_SCALE_EXPONENT), MAX_SCALE_EXPONENT)


def _round_to_powers(values: Floats) -> None:
    for j in range(len(values)):
        values[j] = ldexp(1.0, _exponent(values[j]))


def _fill_gaps(start: Ints, index: Ints, entries: Floats, unit: Floats) -> None:
    """Give each new column, and then each new row, the unit that makes its largest entry 1."""
    n = len(start) - 1
    for j in range(n):
        if unit[j] == 0:
            largest: cython.double = 0.0
            for entry in range(start[j], start[j + 1]):
                if unit[n + index[entry]] > 0:
                    largest = max(largest, abs(entries[entry]) / unit[n + index[entry]])
            unit[j] = ldexp(1.0, -_exponent(largest or 1.0))
    if np.asarray(unit).all():
        return
    sizes: Floats = np.zeros(len(unit) - n)
    for j in range(n):
        for entry in range(start[j], start[j + 1]):
            sizes[index[entry]] = max(sizes[index[entry]], abs(entries[entry]) * unit[j])
    for i in range(len(sizes)):
        if unit[n + i] == 0:
            unit[n + i] = ldexp(1.0, _exponent(sizes[i] or 1.0))


def _scale(A: Any, unit: Floats, start: Ints, index: Ints, entries: Floats) -> cython.double:
    """Write W. Returns its spread: the most that any column's largest entry differs from 1.

    The difference is a factor, so 4 and 1/4 both count as 4.
    """
    first: Ints = A.indptr
    row: Ints = A.indices
    value: Floats = A.data
    n, spread = len(first) - 1, 1.0
    for j in range(n):
        start[j] = first[j]
        largest: cython.double = 0.0
        for entry in range(first[j], first[j + 1]):
            index[entry] = row[entry]
            entries[entry] = value[entry] * unit[j] / unit[n + row[entry]]
            largest = max(largest, abs(entries[entry]))
        if largest > 0:
            spread = max(spread, largest, 1 / largest)
    for i in range(len(unit) - n):
        start[n + i] = first[n] + i
        index[first[n] + i], entries[first[n] + i] = i, -1.0
    start[len(unit)] = len(entries)
    return spread


def _tally(counts: Ints, value: cython.double) -> None:
    if value != 0 and not isinf(value):
        counts[MAX_SCALE_EXPONENT + _exponent(abs(value))] += 1


def _common_unit(counts: Ints) -> cython.double:
    """The unit in which typical values lie between 1 and 1024, where our tolerances suit.

    Typical is the lower quartile and not the mean, since huge limits often stand in for none.
    """
    total = below = 0
    for k in range(len(counts)):
        total += counts[k]
    for k in range(len(counts)):
        below += counts[k]
        if below > total // 4:
            typical = k - MAX_SCALE_EXPONENT
            return ldexp(1.0, typical - min(max(typical, 0), MAX_TYPICAL_EXPONENT))
    return 1.0
