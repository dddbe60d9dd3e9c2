"""A problem of PuLP 3 or 4 as a `LinearProgram`, and the answer's way back into it."""

import itertools
import math
from typing import Any

import numpy as np
import pulp

from lpsolve.interfaces.hosted import CONTINUOUS_ONLY, limits, matrix_of_rows
from lpsolve.problem import LinearProgram
from lpsolve.result import Result, Status
from lpsolve.runtime.arrays import Floats


def refuse_discrete(problem: pulp.LpProblem) -> None:
    remedy = f"{CONTINUOUS_ONLY}; LPSOLVE(mip=False) solves the relaxation"
    for variable in problem.variables():
        if variable.cat != pulp.LpContinuous:
            raise pulp.PulpSolverError(f"variable {variable.name} is integer: {remedy}")
    if problem.has_sos() if hasattr(problem, "has_sos") else problem.sos1 or problem.sos2:
        raise pulp.PulpSolverError(f"the model has special ordered sets: {remedy}")


def _constraints(problem: pulp.LpProblem) -> list[pulp.LpConstraint]:
    """Early releases of PuLP 3 hold them in a dict, and later ones behind a call."""
    held = problem.constraints
    return list(held() if callable(held) else held.values())


def as_lp(problem: pulp.LpProblem) -> LinearProgram:
    variables, constraints = problem.variables(), _constraints(problem)
    # PuLP 4 makes a new object each time it hands out a variable, but keeps its hash.
    column = {hash(variable): j for j, variable in enumerate(variables)}

    def entries(expression: Any) -> list[tuple[int, float]]:
        return [(column[hash(variable)], value) for variable, value in expression.items()]

    objective = problem.objective
    costs = {} if objective is None else dict(entries(objective))
    unnamed = (f"_C{count}" for count in itertools.count(1))
    return LinearProgram(
        c=[costs.get(j, 0.0) for j in range(len(variables))],
        A=matrix_of_rows(map(entries, constraints), len(variables)),
        row_lower=limits([constraint.getLb() for constraint in constraints], -math.inf),
        row_upper=limits([constraint.getUb() for constraint in constraints], math.inf),
        col_lower=limits([variable.lowBound for variable in variables], -math.inf),
        col_upper=limits([variable.upBound for variable in variables], math.inf),
        offset=0.0 if objective is None else objective.constant,
        maximize=problem.sense == pulp.LpMaximize,
        row_names=[constraint.name or next(unnamed) for constraint in constraints],
        col_names=[variable.name for variable in variables],
    )


def start(problem: pulp.LpProblem, lp: LinearProgram) -> Result | None:
    """The variables' present values. If the last solve left them, its basis comes too."""
    values = {each.name: each.varValue for each in problem.variables() if each.varValue is not None}
    if not values:
        return None
    last = problem.solverModel
    if isinstance(last, Result) and last.x is not None and last.col_names is not None:
        left = dict(zip(last.col_names, last.x, strict=True))
        if values.items() <= left.items():
            return last
    x = np.array([values.get(name, 0.0) for name in lp.col_names or []], dtype=float)
    return Result(Status.INTERRUPTED, x=x)


def assign(problem: pulp.LpProblem, lp: LinearProgram, result: Result) -> None:
    """What the result lacks is cleared, so that no value of an earlier solve lingers."""
    variables, constraints = problem.variables(), _constraints(problem)
    slacks = None
    if result.x is not None:
        slacks = -(lp.A @ result.x + [float(constraint.constant) for constraint in constraints])
    _set_each(variables, "varValue", result.x)
    _set_each(variables, "dj", result.z)
    _set_each(constraints, "pi", result.y)
    _set_each(constraints, "slack", slacks)


def _set_each(items: list[Any], attribute: str, values: Floats | None) -> None:
    for k, item in enumerate(items):
        setattr(item, attribute, None if values is None else float(values[k]) + 0.0)  # not -0.0
        if values is None and getattr(item, attribute) is not None:
            setattr(item, attribute, math.nan)  # PuLP 4 does not take None for a dual or a slack
