"""The relaxation method for inequalities, to take the last errors out of multipliers and rays.

Given `c`, a matrix `M` and a vector `v`, each sum `z = c - M'v` and each entry of `v` may be
forbidden a sign. A sum that has its forbidden sign, by more than rounding, is mended by moving the
entries in it. Those move most that the other sums can best spare. Any sum that suffers is mended
in its turn. Nothing here needs to be trusted, since the check comes afterwards.
"""

from typing import Any

import cython

if not cython.compiled:
    from lpsolve.proof.sums import rounding_error
    from lpsolve.runtime import allocate
    from lpsolve.runtime.arrays import Floats, Ints

ALLOWED = cython.declare(cython.double, 4e-15)  # of a sum's terms: well within the check's rounding
NOISE = cython.declare(cython.double, 1e-3)  # a sum that is this wrong may have no true terms
VISITS = cython.declare(cython.int, 4)  # after which the terms of such a sum are set to zero
PASSES = cython.declare(cython.double, 6.0)  # over the matrix: the most work
LEAST_WORK = cython.declare(cython.double, 2e4)


class Relaxation:
    """M is given by columns. `v` is changed in place.

    `sum_signs[j]` and `entry_signs[i]` are 1 if only a positive sign is forbidden, 2 if only a
    negative one, and 3 if both are. Terms that add up to less than `negligible` may be mere noise.
    """

    def __init__(self, M: Any, c: Floats, v: Floats, sum_signs: Ints, entry_signs: Ints) -> None:
        self.start, self.row, self.value = M.indptr, M.indices, M.data
        self._copy_by_rows(len(v))
        self.c, self.v, self.sum_signs, self.entry_signs = c, v, sum_signs, entry_signs
        self.z, self.terms = allocate.zero_floats(len(c)), allocate.zero_floats(len(c))
        self.share = allocate.zero_floats(len(v))
        self.queue, self.waiting = allocate.zero_ints(len(c)), allocate.zero_ints(len(c))
        self.visits = allocate.zero_ints(len(c))
        self.first = self.last = 0
        self.work = self.negligible = 0.0

    def _copy_by_rows(self, rows: cython.Py_ssize_t) -> cython.void:
        """A counting sort."""
        entries: cython.Py_ssize_t = self.start[len(self.start) - 1]
        j: cython.Py_ssize_t
        k: cython.Py_ssize_t
        self.row_start = allocate.zero_ints(rows + 2)
        self.column, self.row_value = allocate.empty_ints(entries), allocate.empty_floats(entries)
        for k in range(entries):
            self.row_start[self.row[k] + 2] += 1
        for k in range(rows):
            self.row_start[k + 2] += self.row_start[k + 1]
        for j in range(len(self.start) - 1):
            for k in range(self.start[j], self.start[j + 1]):
                at: cython.Py_ssize_t = self.row_start[self.row[k] + 1]
                self.column[at], self.row_value[at] = j, self.value[k]
                self.row_start[self.row[k] + 1] += 1

    def run(self) -> bool:
        """Returns whether every sum was mended."""
        j: cython.Py_ssize_t
        for j in range(len(self.c)):
            self._add_up(j)
            self._enqueue_if_wrong(j)
        while self.first < self.last and self.work < LEAST_WORK + PASSES * len(self.row):
            j = self.queue[self.first % len(self.queue)]
            self.first += 1
            self._add_up(j)
            if self._is_wrong(j):
                self._mend(j)
                self._add_up(j)
            self.waiting[j] = 0
            self._enqueue_if_wrong(j)
        return self.first == self.last

    def _mend(self, j: cython.Py_ssize_t) -> cython.void:
        k: cython.Py_ssize_t
        self.visits[j] += 1
        self.work += 10 + self.start[j + 1] - self.start[j]
        if self.c[j] == 0 and self._may_be_noise(j):
            for k in range(self.start[j], self.start[j + 1]):
                self.entry_signs[self.row[k]] = 3
                self._move(self.row[k], -self.v[self.row[k]])
            return
        excess: cython.double = self.z[j]
        total: cython.double = 0.0
        for k in range(self.start[j], self.start[j + 1]):
            ratio: cython.double = self._room(self.row[k], excess / self.value[k], j)
            self.share[self.row[k]] = ratio * ratio
            total += ratio * ratio
        for k in range(self.start[j], self.start[j + 1]):
            if self.share[self.row[k]] > 1e-6 * total:
                self._move(self.row[k], self.share[self.row[k]] / total * excess / self.value[k])

    def _may_be_noise(self, j: cython.Py_ssize_t) -> cython.bint:
        """The more often a sum goes wrong, the less it takes."""
        error: cython.double = abs(self.z[j]) / self.terms[j]
        if self.sum_signs[j] == 3 and self.terms[j] < self.negligible and error > 1e-9:
            return True
        share: cython.double = max(NOISE ** (self.visits[j] // VISITS), 1e-8)
        return self.visits[j] > VISITS and error > share

    def _room(
        self, i: cython.Py_ssize_t, step: cython.double, j: cython.Py_ssize_t
    ) -> cython.double:
        """How many such steps entry i can take before it, or a sum other than j, goes wrong."""
        room: cython.double = 1e3
        k: cython.Py_ssize_t
        if _forbids(self.entry_signs[i], step):
            room = min(room, abs(self.v[i] / step))
        for k in range(self.row_start[i], self.row_start[i + 1]):
            other: cython.Py_ssize_t = self.column[k]
            change: cython.double = -self.row_value[k] * step
            if other != j and _forbids(self.sum_signs[other], change):
                spare: cython.double = max(-self.z[other] if change > 0 else self.z[other], 0.0)
                room = min(room, (spare + ALLOWED * self.terms[other]) / abs(change) + 1e-30)
        self.work += self.row_start[i + 1] - self.row_start[i]
        return room

    def _move(self, i: cython.Py_ssize_t, step: cython.double) -> cython.void:
        old: cython.double = self.v[i]
        new: cython.double = old + step
        k: cython.Py_ssize_t
        if _forbids(self.entry_signs[i], new) or abs(new) < 1e-9 * abs(old):
            new = 0.0
        self.v[i] = new
        for k in range(self.row_start[i], self.row_start[i + 1]):
            j: cython.Py_ssize_t = self.column[k]
            self.z[j] -= self.row_value[k] * (new - old)
            self.terms[j] += abs(self.row_value[k]) * (abs(new) - abs(old))
            if abs(new) < 0.5 * abs(old) and self.terms[j] < abs(self.row_value[k] * old):
                self._add_up(j)
            self._enqueue_if_wrong(j)

    def _add_up(self, j: cython.Py_ssize_t) -> cython.void:
        z: cython.double = self.c[j]
        terms: cython.double = abs(z)
        lost: cython.double = 0.0
        k: cython.Py_ssize_t
        for k in range(self.start[j], self.start[j + 1]):
            term: cython.double = -self.value[k] * self.v[self.row[k]]
            lost += rounding_error(z, term)
            z, terms = z + term, terms + abs(term)
        self.z[j], self.terms[j] = z + lost, terms

    def _is_wrong(self, j: cython.Py_ssize_t) -> cython.bint:
        return _forbids(self.sum_signs[j], self.z[j]) and abs(self.z[j]) > ALLOWED * self.terms[j]

    def _enqueue_if_wrong(self, j: cython.Py_ssize_t) -> cython.void:
        if not self.waiting[j] and self._is_wrong(j):
            self.queue[self.last % len(self.queue)], self.waiting[j] = j, 1
            self.last += 1


@cython.cfunc
@cython.exceptval(check=False)
def _forbids(signs: cython.int, value: cython.double) -> cython.bint:
    return bool(signs & 1) if value > 0 else value < 0 and bool(signs & 2)
