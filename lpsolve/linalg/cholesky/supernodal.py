"""The embedded engine: a left-looking supernodal `L D L'`, which skips pivots lost in rounding."""

from typing import Any

import cython

from lpsolve.linalg.cholesky.blocks import PADDING, Blocks
from lpsolve.linalg.cholesky.engine import Engine
from lpsolve.linalg.cholesky.schedule import Schedule
from lpsolve.linalg.cholesky.substitution import Substitution
from lpsolve.linalg.cholesky.supernodes import Supernodes
from lpsolve.linalg.cholesky.tree import EliminationTree
from lpsolve.linalg.cholesky.worker import Factorization, Worker
from lpsolve.linalg.parameters import BATCH_DEPTH, MIN_BLAS_WORK
from lpsolve.runtime.blas_buffers import has_room_for_helpers, reserve_buffer
from lpsolve.runtime.clock import Clock
from lpsolve.runtime.memory import discard
from lpsolve.runtime.narrowing import BLAS
from lpsolve.runtime.team import Team

if not cython.compiled:
    from lpsolve.runtime import allocate
    from lpsolve.runtime.arrays import Floats
    from lpsolve.runtime.avx512 import has_avx512

USES_TILES = has_avx512()  # in place of BLAS


class Supernodal(Engine):
    name = "embedded"

    def __init__(self, tree: EliminationTree, clock: Clock, team: Team) -> None:
        layout: Supernodes = Supernodes(tree, team.threads)
        schedule: Schedule = Schedule(layout, team.threads)
        threads = team.threads if schedule.count > 1 else 1
        # After the blocks of L come the partial sums, and a batch for each thread.
        depth = min(BATCH_DEPTH, layout.size)
        partial_sums = layout.block[layout.count] + PADDING
        batches = partial_sums + schedule.room
        L: Floats = allocate.empty_floats(batches + threads * depth * layout.tallest + PADDING)
        L[partial_sums - PADDING : partial_sums] = 0.0  # a solve multiplies these by zero
        pivot: Floats = allocate.empty_floats(layout.size + threads * depth)
        inverse: Floats = allocate.empty_floats(layout.size)
        self._L = L
        self._team, self._tasks = team, schedule.count
        side = max(layout.widest, depth)  # bounds the columns and the depth of any product
        largest_product = 1.0 * layout.tallest * min(side, layout.tallest) * side
        self._may_call_blas = not USES_TILES and largest_product >= MIN_BLAS_WORK
        self._finished = allocate.zero_longs(schedule.count + 1)
        self._failures: list[BaseException] = []
        self._workers: list[Any] = []
        for k in range(threads):
            blocks = Blocks(L, pivot, inverse, side, layout.tallest, USES_TILES)
            worker: Worker = Worker(layout, schedule, blocks, clock)
            worker.finished, worker.failures = self._finished, self._failures
            worker.partial_sums, worker.batch_depth = partial_sums, depth
            worker.batch = batches + k * depth * layout.tallest
            worker.batch_pivots = layout.size + k * depth
            worker.following = self._workers[0] if k else None
            self._workers.insert(0, worker)
        self._factorization = Factorization(self._workers[0])
        self._substitution = Substitution(layout, blocks, team)

    def factorize(self, values: Floats) -> None:
        """`values` are the lower triangle's. Each pivot keeps the sign of its diagonal entry."""
        worker: Worker
        for worker in self._workers:
            worker.values = values
        self._finished[:] = 0
        self._failures.clear()
        if self._may_call_blas:
            with BLAS.narrowed(uses_numpy=not cython.compiled):
                reserve_buffer("scipy")
                # The tasks give the same bits on fewer threads, which need fewer buffers.
                team: Team = self._team if has_room_for_helpers(len(self._workers) - 1) else Team(1)
                team.share(self._factorization, self._tasks)
        else:
            self._team.share(self._factorization, self._tasks)
        if self._failures:
            raise self._failures.pop()

    def solve(self, v: Floats) -> None:
        self._substitution.solve(v)

    def release(self) -> None:
        discard(self._L)
