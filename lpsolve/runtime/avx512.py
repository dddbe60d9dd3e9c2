"""The vector instructions of AVX-512, which `avx512.pxd` has in C, for GCC on Linux and x86-64.

`Wide` is a vector of `WIDE` floats. A function that uses one has the return type `Avx512`, returns
nothing, and has all that it calls inlined. It may run only if `has_avx512()`. With any other
compiler, and uncompiled, that is False and a vector has one float, as in these stand-ins.
"""

import cython

if not cython.compiled:
    from typing import Any, TypeAlias

    from lpsolve.runtime.arrays import Floats

    Avx512: TypeAlias = None
    Wide: TypeAlias = float
    WIDE = 1
    Tile: Any = cython.array(cython.double, 24)  # stays in registers, of which there are 32

    def has_avx512() -> bool:
        return False

    def zero_wide() -> Wide:
        return 0.0

    def wide_at(array: Floats, k: int) -> Wide:
        return float(array[k])

    def store_wide(array: Floats, k: int, lanes: Wide) -> None:
        array[k] = lanes

    def wide_lane(lanes: Wide, i: int) -> float:
        return lanes

    def subtract_spread(array: Floats, k: int, mask: int, lanes: Wide, first: int) -> None:
        """Subtract the lanes from `first` on, from each `array[k + b]` for which bit b is set."""
        array[k] -= lanes

    def first_aligned(array: Floats) -> int:
        """The first index at which a cache line begins. It is less than 8."""
        return 0
