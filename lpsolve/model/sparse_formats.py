"""Check the arrays of a SciPy sparse matrix. SciPy's conversions trust them, and can crash."""

from itertools import chain
from typing import Any

import numpy as np
import scipy.sparse as sp


def rebuilt(A: Any) -> Any:
    """A valid copy of the two-dimensional `A`, in any sparse format. Raises ValueError if none is.

    It holds floats, so that small integers cannot overflow as repeated entries are summed. It has
    none of the flags, such as `has_sorted_indices`, that an edit of `A` may have made false.
    """
    if np.iscomplexobj(A):
        raise ValueError("A must hold real numbers: they are complex")
    try:
        return _BUILDERS.get(A.format, _from_coordinates)(A)
    except (ValueError, TypeError, IndexError, OverflowError) as error:
        raise ValueError(f"A is not a valid sparse matrix: {error}") from None


def as_dense_vector(vector: Any) -> Any:
    """The entries of a one-dimensional sparse array, checked likewise."""
    if vector.format != "csr":
        return rebuilt(vector.reshape((1, -1))).toarray()[0]  # reshaping these indexes no array
    row = sp.csr_array((1, vector.shape[0]))
    row.data, row.indices, row.indptr = vector.data, vector.indices, vector.indptr
    return rebuilt(row).toarray()[0]


def _from_compressed(A: Any) -> Any:
    """CSR and CSC, and BSR, which is CSR with a block for each entry."""
    data = np.array(A.data, np.float64)
    indices, indptr = _integers("indices", A.indices), _integers("indptr", A.indptr)
    lines, across = A.shape[::-1] if A.format == "csc" else A.shape
    if data.ndim != (3 if A.format == "bsr" else 1) or len(data) != len(indices):
        raise ValueError(f"it has {len(indices)} indices, but data of shape {data.shape}")
    if A.format == "bsr":
        height, width = data.shape[1:]
        if not (height and width) or lines % height or across % width:
            raise ValueError(f"blocks of shape {(height, width)} do not tile {A.shape}")
        lines, across = lines // height, across // width
    if len(indptr) != lines + 1:
        raise ValueError(f"indptr has {len(indptr)} entries, but needs {lines + 1}")
    if indptr[0] != 0 or indptr[-1] > len(indices) or (indptr[1:] < indptr[:-1]).any():
        raise ValueError(f"indptr must start at 0, never fall, and end within {len(indices)}")
    _check_range(indices[: indptr[-1]], across)
    build = getattr(sp, f"{A.format}_array")
    return build((data, indices.copy(), indptr.copy()), shape=A.shape)


def _from_coordinates(A: Any) -> Any:
    """COO, and DOK, whose conversion to it indexes no array."""
    A = A.tocoo(copy=False)
    return _coordinate_matrix(A.data, A.coords[0], A.coords[1], A.shape)


def _from_lists(A: Any) -> Any:
    lengths = list(map(len, A.rows))
    if len(lengths) != A.shape[0] or lengths != list(map(len, A.data)):
        raise ValueError("rows and data must have a list for each row, of the same length")
    rows = np.repeat(np.arange(len(lengths)), lengths)
    data, columns = list(chain.from_iterable(A.data)), list(chain.from_iterable(A.rows))
    return _coordinate_matrix(data, rows, columns, A.shape)


def _from_diagonals(A: Any) -> Any:
    data, offsets = np.array(A.data, np.float64), _integers("offsets", A.offsets)
    if data.ndim != 2 or len(data) != len(offsets):
        raise ValueError(f"it has {len(offsets)} offsets, but data of shape {data.shape}")
    inside = (-A.shape[0] < offsets) & (offsets < A.shape[1])
    return sp.dia_array((data[inside], offsets[inside]), shape=A.shape)


def _coordinate_matrix(data: Any, rows: Any, columns: Any, shape: tuple[int, int]) -> Any:
    rows, columns = _integers("row indices", rows), _integers("column indices", columns)
    _check_range(rows, shape[0])
    _check_range(columns, shape[1])
    return sp.coo_array((np.array(data, np.float64), (rows, columns)), shape=shape)


def _integers(label: str, values: Any) -> Any:
    array = np.asarray(values)
    if array.ndim != 1 or (array.size and array.dtype.kind not in "iu"):
        raise ValueError(f"its {label} must be a vector of integers")
    return array if array.dtype in (np.int32, np.int64) else array.astype(np.int64)


def _check_range(indices: Any, size: int) -> None:
    for index in (indices.min(), indices.max()) if indices.size else ():
        if not 0 <= index < size:
            raise ValueError(f"the index {index} is not in the range 0 to {size - 1}")


_BUILDERS = {
    "csr": _from_compressed,
    "csc": _from_compressed,
    "bsr": _from_compressed,
    "lil": _from_lists,
    "dia": _from_diagonals,
}
