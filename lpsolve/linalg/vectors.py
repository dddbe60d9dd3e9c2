"""Clipping to bounds, which every solve needs, without the set-up time of `np.clip`."""

from typing import Any

import cython
import numpy as np

if not cython.compiled:
    from lpsolve.runtime.arrays import Floats


def clipped(x: Floats, lower: Floats, upper: Floats) -> Any:
    """NaN stays NaN."""
    if not len(x) == len(lower) == len(upper):
        raise ValueError(f"x has {len(x)} entries, but the LP has {len(lower)} columns")
    result = np.empty(len(x))
    out: Floats = result
    j: cython.Py_ssize_t
    for j in range(len(x)):
        out[j] = min(max(x[j], lower[j]), upper[j])
    return result
