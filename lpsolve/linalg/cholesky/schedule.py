"""The tasks of a factorisation, in the order in which threads begin them.

The groups of subtrees come first, and then the top, in runs of supernodes. A task of the top
waits for each source as it comes to it, so it overlaps with the tasks that it depends on. Tasks
only wait for earlier ones, and the updates of a block are always applied in the same order.

A small block with a great many updates, as dense columns make, would keep one thread busy alone.
Its updates are dealt to several tasks, each with a *partial sum* of its own.
"""

from typing import Any, NamedTuple

import cython

from lpsolve.linalg.cholesky.supernodes import Supernodes
from lpsolve.linalg.parameters import (
    FLOP_NS,
    MAX_PARTIAL_SUM_ENTRIES,
    MAX_TASKS,
    MIN_PARTIAL_SUM_UPDATES,
    MIN_TASK_NS,
    PARTIAL_SUM_ENTRY_NS,
    PARTIAL_SUMS_PER_THREAD,
    TASK_BLOCK_ENTRY_NS,
    TASK_BLOCK_NS,
    TASK_UPDATE_ENTRY_NS,
    TASK_UPDATE_NS,
    TASK_UPDATE_ROW_NS,
)

if not cython.compiled:
    from lpsolve.runtime import allocate
    from lpsolve.runtime.arrays import Floats


class _Task(NamedTuple):
    first: int  # it factorises the supernodes first:last
    last: int
    begin: int = 0  # or it adds the updates begin:end of `first` to the partial sum
    end: int = 0
    partial: int = -1  # which starts here, in the room for such sums
    summed: int = 0  # how many tasks just before this one have partial sums for it


class Schedule:
    """One array for each field of `_Task`. `task_of` gives the task that finishes a supernode."""

    def __init__(self, layout: Supernodes, threads: int) -> None:
        self.room = 0
        groups = list(layout.groups)
        tasks = [_Task(groups[k], groups[k + 1]) for k in range(len(groups) - 1)]
        if len(groups) > 2 or groups[1] < layout.count:
            before = _cost_before(layout)
            tasks.sort(key=lambda task: before[task.first] - before[task.last])
            for first, last in _runs(layout, before, groups.pop()):
                share = (before[last] - before[first]) / before[layout.count]
                tasks += self._dealt(
                    layout, first, last, share * threads, before[last] - before[first]
                )
        self._tabulate(tasks, layout.count)

    def _tabulate(self, tasks: list[_Task], supernodes: cython.Py_ssize_t) -> cython.void:
        n = self.count = len(tasks)
        self.first, self.last = allocate.empty_longs(n), allocate.empty_longs(n)
        self.begin, self.end = allocate.empty_longs(n), allocate.empty_longs(n)
        self.partial, self.summed = allocate.empty_longs(n), allocate.empty_longs(n)
        self.task_of = allocate.empty_ints(supernodes)
        k: cython.Py_ssize_t
        for k in range(n):
            task = tasks[k]
            self.first[k], self.last[k], self.begin[k] = task.first, task.last, task.begin
            self.end[k], self.partial[k], self.summed[k] = task.end, task.partial, task.summed
            self.task_of[self.first[k] : self.last[k]] = k

    def _dealt(
        self, layout: Supernodes, s: cython.Py_ssize_t, last: int, load: float, cost: float
    ) -> list[_Task]:
        """`load` is this run's cost, over that of one thread's share of the factorisation."""
        begin, end = layout.update_start[s], layout.update_start[s + 1]
        size = layout.block[s + 1] - layout.block[s]
        repaid = cost / (MIN_TASK_NS + PARTIAL_SUM_ENTRY_NS * size)
        filled = (end - begin) / MIN_PARTIAL_SUM_UPDATES
        parts = int(min(PARTIAL_SUMS_PER_THREAD * load, repaid, filled))
        if last > s + 1 or size > MAX_PARTIAL_SUM_ENTRIES or parts < 2:
            return [_Task(s, last)]
        cuts = [begin + (end - begin) * k // parts for k in range(parts + 1)]
        tasks = [_Task(s, s, cuts[k], cuts[k + 1], self.room + k * size) for k in range(parts)]
        self.room += parts * size
        return [*tasks, _Task(s, last, summed=parts)]


def _cost_before(layout: Supernodes) -> Any:
    """The estimated nanoseconds of all the supernodes before each one."""
    before: Floats = allocate.zero_floats(layout.count + 1)
    s: cython.Py_ssize_t
    u: cython.Py_ssize_t
    for s in range(layout.count):
        width: cython.double = layout.first[s + 1] - layout.first[s]
        height: cython.double = layout.row_start[s + 1] - layout.row_start[s]
        cost: cython.double = TASK_BLOCK_NS
        cost += width * height * (TASK_BLOCK_ENTRY_NS + FLOP_NS * width)
        for u in range(layout.update_start[s], layout.update_start[s + 1]):
            source: cython.Py_ssize_t = layout.source[u]
            rows: cython.double = layout.row_start[source + 1] - layout.row_start[source]
            rows -= layout.skipped[u]
            depth: cython.double = layout.first[source + 1] - layout.first[source]
            columns: cython.double = max(rows * width / height, 1)
            entry: cython.double = TASK_UPDATE_ENTRY_NS + 2 * FLOP_NS * depth
            cost += TASK_UPDATE_NS + rows * (TASK_UPDATE_ROW_NS + columns * entry)
        before[s + 1] = before[s] + cost
    return before


def _runs(layout: Supernodes, before: Floats, top: cython.Py_ssize_t) -> list[tuple[int, int]]:
    """The top in runs worth a task each, those with the longest way to a root first."""
    shortest: cython.double = max(MIN_TASK_NS, before[layout.count] / MAX_TASKS)
    way: Floats = allocate.zero_floats(layout.count - top)
    runs = []
    last: cython.Py_ssize_t = layout.count
    s: cython.Py_ssize_t
    while last > top:
        first: cython.Py_ssize_t = last - 1
        while first > top and before[last] - before[first - 1] < 2 * shortest:
            first -= 1
        longest: cython.double = 0.0
        for s in range(first, last):
            below: cython.Py_ssize_t = layout.row_start[s] + layout.first[s + 1] - layout.first[s]
            if below < layout.row_start[s + 1]:
                longest = max(longest, way[layout.owner[layout.rows[below]] - top])
        way[first - top : last - top] = longest + before[last] - before[first]
        runs.append((-way[first - top], first, last))
        last = first
    return [run[1:] for run in sorted(runs)]
