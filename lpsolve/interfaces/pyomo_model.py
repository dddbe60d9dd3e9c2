"""A Pyomo model, algebraic or of `pyomo.kernel`, as a `LinearProgram`."""

import math
from typing import Any

import numpy as np
from pyomo.common.collections import ComponentMap
from pyomo.contrib.solver.common.util import IncompatibleModelError, get_objective
from pyomo.core import Block, Constraint, Objective, Suffix, maximize, value
from pyomo.core.base.component import ActiveComponent
from pyomo.core.expr.visitor import identify_variables
from pyomo.core.kernel.block import IBlock
from pyomo.core.kernel.sos import ISOS
from pyomo.repn import generate_standard_repn

from lpsolve.interfaces.hosted import CONTINUOUS_ONLY, limits, matrix_of_rows
from lpsolve.problem import LinearProgram


class Translation:
    """`lp`, and the place in it of each constraint and variable. Fixed variables are constants."""

    def __init__(self, model: Any) -> None:
        _refuse_other_components(model)
        self.model, self.objective = model, get_objective(model)
        constraints = list(model.component_data_objects(Constraint, active=True))
        self.rows = {constraint: i for i, constraint in enumerate(constraints)}
        self.columns = ComponentMap()
        self.lp = self._as_lp()

    def _as_lp(self) -> LinearProgram:
        costs: dict[int, float] = {}
        offset = 0.0
        if self.objective is not None:
            costs, offset = self._terms(self.objective, self.objective.expr)
        entries, constants, lower, upper = [], [], [], []
        for constraint in self.rows:
            least, body, most = constraint.to_bounded_expression(evaluate_bounds=True)
            terms, constant = self._terms(constraint, body)
            entries.append(terms.items())
            constants.append(constant)
            lower.append(least)
            upper.append(most)
        bounds = list(map(_bounds, self.columns))
        return LinearProgram(
            c=[costs.get(j, 0.0) for j in range(len(self.columns))],
            A=matrix_of_rows(entries, len(self.columns)),
            row_lower=limits(lower, -math.inf) - np.array(constants),
            row_upper=limits(upper, math.inf) - np.array(constants),
            col_lower=limits([least for least, _ in bounds], -math.inf),
            col_upper=limits([most for _, most in bounds], math.inf),
            offset=offset,
            maximize=self.objective is not None and self.objective.sense == maximize,
            row_names=[constraint.name for constraint in self.rows],
            col_names=[variable.name for variable in self.columns],
        )

    def _terms(self, owner: Any, expression: Any) -> tuple[dict[int, float], float]:
        """The coefficients by column, and the constant. A new variable gets the next column.

        So does one whose coefficient is 0, since the expression has no value until it has one.
        """
        form = generate_standard_repn(expression, quadratic=False)
        if not form.is_linear():
            raise IncompatibleModelError(f"{owner.name} is not linear: {CONTINUOUS_ONLY}")
        _refuse_discrete(form.linear_vars)
        for variable in identify_variables(expression, include_fixed=False):
            self.columns.setdefault(variable, len(self.columns))
        places = [self.columns[variable] for variable in form.linear_vars]
        return dict(zip(places, form.linear_coefs, strict=True)), float(value(form.constant))


def _bounds(variable: Any) -> tuple[float | None, float | None]:
    """An integer variable has only coefficients of 0 here, so any allowed whole number serves."""
    lower, upper = variable.bounds
    if variable.is_continuous():
        return lower, upper
    least = -math.inf if lower is None else np.ceil(lower)
    most = math.inf if upper is None else np.floor(upper)
    return max(least, min(most, 0)), min(most, max(least, 0))


def _refuse_discrete(variables: Any) -> None:
    for variable in variables:
        if not variable.is_continuous():
            raise IncompatibleModelError(
                f"variable {variable.name} is integer: {CONTINUOUS_ONLY}; fix it, or apply the "
                "transformation core.relax_integer_vars"
            )


def _refuse_other_components(model: Any) -> None:
    """Special ordered sets, disjunctions and the like must not be dropped in silence."""
    for kind in model.collect_ctypes(active=True) - {Block, Constraint, Objective, Suffix}:
        if issubclass(kind, ISOS if isinstance(model, IBlock) else ActiveComponent):
            for component in model.component_data_objects(kind, active=True):
                raise IncompatibleModelError(
                    f"{component.name} is an active {kind.__name__}: {CONTINUOUS_ONLY}"
                )
