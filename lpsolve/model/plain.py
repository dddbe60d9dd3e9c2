"""A short cut through the checks, for input that needs no conversion and has no fault.

It refuses nothing. Whatever it does not take goes the long way, through `inputs.py`.
"""

from typing import Any

import cython
import numpy as np
import scipy.sparse as sp

from lpsolve.model.inputs import INFINITE, copied, is_tidy

if not cython.compiled:
    from math import inf as INFINITY

    from lpsolve.runtime.arrays import Floats

EDGE = INFINITE
FLOAT = np.dtype(np.float64)


def take_plain(parts: dict[str, Any], copy: cython.bint) -> bool:
    """Put copies in place of the vectors among an LP's `parts`, and of A if it is to `copy` that.

    Returns False, and changes nothing, unless they are all plain.
    """
    A, offset = parts["A"], parts["offset"]
    if type(A) is not sp.csc_array or type(parts["maximize"]) is not bool:
        return False
    if type(offset) is not float or not abs(offset) < INFINITY or not is_tidy(A):
        return False
    rows, columns = A.shape
    if not (_are_names(parts["row_names"], rows) and _are_names(parts["col_names"], columns)):
        return False
    vectors = {
        "c": plain_vector(parts["c"], columns, 0.0),
        "row_lower": plain_vector(parts["row_lower"], rows, -INFINITY),
        "row_upper": plain_vector(parts["row_upper"], rows, INFINITY),
        "col_lower": plain_vector(parts["col_lower"], columns, -INFINITY),
        "col_upper": plain_vector(parts["col_upper"], columns, INFINITY),
    }
    for vector in vectors.values():
        if vector is None:
            return False
    parts.update(vectors, A=copied(A) if copy else A)
    return True


def plain_vector(values: Any, size: cython.Py_ssize_t, no_limit: cython.double) -> Any:
    """A copy of a vector of floats, or one float repeated, or else None.

    Each entry must be of a finite size, or be `no_limit`.
    """
    if type(values) is float:
        vector = np.empty(size)
        vector.fill(values)
    elif type(values) is np.ndarray and values.dtype == FLOAT and values.ndim == 1:
        vector = values.copy()
    else:
        return None
    entry: Floats = vector
    is_plain: cython.bint = len(entry) == size
    k: cython.Py_ssize_t
    for k in range(len(entry)):
        is_plain &= (abs(entry[k]) < EDGE) | (entry[k] == no_limit)
    return vector if is_plain else None


def _are_names(names: Any, size: cython.Py_ssize_t) -> cython.bint:
    return names is None or (type(names) is list and len(names) == size)
