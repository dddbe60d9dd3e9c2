"""Compute the correction that makes sums zero to twice the precision of a float.

A reduced cost of 1e-16 that leans on an infinite limit may be rounding, or may be worth the whole
objective. Only solving for it tells which. So the sums that should be zero are taken as equations,
factorised, and solved by iterative refinement. Each entry changes in proportion to its size, which
keeps its sign, keeps zeros, and makes the work independent of units.
"""

from typing import Any

import cython
import numpy as np

from lpsolve.proof.polish.parameters import MOST_REFINEMENTS, TRIES
from lpsolve.runtime.clock import Clock

if not cython.compiled:
    from lpsolve.linalg.lu.factor import Factor
    from lpsolve.linalg.lu.sparse import Columns
    from lpsolve.linalg.lu.vector import Vector
    from lpsolve.proof.polish.inequalities import Inequalities
    from lpsolve.proof.sums import ROUNDING, Product, Sums, rounding_error
    from lpsolve.runtime import allocate
    from lpsolve.runtime.arrays import Floats, Ints


class Correction:
    """For a `system` whose sums have the limit zero, and a `start` that all but meets it.

    If it `trusts_rounding`, a sum of rounded numbers is left alone while within its allowance.
    """

    def __init__(
        self, system: Inequalities, start: Product, trusts_rounding: bool, clock: Clock
    ) -> None:
        self.system, self.start, self.clock = system, start, clock
        self.trusts_rounding = trusts_rounding
        self.lines = system.by_sums()
        self.is_chosen = allocate.zero_ints(len(system.origin))

    def run(self, tries: int = len(TRIES)) -> Any:
        """The corrected `Product`, or None if sums stay wrong."""
        worst: cython.double = self._choose_wrong(self.start.sums)
        if worst == 0:
            return self.start
        for near, least_share in TRIES[:tries]:
            self._choose_near(near * worst)
            self._factorise(least_share)
            corrected: Product = self._solved()
            if corrected.is_valid and not self._choose_wrong(corrected.sums):
                return corrected
        return None

    def _choose_wrong(self, sums: Sums) -> cython.double:
        """Returns the most that one is wrong, beside its terms."""
        worst: cython.double = 0.0
        j: cython.Py_ssize_t
        for j in range(len(self.is_chosen)):
            origin: cython.double = self.system.origin[j]
            excess: cython.double = abs(self.system.excess(j, sums.minus(j, origin)))
            if excess > sums.arithmetic_error(j) and (
                excess > sums.allowance(j, origin) or not self.trusts_rounding
            ):
                self.is_chosen[j] = True
                worst = max(worst, excess / (sums.terms[j] + abs(origin)))
        return worst

    def _choose_near(self, near: cython.double) -> cython.void:
        """Choose the sums that the least change could make wrong."""
        sums: Sums = self.start.sums
        j: cython.Py_ssize_t
        for j in range(len(self.is_chosen)):
            origin: cython.double = self.system.origin[j]
            terms: cython.double = sums.terms[j]
            if terms > 0 and abs(sums.minus(j, origin)) <= near * terms:
                room: cython.double = min(-self.system.sum_lower[j], self.system.sum_upper[j])
                if self.trusts_rounding:
                    room += sums.allowance(j, origin)
                self.is_chosen[j] |= room < 0.1 * ROUNDING * terms

    def _number_entries(self, least_share: cython.double) -> Ints:
        """List the `entries` that may move. Returns the place of each in that list, or -1."""
        lines: Columns = self.lines
        place: Ints = allocate.full_ints(lines.height, -1)
        entries: Ints = allocate.empty_ints(lines.height)
        count: cython.Py_ssize_t = 0
        p: cython.Py_ssize_t
        k: cython.Py_ssize_t
        for p in range(len(self.chosen)):
            j: cython.Py_ssize_t = self.chosen[p]
            least: cython.double = least_share * self.start.sums.terms[j]
            for k in range(lines.start[j], lines.start[j + 1]):
                i: cython.Py_ssize_t = lines.index[k]
                term: cython.double = abs(lines.value[k] * self.start.v[i])
                if place[i] < 0 and term > least:
                    place[i], entries[count] = count, i
                    count += 1
        self.entries = entries[:count]
        return place

    def _factorise(self, least_share: cython.double) -> cython.void:
        """Each chosen sum is a column of the matrix, and holds its terms' shares."""
        self.chosen = np.flatnonzero(self.is_chosen).astype(np.int32)
        place: Ints = self._number_entries(least_share)
        shares: Columns = self.lines.select(self.chosen)
        first: cython.Py_ssize_t = 0
        used: cython.Py_ssize_t = 0
        p: cython.Py_ssize_t
        k: cython.Py_ssize_t
        for p in range(len(self.chosen)):
            for k in range(first, shares.start[p + 1]):
                i: cython.Py_ssize_t = shares.index[k]
                if place[i] >= 0:
                    term: cython.double = shares.value[k] * self.start.v[i]
                    shares.value[used] = term / self.start.sums.terms[self.chosen[p]]
                    shares.index[used] = place[i]
                    used += 1
            first, shares.start[p + 1] = shares.start[p + 1], used
        shares.height = len(self.entries)
        self.factor = Factor(shares, len(self.chosen))
        self.rank = self.factor.factorise(allocate.range_ints(len(self.chosen)), self.clock)

    def _target(self, j: cython.Py_ssize_t) -> cython.double:
        """Zero, unless the sum was within its allowance. Then it need only stay where it was."""
        value: cython.double = self.start.sums.minus(j, self.system.origin[j])
        allowance: cython.double = self.start.sums.allowance(j, self.system.origin[j])
        return value if self.trusts_rounding and abs(value) <= allowance else 0.0

    def _solved(self) -> Product:
        v, dv = np.array(self.start.v), np.array(self.start.dv)
        step: Vector = Vector(self.factor.places)
        step.negligible = 0.0
        for _ in range(MOST_REFINEMENTS):
            if not self._refine(v, dv, step):
                break
        return Product(self.system.A, v, dv, self.system.has_prices)

    def _refine(self, v: Floats, dv: Floats, step: Vector) -> cython.bint:
        """One step on the independent sums. Returns False if they are zero already."""
        lines: Columns = self.lines
        sums: Sums = Sums(self.rank)
        is_wrong: cython.bint = False
        i: cython.Py_ssize_t
        p: cython.Py_ssize_t
        k: cython.Py_ssize_t
        step.clear()
        for p in range(self.rank):
            j: cython.Py_ssize_t = self.chosen[self.factor.pivots.column_at[p]]
            for k in range(lines.start[j], lines.start[j + 1]):
                if v[lines.index[k]] != 0:
                    sums.add(p, lines.value[k], v[lines.index[k]], dv[lines.index[k]])
            residual: cython.double = self._target(j) - sums.minus(p, self.system.origin[j])
            is_wrong |= abs(residual) > 0.01 * sums.arithmetic_error(p)
            step.put(p, residual / self.start.sums.terms[j])
        if not is_wrong:
            return False
        self.factor.solve_transposed(step, False)
        for k in range(step.count):
            i = self.entries[self.factor.pivots.row_at[step.index[k]]]
            change: cython.double = dv[i] + step.value[step.index[k]] * self.start.v[i]
            v[i], dv[i] = v[i] + change, rounding_error(v[i], change)
            if abs(v[i]) < ROUNDING * abs(self.start.v[i]):
                v[i] = dv[i] = 0.0
        return True
