"""Hold BLAS to one thread for the length of a block, and give the user's setting back.

The rounding of a sum depends on how many threads share it, so BLAS gets one, and the solve's own
threads (`team.py`) call it side by side. The setting belongs to the whole process. So it is changed
only around work that BLAS might share, and the last of overlapping blocks puts it back.

Python raises KeyboardInterrupt only in interpreted code. This module is compiled, and the functions
that it calls to restore a setting are C's, so Ctrl-C cannot leave the work half done.
"""

import math
import os
import threading
from contextlib import AbstractContextManager, nullcontext
from typing import Any

from lpsolve.runtime.threads import Setting, available_cores, blas_settings

# OpenBLAS shares no vector or matrix of less than about 10,000 entries among threads. A quarter of
# that leaves room for the slacks and the auxiliary columns that a solve adds to its LP.
MIN_SHARED_ENTRIES = 2500

Saved = dict[str, tuple[Setting, int]]  # the user's number of threads, by the library's path
_UNTOUCHED = nullcontext()


class _Blas:
    def __init__(self) -> None:
        self.blocks: list[_Block] = []  # those that are open, in all threads
        self.saved: Saved = {}
        self.lock, self.cholmods_turn = threading.Lock(), threading.Lock()
        if hasattr(os, "register_at_fork"):
            os.register_at_fork(after_in_child=self._forget_other_threads)

    def narrowed(
        self, entries: float = math.inf, uses_numpy: bool = True
    ) -> AbstractContextManager[None]:
        """One thread, for a block that gives BLAS vectors or matrices of up to so many entries.

        For a whole solve, that is the LP's rows plus its columns. Whatever builds a dense matrix
        opens a block of its own, which leaves NumPy's BLAS alone if it calls only SciPy's.
        """
        return _UNTOUCHED if entries < MIN_SHARED_ENTRIES else _Block(self, uses_numpy)

    def lent_to_cholmod(self, threads: int) -> AbstractContextManager[None]:
        """Widen CHOLMOD's BLAS, if no other solve computes with it. Its callers take turns."""
        return _Loan(self, threads)

    def narrow_helper(self) -> None:
        """For a thread of our own, which needs no setting back."""
        for setting in blas_settings():
            if setting.per_thread:
                setting.set(1)

    def cholmods_own(self) -> list[Setting]:
        """The libraries that can be widened for one caller alone."""
        apart = sum(each.bundled for each in blas_settings()) >= 2
        return [s for s in blas_settings() if not s.bundled and (apart or s.per_thread)]

    def default_threads(self) -> int:
        """The user's own setting, such as OPENBLAS_NUM_THREADS, within the cores at hand."""
        settings, thread = blas_settings(), threading.get_ident()
        with self.lock:
            saved = dict(self.saved)
            for block in reversed(self.blocks):
                if block.thread == thread:
                    saved.update(block.saved)
            counts = [saved[s.path][1] if s.path in saved else s.get() for s in settings]
        counts.append(available_cores())
        return min(counts)

    def is_used_by_another_thread(self) -> bool:
        return bool({block.thread for block in self.blocks} - {threading.get_ident()})

    def _forget_other_threads(self) -> None:
        """A fork copies only the thread that called it, so the others' blocks will never end."""
        self.lock, self.cholmods_turn = threading.Lock(), threading.Lock()
        self.blocks = [each for each in self.blocks if each.thread == threading.get_ident()]
        if not self.blocks:
            _restore(self.saved)


class _Block:
    def __init__(self, blas: _Blas, uses_numpy: bool) -> None:
        self.blas, self.uses_numpy, self.thread = blas, uses_numpy, threading.get_ident()
        self.saved: Saved = {}  # of the libraries that have a setting for each calling thread

    def __enter__(self) -> None:
        try:
            self.begin()
        except BaseException:
            self.end()
            raise

    def __exit__(self, *error: Any) -> None:
        self.end()

    def begin(self) -> None:
        settings = [s for s in blas_settings() if self.uses_numpy or not s.is_numpys]
        with self.blas.lock:
            self.blas.blocks.append(self)
            for setting in settings:
                saved = self.saved if setting.per_thread else self.blas.saved
                if setting.path not in saved:
                    threads = setting.get()
                    saved[setting.path] = setting, threads
                    if threads != 1:
                        setting.set(1)

    def end(self) -> None:
        _restore(self.saved)
        try:
            self._leave()
        except BaseException:  # Ctrl-C can break the wait for the lock
            self._leave()
            raise

    def _leave(self) -> None:
        with self.blas.lock:
            if self in self.blas.blocks:
                self.blas.blocks.remove(self)
            if not self.blas.blocks:
                _restore(self.blas.saved)


class _Loan(_Block):
    def __init__(self, blas: _Blas, threads: int) -> None:
        super().__init__(blas, uses_numpy=False)
        self.threads, self.turn, self.has_turn = threads, blas.cholmods_turn, False
        self.widened: list[Setting] = []

    def begin(self) -> None:
        super().begin()
        self.has_turn = self.turn.acquire()
        self.widened = self.blas.cholmods_own() if self.threads > 1 else []
        for setting in self.widened:
            setting.widen(self.threads)

    def end(self) -> None:
        for setting in self.widened:
            setting.set(1)
        if self.has_turn:
            self.turn.release()
        super().end()


def _restore(saved: Saved) -> None:
    """Forget a setting only once it is back, for another thread may fork at any moment."""
    for setting, threads in saved.values():
        if setting.get() != threads:
            setting.set(threads)
    saved.clear()


BLAS = _Blas()
