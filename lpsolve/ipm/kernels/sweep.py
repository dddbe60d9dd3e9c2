"""A pass over the columns of the standard form, and their sides, shared among threads.

The columns are cut into *blocks* that fit in the cache, so several short loops over a block read
memory only once. The work is divided into *parts*, one for each thread. Runs of neighbouring blocks
are dealt to the parts in turn, so that each gets a similar share of short and of long columns.

Each part keeps its own *tallies*: the sums and maxima that the pass computes. They are combined in
a fixed order, so the same number of threads always gives the same bits.
"""

import cython

from lpsolve.ipm.parameters import (
    BLOCK_WORK,
    COLUMN_WORK,
    MIN_BLOCKS_PER_RUN,
    MIN_THREAD_WORK,
    MIN_THREAD_WORK_PER_ROW,
)
from lpsolve.ipm.standard_form import StandardForm
from lpsolve.runtime.team import Task, Team

if not cython.compiled:
    from lpsolve.runtime import allocate
    from lpsolve.runtime.arrays import Floats

    Index = int

# Room for each part's tallies. They fill two cache lines, so that threads do not share one.
TALLIES = cython.declare(cython.Py_ssize_t, 16)


class Blocks:
    """Block b has the columns from `column[b]`, and the sides from `lower[b]` and `upper[b]`.

    Run r has the blocks from `first[r]`, and belongs to part `r % parts`.
    """

    def __init__(self, form: StandardForm, team: Team) -> None:
        self.team, self.rows, self.widest = team, form.m, 0
        work = len(form.row) + COLUMN_WORK * form.n
        count = 1 + work // BLOCK_WORK
        self.parts = max(
            min(team.threads, work // max(MIN_THREAD_WORK, MIN_THREAD_WORK_PER_ROW * form.m)), 1
        )
        self.runs = self.parts * max(count // (MIN_BLOCKS_PER_RUN * self.parts), 1)
        self.column, self.lower = allocate.empty_ints(count + 1), allocate.empty_ints(count + 1)
        self.upper, self.first = allocate.empty_ints(count + 1), allocate.empty_ints(self.runs + 1)
        run: Index
        for run in range(self.runs + 1):
            self.first[run] = run * count // self.runs
        self._cut(form, count, work / count)

    def _cut(self, form: StandardForm, count: Index, work: cython.double) -> None:
        per_column: cython.double = COLUMN_WORK
        j: Index = 0
        lower: Index = 0
        upper: Index = form.lower_sides
        b: Index
        for b in range(count + 1):
            while j < form.n and (b == count or form.start[j] + per_column * j < b * work):
                j += 1
            while lower < form.lower_sides and form.column[lower] < j:
                lower += 1
            while upper < form.sides and form.column[upper] < j:
                upper += 1
            self.column[b], self.lower[b], self.upper[b] = j, lower, upper
            self.widest = max(self.widest, j - self.column[max(b - 1, 0)])


class Sweep(Task):
    """Subclasses override `visit`, which may keep tallies for `total` and `largest` to combine."""

    def __init__(self, form: StandardForm, blocks: Blocks) -> None:
        self.form, self.blocks = form, blocks
        self.tallies = allocate.empty_floats(TALLIES * blocks.parts)

    def visit(self, block: Index, part: Index) -> cython.void:
        """Do the work of one block."""

    def sweep(self) -> cython.void:
        if self.blocks.first[self.blocks.runs] == 1:  # too brief to release the GIL for
            self.run(0, 0)
        else:
            self.blocks.team.share(self, self.blocks.parts)

    def run(self, part: Index, thread: Index) -> cython.void:
        k: Index
        for k in range(TALLIES):
            self.tallies[TALLIES * part + k] = 0.0
        run: Index = part
        while run < self.blocks.runs:
            for k in range(self.blocks.first[run], self.blocks.first[run + 1]):
                self.visit(k, part)
            run += self.blocks.parts

    def add(self, part: Index, k: cython.int, value: cython.double) -> cython.void:
        self.tallies[TALLIES * part + k] += value

    def raise_to(self, part: Index, k: cython.int, value: cython.double) -> cython.void:
        self.tallies[TALLIES * part + k] = max(self.tallies[TALLIES * part + k], value)

    def put(self, part: Index, k: cython.int, value: cython.double) -> cython.void:
        self.tallies[TALLIES * part + k] = value

    def tally(self, part: Index, k: cython.int) -> cython.double:
        value: cython.double = self.tallies[TALLIES * part + k]
        return value

    def total(self, k: cython.int) -> cython.double:
        value: cython.double = 0.0
        part: Index
        for part in range(self.blocks.parts):
            value += self.tally(part, k)
        return value

    def largest(self, k: cython.int) -> cython.double:
        return self.tally(self.leader(k), k)

    def leader(self, k: cython.int) -> Index:
        """The part in which tally k is largest."""
        best: Index = 0
        part: Index
        for part in range(1, self.blocks.parts):
            if self.tally(part, k) > self.tally(best, k):
                best = part
        return best


class RowSums(Task):
    """Sums by row. Part p adds its terms of row i into `terms[p * rows + i]`."""

    def __init__(self, blocks: Blocks) -> None:
        self.blocks, self.terms = blocks, allocate.zero_floats(blocks.parts * blocks.rows)

    def collect(self, first: Floats, out: Floats) -> cython.void:
        """Fill `out` with `first` plus the sums, and begin these again from zero."""
        self.first, self.out = first, out
        if self.blocks.parts == 1:
            self.run(0, 0)
        else:
            self.blocks.team.share(self, self.blocks.parts)

    def run(self, part: Index, thread: Index) -> cython.void:
        rows: Index = self.blocks.rows
        begin: Index = part * rows // self.blocks.parts
        end: Index = (part + 1) * rows // self.blocks.parts
        other: Index
        i: Index
        for i in range(begin, end):
            self.out[i], self.terms[i] = self.first[i] + self.terms[i], 0.0
        for other in range(1, self.blocks.parts):
            for i in range(begin, end):
                self.out[i] += self.terms[other * rows + i]
                self.terms[other * rows + i] = 0.0
