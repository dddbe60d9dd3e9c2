"""How many threads a solve may use, and control of the BLAS libraries' own.

While any solve runs, BLAS has one thread, since the rounding of a sum depends on how many threads
share it. The solve's own threads (`team.py`) call it side by side.
"""

import ctypes
import math
import os
import threading
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

from threadpoolctl import ThreadpoolController

from lpsolve.runtime.control_groups import control_groups


def available_cores() -> int:
    """The cores that this process may run on, within its container's quota."""
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    return int(min(cores or 1, _quota()))


@cache
def _quota() -> float:
    cores = [math.inf]
    for group in control_groups("cpu"):
        for files in ["cpu.max"], ["cpu.cfs_quota_us", "cpu.cfs_period_us"]:
            with suppress(OSError, ValueError):  # the other version's file, or the word "max"
                quota, period = map(int, " ".join((group / f).read_text() for f in files).split())
                cores.append(math.ceil(quota / period) if quota > 0 else math.inf)
    return min(cores)


@cache
def libraries() -> ThreadpoolController:
    """The loaded BLAS and OpenMP libraries. Call `rescan` after loading another."""
    return ThreadpoolController()


def rescan() -> None:
    libraries.cache_clear()
    blas_settings.cache_clear()


@dataclass(frozen=True)
class Setting:
    """One BLAS library's number of threads."""

    path: str
    get: Callable[[], int]
    set: Callable[[int], object]
    per_thread: bool  # each calling thread has a setting of its own

    @property
    def bundled(self) -> bool:
        """Whether it came in NumPy's or SciPy's wheel, and so serves nothing else."""
        return Path(self.path).parent.name in ("numpy.libs", "scipy.libs", ".dylibs")


@cache
def blas_settings() -> list[Setting]:
    return [_setting(each) for each in libraries().lib_controllers if each.user_api == "blas"]


def _setting(library: Any) -> Setting:
    """OpenBLAS is set directly: threadpoolctl 3.8 obeys only the first thread that asks it."""
    dynlib: ctypes.CDLL = library.dynlib
    get, put, per_thread = library.get_num_threads, library.set_num_threads, False
    if library.internal_api == "mkl":
        put, per_thread = dynlib.MKL_Set_Num_Threads_Local, True
    elif library.internal_api == "openblas":
        if library.threading_layer == "openmp" and hasattr(dynlib, "omp_set_num_threads"):
            get, put, per_thread = dynlib.omp_get_max_threads, dynlib.omp_set_num_threads, True
        else:
            for prefix in "", "scipy_":
                for suffix in "", "64_", "_64":
                    put = getattr(dynlib, f"{prefix}openblas_set_num_threads{suffix}", put)
    return Setting(library.filepath, get, put, per_thread)


class _Blas:
    def __init__(self) -> None:
        self._solves: list[object] = []
        self._saved: dict[str, tuple[Setting, int]] = {}  # the user's settings for the process
        self._local = threading.local()  # .saved: and for this thread
        self._new_locks()
        if hasattr(os, "register_at_fork"):
            os.register_at_fork(after_in_child=self._new_locks)

    def _new_locks(self) -> None:
        self._lock, self._turn = threading.Lock(), threading.Lock()

    @contextmanager
    def narrowed(self) -> Iterator[None]:
        """One thread, until the last running solve puts the user's setting back."""
        solve, outermost = object(), not hasattr(self._local, "saved")
        try:
            if outermost:
                self._local.saved = {}
            with self._lock:
                self._solves.append(solve)
            self.narrow()
            yield
        finally:
            with self._lock:
                self._solves = [each for each in self._solves if each is not solve]
                if not self._solves:
                    _restore(self._saved)
            if outermost:
                _restore(vars(self._local).pop("saved", {}))

    def narrow(self) -> None:
        """Within `narrowed`, take in the libraries that were loaded since."""
        with self._lock:
            for setting in blas_settings():
                saved = self._saved_here() if setting.per_thread else self._saved
                if setting.path not in saved:
                    saved[setting.path] = setting, setting.get()
                    setting.set(1)

    def narrow_helper(self) -> None:
        """For a thread of our own, which needs no setting back."""
        for setting in blas_settings():
            if setting.per_thread:
                setting.set(1)

    def _saved_here(self) -> dict[str, tuple[Setting, int]]:
        return getattr(self._local, "saved", {})

    @contextmanager
    def lent_to_cholmod(self, threads: int) -> Iterator[None]:
        """Widen CHOLMOD's BLAS, if no other solve computes with it. Its callers take turns."""
        with self._turn, ExitStack() as restore:
            for setting in self.cholmods_own() if threads > 1 else []:
                restore.callback(setting.set, setting.get())
                setting.set(threads)
            yield

    def cholmods_own(self) -> list[Setting]:
        """The libraries that can be widened for one caller alone."""
        apart = sum(each.bundled for each in blas_settings()) >= 2
        return [s for s in blas_settings() if not s.bundled and (apart or s.per_thread)]

    def default_threads(self) -> int:
        """The user's own setting, such as OPENBLAS_NUM_THREADS, within the cores at hand."""
        with self._lock:
            saved = [*self._saved.values(), *self._saved_here().values()]
        return min([available_cores(), *(threads for _, threads in saved)])


def _restore(saved: dict[str, tuple[Setting, int]]) -> None:
    while saved:
        setting, threads = saved.popitem()[1]
        setting.set(threads)


BLAS = _Blas()
