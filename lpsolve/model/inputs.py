"""The checks that turn users' input into arrays that the compiled loops may trust."""

import math
from collections.abc import Iterable, Sequence
from typing import Any

import cython
import numpy as np
import scipy.sparse as sp

from lpsolve.model.compressing import from_dense
from lpsolve.model.names import names_of
from lpsolve.model.screening import are_tidy_lines
from lpsolve.model.sparse_formats import rebuilt
from lpsolve.runtime.arrays import Floats

if not cython.compiled:
    from lpsolve.model.screening import first_not_finite, tidy_limits

INFINITE = 1e20  # a limit of this magnitude or more is no limit
LARGEST_COUNT = 2**31 - 1  # rows, columns and nonzeros are indexed with 32 bits
TOO_LARGE = f"A is too large: rows + columns + nonzeros exceed {LARGEST_COUNT}"

_FLOAT = np.dtype(np.float64)
_EMPTY = sp.csc_array((0, 0))
_EMPTY.has_canonical_format = True


def as_numbers(label: str, values: Any) -> Floats:
    if type(values) is np.ndarray and values.dtype == _FLOAT:
        return values.copy()
    try:
        if np.iscomplexobj(values):
            raise TypeError("they are complex")
        return np.array(values, dtype=np.float64, order="C")
    except (TypeError, ValueError, OverflowError) as error:
        raise ValueError(f"{label} must hold real numbers: {error}") from None


def as_vector(label: str, values: Any, size: cython.Py_ssize_t, unit: str, owner: str) -> Floats:
    if type(values) is float:
        vector = np.empty(size)
        vector.fill(values)
        return vector
    vector = as_numbers(label, values)
    if vector.ndim == 0:
        return np.full(size, vector)
    if vector.ndim != 1 or len(vector) != size:
        raise ValueError(f"{label} has shape {vector.shape}, but {owner} has {size} {unit}")
    return vector


def as_costs(values: Any, size: cython.Py_ssize_t, names: Any, owner: str) -> Floats:
    c = as_vector("c", values, size, "columns", owner)
    if (j := first_not_finite(c)) >= 0:
        raise ValueError(f"c[{j}] is {c[j]}: costs must be finite{_whose(names, j)}")
    return c


def as_limits(
    label: str,
    values: Any,
    size: cython.Py_ssize_t,
    unit: str,
    no_limit: cython.double,
    names: Any,
    owner: str,
) -> Floats:
    """None stands for no limit. NaN does not: it is more often the trace of a failed join."""
    limits = as_vector(label, no_limit if values is None else values, size, unit, owner)
    edge: cython.double = INFINITE if no_limit > 0 else -INFINITE
    if tidy_limits(limits, edge, no_limit) < 0:
        return limits
    limits[np.broadcast_to(np.asarray(values, object), size) == None] = no_limit  # noqa: E711
    if (k := tidy_limits(limits, edge, no_limit)) >= 0:
        remedy = f"give a number, or {no_limit} for no limit"
        raise ValueError(f"{label}[{k}] is {limits[k]}: {remedy}{_whose(names, k)}")
    return limits


def _whose(names: Any, k: int) -> str:
    """`names` is None, or gives the name at each place."""
    return "" if names is None else f" (at {names[k]!r})"


def as_offset(value: Any) -> float:
    if type(value) is float and math.isfinite(value):
        return value
    offset = as_numbers("offset", value)
    if offset.ndim or not math.isfinite(offset):
        raise ValueError(f"offset is {value!r}: it must be one finite number")
    return float(offset)


def as_flag(label: str, value: Any) -> bool:
    if value not in (True, False):
        raise ValueError(f"{label} is {value!r}: it must be True or False")
    return bool(value)


def as_matrix(A: Any, c: Any, copy: bool) -> sp.csc_array:
    """A matrix with 32-bit sorted indices, and no repeated or zero entry."""
    if type(A) is sp.csc_array and is_tidy(A):
        return copied(A) if copy else A
    A = _canonical(A, c)
    if (k := first_not_finite(A.data)) >= 0:
        j = np.searchsorted(A.indptr, k, side="right") - 1
        raise ValueError(f"A[{A.indices[k]}, {j}] is {A.data[k]}: coefficients must be finite")
    return A  # type: ignore[no-any-return]


def copied(A: sp.csc_array) -> sp.csc_array:
    """A copy of a matrix that `as_matrix` gave."""
    return with_entries((A.data.copy(), A.indices.copy(), A.indptr.copy()), A.shape[0])


def with_entries(entries: Any, rows: Any) -> sp.csc_array:
    """A matrix from canonical arrays. SciPy's checks would take most of the time."""
    twin, shape = object.__new__(sp.csc_array), (rows, len(entries[2]) - 1)
    state = twin.__dict__ = vars(_EMPTY).copy()
    state["data"], state["indices"], state["indptr"] = entries
    state["_shape"] = shape
    if twin.shape != shape:  # a SciPy that keeps it elsewhere
        twin = sp.csc_array(entries, shape=shape)
    return twin


def is_tidy(A: Any) -> bool:
    """Whether a CSC or CSR matrix is valid, with 32-bit sorted indices and finite nonzeros."""
    across, lines = A.shape if A.format == "csc" else A.shape[::-1]
    return are_tidy_lines(across, lines, A.indptr, A.indices, A.data, LARGEST_COUNT)


def _canonical(A: Any, c: Any) -> sp.csc_array:
    is_sparse = bool(sp.issparse(A))
    if not is_sparse:
        A = as_numbers("A", [] if A is None else A)
        if A.shape == (0,):
            A = A.reshape(0, as_numbers("c", c).size)
    if A.ndim != 2:
        raise ValueError(f"A has shape {A.shape}: it must have two dimensions")
    if is_sparse:
        A = rebuilt(A)
    nonzeros = A.nnz if is_sparse else int(np.count_nonzero(A))
    if sum(A.shape) + nonzeros > LARGEST_COUNT:
        raise ValueError(TOO_LARGE)
    if not is_sparse:
        return with_entries(from_dense(A, nonzeros), len(A))
    matrix: sp.csc_array = sp.csc_array(A)
    matrix.sum_duplicates()
    matrix.eliminate_zeros()
    matrix.indices = matrix.indices.astype(np.int32, copy=False)
    matrix.indptr = matrix.indptr.astype(np.int32, copy=False)
    return matrix


def as_names(label: str, names: Iterable[Any] | None) -> list[str] | None:
    if names is None:
        return None
    if isinstance(names, str):
        raise ValueError(f"{label} must be a sequence of names, not one string")
    return names_of(names)


def check_count(label: str, names: Sequence[str] | None, count: Any) -> None:
    if names is not None and len(names) != count:
        raise ValueError(f"{label} has {len(names)} names, but A needs {count}")
