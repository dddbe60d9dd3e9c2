"""The checker: the only code that decides whether floats prove a status. It changes nothing.

`docs/proofs.md` states each check as an inequality. All of them compare a sum with its own terms,
or with the last digit of its own numbers. So no verdict depends on a unit, or on what else the LP
holds. Besides this file, a proof trusts only `typed.py`, `sums.py`, `digits.py` and `noise.py`.
"""

from typing import Any

import cython

from lpsolve.problem import LinearProgram

if not cython.compiled:
    from math import inf as INFINITY

    from lpsolve.proof.digits import Digits, is_exact, is_rounded
    from lpsolve.proof.noise import Spread
    from lpsolve.proof.sums import ROUNDING, Product, Sums, rounding_error
    from lpsolve.proof.typed import TypedLP
    from lpsolve.runtime import allocate
    from lpsolve.runtime.arrays import Floats
    from lpsolve.runtime.processor import bits_of


# Rounding x and y to floats changes each by at most 2**-53, and that moves objective and gap.
LAST_DIGITS = cython.declare(cython.double, 4 * 2.0**-53)


class Gap:
    """What multipliers prove about a point's `objective`.

    gap       each multiplier times the slack of its limit, all taken as positive and added up
    stray     the most that a reduced cost leans on an infinite limit, beside its terms
    terms     `|c|'|x| + |y|'|A||x|`: the objective is what is left when these cancel
    rounding  what the rounding of the data may be worth in the objective
    allowed   the same, and the last digits of x and y: an objective within this counts as zero
    holds     nothing is stray, and the gap is small, or the objective counts as zero
    """

    def __init__(self) -> None:
        self.objective = self.gap = self.stray = self.terms = 0.0
        self.rounding = self.allowed = 0.0
        self.holds = False


class Checker(TypedLP):
    """For a checked LP with no crossed limits.

    It judges `Product`s: a `point` or direction with its rows, and `prices` with their columns.
    """

    def __init__(self, lp: LinearProgram, tolerance: float) -> None:
        TypedLP.__init__(self, lp)
        self.tolerance = tolerance
        self._digits: Digits | None = None

    def follow(self, lp: Any) -> cython.void:
        """Judge a changed LP from here on. What it shares with the last is not read again."""
        digits, self._digits = self._digits, None
        if not self.take(lp):
            self._digits = digits

    def point(self, x: Any, correction: Any = None) -> Product:
        return Product(self.A, x, correction, False)

    def prices(self, y: Any, correction: Any = None) -> Product:
        return Product(self.A, y, correction, True)

    def is_feasible(self, point: Product) -> bool:
        """It is within its bounds, and misses no row by over the tolerance times its terms.

        Nor by over the tolerance times the last digit of an exact limit: a shortage of one unit in
        a billion is no small miss. And where exact entries have more digits than the tolerance
        can see, the last digits of the terms stand for the terms. Rows that hold only noise are
        excused from the test of terms.
        """
        if not (point.is_valid and self._is_within_bounds(point)):
            return False
        activity: Sums = point.sums
        error: Floats = allocate.zero_floats(len(self.row_lower))
        worst: cython.double = 0.0
        i: cython.Py_ssize_t
        for i in range(len(error)):
            limit: cython.double = self.row_lower[i]
            miss: cython.double = -activity.minus(i, limit)
            if miss <= 0:
                limit = self.row_upper[i]
                miss = activity.minus(i, limit)
            if miss > 0 and miss > activity.allowance(i, limit):
                digits: Digits = self.digits()
                if miss > self.tolerance * digits.of_limit[i]:
                    return False
                error[i] = miss / (activity.terms[i] + abs(limit))
                if digits.of_entries[i] < self.tolerance:
                    error[i] /= digits.of_entries[i]
                worst = max(worst, error[i])
        if worst <= self.tolerance:
            return True
        return Spread(self.lp, point, self._cost(point), error, self.tolerance).dies_out()

    def _is_within_bounds(self, point: Product) -> cython.bint:
        is_within: cython.bint = True
        j: cython.Py_ssize_t
        for j in range(len(point.v)):
            is_within &= (point.v[j] - self.col_lower[j]) + point.dv[j] >= 0
            is_within &= (point.v[j] - self.col_upper[j]) + point.dv[j] <= 0
        return is_within

    def gap(self, point: Product, prices: Product) -> Gap:
        """Weak duality. For any x, and `z = c - A'y`, `c'x = y'Ax + z'x`.

        So no feasible point is better than this one by more than the multipliers times the slacks
        of the limits that their signs belong to. A row that is missed counts likewise, since y is
        also the price of meeting it.
        """
        result: Gap = Gap()
        cost: Sums = self._cost(point)
        offset: cython.double = self.lp.offset
        result.objective, result.terms = cost.minus(0, -offset), cost.terms[0]
        result.rounding = cost.allowance(0, -offset)
        self._add_columns(result, point, prices.sums)
        self._add_rows(result, point.sums, prices)
        size: cython.double = abs(result.objective)
        if not (point.is_valid and prices.is_valid and result.gap + result.terms < INFINITY):
            result.gap = INFINITY
        elif result.stray == 0:
            result.allowed = result.rounding + LAST_DIGITS * result.terms
            is_zero: cython.bint = size + result.gap <= result.allowed
            result.holds = is_zero or result.gap <= self.tolerance * size
        return result

    def _add_columns(self, result: Gap, point: Product, priced: Sums) -> cython.void:
        j: cython.Py_ssize_t
        for j in range(len(self.c)):
            z: cython.double = -self.sense * priced.minus(j, self.c[j])
            bound: cython.double = self.col_lower[j] if z > 0 else self.col_upper[j]
            slack: cython.double = abs((point.v[j] - bound) + point.dv[j])
            if point.v[j] == 0 and (slack == 0 or z == 0):
                continue  # each of the terms below is zero
            allowance: cython.double = priced.allowance(j, self.c[j])
            result.rounding += allowance * abs(point.v[j])
            if abs(z) <= allowance:  # it is zero for a cost that differs by z
                result.gap += abs(z) * min(slack, abs(point.v[j]))
            elif slack < INFINITY:
                result.gap += abs(z) * slack
                result.rounding += ROUNDING * abs(z * bound) * is_rounded(bits_of(bound))
            else:
                result.stray = max(result.stray, abs(z) / (priced.terms[j] + abs(self.c[j])))

    def _add_rows(self, result: Gap, activity: Sums, prices: Product) -> cython.void:
        i: cython.Py_ssize_t
        for i in range(len(prices.v)):
            y: cython.double = self.sense * prices.v[i]
            if y != 0:
                limit: cython.double = self.row_lower[i] if y > 0 else self.row_upper[i]
                result.gap += abs(y * activity.minus(i, limit))
                result.rounding += abs(y) * activity.allowance(i, limit)
                result.terms += abs(y) * activity.terms[i]

    def bound(self, prices: Product) -> float:
        """The objective that no feasible point can beat. Infinite if the prices prove none."""
        total: Sums = Sums(1)
        margin: cython.double = self._weigh_limits(prices, self.c, self.sense, total)
        margin += total.allowance(0, 0.0)
        bound: cython.double = total.minus(0, -self.lp.offset) - self.sense * margin
        return bound if prices.is_valid and abs(bound) < INFINITY else -self.sense * INFINITY

    def is_farkas(self, prices: Product) -> bool:
        """With `z = -A'y`, every x gives `y'Ax + z'x = 0`, yet the limits keep that above zero."""
        total: Sums = Sums(1)
        no_costs: Floats = allocate.zero_floats(len(self.c))
        margin: cython.double = self._weigh_limits(prices, no_costs, 1.0, total)
        return prices.is_valid and _is_positive(total, 1.0, margin, prices.sums)

    def _weigh_limits(
        self, prices: Product, c: Floats, sense: cython.double, total: Sums
    ) -> cython.double:
        """Add up y and `c - A'y`, each times its limit. Returns what their allowances are worth."""
        priced: Sums = prices.sums
        margin: cython.double = 0.0
        limit: cython.double
        k: cython.Py_ssize_t
        for k in range(len(prices.v)):
            if prices.v[k] != 0:
                limit = self.row_lower[k] if sense * prices.v[k] > 0 else self.row_upper[k]
                total.add(0, limit, prices.v[k], prices.dv[k])
        for k in range(len(c)):
            z: cython.double = -priced.minus(k, c[k])
            if abs(z) > priced.allowance(k, c[k]):
                limit = self.col_lower[k] if sense * z > 0 else self.col_upper[k]
                rest: cython.double = rounding_error(c[k], -priced.high[k]) - priced.low[k]
                total.add(0, limit, z, ((c[k] - priced.high[k]) - z) + rest)
                margin += priced.allowance(k, c[k]) * abs(limit)
        return margin

    def is_improving(self, direction: Product) -> bool:
        """The objective improves along the direction, and no finite limit stands in its way."""
        steps: Sums = direction.sums
        k: cython.Py_ssize_t
        for k in range(len(direction.v)):
            step: cython.double = direction.v[k]
            if step != 0 and abs(self.col_upper[k] if step > 0 else self.col_lower[k]) < INFINITY:
                return False
        for k in range(len(self.row_lower)):
            step = steps.minus(k, 0.0)
            limit: cython.double = self.row_upper[k] if step > 0 else self.row_lower[k]
            if abs(step) > steps.allowance(k, 0.0) and abs(limit) < INFINITY:
                return False
        return direction.is_valid and _is_positive(self._cost(direction), -self.sense, 0.0, steps)

    def _cost(self, point: Product) -> Sums:
        total: Sums = Sums(1)
        j: cython.Py_ssize_t
        for j in range(len(self.c)):
            if self.c[j] != 0 and point.v[j] != 0:
                total.add(0, self.c[j], point.v[j], point.dv[j])
        return total

    def digits(self) -> Digits:
        """They are found only once a row is missed, which a vertex seldom does."""
        if self._digits is None:
            self._digits = Digits(self)
        return self._digits


def _is_positive(
    total: Sums, sign: cython.double, margin: cython.double, lines: Sums
) -> cython.bint:
    """Whether `sign * total` exceeds the margin, and what the rounding of data could explain.

    It could explain nothing if all numbers in the total and in the ray's `lines` are exact. An
    infinite limit in the total makes it NaN, which fails.
    """
    bits: cython.longlong = total.bits[0]
    k: cython.Py_ssize_t
    for k in range(len(lines.bits)):
        bits |= lines.bits[k]
    margin += total.allowance(0, 0.0) if is_exact(bits) else ROUNDING * total.terms[0]
    return sign * total.minus(0, 0.0) > margin
