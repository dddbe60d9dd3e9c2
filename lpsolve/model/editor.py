"""The eight changes of an LP, for `LinearProgram` and `Solver` alike.

A change is checked whole before any of it is made. A change of A is only noted, so that it costs
time in proportion to itself. All that were noted go into the matrix together, in one pass.
"""

from typing import Any, NamedTuple

import cython
import numpy as np

from lpsolve.model import inputs
from lpsolve.model.additions import NO_ENTRIES, Entries, addition, finite
from lpsolve.model.compressing import merged

if not cython.compiled:
    from lpsolve.model.axis import Axis
    from lpsolve.runtime import allocate
    from lpsolve.runtime.arrays import Ints


class Origins(NamedTuple):
    """For each row and each column, its position in an earlier LP, or -1 if it is new.

    `edited` are the earlier positions of the columns in which entries were set. None means any.
    """

    rows: Any
    columns: Any
    edited: Any = None


class Editor:
    def __init__(self, parts: dict[str, Any]) -> None:
        """`parts` are the attributes of a checked LP, which stay as they are."""
        self.rows, self.columns = Axis("row", parts), Axis("column", parts)
        self._begin(parts["A"])

    def _begin(self, A: Any) -> None:
        self._A, self._nonzeros = A, len(A.data)
        self._height, self._width = A.shape
        self._noted: list[Entries] = []  # by the axes' numbers
        self._edited: set[int] = set()  # likewise, the columns in which entries were set

    def set_cost(self, columns: Any, costs: Any) -> None:
        self.columns.set(columns, {"c": costs})

    def set_bounds(self, columns: Any, lower: Any, upper: Any) -> None:
        self.columns.set(columns, {"col_lower": lower, "col_upper": upper})

    def set_limits(self, rows: Any, lower: Any, upper: Any) -> None:
        self.rows.set(rows, {"row_lower": lower, "row_upper": upper})

    def set_entries(self, rows: Any, columns: Any, values: Any) -> None:
        i, j = self.rows.positions(rows), self.columns.positions(columns)
        if len(i) != len(j):
            if 1 not in (len(i), len(j)):
                given = f"{len(i)} rows and {len(j)} columns are given"
                raise ValueError(f"{given}: give one of each for every entry, or one for all")
            i, j = np.broadcast_arrays(i, j)
        values = inputs.as_vector("values", values, len(i), "entries", "the change")
        finite(Entries(i, j, values))
        self._make_room(len(values))
        j = self.columns.numbers(j)
        self._edited.update(j.tolist())
        self._note(Entries(self.rows.numbers(i), j, values))

    def add_rows(self, A: Any, lower: Any, upper: Any, names: Any) -> None:
        new = addition(A, {"row_lower": lower, "row_upper": upper}, names, "row", self.columns)
        i, j, values = new.entries
        entries = Entries(i + self.rows.numbers_used, self.columns.numbers(j), values)
        self._make_room(new.count + len(values))
        self.rows.append(new.count, new.vectors, new.names)
        self._note(entries)

    def add_columns(self, c: Any, A: Any, lower: Any, upper: Any, names: Any) -> None:
        vectors = {"c": c, "col_lower": lower, "col_upper": upper}
        new = addition(A, vectors, names, "column", self.rows)
        i, j, values = new.entries
        entries = Entries(self.rows.numbers(i), j + self.columns.numbers_used, values)
        self._make_room(new.count + len(values))
        self.columns.append(new.count, new.vectors, new.names)
        self._note(entries)

    def remove_rows(self, rows: Any) -> None:
        self.rows.remove(rows)

    def remove_columns(self, columns: Any) -> None:
        self.columns.remove(columns)

    def changed_parts(self) -> dict[str, Any]:
        """The LP's attributes that have changed since `settle`. They are the caller's to keep."""
        parts = self.columns.changed_parts()
        parts.update(self.rows.changed_parts())
        if self._noted or self.rows.size != self._height or self.columns.size != self._width:
            parts["A"] = self._matrix()
        return parts

    def settle(self, A: Any) -> Origins | None:
        """Count changes from here on, where the matrix is `A`. Returns None if it is as it was."""
        origins = None
        if A is not self._A:
            rows, columns = self.rows.numbers(), self.columns.numbers()
            _mark_new(rows, self._height)
            _mark_new(columns, self._width)
            origins = Origins(rows, columns, [j for j in self._edited if j < self._width])
            self._begin(A)
        self.rows.renumber()
        self.columns.renumber()
        return origins

    def _make_room(self, more: cython.Py_ssize_t) -> None:
        size = self.rows.numbers_used + self.columns.numbers_used + self._nonzeros + more
        if size > inputs.LARGEST_COUNT:
            raise ValueError(inputs.TOO_LARGE)

    def _note(self, entries: Entries) -> None:
        self._noted.append(entries)
        self._nonzeros += len(entries.values)

    def _matrix(self) -> Any:
        keys, values = self._keys()
        order = keys.argsort(kind="stable")
        new_row = _inverse(self.rows.numbers(), self.rows.numbers_used)
        entries = merged(self._A, keys[order], values[order], self.columns.numbers(), new_row)
        return inputs.with_entries(entries, self.rows.size)

    def _keys(self) -> tuple[Any, Any]:
        """The places of the noted entries, as `merged` takes them, and their values."""
        if len(self._noted) == 1:
            i, j, values = self._noted[0]
        else:
            i, j, values = map(np.concatenate, zip(NO_ENTRIES, *self._noted, strict=True))
        return j.astype(np.int64) * self.rows.numbers_used + i, values


def _mark_new(numbers: Ints, earlier_size: cython.Py_ssize_t) -> None:
    k: cython.Py_ssize_t
    for k in range(len(numbers)):
        if numbers[k] >= earlier_size:
            numbers[k] = -1


def _inverse(numbers: Ints, used: cython.Py_ssize_t) -> Ints:
    """The position of each number, or -1."""
    positions: Ints = allocate.full_ints(used, -1)
    k: cython.Py_ssize_t
    for k in range(len(numbers)):
        positions[numbers[k]] = k
    return positions
