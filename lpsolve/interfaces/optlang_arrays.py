"""An optlang model as a `LinearProgram` that follows changes of bounds, limits and costs."""

import math
from typing import Any

import numpy as np

from lpsolve.interfaces.hosted import CONTINUOUS_ONLY, limits, matrix_of_rows
from lpsolve.problem import LinearProgram
from lpsolve.result import Result
from lpsolve.runtime.arrays import Floats


class Arrays:
    """Any other change to the model calls for new `Arrays`."""

    def __init__(self, variables: list[Any], constraints: list[Any]) -> None:
        for variable in variables:
            if variable.type != "continuous":
                raise ValueError(f"variable {variable.name} is {variable.type}: {CONTINUOUS_ONLY}")
        self.columns = {variable: j for j, variable in enumerate(variables)}
        self.rows = {constraint: i for i, constraint in enumerate(constraints)}
        entries = (
            ((self.columns[variable], value) for variable, value in constraint.terms.items())
            for constraint in constraints
        )
        constants = [constraint.constant for constraint in constraints]
        self.lp = LinearProgram(
            c=0.0,
            A=matrix_of_rows(entries, len(variables)),
            row_lower=limits([constraint.lb for constraint in constraints], -math.inf) - constants,
            row_upper=limits([constraint.ub for constraint in constraints], math.inf) - constants,
            col_lower=limits([variable.lb for variable in variables], -math.inf),
            col_upper=limits([variable.ub for variable in variables], math.inf),
            row_names=[constraint.name for constraint in constraints],
            col_names=[variable.name for variable in variables],
        )
        self._optima: list[tuple[Floats, Result]] = []  # at most two, each after its LP's limits

    def choose_start(self) -> Result | None:
        """The last optimum or the one that it started from, whichever had limits more like these.

        A screen of knock-outs undoes each before the next. The intact model's basis then needs
        far fewer pivots than that of the last mutant.
        """
        if not self._optima:
            return None
        now = self._limits()
        self._optima = [min(self._optima, key=lambda each: np.count_nonzero(each[0] != now))]
        return self._optima[0][1]

    def keep(self, optimum: Result) -> None:
        self._optima.insert(0, (self._limits(), optimum))

    def _limits(self) -> Floats:
        lp = self.lp
        return np.concatenate([lp.col_lower, lp.col_upper, lp.row_lower, lp.row_upper])

    def follow_bounds(self, variable: Any) -> None:
        j = self.columns[variable]
        self.lp.col_lower[j], self.lp.col_upper[j] = _interval(variable, 0.0)

    def follow_limits(self, constraint: Any) -> None:
        i = self.rows[constraint]
        self.lp.row_lower[i], self.lp.row_upper[i] = _interval(constraint, constraint.constant)

    def follow_objective(self, objective: Any) -> None:
        self.lp.c[:] = 0.0
        for variable, cost in objective.terms.items():
            self.lp.c[self.columns[variable]] = cost
        self.lp.offset, self.lp.maximize = objective.constant, objective.direction == "max"


def _interval(bounded: Any, shift: float) -> tuple[float, float]:
    lower = -math.inf if bounded.lb is None else float(bounded.lb)
    upper = math.inf if bounded.ub is None else float(bounded.ub)
    return lower - shift, upper - shift
