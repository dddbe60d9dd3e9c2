# cython: infer_types=True
"""The LP as the simplex method sees it: minimise `cost'v` with `Wv = 0`, `lower <= v <= upper`.

The *variables* v are the columns x and then the rows' activities, or *slacks*, so `W = [A, -I]`.
A row's limits are its slack's bounds, and its multiplier y is its slack's reduced cost.
All is scaled by powers of two, which loses no digit.
"""

from typing import Any

import cython
import numpy as np

from lpsolve.problem import LinearProgram
from lpsolve.simplex.parameters import MAX_SPREAD_GROWTH, RESCALING_SHARE

if not cython.compiled:
    from math import isinf, ldexp

    from lpsolve.linalg.scaling import equilibrate
    from lpsolve.proof.typed import TypedMatrix
    from lpsolve.runtime import allocate
    from lpsolve.runtime.arrays import Floats, Ints
    from lpsolve.runtime.processor import bits_of
    from lpsolve.simplex.parameters import FAR_LIMIT_RATIO, MAX_SCALE_EXPONENT, MAX_TYPICAL_EXPONENT

ROOT_OF_TWO = 2**0.5


class Form:
    """A user's value is `value_unit` times ours, and a reduced cost `cost_unit` times ours.

    `in_play` are values that the variables are known to take, in the user's units. A limit far
    beyond them all may stand in for infinity, so it does not influence the scaling.

    `scaling` is an earlier form's `unit`, with 0 for each new variable, and its `spread`.

    The vectors are NumPy arrays. Compiled code reads each through its `_view`.
    """

    def __init__(
        self, lp: LinearProgram, in_play: Any = np.inf, scaling: tuple[Any, float] | None = None
    ) -> None:
        A = TypedMatrix(lp.A)
        self.rows, self.columns, size = A.rows, A.columns, A.rows + A.columns
        self.start = allocate.empty_ints(size + 1)
        self.index = allocate.empty_ints(len(A.value) + A.rows)
        self.entries = allocate.empty_floats(len(self.index))
        self.is_rescaled = True
        if scaling is not None:
            self.unit, self.spread = scaling
            self.unit_view: Floats = self.unit
            _fill_gaps(A.start, A.row, A.value, self.unit_view)
            spread = _scale(A, self.unit_view, self.start, self.index, self.entries)
            self.is_rescaled = not spread <= MAX_SPREAD_GROWTH * self.spread
        if self.is_rescaled:
            self.unit_view = self.unit = _equilibrating_units(A)
            self.spread = _scale(A, self.unit_view, self.start, self.index, self.entries)
        self.lower_view = self.lower = np.empty(size)
        self.upper_view = self.upper = np.empty(size)
        self.cost_view = self.cost = np.empty(size)
        self.value_unit_view = self.value_unit = np.empty(size)
        self.cost_unit_view = self.cost_unit = np.empty(size)
        self.scale_limits(lp, in_play if isinstance(in_play, float) else largest_size(in_play))
        self.scale_costs(lp)

    def scale_limits(self, lp: Any, in_play: cython.double) -> None:
        """Take the limits of an LP with the same matrix. The value unit follows them.

        `changes_left` is then how many of them may change before that must be done again.
        """
        lower, upper, unit = self.lower_view, self.upper_view, self.unit_view
        _join(lp.col_lower, lp.row_lower, lower)
        _join(lp.col_upper, lp.row_upper, upper)
        counts, far = allocate.zero_ints(2 * MAX_SCALE_EXPONENT + 1), FAR_LIMIT_RATIO * in_play
        self.has_crossed_limits = False
        for j in range(len(unit)):
            self.has_crossed_limits |= lower[j] > upper[j]
            if lower[j] != 0 and abs(lower[j]) <= far:
                _tally(counts, lower[j] / unit[j])
            if upper[j] != 0 and abs(upper[j]) <= far:
                _tally(counts, upper[j] / unit[j])
        common, value_unit = _common_unit(counts), self.value_unit_view
        self.changes_left = RESCALING_SHARE * _total(counts)
        for j in range(len(unit)):
            value_unit[j] = unit[j] * common
            lower[j] /= value_unit[j]
            upper[j] /= value_unit[j]

    def scale_costs(self, lp: Any) -> None:
        """Likewise its costs, and its sense."""
        c: Floats = lp.c
        unit, cost, cost_unit = self.unit_view, self.cost_view, self.cost_unit_view
        counts = allocate.zero_ints(2 * MAX_SCALE_EXPONENT + 1)
        for j in range(len(c)):
            _tally(counts, c[j] * unit[j])
        common: cython.double = (-1.0 if lp.maximize else 1.0) * _common_unit(counts)
        for j in range(len(unit)):
            cost_unit[j], cost[j] = common / unit[j], 0.0
        for j in range(len(c)):
            cost[j] = c[j] / cost_unit[j]


def _join(first: Floats, second: Floats, both: Floats) -> None:
    for j in range(len(first)):
        both[j] = first[j]
    for j in range(len(second)):
        both[len(first) + j] = second[j]


def largest_size(values: Floats) -> cython.double:
    """The largest size among them, or 1 if that is more."""
    size: cython.double = 1.0
    for j in range(len(values)):
        size = max(size, abs(values[j]))
    return size


def all_limits(lp: LinearProgram) -> tuple[Any, Any]:
    """The lower and the upper limits of the variables, unscaled."""
    lower = np.concatenate([lp.col_lower, lp.row_lower])
    return lower, np.concatenate([lp.col_upper, lp.row_upper])


def all_values(lp: LinearProgram, x: Any) -> Any:
    """The values of the variables at the point x, unscaled."""
    return np.concatenate([x, lp.A @ x])


def _exponent(size: cython.double) -> cython.int:
    """The exponent of the power of two that is nearest to `size`."""
    exponent: cython.int = (bits_of(size * ROOT_OF_TWO) >> 52) - 1023
    return min(max(exponent, -MAX_SCALE_EXPONENT), MAX_SCALE_EXPONENT)


def _equilibrating_units(A: TypedMatrix) -> Any:
    rows, n = A.rows, A.columns
    units, entries = np.empty(n + rows), allocate.empty_floats(len(A.value))
    unit: Floats = units
    unit[:] = 1.0
    entries[:] = A.value
    equilibrate(A.start, A.row, entries, unit[n:], unit[:n])
    for j in range(n + rows):
        unit[j] = ldexp(1.0, _exponent(unit[j] if j < n else 1 / unit[j]))
    return units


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
    has_new_rows: cython.bint = False
    for j in range(n, len(unit)):
        has_new_rows |= unit[j] == 0
    if not has_new_rows:
        return
    sizes = allocate.zero_floats(len(unit) - n)
    for j in range(n):
        for entry in range(start[j], start[j + 1]):
            sizes[index[entry]] = max(sizes[index[entry]], abs(entries[entry]) * unit[j])
    for i in range(len(sizes)):
        if unit[n + i] == 0:
            unit[n + i] = ldexp(1.0, _exponent(sizes[i] or 1.0))


def _scale(
    A: TypedMatrix, unit: Floats, start: Ints, index: Ints, entries: Floats
) -> cython.double:
    """Write W. Returns its spread: the most that any line's largest entry differs from 1.

    A line is a row or a column of A. The difference is a factor, so 4 and 1/4 both count as 4.
    """
    first, row, value = A.start, A.row, A.value
    n, spread = len(first) - 1, 1.0
    row_largest = allocate.zero_floats(len(unit) - n)
    for j in range(n):
        start[j] = first[j]
        largest: cython.double = 0.0
        for entry in range(first[j], first[j + 1]):
            index[entry] = row[entry]
            entries[entry] = value[entry] * unit[j] / unit[n + row[entry]]
            largest = max(largest, abs(entries[entry]))
            row_largest[row[entry]] = max(row_largest[row[entry]], abs(entries[entry]))
        if largest > 0:
            spread = max(spread, largest, 1 / largest)
    for i in range(len(unit) - n):
        start[n + i] = first[n] + i
        index[first[n] + i], entries[first[n] + i] = i, -1.0
        if row_largest[i] > 0:
            spread = max(spread, row_largest[i], 1 / row_largest[i])
    start[len(unit)] = len(entries)
    return spread


def _tally(counts: Ints, value: cython.double) -> None:
    if value != 0 and not isinf(value):
        counts[MAX_SCALE_EXPONENT + _exponent(abs(value))] += 1


def _total(counts: Ints) -> cython.int:
    total: cython.int = 0
    for k in range(len(counts)):
        total += counts[k]
    return total


def _common_unit(counts: Ints) -> cython.double:
    """The unit in which typical values lie between 1 and 1024, where our tolerances suit.

    Typical is the lower quartile and not the mean, since huge limits often stand in for none.
    """
    total, below = _total(counts), 0
    for k in range(len(counts)):
        below += counts[k]
        if below > total // 4:
            typical = k - MAX_SCALE_EXPONENT
            return ldexp(1.0, typical - min(max(typical, 0), MAX_TYPICAL_EXPONENT))
    return 1.0
