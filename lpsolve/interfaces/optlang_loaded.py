"""An optlang model in a `Solver`, which is told only what has changed since the last solve."""

import math
from collections.abc import Sequence
from itertools import chain
from typing import Any, TextIO

import numpy as np

from lpsolve.interfaces.hosted import CONTINUOUS_ONLY, hosted_solver, solve_loaded
from lpsolve.model.additions import NO_ENTRIES, Entries, Listed
from lpsolve.problem import LinearProgram
from lpsolve.result import Result, Status

Interval = tuple[float, float]
_OPTIMAL = Status.OPTIMAL  # an enumeration is slow to look into
_EMPTY = LinearProgram([], row_names=[], col_names=[])


# A result, and its bounds and limits where they differ from the model's.
_Optimum = tuple[Result, dict[int, Interval]]


class LoadedModel:
    """The model notes its changes in `removed`, `new_limits` and `new_entries`.

    `follow` finds the rest by itself: additions, which are at the end, and the objective. It cannot
    follow a new name or type of variable, which calls for a new `LoadedModel`.

    Limits are held by the `id` of their variable or constraint, since SymPy is slow to hash.
    """

    def __init__(self) -> None:
        self.solver = hosted_solver(_EMPTY)
        # The last answer is read through these two, so they are replaced and never changed.
        self.columns: dict[Any, int] = {}
        self.rows: dict[Any, int] = {}
        self.removed: set[Any] = set()  # variables and constraints
        self.new_limits: dict[int, Any] = {}  # likewise
        self.new_entries: set[tuple[Any, Any]] = set()  # pairs of a constraint and a variable
        self._limits: dict[int, Interval] = {}  # these three are as the solver has them
        self._costs: dict[Any, float] = {}
        self._sense_and_offset = "min", 0.0
        self._optima: list[_Optimum] = []  # the last, and the one that it started from
        self._at_hand: list[Result] = []  # the results whose basis the solver has

    def follow(self, variables: Sequence[Any], constraints: Sequence[Any], objective: Any) -> None:
        if self.removed:
            self._remove()
        if len(variables) > len(self.columns):
            self._add_columns(variables[len(self.columns) :])
        if len(constraints) > len(self.rows):
            self._add_rows(constraints[len(self.rows) :])
        if self.new_entries:
            self._set_entries()
        if self.new_limits:
            self._set_limits()
        self._set_objective(objective)

    def solve(
        self, logs: Sequence[TextIO], first_start: Result | None, options: dict[str, Any]
    ) -> Result:
        start = self._closest_optimum() if self._at_hand else first_start
        has_own_start = "start" in options
        if start is not None and start not in self._at_hand:
            options = {"start": start} | options
        result = solve_loaded(self.solver, logs, options)
        self._at_hand = [result]
        if start is not None and not (result.pivots or result.iterations or has_own_start):
            self._at_hand.append(start)
        if result.status is _OPTIMAL:
            self._optima.insert(0, (result, {}))
        return result

    def _closest_optimum(self) -> Result | None:
        """The last optimum or the one that it started from, whichever had limits more like these.

        A screen of knock-outs undoes each before the next. The intact model's basis then needs
        far fewer pivots than that of the last mutant.
        """
        if len(self._optima) == 2:
            last, earlier = self._optima
            self._optima = [earlier if len(earlier[1]) < len(last[1]) else last]
        return self._optima[0][0] if self._optima else None

    def _remove(self) -> None:
        gone = self.removed
        if rows := gone & self.rows.keys():
            self.solver.remove_rows(_at(self.rows, list(rows)))
            self.rows = _numbered([each for each in self.rows if each not in gone])
        if columns := gone & self.columns.keys():
            self.solver.remove_columns(_at(self.columns, list(columns)))
            self.columns = _numbered([each for each in self.columns if each not in gone])
        for each in gone:
            self._limits.pop(id(each), None)
            self._costs.pop(each, None)
        gone.clear()

    def _add_columns(self, variables: Sequence[Any]) -> None:
        """Their costs and entries follow."""
        for variable in variables:
            if variable.type != "continuous":
                raise ValueError(f"variable {variable.name} is {variable.type}: {CONTINUOUS_ONLY}")
        A, names = Listed((len(self.rows), len(variables)), NO_ENTRIES), [x.name for x in variables]
        lower, upper = self._first_limits(variables)
        self.solver.add_columns(0.0, A, lower, upper, names)
        self.columns = self.columns | _numbered(variables, len(self.columns))

    def _add_rows(self, constraints: Sequence[Any]) -> None:
        terms, names = [row.terms for row in constraints], [row.name for row in constraints]
        rows = np.arange(len(terms)).repeat(list(map(len, terms)))
        columns = _at(self.columns, list(chain.from_iterable(terms)))
        values = np.fromiter(chain.from_iterable(map(dict.values, terms)), float, len(rows))
        A = Listed((len(terms), len(self.columns)), Entries(rows, columns, values))
        lower, upper = self._first_limits(constraints)
        self.solver.add_rows(A, lower, upper, names)
        self.rows = self.rows | _numbered(constraints, len(self.rows))

    def _first_limits(self, added: Sequence[Any]) -> Any:
        intervals = list(map(_interval, added))
        self._limits.update(zip(map(id, added), intervals, strict=True))
        return np.array(intervals).T

    def _set_entries(self) -> None:
        pairs = [(row, x) for row, x in self.new_entries if row in self.rows and x in self.columns]
        if pairs:
            rows, columns = zip(*pairs, strict=True)
            values = [row.terms.get(x, 0.0) for row, x in pairs]
            self.solver.set_entries(_at(self.rows, rows), _at(self.columns, columns), values)
        self.new_entries.clear()

    def _set_limits(self) -> None:
        bounds, limits = [], []
        for key, bounded in self.new_limits.items():
            old, new = self._limits.get(key), _interval(bounded)
            if old is None or old == new:  # it was removed, or the change was undone
                continue
            self._limits[key] = new
            for _, other_limits in self._optima:
                if other_limits.setdefault(key, old) == new:
                    del other_limits[key]
            if (j := self.columns.get(bounded)) is not None:
                bounds.append((j, *new))
            else:
                limits.append((self.rows[bounded], *new))
        if bounds:
            self.solver.set_bounds(*map(np.array, zip(*bounds, strict=True)))
        if limits:
            self.solver.set_limits(*map(np.array, zip(*limits, strict=True)))
        self.new_limits.clear()

    def _set_objective(self, objective: Any) -> None:
        if objective.terms != self._costs:
            costs = dict.fromkeys(self._costs, 0.0) | objective.terms
            values = np.fromiter(costs.values(), float, len(costs))
            self.solver.set_cost(_at(self.columns, costs), values)
            self._costs = objective.terms.copy()
        if (objective.direction, objective.constant) != self._sense_and_offset:
            self.solver.maximize = objective.direction == "max"
            self.solver.offset = objective.constant
            self._sense_and_offset = objective.direction, objective.constant


def _numbered(members: Sequence[Any], first: int = 0) -> dict[Any, int]:
    return {member: k for k, member in enumerate(members, first)}


def _at(places: dict[Any, int], members: Any) -> Any:
    return np.fromiter(map(places.__getitem__, members), np.int64, len(members))


def _interval(bounded: Any) -> Interval:
    """A constraint's expression may hold a constant, which moves its limits."""
    lower, upper, constant = bounded.lb, bounded.ub, getattr(bounded, "constant", 0.0)
    return (
        -math.inf if lower is None else float(lower) - constant,
        math.inf if upper is None else float(upper) - constant,
    )
