"""One thread's share of the embedded engine's factorisation.

Each supernode receives the updates of the earlier ones that have rows in its columns, and is then
factorised as a dense block. Thin updates that touch most of the block, as the columns of a dense
matrix do, are copied side by side into a *batch*, and subtracted in one matrix product.
"""

from typing import Any

import cython

from lpsolve.linalg.cholesky.blocks import Blocks
from lpsolve.linalg.cholesky.schedule import Schedule
from lpsolve.linalg.cholesky.supernodes import Supernodes
from lpsolve.linalg.parameters import (
    BATCH_COPY_WORK,
    BLOCK_ENTRY_WORK,
    FACTOR_CHECK_WORK,
    LOST_PIVOT_SHARE,
    MAX_SCALAR_UPDATE_ENTRIES,
    MIN_BATCHED_UPDATES,
    MIN_VECTOR_UPDATE_ROWS,
    POLLS_BEFORE_YIELDING,
    PREFETCH_COLUMNS,
    PREFETCH_ENTRIES,
    PREFETCH_UPDATES,
    SCATTER_WORK,
    SHORT_COLUMN,
    UPDATE_ENTRY_WORK,
)
from lpsolve.runtime.clock import Clock
from lpsolve.runtime.team import Task

if not cython.compiled:
    from lpsolve.runtime import allocate
    from lpsolve.runtime.processor import (
        FourFloats,
        atomic_exchange,
        atomic_load,
        prefetch_float,
        prefetch_int,
        yield_core,
    )


class Factorization(Task):
    def __init__(self, worker: Any) -> None:
        self.worker = worker

    def run(self, part: cython.Py_ssize_t, thread: cython.Py_ssize_t) -> cython.void:
        self.worker.run(part, thread)


class Worker:
    """One thread's work space. `finished` has a flag for each task, and lastly one to stop."""

    following: Any  # the next thread's
    finished: Any
    failures: Any
    values: Any
    partial_sums: int
    batch: int
    batch_pivots: int
    batch_depth: int

    def __init__(
        self, layout: Supernodes, schedule: Schedule, blocks: Blocks, clock: Clock
    ) -> None:
        self.layout, self.schedule, self.blocks, self.clock = layout, schedule, blocks, clock
        self.place = allocate.empty_ints(layout.size)  # of each row in the block being updated
        self.task = self.batched = 0
        self.ready_from = self.ready_to = 0  # sources that need no waiting for
        self.unchecked = 0.0

    def run(self, task: cython.Py_ssize_t, thread: cython.Py_ssize_t) -> cython.void:
        if thread:
            self.following.run(task, thread - 1)
        else:
            self._carry_out(task)
            atomic_exchange(self.finished, task, 1)

    def _carry_out(self, task: cython.Py_ssize_t) -> cython.void:
        s: cython.Py_ssize_t = self.schedule.first[task]
        other: cython.Py_ssize_t
        self.task, self.ready_from, self.ready_to = task, 0, 0
        if self.schedule.partial[task] >= 0:
            to: cython.Py_ssize_t = self.partial_sums + self.schedule.partial[task]
            self._clear(to, self.layout.block[s + 1] - self.layout.block[s])
            self._receive(s, self.schedule.begin[task], self.schedule.end[task], to)
        while s < self.schedule.last[task] and not self._must_stop():
            to = self.layout.block[s]
            self._load(s)
            for other in range(task - self.schedule.summed[task], task):
                self._add_partial_sum(s, other)
            begin: cython.Py_ssize_t = self.layout.update_start[s]
            if begin < self.layout.update_start[s + 1] and not self.schedule.summed[task]:
                self._receive(s, begin, self.layout.update_start[s + 1], to)
            height: cython.Py_ssize_t = self.layout.row_start[s + 1] - self.layout.row_start[s]
            width: cython.Py_ssize_t = self.layout.first[s + 1] - self.layout.first[s]
            self.blocks.factorize(to, height, height, width, self.layout.first[s])
            self.unchecked += height * width * (width + BLOCK_ENTRY_WORK)
            s += 1

    def _clear(self, to: cython.Py_ssize_t, size: cython.Py_ssize_t) -> cython.void:
        k: cython.Py_ssize_t
        for k in range(to, to + size):
            self.blocks.L[k] = 0.0

    def _load(self, s: cython.Py_ssize_t) -> cython.void:
        to: cython.Py_ssize_t = self.layout.block[s]
        k: cython.Py_ssize_t
        self._clear(to, self.layout.block[s + 1] - to)
        last_entry: cython.Py_ssize_t = self.layout.entry_start[self.layout.count] - 1
        for k in range(self.layout.entry_start[s], self.layout.entry_start[s + 1]):
            prefetch_float(self.values, self.layout.slot[min(k + PREFETCH_ENTRIES, last_entry)])
            self.blocks.L[to + self.layout.target[k]] = self.values[self.layout.slot[k]]
        for k in range(self.layout.first[s], self.layout.first[s + 1]):
            self.blocks.inverse[k] = LOST_PIVOT_SHARE * self.values[self.layout.diagonal[k]]

    def _add_partial_sum(self, s: cython.Py_ssize_t, task: cython.Py_ssize_t) -> cython.void:
        at: cython.Py_ssize_t = self.partial_sums + self.schedule.partial[task]
        k: cython.Py_ssize_t
        self._wait_for(task)
        for k in range(self.layout.block[s + 1] - self.layout.block[s]):
            self.blocks.L[self.layout.block[s] + k] += self.blocks.L[at + k]

    def _receive(
        self,
        s: cython.Py_ssize_t,
        begin: cython.Py_ssize_t,
        end: cython.Py_ssize_t,
        to: cython.Py_ssize_t,
    ) -> cython.void:
        """Apply the updates `begin:end` of supernode s to the block at `to`."""
        height: cython.Py_ssize_t = self.layout.row_start[s + 1] - self.layout.row_start[s]
        width: cython.Py_ssize_t = self.layout.first[s + 1] - self.layout.first[s]
        k: cython.Py_ssize_t
        for k in range(height):
            self.place[self.layout.rows[self.layout.row_start[s] + k]] = k
        self.blocks.to, self.blocks.height, self.batched = to, height, 0
        for k in range(begin, end):
            source: cython.Py_ssize_t = self.layout.source[k]
            if not self.ready_from <= source < self.ready_to:
                self._wait_for(self.schedule.task_of[source])
            if self.layout.block[source + 1] - self.layout.block[source] <= SHORT_COLUMN:
                self._update_from_short_column(source, self.layout.skipped[k], width)
                continue
            if self.unchecked > FACTOR_CHECK_WORK and self._must_stop():
                return
            if k + PREFETCH_UPDATES < end:
                self._fetch(k + PREFETCH_UPDATES)
            self._describe_update(s, source, self.layout.skipped[k])
            if end - begin >= MIN_BATCHED_UPDATES and self._is_nearly_dense(width):
                self._add_to_batch()
                if 4 * self.batched > 3 * self.batch_depth:  # the next may take a quarter
                    self._apply_batch(width)
            elif self.blocks.depth == 1 and self._is_too_small_for_vectors():
                self._update_by_scalars(1)
            elif self.blocks.depth == 2 and self._has_few_entries():
                self._update_by_scalars(2)
            elif self.blocks.depth == 3 and self._has_few_entries():
                self._update_by_scalars(3)
            else:
                self.blocks.update()
        if self.batched:
            self._apply_batch(width)

    def _fetch(self, update: cython.Py_ssize_t) -> cython.void:
        """Start to bring a later update's source into the cache."""
        source: cython.Py_ssize_t = self.layout.source[update]
        skipped: cython.Py_ssize_t = self.layout.skipped[update]
        height: cython.Py_ssize_t = (
            self.layout.row_start[source + 1] - self.layout.row_start[source]
        )
        k: cython.Py_ssize_t
        prefetch_int(self.layout.rows, self.layout.row_start[source] + skipped)
        prefetch_float(self.blocks.pivot, self.layout.first[source])
        width: cython.Py_ssize_t = self.layout.first[source + 1] - self.layout.first[source]
        for k in range(min(width, PREFETCH_COLUMNS)):
            prefetch_float(self.blocks.L, self.layout.block[source] + k * height + skipped)

    def _describe_update(
        self, s: cython.Py_ssize_t, source: cython.Py_ssize_t, skipped: cython.Py_ssize_t
    ) -> cython.void:
        """Describe the source's update of s, as `Blocks.update` needs it."""
        top: cython.Py_ssize_t = self.layout.row_start[source] + skipped
        rows: cython.Py_ssize_t = self.layout.row_start[source + 1] - top
        width: cython.int = self.layout.first[s + 1] - self.layout.first[s]
        columns: cython.Py_ssize_t = 0
        r: cython.Py_ssize_t
        for r in range(rows):
            offset: cython.int = self.place[self.layout.rows[top + r]]
            self.blocks.offset[r] = offset
            columns += offset < width
        self.blocks.at, self.blocks.step = self.layout.block[source] + skipped, skipped + rows
        self.blocks.rows, self.blocks.columns = rows, columns
        self.blocks.j = self.layout.first[source]
        self.blocks.depth = self.layout.first[source + 1] - self.blocks.j
        self.unchecked += rows * columns * (self.blocks.depth + UPDATE_ENTRY_WORK)

    def _update_from_short_column(
        self, source: cython.Py_ssize_t, skipped: cython.Py_ssize_t, width: cython.Py_ssize_t
    ) -> cython.void:
        """To describe this update would cost more than to make it."""
        top: cython.Py_ssize_t = self.layout.row_start[source] + skipped
        end: cython.Py_ssize_t = self.layout.row_start[source + 1]
        shift: cython.Py_ssize_t = self.layout.block[source] + skipped - top
        pivot: cython.double = self.blocks.pivot[self.layout.first[source]]
        r: cython.Py_ssize_t
        while top < end and self.place[self.layout.rows[top]] < width:
            to: cython.Py_ssize_t = self.blocks.to
            to += self.place[self.layout.rows[top]] * self.blocks.height
            scaled: cython.double = self.blocks.L[top + shift] * pivot
            for r in range(top, end):
                row: cython.Py_ssize_t = self.place[self.layout.rows[r]]
                self.blocks.L[to + row] -= scaled * self.blocks.L[r + shift]
            top += 1

    def _is_too_small_for_vectors(self) -> cython.bint:
        """The vector loops take four columns at a time."""
        return self.blocks.rows < MIN_VECTOR_UPDATE_ROWS or self.blocks.columns < 4

    def _has_few_entries(self) -> cython.bint:
        return self.blocks.rows * self.blocks.columns <= MAX_SCALAR_UPDATE_ENTRIES

    def _update_by_scalars(self, depth: cython.Py_ssize_t) -> cython.void:
        """`depth` is given as a constant, so that the loops over it are unrolled."""
        scaled = cython.declare(FourFloats)
        at: cython.Py_ssize_t = self.blocks.at
        step: cython.Py_ssize_t = self.blocks.step
        c: cython.Py_ssize_t
        r: cython.Py_ssize_t
        k: cython.Py_ssize_t
        for c in range(self.blocks.columns):
            column: cython.Py_ssize_t = self.blocks.to + self.blocks.offset[c] * self.blocks.height
            for k in range(depth):
                scaled[k] = self.blocks.L[at + k * step + c] * self.blocks.pivot[self.blocks.j + k]
            for r in range(c, self.blocks.rows):
                entry: cython.double = self.blocks.L[column + self.blocks.offset[r]]
                for k in range(depth):
                    entry -= scaled[k] * self.blocks.L[at + k * step + r]
                self.blocks.L[column + self.blocks.offset[r]] = entry

    def _is_nearly_dense(self, width: cython.Py_ssize_t) -> cython.bint:
        """Whether the update costs less with its gaps filled, in the batch, than on its own."""
        depth: cython.Py_ssize_t = self.blocks.depth
        alone: cython.Py_ssize_t = self.blocks.rows * self.blocks.columns * (SCATTER_WORK + depth)
        filled: cython.Py_ssize_t = depth * self.blocks.height * (width + BATCH_COPY_WORK)
        return filled < alone and 4 * depth <= self.batch_depth

    def _add_to_batch(self) -> cython.void:
        height: cython.Py_ssize_t = self.blocks.height
        k: cython.Py_ssize_t
        r: cython.Py_ssize_t
        for k in range(self.blocks.depth):
            at: cython.Py_ssize_t = self.blocks.at + k * self.blocks.step
            to: cython.Py_ssize_t = self.batch + self.batched * height
            if self.blocks.rows == height:
                for r in range(height):
                    self.blocks.L[to + r] = self.blocks.L[at + r]
            else:
                self._clear(to, height)
                for r in range(self.blocks.rows):
                    self.blocks.L[to + self.blocks.offset[r]] = self.blocks.L[at + r]
            pivot: cython.double = self.blocks.pivot[self.blocks.j + k]
            self.blocks.pivot[self.batch_pivots + self.batched] = pivot
            self.batched += 1

    def _apply_batch(self, width: cython.Py_ssize_t) -> cython.void:
        r: cython.Py_ssize_t
        for r in range(self.blocks.height):
            self.blocks.offset[r] = r
        self.blocks.at, self.blocks.j = self.batch, self.batch_pivots
        self.blocks.step = self.blocks.rows = self.blocks.height
        self.blocks.columns, self.blocks.depth = width, self.batched
        self.blocks.update()
        self.batched = 0

    def _wait_for(self, task: cython.Py_ssize_t) -> cython.void:
        polls: cython.Py_ssize_t = 0
        while task != self.task and not atomic_load(self.finished, task):
            polls += 1
            if polls > POLLS_BEFORE_YIELDING:
                yield_core()
        self.ready_from, self.ready_to = self.schedule.first[task], self.schedule.last[task]

    def _must_stop(self) -> cython.bint:
        if self.unchecked > FACTOR_CHECK_WORK:
            self._check_clock()
        return atomic_load(self.finished, self.schedule.count) != 0

    def _check_clock(self) -> cython.void:
        """With the GIL, so that Ctrl-C gets through too."""
        self.unchecked = 0.0
        try:
            self.clock.check()
        except BaseException as failure:
            self.failures.append(failure)
            atomic_exchange(self.finished, self.schedule.count, 1)
