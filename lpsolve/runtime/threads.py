"""How many cores a solve may use, and how to read and set each BLAS library's threads."""

import ctypes
import math
import os
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from functools import cache, cached_property, partial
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
    _found.clear()


@dataclass(frozen=True)
class Setting:
    """One BLAS library's number of threads."""

    path: str
    get: Callable[[], int]
    set: Callable[[int], object]  # to 1, or back to what it was
    widen: Callable[[int], object]  # to any number
    per_thread: bool = False  # each calling thread has a setting of its own

    @cached_property
    def is_numpys(self) -> bool:
        return Path(self.path).parent.name == "numpy.libs"

    @cached_property
    def bundled(self) -> bool:
        """Whether it came in NumPy's or SciPy's wheel, and so serves nothing else."""
        return Path(self.path).parent.name in ("numpy.libs", "scipy.libs", ".dylibs")


_found: dict[str, list[Setting]] = {}


def blas_settings() -> list[Setting]:
    """If several threads look at once, the first to finish counts. It may at once change a setting,
    and so mislead the others' test of OpenBLAS's variable.
    """
    if (settings := _found.get("blas")) is None:
        controllers = libraries().lib_controllers
        settings = [_setting(each) for each in controllers if each.user_api == "blas"]
        settings = _found.setdefault("blas", settings)
    return settings


def _setting(library: Any) -> Setting:
    """C's own functions where we know them: threadpoolctl 3.8 obeys only the first thread."""
    path, dynlib = library.filepath, library.dynlib
    get, put = library.get_num_threads, library.set_num_threads
    if library.internal_api == "mkl":
        put = dynlib.MKL_Set_Num_Threads_Local
        return Setting(path, dynlib.MKL_Get_Max_Threads, put, put, per_thread=True)
    if library.internal_api != "openblas":
        return Setting(path, get, put, put)
    if library.threading_layer == "openmp" and hasattr(dynlib, "omp_set_num_threads"):
        put = dynlib.omp_set_num_threads
        return Setting(path, dynlib.omp_get_max_threads, put, put, per_thread=True)
    for prefix in "", "scipy_":
        for suffix in "", "64_", "_64":
            get = getattr(dynlib, f"{prefix}openblas_get_num_threads{suffix}", get)
            put = getattr(dynlib, f"{prefix}openblas_set_num_threads{suffix}", put)
    return Setting(path, get, _set_without_starting_threads(dynlib, get) or put, put)


def _set_without_starting_threads(
    openblas: ctypes.CDLL, get: Callable[[], int]
) -> Callable[[int], None] | None:
    """Write the variable that OpenBLAS reads before each call, if the library exports it.

    A fork ends OpenBLAS's threads, and `openblas_set_num_threads` starts them all again, even to
    set 1. If the system refuses one, it sends the process a SIGINT.
    """
    try:
        variable = ctypes.c_int.in_dll(openblas, "blas_cpu_number")
    except ValueError:
        return None
    return partial(setattr, variable, "value") if variable.value == get() else None
