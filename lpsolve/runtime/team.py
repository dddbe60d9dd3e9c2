"""Threads that share the parts of a task, without the GIL.

A task is cut into parts, and each thread takes the next part that is left. The caller works too,
and waits only for parts that were begun, so a helper that gets no core delays nobody. What a part
computes must not depend on which thread runs it: then the same cut always gives the same bits.
"""

from _thread import allocate_lock, start_new_thread
from collections import deque
from collections.abc import Callable, Sequence
from contextlib import suppress
from typing import Any

import cython

from lpsolve.runtime.narrowing import BLAS

if not cython.compiled:
    from lpsolve.runtime import allocate
    from lpsolve.runtime.processor import (
        atomic_add,
        atomic_exchange,
        atomic_load,
        seconds,
        thread_seconds,
        yield_core,
    )

    WAIT_LOCK: Any = None  # from `team.pxd`. Uncompiled, there are no helpers to wake.
    PyThread_allocate_lock: Any = None
    PyThread_acquire_lock: Any = None
    PyThread_release_lock: Any = None
    PyThread_free_lock: Any = None

SHORTEST_PART = cython.declare(cython.double, 2e4)  # nanoseconds
PARTS_PER_THREAD = cython.declare(cython.Py_ssize_t, 4)  # so that unequal parts even out
POLLING = cython.declare(cython.double, 1e-3)  # seconds that an idle helper stays awake
STALL = cython.declare(cython.double, 1e-3)  # a wait this long shows that a helper lost its core
LONGEST_STALL = cython.declare(cython.double, 0.05)  # a longer one may be a stopped process
BACK_OFF = cython.declare(cython.double, 8.0)  # the caller then works alone, for this many waits

# The counters, a cache line apart.
LEFT = cython.declare(cython.Py_ssize_t, 0)
DONE = cython.declare(cython.Py_ssize_t, 8)
ASLEEP = cython.declare(cython.Py_ssize_t, 16)
RUNG = cython.declare(cython.Py_ssize_t, 24)
ALONE_UNTIL = cython.declare(cython.Py_ssize_t, 32)  # in microseconds
CLOSED = cython.declare(cython.Py_ssize_t, 40)


class Task:
    """Compiled subclasses override `run`."""

    def run(self, part: cython.Py_ssize_t, thread: cython.Py_ssize_t) -> cython.void:
        """Parts are begun in order. `thread` picks a work space, and is 0 for the caller."""


class Team:
    """The caller and `threads - 1` helpers, which start on demand and end with the team."""

    def __init__(self, threads: int) -> None:
        self.threads = threads
        self.queue = Queue()

    def __del__(self) -> None:
        if self.queue is not None:
            self.queue.close()

    def parts(self, nanoseconds: cython.double) -> cython.Py_ssize_t:
        """How many parts to cut this much work into."""
        if self.threads == 1 or nanoseconds < 2 * SHORTEST_PART:
            return 1
        if nanoseconds >= PARTS_PER_THREAD * self.threads * SHORTEST_PART:
            return PARTS_PER_THREAD * self.threads
        return 2 * cython.cast(cython.Py_ssize_t, nanoseconds / (2 * SHORTEST_PART))

    def share(self, task: Task, parts: cython.Py_ssize_t) -> None:
        """Run each part once, and return when all are done."""
        self.begin(task, parts > 1)
        with cython.nogil:
            self.run(parts)
        self.end()

    def map(self, jobs: Sequence[Callable[[], Any]], give_up: Callable[[], None]) -> list[Any]:
        """The results of a few long Python calls, which release the GIL for most of their time.

        If one raises, as at Ctrl-C, `give_up` must make the others return soon.
        """
        if self.threads == 1:
            return [job() for job in jobs]
        shared = _Jobs(jobs)
        try:
            with suppress(RuntimeError):  # the system may refuse a thread: fewer will do
                for _ in range(min(self.threads, len(jobs)) - 1):
                    start_new_thread(shared.help, ())
            shared.work()
            shared.wait()
        except BaseException:
            shared.left.clear()
            give_up()
            shared.wait()
            raise
        if shared.errors:
            raise shared.errors.pop()
        return shared.results

    def begin(self, task: Task, shared: cython.bint) -> None:
        """Until `end`, the task can be `run` any number of times without the GIL."""
        if cython.compiled and shared and self.threads > 1 and not self.queue.has_helpers:
            self.queue.start_helpers(self.threads)
        self.queue.task = task

    def run(self, parts: cython.Py_ssize_t) -> cython.void:
        part: cython.Py_ssize_t
        for part in range(parts):
            if part + 1 < parts and self.queue.has_helpers and self.queue.has_cores():
                self._share(part, parts)
                return
            self.queue.task.run(part, 0)

    def end(self) -> None:
        self.queue.task = None  # a task may hold its team, which would then never end

    def _share(self, first: cython.Py_ssize_t, parts: cython.Py_ssize_t) -> cython.void:
        self.queue.parts = parts
        atomic_exchange(self.queue.counters, DONE, first)
        atomic_exchange(self.queue.counters, LEFT, parts - first)
        self.queue.wake()
        self.queue.work(0)
        finished: cython.double = seconds()
        while atomic_load(self.queue.counters, DONE) < parts:
            if seconds() - finished > STALL / 4:
                yield_core()


class _Jobs:
    """Python calls that threads take in turn.

    A `ThreadPoolExecutor` will not do, for it refuses work once the main thread has ended.
    """

    def __init__(self, jobs: Sequence[Callable[[], Any]]) -> None:
        self.left = deque(enumerate(jobs))
        self.results: list[Any] = [None] * len(jobs)
        self.errors: list[BaseException] = []
        self._busy: list[Any] = []  # each helper holds a lock while it works

    def work(self) -> None:
        while True:
            try:
                k, job = self.left.popleft()
            except IndexError:
                return
            self.results[k] = job()

    def help(self) -> None:
        busy = allocate_lock()
        with busy:
            self._busy.append(busy)
            try:
                self.work()
            except BaseException as error:
                self.errors.append(error)
                self.left.clear()

    def wait(self) -> None:
        """Once no job is left, a helper that has not begun need not be waited for."""
        for busy in self._busy:
            with busy:
                pass


class Queue:
    """The parts that are left of the current task. Helpers hold this, and not their team."""

    def __init__(self) -> None:
        self.counters = allocate.zero_longs(CLOSED + 1)
        self.task: Any = None
        self.parts, self.has_helpers = 0, False

    def start_helpers(self, threads: int) -> None:
        self.bell = PyThread_allocate_lock()  # sleeping helpers wait for it
        self.has_helpers = True
        PyThread_acquire_lock(self.bell, WAIT_LOCK)
        with suppress(RuntimeError):  # the system may refuse a thread: fewer will do
            for k in range(1, threads):
                start_new_thread(self.serve, (k,))  # unlike a Thread, it waits for no free core

    def __dealloc__(self) -> None:
        if self.has_helpers:
            PyThread_free_lock(self.bell)

    def serve(self, thread: cython.Py_ssize_t) -> None:
        BLAS.narrow_helper()
        with cython.nogil:
            while self._wait_for_work():
                self._help(thread)

    def close(self) -> None:
        atomic_exchange(self.counters, CLOSED, 1)
        self.wake()

    def work(self, thread: cython.Py_ssize_t) -> cython.void:
        left: cython.Py_ssize_t = atomic_add(self.counters, LEFT, -1)
        while left > 0:
            self.task.run(self.parts - left, thread)
            atomic_add(self.counters, DONE, 1)
            left = atomic_add(self.counters, LEFT, -1)

    def _help(self, thread: cython.Py_ssize_t) -> cython.void:
        """Only the thread's own clock tells a lost core from a part that is simply long."""
        began: cython.double = seconds()
        used: cython.double = thread_seconds()
        self.work(thread)
        elapsed: cython.double = seconds() - began
        if elapsed > STALL:
            lost: cython.double = elapsed - (thread_seconds() - used)
            if lost > max(STALL, elapsed / 2):
                self.back_off(lost)

    def has_cores(self) -> cython.bint:
        return 1e6 * seconds() > atomic_load(self.counters, ALONE_UNTIL)

    def back_off(self, stall: cython.double) -> cython.void:
        """Another program had a helper's core for this long."""
        until: cython.double = 1e6 * (seconds() + BACK_OFF * min(stall, LONGEST_STALL))
        atomic_exchange(self.counters, ALONE_UNTIL, cython.cast(cython.longlong, until))

    def wake(self) -> cython.void:
        """Wake one helper, which wakes the next."""
        if atomic_load(self.counters, ASLEEP) and not atomic_exchange(self.counters, RUNG, 1):
            PyThread_release_lock(self.bell)

    def _wait_for_work(self) -> cython.bint:
        """Poll for a while, and then sleep. Returns False once the team has ended."""
        since: cython.double = seconds()
        while not atomic_load(self.counters, CLOSED):
            if atomic_load(self.counters, LEFT) > 0:
                return True
            yielded: cython.double = seconds()
            yield_core()
            if seconds() - yielded > STALL:
                self.back_off(seconds() - yielded)
            if seconds() - since > POLLING:
                atomic_add(self.counters, ASLEEP, 1)
                if atomic_load(self.counters, LEFT) <= 0 and not atomic_load(self.counters, CLOSED):
                    PyThread_acquire_lock(self.bell, WAIT_LOCK)
                    atomic_exchange(self.counters, RUNG, 0)
                atomic_add(self.counters, ASLEEP, -1)
                self.wake()
                since = seconds()
        return False
