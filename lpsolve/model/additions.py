"""The entries and names of rows or columns that are added to an LP."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
import scipy.sparse as sp

from lpsolve.model import labels
from lpsolve.model.inputs import as_numbers
from lpsolve.model.names import (
    PREFIXES,
    REPEATED,
    Places,
    names_of,
    or_default,
    places_of,
    unused,
)
from lpsolve.model.sparse_formats import as_dense_vector


def new_entries(A: Any, kind: str, across: Sequence[str] | None, size: int) -> labels.Labelled:
    """The matrix of the new rows or columns, with the labels that `A` gives to those.

    A vector is a single one. `across` names the `size` columns or rows that the LP has.
    """
    other = "column" if kind == "row" else "row"
    if isinstance(A, Mapping) and not sp.issparse(A):
        entries = np.zeros(size)
        entries[Places(across, other, size).of_each("A", A)] = as_numbers("A", list(A.values()))
        A = entries
    arguments = {"A": labels.split(A)}
    if arguments["A"].axes:
        labels.aligned_with_names(arguments, other, or_default(across, other, size))
    values, axes, _ = arguments["A"]
    is_sparse = bool(sp.issparse(values))
    if not is_sparse:
        values = as_numbers("A", values)
    elif values.ndim == 1:
        values = as_dense_vector(values)
    if values.ndim == 1:
        values = values.reshape((1, -1) if kind == "row" else (-1, 1))
        axes = ()
    if values.ndim != 2 or values.shape[kind == "row"] != size:
        raise ValueError(f"A has shape {values.shape}, but the LP has {size} {other}s")
    return labels.Labelled(values, axes)


def given_names(names: Any, A: Any) -> list[str] | None:
    """One name may stand alone, and a `Series` brings its own."""
    if names is None and isinstance(getattr(A, "name", None), str) and A.ndim == 1:
        names = A.name
    if names is None:
        return None
    return names_of([names] if isinstance(names, str) or not np.iterable(names) else names)


def joined_names(
    old: Sequence[str] | None, new: list[str] | None, kind: str, before: int, added: int
) -> list[str] | None:
    """The names after an addition. The side that has none is named by its places."""
    if old is None and new is None:
        return None
    old = list(or_default(old, kind, before))
    taken = set(old)
    if new is None:
        return old + [unused(f"{PREFIXES[kind]}{k}", taken) for k in range(before, before + added)]
    for name, place in places_of(new).items():
        if name in taken or place == REPEATED:
            raise ValueError(f"there would be two {kind}s named {name!r}: choose another name")
    return old + new
