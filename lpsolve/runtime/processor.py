"""What compiled loops need of the processor: atomic counters, and wide vector instructions.

`processor.pxd` has them in C. These stand in when uncompiled, where there is one thread.

A function with the return type `Vectorised` returns nothing. The functions of its module that it
calls, and the methods of its final classes, are inlined into it. On x86-64 it is compiled twice,
for AVX2 and for any processor, and one copy is picked when the module is loaded. GCC does that for
the function, if the C library is glibc. With Clang, `setup.py` does it for the whole module.

`Lanes` is a vector of `LANES` neighbouring floats, with the arithmetic of one float. There are four
on x86-64 and with Clang, two with GCC on other processors, and one with MSVC, so a kernel must work
with any of these. `CFLAGS=-DLPSOLVE_LANES=2` tries another number. The `Four` types are local
arrays, which stay in registers if the loops over them are unrolled.
"""

import cython

if not cython.compiled:
    import time
    from typing import Any, TypeAlias

    import numpy as np

    from lpsolve.runtime.arrays import Floats, Ints, Longs

    Vectorised: TypeAlias = None
    Lanes: TypeAlias = float
    LANES = 1
    FourFloats: Any = cython.array(cython.double, 4)
    FourLanes: Any = cython.array(cython.double, 4)
    FourIndices: Any = cython.array(cython.Py_ssize_t, 4)
    seconds, thread_seconds = time.perf_counter, time.thread_time

    def zero_lanes() -> Lanes:
        return 0.0

    def lanes_at(array: Floats, k: int) -> Lanes:
        return float(array[k])

    def gather_lanes(array: Floats, index: Ints, k: int) -> Lanes:
        return float(array[index[k]])

    def store_lanes(array: Floats, k: int, lanes: Lanes) -> None:
        array[k] = lanes

    def lane(lanes: Lanes, i: int) -> float:
        return lanes

    def sum_of_lanes(lanes: Lanes) -> float:
        return lanes

    def any_negative(first: Lanes, second: Lanes) -> bool:
        return first < 0 or second < 0

    def bits_of(value: float) -> int:
        return int(np.float64(value).view(np.int64))

    def prefetch_float(array: Floats, k: int) -> None:
        """Start to bring this entry into the cache."""

    def prefetch_int(array: Ints, k: int) -> None:
        """The same."""

    def yield_core() -> None:
        """Let another thread have this core."""

    def atomic_load(counters: Longs, k: int) -> int:
        return int(counters[k])

    def atomic_exchange(counters: Longs, k: int, value: int) -> int:
        """Returns the old value."""
        old, counters[k] = int(counters[k]), value
        return old

    def atomic_add(counters: Longs, k: int, value: int) -> int:
        """Returns the old value."""
        return atomic_exchange(counters, k, counters[k] + value)
