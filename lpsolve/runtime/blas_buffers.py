"""Room for OpenBLAS's buffers, under a limit on the address space (`ulimit -v` or `-d`).

OpenBLAS maps a buffer for each thread that is inside it at once, and keeps the buffers for later
calls. If a mapping is refused, it tries again for ever or ends the process. So we look first.
"""

import math
from collections.abc import Callable

import numpy as np
from scipy.linalg import lapack

from lpsolve.runtime.memory import address_space_left, not_enough
from lpsolve.runtime.narrowing import BLAS
from lpsolve.runtime.threads import libraries

MIB = 2**20
# One buffer, and 2 MiB for what Python allocates on the way to the call.
WHEEL_BUFFER = (32 + 2) * MIB  # the OpenBLAS of NumPy's and SciPy's wheels
DEFAULT_BUFFER = (128 + 2) * MIB  # OpenBLAS's default on x86-64
NEW_THREAD = (8 + 64) * MIB  # its stack, and the arena that glibc's malloc reserves for it

_SMALLEST_CALL: dict[str, Callable[[], object]] = {  # each takes a buffer whatever the size
    "scipy": lambda: lapack.dgetrf(np.eye(2)),
    "numpy": lambda: np.linalg.solve(np.eye(2), np.ones(2)),
}
_have_buffers: set[str] = set()


def reserve_buffer(package: str) -> None:
    """Make the BLAS of "scipy" or "numpy" map its buffer at once, or raise MemoryError."""
    if package in _have_buffers and not BLAS.is_used_by_another_thread():
        return
    left = address_space_left()
    if left < math.inf and left < (size := _buffer_size()):
        raise not_enough("OpenBLAS's buffer", size, left)
    _SMALLEST_CALL[package]()
    _have_buffers.add(package)


def has_room_for_helpers(count: int) -> bool:
    """Whether so many more threads can be inside BLAS at once."""
    left = address_space_left()
    return left == math.inf or left >= count * (_buffer_size() + NEW_THREAD)


def _buffer_size() -> int:
    prefixes = [each["prefix"] for each in libraries().select(internal_api="openblas").info()]
    if any("scipy_openblas" in prefix for prefix in prefixes):
        return WHEEL_BUFFER
    return DEFAULT_BUFFER if prefixes else 0
