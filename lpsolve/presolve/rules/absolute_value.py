# cython: infer_types=True
"""Two rows that hold a column above an expression and above its negative need only be one.

This is how models write `t >= |d|`, and, with two slopes, the loss of a quantile. Together the rows
bound `t`. If that makes its own bounds redundant, it is replaced by the slack of one row.

    t >= x - y,  t >= y - x,  t >= 0   becomes   s + 2x - 2y >= 0,  s >= 0,  where t = s + x - y.
"""

import cython

if not cython.compiled:
    from lpsolve.presolve.moves import substitute_slack
    from lpsolve.presolve.parameters import (
        ABSOLUTE_VALUE_MAX_SLOPE_RATIO,
        HUGE,
        INF,
        STRICT_ROUNDING,
    )
    from lpsolve.presolve.rule import ColumnRule


@cython.final
@cython.cclass
class AbsoluteValue(ColumnRule):
    NAME = "absolute_value"
    LONGEST = 2

    @cython.cfunc
    def inspect(self, j: cython.int) -> cython.void:
        model, rows, columns = self.model, self.rows, self.columns
        if columns.size[j] != 2 or (columns.lower[j] > -INF and columns.upper[j] < INF):
            return
        p = columns.start[j]
        i, k = columns.index[p], columns.index[p + 1]
        if rows.size[i] != rows.size[k] or rows.size[i] < 2:
            return
        a, b = columns.value[p], columns.value[p + 1]
        held = -1.0 if (rows.lower[i] > -INF) == (a > 0) else 1.0  # the side on which row i holds j
        if not (self.only_holds(i, held * a) and self.only_holds(k, held * b)):
            return
        slope = self.slope(i, k, j) * a / b
        if not 1 / ABSOLUTE_VALUE_MAX_SLOPE_RATIO <= -slope <= ABSOLUTE_VALUE_MAX_SLOPE_RATIO:
            return
        bound = (rows.limit(k, held * b) / b - slope * rows.limit(i, held * a) / a) / (1 - slope)
        if abs(columns.limit(j, -held)) == INF and held * (bound - columns.limit(j, held)) <= 0:
            reason = "{row} and {other_row} bound {column} by an absolute value: one row will do"
            model.fire(reason, i, j, 0.0, k)
            substitute_slack(model, i, j)

    @cython.cfunc
    @cython.exceptval(check=False)
    def only_holds(self, i: cython.int, side: float) -> cython.bint:
        """Whether row i has a limit on this side, and on this side alone."""
        return abs(self.rows.limit(i, side)) < HUGE and abs(self.rows.limit(i, -side)) == INF

    @cython.cfunc
    @cython.exceptval(check=False)
    def slope(self, i: cython.int, k: cython.int, j: cython.int) -> float:
        """The factor by which row i gives row k outside column j, or zero if there is none."""
        rows, scattered = self.rows, self.model.scattered
        p = rows.start[k] if rows.index[rows.start[k]] != j else rows.start[k] + 1
        shared = self.model.entry(i, rows.index[p])
        if shared == 0:
            return 0.0
        ratio: float = rows.value[p] / shared
        for p in range(rows.start[i], rows.end[i]):
            scattered[rows.index[p]] = rows.value[p]
        for p in range(rows.start[k], rows.end[k]):
            error = abs(rows.value[p] - ratio * scattered[rows.index[p]])
            if rows.index[p] != j and error > STRICT_ROUNDING * abs(rows.value[p]):
                ratio = 0.0
                break
        for p in range(rows.start[i], rows.end[i]):
            scattered[rows.index[p]] = 0.0
        return ratio
