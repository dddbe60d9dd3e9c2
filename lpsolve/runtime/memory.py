"""Refuse an allocation that cannot fit, before it is made."""

import math
import os
import sys
from contextlib import suppress
from pathlib import Path

from lpsolve.runtime.control_groups import control_groups

ALWAYS_FITS = 2**26  # bytes; asking the system would cost more than a solve of this size


def require_memory(purpose: str, size: float) -> None:
    if size > ALWAYS_FITS and size > (available := available_memory()):
        raise MemoryError(
            f"{purpose} needs about {size / 2**30:.2f} GiB, "
            f"but only {available / 2**30:.2f} GiB of memory is available"
        )


def available_memory() -> float:
    """The least of what the machine, the container and the process's own limit leave, in bytes."""
    limits = [math.inf]
    for source in _machine, _container, _address_space:
        with suppress(OSError, ValueError, ImportError):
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
    """Each control group above this process may have a limit. Its file cache can be given up."""
    left = [math.inf]
    for group in control_groups("memory"):
        for limit, used in ("memory.max", "anon"), ("memory.limit_in_bytes", "total_rss"):
            with suppress(OSError, ValueError):  # the other version's file, or the word "max"
                left.append(int((group / limit).read_text()) - _field(group / "memory.stat", used))
    return min(left)


def _address_space() -> float:
    import resource

    limit = resource.getrlimit(resource.RLIMIT_AS)[0]
    if limit == resource.RLIM_INFINITY:
        return math.inf
    return limit - 1024 * _field("/proc/self/status", "VmSize:")
