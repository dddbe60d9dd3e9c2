"""`lpsolve.linprog`: the arguments and the result of `scipy.optimize.linprog`."""

import sys
import warnings
from collections.abc import Callable, Mapping
from functools import partial
from typing import Any

import numpy as np
from scipy.optimize import OptimizeResult, OptimizeWarning

from lpsolve.interfaces import scipy_options
from lpsolve.interfaces.hosted import CONTINUOUS_ONLY, solve_hosted
from lpsolve.interfaces.scipy_arguments import Model, parse_model, parse_point
from lpsolve.interfaces.scipy_options import METHODS
from lpsolve.result import Result, Status
from lpsolve.runtime.arrays import Floats

__all__ = ["linprog"]

Callback = Callable[[OptimizeResult], object]

# SciPy's result has these, so a program may read them.
_UNUSED_FIELDS = {"crossover_nit": 0, "mip_node_count": 0, "mip_dual_bound": 0.0, "mip_gap": 0.0}
_STATUSES = {
    Status.OPTIMAL: (0, "Optimization terminated successfully."),
    Status.ITERATION_LIMIT: (1, "Iteration limit reached."),
    Status.TIME_LIMIT: (1, "Time limit reached."),
    Status.CUTOFF: (1, "Cutoff reached."),
    Status.INTERRUPTED: (1, "The solve was interrupted."),
    Status.INFEASIBLE: (2, "The problem is infeasible."),
    Status.UNBOUNDED: (3, "The problem is unbounded."),
    Status.NUMERICAL_ERROR: (4, "Numerical difficulties encountered."),
}


def linprog(
    c: Any,
    A_ub: Any = None,
    b_ub: Any = None,
    A_eq: Any = None,
    b_eq: Any = None,
    bounds: Any = (0, None),
    method: str = "highs",
    callback: Callback | None = None,
    options: Mapping[str, Any] | None = None,
    x0: Any = None,
    integrality: Any = None,
) -> OptimizeResult:
    """Minimise `c @ x` subject to `A_ub @ x <= b_ub`, `A_eq @ x == b_eq` and `bounds`.

    A stand-in for `scipy.optimize.linprog`. Every `method` runs lpsolve: "interior-point"
    returns the interior solution, and the others go on to a vertex, as they do in SciPy.
    """
    if not isinstance(method, str) or method.lower() not in METHODS:
        raise ValueError(f"Unknown solver {method!r}: the methods are {', '.join(METHODS)}")
    method = method.lower()
    remarks: list[str] = []
    if np.any(integrality):
        if method == "highs":
            raise ValueError(f"integrality asks for integer variables: {CONTINUOUS_ONLY}")
        remarks.append(f"integrality is ignored with method={method!r}, as it is in SciPy")
    model = parse_model(c, A_ub, b_ub, A_eq, b_eq, bounds)
    given = scipy_options.usable(options or {}, method, remarks.append)
    settings = scipy_options.keywords(given, method)
    if x0 is not None:
        try:
            settings["start"] = Result(Status.INTERRUPTED, x=parse_point(x0, len(model.c)))
        except (TypeError, ValueError) as error:
            remarks.append(f"x0 is ignored: {error}")
    for remark in remarks:
        warnings.warn(remark, OptimizeWarning, stacklevel=2)
    if reason := model.unreachable_limit():
        return _answer(model, Result(Status.INFEASIBLE, message=reason))
    logs = [sys.stdout] if given.get("disp") else []
    show_point = None if callback is None else partial(_call_back, callback, model)
    answer = _answer(model, solve_hosted(model.as_lp(), logs, show_point, **settings))
    if callback is not None and answer.x is not None:
        ending = {name: answer[name] for name in ("status", "success", "message", "nit")}
        callback(_record(**_point(model, answer.x.copy()), **ending, complete=True, phase=2))
    return answer


def _call_back(callback: Callback, model: Model, iteration: int, x: Floats) -> None:
    going_on = {"status": 0, "success": False, "complete": False, "phase": 1, "message": ""}
    callback(_record(**_point(model, x), **going_on, nit=iteration))


def _answer(model: Model, result: Result) -> OptimizeResult:
    code, message = _STATUSES[result.status]
    x = None if result.status == Status.UNBOUNDED else result.x
    point = _point(model, x)
    marginals = _marginals(model, result)
    residuals = {
        "ineqlin": point["slack"],
        "eqlin": point["con"],
        "lower": None if x is None else x - model.lower,
        "upper": None if x is None else model.upper - x,
    }
    sides = {
        side: _record(residual=residual, marginals=marginals.get(side))
        for side, residual in residuals.items()
    }
    return _record(
        **point,
        **sides,
        status=code,
        success=code == 0,
        message=f"{message} ({result.message})" if result.message else message,
        nit=result.iterations,
        **_UNUSED_FIELDS,
    )


def _record(**fields: Any) -> OptimizeResult:
    return OptimizeResult(**fields)


def _point(model: Model, x: Floats | None) -> dict[str, Any]:
    if x is None:
        return dict.fromkeys(["x", "fun", "slack", "con"])
    slack, con = model.b_ub - model.A_ub @ x, model.b_eq - model.A_eq @ x
    return {"x": x, "fun": float(model.c @ x), "slack": slack, "con": con}


def _marginals(model: Model, result: Result) -> dict[str, Floats]:
    """The objective's rate of change in each limit. A reduced cost's sign tells its bound."""
    y, z = result.y, result.z
    if y is None or z is None:
        return {}
    return {
        "ineqlin": y[: len(model.b_ub)],
        "eqlin": y[len(model.b_ub) :],
        "lower": np.where((z > 0) & np.isfinite(model.lower), z, 0.0),
        "upper": np.where((z < 0) & np.isfinite(model.upper), z, 0.0),
    }
