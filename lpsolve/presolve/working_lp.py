# cython: infer_types=True
"""What a user's own rule sees: the LP as presolve has left it, and operations on it.

Each operation checks its arguments and writes the records that undo it. That a reduction keeps
the optimal value is the rule's own claim, which `solve` tests by its proof on the original LP.
"""

import math
import operator
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any

import cython

if not cython.compiled:
    from lpsolve.presolve.activity import Activity
    from lpsolve.presolve.lines import Lines
    from lpsolve.presolve.model import Model
    from lpsolve.presolve.moves import force_row, isolate, row_to_bounds
    from lpsolve.presolve.parameters import INF
    from lpsolve.presolve.prices import Prices
    from lpsolve.presolve.rule import Rule


class WorkingLP:
    """A minimisation, whatever the original's sense. Rows and columns keep their numbers.

    A rule reads the LP, calls `step` with its reason, and then makes its changes.
    """

    def __init__(self, model: Model, activity: Activity) -> None:
        self._model, self._activity = model, activity
        self._steps_before = model.steps
        self._is_open = True

    def rows(self) -> Iterator[int]:
        """The rows that are left. It skips those removed meanwhile, and ends at the time limit."""
        return _remaining(self._model, self._model.rows)

    def columns(self) -> Iterator[int]:
        """The columns that are left, like `rows`."""
        return _remaining(self._model, self._model.columns)

    def row(self, i: Any) -> dict[int, float]:
        """The entries of row i, by column."""
        return _entries(self._model.rows, self._row(i))

    def column(self, j: Any) -> dict[int, float]:
        """The entries of column j, by row."""
        return _entries(self._model.columns, self._column(j))

    def limits(self, i: Any) -> tuple[float, float]:
        """The lower and upper limit of row i."""
        row: cython.int = self._row(i)
        return float(self._model.rows.lower[row]), float(self._model.rows.upper[row])

    def bounds(self, j: Any) -> tuple[float, float]:
        """The lower and upper bound of column j."""
        column: cython.int = self._column(j)
        return float(self._model.columns.lower[column]), float(self._model.columns.upper[column])

    def cost(self, j: Any) -> float:
        column: cython.int = self._column(j)
        return float(self._model.cost[column])

    def activity(self, i: Any) -> tuple[float, float]:
        """The least and greatest value that the bounds allow row i."""
        row: cython.int = self._row(i)
        self._model.announce_bounds()
        self._activity.refresh(row)
        return float(self._activity.extreme(row, -1)), float(self._activity.extreme(row, 1))

    def row_name(self, i: Any) -> str:
        return str(self._model.original.row_name(i))

    def column_name(self, j: Any) -> str:
        return str(self._model.original.col_name(j))

    def step(self, reason: Any, rows: Iterable[int] = (), columns: Iterable[int] = ()) -> None:
        """Begin a reduction. `explain` prints the reason, with these rows and columns."""
        self._require_open()
        shown = [self._row(i) for i in rows], [self._column(j) for j in columns]
        self._model.steps += 1
        if self._model.observer is not None:
            self._model.observer.own_step(str(reason), *shown)

    def drop_row(self, i: Any) -> None:
        """Remove a row that the rest of the LP implies. Its dual will be 0."""
        self._require_step()
        self._model.drop_row(self._row(i))

    def fix_column(self, j: Any, value: float) -> None:
        """Remove a column at a bound. Every dual solution of the rest must allow that bound."""
        self._require_step()
        lower, upper = self.bounds(j)
        if not (lower <= value <= upper and math.isfinite(value)):
            raise ValueError(f"cannot fix column {j} at {value}: its bounds are {lower}, {upper}")
        self._model.fix_column(self._column(j), value)

    def relax_row(self, i: Any, lower: float = -math.inf, upper: float = math.inf) -> None:
        """Widen the limits of row i, where the rest of the LP implies the old ones."""
        self._require_step()
        _require_wider(f"row {i}", self.limits(i), lower, upper)
        self._model.set_limits(self._row(i), lower, upper)

    def relax_column(self, j: Any, lower: float = -math.inf, upper: float = math.inf) -> None:
        """Widen the bounds of column j, where the rest of the LP implies the old ones."""
        self._require_step()
        _require_wider(f"column {j}", self.bounds(j), lower, upper)
        self._model.set_bounds(self._column(j), lower, upper)

    def remove_forcing_row(self, i: Any, side: str) -> None:
        """Remove a row that can only just reach its "lower" or "upper" limit, and its columns."""
        self._require_step()
        if side not in ("lower", "upper"):
            raise ValueError(f"side is {side!r}: it must be 'lower' or 'upper'")
        least, greatest = self.activity(i)
        if abs(greatest if side == "lower" else least) == INF:
            raise ValueError(f"row {i} is not forcing: a column of it lacks the bound for that")
        force_row(self._model, self._row(i), 1 if side == "lower" else -1)

    def remove_singleton_row(self, i: Any) -> None:
        """Replace a row of one entry by bounds on its column. This is always valid."""
        self._require_step()
        if len(self.row(i)) != 1:
            raise ValueError(f"row {i} is no bound: it has {len(self.row(i))} entries")
        row_to_bounds(self._model, self._row(i))

    def cancel(self, k: Any, i: Any, j: Any) -> None:
        """Add to row k the multiple of equation i that cancels column j. This is always valid."""
        self._require_step()
        self._require_pivot(i, j)
        if k == i or j not in self.row(k):
            raise ValueError(f"row {k} must be another row than {i}, with an entry in column {j}")
        self._model.cancel(self._row(k), self._row(i), self._column(j))

    def substitute(self, i: Any, j: Any) -> None:
        """Solve equation i for column j, and remove the column. This is always valid.

        Row i stays, to stand for the column's bounds. Drop it if these are implied.
        """
        self._require_step()
        self._require_pivot(i, j)
        isolate(self._model, self._row(i), self._column(j))
        self._model.remove_slack(self._column(j))

    def infeasible(self, weights: Mapping[int, float]) -> None:
        """End presolve with a Farkas vector, by row. A positive weight takes the lower limit."""
        self._require_step()
        for i, weight in [(self._row(i), float(weight)) for i, weight in weights.items()]:
            self._model.prove_infeasible(i, weight)

    def improving_ray(self, direction: Mapping[int, float]) -> None:
        """End presolve with a direction, by column, in which the cost falls without end."""
        self._require_step()
        for j, move in [(self._column(j), float(move)) for j, move in direction.items()]:
            self._model.prove_improving(j, move)

    def _row(self, i: Any) -> int:
        return _present(self._model.rows, "row", operator.index(i))

    def _column(self, j: Any) -> int:
        return _present(self._model.columns, "column", operator.index(j))

    def _require_open(self) -> None:
        if not self._is_open:
            raise ValueError("a WorkingLP can be changed only during the call that received it")
        if self._model.dual_ray or self._model.primal_ray:
            raise _Settled

    def _require_step(self) -> None:
        self._require_open()
        if self._model.steps == self._steps_before:
            raise ValueError("call step(reason) before changing the LP")

    def _require_pivot(self, i: Any, j: Any) -> None:
        if not self._model.is_equation(self._row(i)) or self._column(j) not in self.row(i):
            raise ValueError(f"row {i} must be an equation with an entry in column {j}")


class _Settled(Exception):
    """Leaves a rule that goes on after a ray has been found: the ray is of the LP as it stands."""


@cython.final
@cython.cclass
class FunctionRule(Rule):
    """Runs a user's function in the place of a rule's sweep."""

    NAME = cython.declare(str, visibility="readonly")  # type: ignore[call-arg]
    function: object

    def __init__(self, model: Model, activity: Activity, prices: Prices, function: Any) -> None:
        super().__init__(model, activity, prices)
        self.NAME, self.function = str(function), function

    @cython.cfunc
    def sweep(self) -> cython.void:
        lp = WorkingLP(self.model, self.activity)
        try:
            self.function(lp)  # type: ignore[operator]
        except _Settled:
            pass
        finally:
            lp._is_open = False


def _remaining(model: Model, lines: Lines) -> Iterator[int]:
    for line in range(lines.count):
        if not lines.alive[line]:
            continue
        model.next_check = 0  # a line may take any time in Python, so always look at the clock
        if model.must_stop(0):
            return
        yield line


def _entries(lines: Lines, line: cython.int) -> dict[int, float]:
    entries = []
    for p in range(lines.start[line], lines.end[line]):
        entries.append((int(lines.index[p]), float(lines.value[p])))
    return dict(sorted(entries))


def _present(lines: Lines, noun: str, line: int) -> int:
    if not 0 <= line < lines.count:
        raise IndexError(f"there is no {noun} {line}: the LP has {lines.count}")
    if not lines.alive[cython.cast(cython.int, line)]:
        raise ValueError(f"{noun} {line} has been removed")
    return line


def _require_wider(label: str, old: Sequence[float], lower: float, upper: float) -> None:
    if not (lower <= old[0] and old[1] <= upper):
        raise ValueError(f"cannot relax {label} from {old} to the narrower {(lower, upper)}")
