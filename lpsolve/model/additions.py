"""The entries, vectors and names of rows or columns that are added to an LP."""

from collections.abc import Mapping
from typing import Any, NamedTuple

import numpy as np
import scipy.sparse as sp

from lpsolve.model import inputs, labels
from lpsolve.model.axis import Axis
from lpsolve.model.names import names_of, or_default
from lpsolve.model.screening import are_tidy_lines, first_not_finite
from lpsolve.model.sparse_formats import as_dense_vector, rebuilt
from lpsolve.runtime.arrays import Floats


class Entries(NamedTuple):
    """Entries of a matrix, by position."""

    rows: Any
    columns: Any
    values: Floats


NO_ENTRIES = Entries(np.empty(0, np.int64), np.empty(0, np.int64), np.empty(0))


class Addition(NamedTuple):
    """`vectors` follow the order of the `count` new rows or columns. They are unchecked."""

    count: int  # type: ignore[assignment]
    entries: Entries
    vectors: dict[str, Any]
    names: list[str] | None


def addition(A: Any, vectors: dict[str, Any], names: Any, kind: str, across: Axis) -> Addition:
    """From the arguments of `add_rows` or `add_columns`. `across` is the LP's other axis."""
    names = _given_names(names, A)
    matrix = _matrix(A, kind, across)
    if matrix.axes or labels.may_be_labelled(*vectors.values()):
        arguments = {"A": matrix} | {key: labels.split(vector) for key, vector in vectors.items()}
        names = labels.aligned_with_matrix(arguments, kind, names)
        vectors = {key: arguments[key].values for key in vectors}
    entries = finite(_entries(matrix.values))
    return Addition(matrix.values.shape[kind == "column"], entries, vectors, names)


def finite(entries: Entries) -> Entries:
    if (k := first_not_finite(entries.values)) >= 0:
        i, j, value = (part[k] for part in entries)
        raise ValueError(f"A[{i}, {j}] is {value}: coefficients must be finite")
    return entries


class Listed(NamedTuple):
    """A matrix whose entries are known to lie within its shape, with none repeated."""

    shape: tuple[int, int]
    entries: Entries


def _matrix(A: Any, kind: str, across: Axis) -> labels.Labelled:
    """The new rows or columns, with the labels that `A` gives to those. A vector is just one."""
    if type(A) is Listed:
        return labels.Labelled(A, ())
    is_sparse = bool(sp.issparse(A))
    if not is_sparse and isinstance(A, Mapping):
        return labels.Labelled(_line(A, kind, across), ())
    values, axes = A, ()  # type: Any, tuple[list[str] | None, ...]
    if not is_sparse and labels.may_be_labelled(A):
        arguments = {"A": labels.split(A)}
        if arguments["A"].axes:
            names = or_default(across.names, across.kind, across.size)
            labels.aligned_with_names(arguments, across.kind, names)
        values, axes, _ = arguments["A"]
    if not is_sparse:
        values = inputs.as_numbers("A", values)
    elif values.ndim == 1:
        values = as_dense_vector(values)
    if values.ndim == 1:
        values, axes = values.reshape((1, -1) if kind == "row" else (-1, 1)), ()
    if values.ndim != 2 or values.shape[kind == "row"] != across.size:
        there = f"the LP has {across.size} {across.kind}s"
        raise ValueError(f"A has shape {values.shape}, but {there}")
    return labels.Labelled(values, axes)


def _line(A: Mapping[Any, Any], kind: str, across: Axis) -> Listed:
    at = np.array(across.places().of_each("A", A), np.int64)
    values = inputs.as_vector("A", list(A.values()), len(at), "keys", "A")
    if kind == "row":
        return Listed((1, across.size), Entries(np.zeros_like(at), at, values))
    return Listed((across.size, 1), Entries(at, np.zeros_like(at), values))


def _entries(matrix: Any) -> Entries:
    """Copies of them, with none repeated."""
    if isinstance(matrix, Listed):
        return matrix.entries
    if isinstance(matrix, np.ndarray):
        rows, columns = matrix.nonzero()
        return Entries(rows, columns, matrix[rows, columns])
    if matrix.format in ("csr", "csc"):
        is_by_rows = matrix.format == "csr"
        count, across = matrix.shape if is_by_rows else matrix.shape[::-1]
        start, within = _in_32_bits(matrix.indptr), _in_32_bits(matrix.indices)
        if are_tidy_lines(across, count, start, within, matrix.data, inputs.LARGEST_COUNT):
            lines = np.arange(count).repeat(start[1:] - start[:-1])
            rows, columns = (lines, within.copy()) if is_by_rows else (within.copy(), lines)
            return Entries(rows, columns, matrix.data.copy())
    matrix = rebuilt(matrix).tocoo()
    matrix.sum_duplicates()
    return Entries(*(part.copy() for part in (matrix.row, matrix.col, matrix.data)))


def _in_32_bits(indices: Any) -> Any:
    """SciPy often makes them of 64. Any that do not fit stay as they are."""
    if type(indices) is not np.ndarray or indices.dtype != np.int64:
        return indices
    narrow = indices.astype(np.int32)
    return narrow if (narrow == indices).all() else indices


def _given_names(names: Any, A: Any) -> list[str] | None:
    """One name may stand alone, and a `Series` brings its own."""
    if names is None and isinstance(getattr(A, "name", None), str) and A.ndim == 1:
        names = A.name
    if names is None:
        return None
    return names_of([names] if isinstance(names, str) or not np.iterable(names) else names)
