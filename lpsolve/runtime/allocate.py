"""Work arrays for the compiled loops: NumPy's `empty`, `zeros` and `full`, but quick if small.

A solve needs some two hundred, and each costs microseconds to get from NumPy. So small ones are cut
from a pool that all solves share, under the GIL. Each keeps its pool's whole block alive: an array
that users will hold must come from NumPy.
"""

import cython
import numpy as np

if not cython.compiled:
    from lpsolve.runtime.arrays import Flags, Floats, Ints, Longs
    from lpsolve.runtime.pool import Pool

SMALL, BLOCK = 2048, 32768  # words of eight bytes

_pool = cython.declare(Pool, Pool(0))


def _is_small(words: cython.Py_ssize_t) -> cython.bint:
    """Uncompiled, another thread could break in between two lines, so no pool is shared."""
    return cython.compiled and 0 <= words <= SMALL


def _pool_for(words: cython.Py_ssize_t) -> Pool:
    global _pool
    if not _pool.has_room(words):
        _pool = Pool(BLOCK)
    return _pool


def empty_floats(count: cython.Py_ssize_t) -> Floats:
    if _is_small(count):
        return _pool_for(count).floats(count)
    return np.empty(count)


def empty_longs(count: cython.Py_ssize_t) -> Longs:
    if _is_small(count):
        return _pool_for(count).longs(count)
    return np.empty(count, np.int64)


def empty_ints(count: cython.Py_ssize_t) -> Ints:
    if _is_small(count // 2):
        return _pool_for(count // 2 + 1).ints(count)
    return np.empty(count, np.int32)


def zero_floats(count: cython.Py_ssize_t) -> Floats:
    """NumPy's large zeros take no memory until they are written."""
    if _is_small(count):
        return full_floats(count, 0.0)
    return np.zeros(count)


def zero_longs(count: cython.Py_ssize_t) -> Longs:
    values: Longs = empty_longs(count)
    values[:] = 0
    return values


def zero_ints(count: cython.Py_ssize_t) -> Ints:
    if _is_small(count // 2):
        return full_ints(count, 0)
    return np.zeros(count, np.int32)


def zero_flags(count: cython.Py_ssize_t) -> Flags:
    if not _is_small(count // 8):
        return np.zeros(count, np.uint8)
    values: Flags = _pool_for(count // 8 + 1).flags(count)
    values[:] = 0
    return values


def full_floats(count: cython.Py_ssize_t, value: cython.double) -> Floats:
    values: Floats = empty_floats(count)
    values[:] = value
    return values


def full_ints(count: cython.Py_ssize_t, value: cython.int) -> Ints:
    values: Ints = empty_ints(count)
    values[:] = value
    return values


def range_ints(count: cython.Py_ssize_t) -> Ints:
    values: Ints = empty_ints(count)
    k: cython.Py_ssize_t
    for k in range(count):
        values[k] = k
    return values


def copy_ints(values: Ints) -> Ints:
    copy: Ints = empty_ints(len(values))
    copy[:] = values
    return copy
