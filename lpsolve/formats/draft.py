"""A model as a reader has gathered it, and the steps to a `LinearProgram` that formats share."""

import math
import re

import numpy as np
import scipy.sparse as sp
from numpy.typing import NDArray

from lpsolve.formats.doubts import relaxation
from lpsolve.formats.errors import Refusal, counted, quoted
from lpsolve.formats.tables import Entries, NameTable
from lpsolve.problem import INFINITE, LinearProgram
from lpsolve.runtime.arrays import Floats, Ints


class Draft:
    """Bounds and integer marks are kept as the file states them, in order."""

    def __init__(self) -> None:
        self.columns = NameTable()
        self.entries = Entries()
        self.lower = Entries()
        self.upper = Entries()
        self.integers = Entries()
        self.maximize = False
        self.warnings: list[str] = []

    def warn(self, message: str) -> None:
        if message not in self.warnings:
            self.warnings.append(message)

    def ignore(self, text: str, comment: str, end: str) -> None:
        """Warn if the `text` after the word `end` is more than comments and padding."""
        if re.search(rf"(?m)^[ \t]*+[^\s\x1a\0{re.escape(comment)}]", text):
            self.warn(f"the text after {end} is ignored")

    def bounds(self) -> tuple[Floats, Floats, NDArray[np.intp]]:
        """The last lower and upper bound given for each column, and NaN where none is.

        Third come the columns that end up free, though they were given a finite bound.
        """
        lower, upper = np.full(self.columns.count, math.nan), np.full(self.columns.count, math.nan)
        was_bounded = np.zeros(self.columns.count, bool)
        for side, entries in (lower, self.lower), (upper, self.upper):
            _, columns, values = entries.take()
            side[columns] = values
            was_bounded[np.asarray(columns)[np.abs(values) < INFINITE]] = True
        return lower, upper, np.flatnonzero(was_bounded & np.isinf(lower) & np.isinf(upper))

    def integer_marks(self) -> Floats:
        """The largest mark on each column, and 0 for a continuous one. Warns if any is marked."""
        _, columns, values = self.integers.take()
        marks = np.zeros(self.columns.count)
        np.maximum.at(marks, columns, values)
        if count := int(np.count_nonzero(marks)):
            self.warn(relaxation(count))
        return marks

    def costs_and_matrix(self, places: Ints, objective: int) -> tuple[Floats, sp.csc_array, int]:
        """`c`, `A`, and how many repeated entries were summed.

        The file's row `i` becomes row `places[i]` of `A`, or none if that is negative.
        """
        rows, columns, values = self.entries.take()
        in_objective = rows == objective
        priced, costs = columns[in_objective], values[in_objective]
        c = np.zeros(self.columns.count)
        c[priced] = -0.0  # adding to -0 changes no number, not even a zero's sign
        np.add.at(c, priced, costs)
        repeats = len(priced) - int(np.count_nonzero(np.bincount(priced)))
        rows = places[rows]
        kept = rows >= 0
        rows = rows[kept]
        columns = columns[kept]
        values = values[kept]
        shape = int(np.count_nonzero(places >= 0)), self.columns.count
        A = sp.csc_array((values, (rows, columns)), shape=shape)
        return c, A, repeats + len(values) - A.nnz

    def warn_of_columns(self, columns: NDArray[np.intp], what: str) -> None:
        if len(columns):
            first = quoted(self.columns.name(columns[0]))
            self.warn(f"{counted(len(columns), 'column')} (first {first}) {what}")


def finished(
    c: Floats,
    A: sp.csc_array,
    row_limits: tuple[Floats, Floats],
    col_limits: tuple[Floats, Floats],
    offset: float,
    maximize: bool,
    names: tuple[list[str], list[str]],
    integer: NDArray[np.bool_],
    line: int,
) -> LinearProgram:
    """The LP. A fault that shows only in the whole is laid at `line`, the file's last."""
    for kind, (lower, upper), labels in zip(
        ("row", "column"), (row_limits, col_limits), names, strict=True
    ):
        if (bad := ~((lower < INFINITE) & (upper > -INFINITE))).any():
            raise Refusal(line, unmeetable(kind, labels[int(bad.argmax())]))
    try:
        lp = LinearProgram(c, A, *row_limits, *col_limits, offset, maximize)
    except ValueError as error:
        raise Refusal(line, str(error)) from None
    lp.row_names, lp.col_names = names
    lp.integer = integer if integer.any() else None
    return lp


def unmeetable(kind: str, name: str) -> str:
    return (
        f"{kind} {quoted(name)} has an infinite limit that no value can meet "
        f"(a magnitude of {INFINITE:g} or more is infinite)"
    )
