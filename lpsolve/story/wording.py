"""Numbers, names and the working model as text, in the sense of the user's own objective."""

from collections.abc import Iterable, Sequence

import numpy as np

from lpsolve.model.algebra import bound_text, row_text
from lpsolve.presolve.lines import Lines
from lpsolve.presolve.model import Model
from lpsolve.problem import LinearProgram
from lpsolve.runtime.text import printable, size_text

MOST = 12  # terms of a row, or items of a list, in a story that is not told in full


def number(value: float) -> str:
    return f"{value + 0.0:.10g}"


def solved(value: float) -> str:
    """A number from the interior point, without the digits that are only its tolerance."""
    return f"{round(float(value), 7) + 0.0:.7g}"


def interval(lower: float, upper: float) -> str:
    return f"[{number(lower)}, {number(upper)}]"


def size(lp: LinearProgram) -> str:
    return size_text(*lp.A.shape, lp.A.nnz)


def entries(lines: Lines, line: int) -> list[tuple[int, float]]:
    """A row's or a column's entries as they are now, in the order of the original LP."""
    positions = range(lines.start[line], lines.end[line])
    return sorted((int(lines.index[p]), float(lines.value[p])) for p in positions)


class Wording:
    """Writes about one LP. Unless it is `full`, it cuts long rows and lists short."""

    def __init__(self, lp: LinearProgram, full: bool) -> None:
        self.lp = lp
        self.most = None if full else MOST
        self.sense = -1.0 if lp.maximize else 1.0

    def row(self, i: int) -> str:
        return printable(self.lp.row_name(i))

    def column(self, j: int) -> str:
        return printable(self.lp.col_name(j))

    def shortened(self, items: Sequence[str]) -> list[str]:
        shown = list(items[: self.most])
        if len(shown) < len(items):
            shown.append(f"... ({len(items) - len(shown):,} more)")
        return shown

    def listed(self, items: Iterable[str]) -> str:
        return ", ".join(self.shortened(list(items)))

    def row_now(self, model: Model, i: int) -> str:
        terms = entries(model.rows, i)
        row = self._lp_over([j for j, _ in terms], [[value for _, value in terms]])
        row.row_names = [self.lp.row_name(i)]
        row.row_lower[0], row.row_upper[0] = model.rows.lower[i], model.rows.upper[i]
        return row_text(row, 0, self.most)

    def bounds_now(self, model: Model, columns: Sequence[int]) -> str:
        lp = self._lp_over(columns, [])
        lp.col_lower[:] = [model.columns.lower[j] for j in columns]
        lp.col_upper[:] = [model.columns.upper[j] for j in columns]
        return self.listed(bound_text(lp, k) for k in range(len(columns)))

    def costs_now(self, model: Model, columns: Sequence[int]) -> str:
        costs = (f"{number(self.sense * model.cost[j])} for {self.column(j)}" for j in columns)
        return f"cost {self.listed(costs)}"

    def _lp_over(self, columns: Sequence[int], rows: list[list[float]]) -> LinearProgram:
        names = [self.lp.col_name(j) for j in columns]
        A = np.reshape(rows, (len(rows), len(columns)))
        return LinearProgram(0.0, A, -np.inf, np.inf, col_names=names)
