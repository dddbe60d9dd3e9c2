"""Refuse an allocation that cannot fit, before it is made. Give back what is idle."""

import ctypes
import math
import mmap
import os
import sys
from contextlib import suppress
from pathlib import Path
from typing import Any

import numpy as np

from lpsolve.runtime.control_groups import control_groups

try:
    import resource
except ImportError:  # on Windows
    resource = None  # type: ignore[assignment]

ALWAYS_FITS = 2**26  # bytes; asking the system would cost more than a solve of this size
MIN_DISCARDED = 2**20  # entries; a choice, which spares small solves the page faults

# For versions 2 and 1 of control groups: the files that hold a limit, and the lines of memory.stat
# that count against it. Above memory.high a process is slowed almost to a stop. The cache of files
# can be given up, but not the files of a tmpfs, such as /dev/shm, which are counted as shmem.
_GROUP_LIMITS = (
    ("memory.max", "anon", "shmem"),
    ("memory.high", "anon", "shmem"),
    ("memory.limit_in_bytes", "total_rss", "total_shmem"),
)


def require_memory(purpose: str, size: float) -> None:
    if size > ALWAYS_FITS and size > (available := available_memory()):
        raise not_enough(purpose, size, available)


def discard(*arrays: Any) -> None:
    """On Linux, let the system have the pages of large arrays until they are next written.

    What they held is lost. Unlike a new array, this keeps every view of them valid.
    """
    for array in arrays:
        if len(array) >= MIN_DISCARDED and sys.platform == "linux":
            array = np.asarray(array)
            first = -(-array.ctypes.data // mmap.PAGESIZE) * mmap.PAGESIZE
            end = (array.ctypes.data + array.nbytes) // mmap.PAGESIZE * mmap.PAGESIZE
            length = ctypes.c_size_t(max(end - first, 0))
            ctypes.CDLL(None).madvise(ctypes.c_void_p(first), length, mmap.MADV_DONTNEED)


def not_enough(purpose: str, size: float, available: float) -> MemoryError:
    unit, name = (2**30, "GiB") if size >= 2**30 else (2**20, "MiB")
    return MemoryError(
        f"{purpose} needs about {size / unit:.2f} {name}, "
        f"but only {available / unit:.2f} {name} of memory is available"
    )


def available_memory() -> float:
    """The least of what the machine, the container and the process's own limit leave, in bytes."""
    limits = [math.inf]
    for source in _machine, _container, address_space_left:
        with suppress(OSError, ValueError):
            limits.append(source())
    return max(min(limits), 0.0)


def _field(file: str | Path, name: str) -> int:
    words = Path(file).read_text().split()
    return int(words[words.index(name) + 1])


def _machine() -> float:
    if sys.platform == "linux":
        return 1024 * _field("/proc/meminfo", "MemAvailable:")
    if not hasattr(os, "sysconf"):
        return math.inf
    return os.sysconf("SC_PAGE_SIZE") * os.sysconf("SC_PHYS_PAGES")


def _container() -> float:
    """Each control group above this process may have a limit."""
    left = [math.inf]
    for group in control_groups("memory"):
        for file, private, shared in _GROUP_LIMITS:
            with suppress(OSError, ValueError):  # the other version's file, or the word "max"
                room = int((group / file).read_text()) - _field(group / "memory.stat", private)
                with suppress(ValueError):  # old kernels have no such line
                    room -= _field(group / "memory.stat", shared)
                left.append(room)
    return min(left)


def address_space_left() -> float:
    """The bytes that `ulimit -v` and `ulimit -d` still allow. Only Linux tells what is used."""
    left = math.inf
    if resource is not None:
        for kind, used in (resource.RLIMIT_AS, "VmSize:"), (resource.RLIMIT_DATA, "VmData:"):
            limit = resource.getrlimit(kind)[0]
            if limit != resource.RLIM_INFINITY:
                with suppress(OSError, ValueError):
                    left = min(left, limit - 1024 * _field("/proc/self/status", used))
    return max(left, 0.0)
