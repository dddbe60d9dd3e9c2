"""lpsolve as a solver for PuLP 3 and 4: `problem.solve(LPSOLVE())`."""

import ast
import copy
import re
import sys
import warnings
from collections.abc import Sequence
from contextlib import ExitStack, suppress
from typing import Any

import pulp

from lpsolve.interfaces import pulp_model
from lpsolve.interfaces.hosted import OPTIONS, has_feasible_point, refuse_unknown
from lpsolve.interfaces.reloading import solve_from_start
from lpsolve.result import Result, Status

__all__ = ["LPSOLVE"]

_IS_PULP_4 = hasattr(pulp, "LpSolveStatus")

# By name, since each release lacks the other's. PuLP 3 calls the last five "Not Solved".
_STATUSES = {
    Status.OPTIMAL: "Optimal",
    Status.INFEASIBLE: "Infeasible",
    Status.UNBOUNDED: "Unbounded",
    Status.ITERATION_LIMIT: "IterationLimit",
    Status.TIME_LIMIT: "TimeLimit",
    Status.INTERRUPTED: "Interrupted",
    Status.NUMERICAL_ERROR: "NumericalError",
    Status.CUTOFF: "Interrupted",
}
# These steer a search for integers, or a solver that is a program with files.
_WITHOUT_EFFECT = {
    *("gapRel", "gapAbs", "maxNodes", "cuts", "strong"),
    *("keepFiles", "path", "timeMode"),
}


class LPSOLVE(pulp.LpSolver):
    """Takes the usual arguments of PuLP's solvers, and the options of `lpsolve.solve`.

    It returns a vertex, as PuLP's other solvers do, unless `vertex=False`. Integer variables
    are refused, unless `mip=False` asks for the relaxation. After a solve, `problem.solverModel`
    is the `lpsolve.Result`.
    """

    name = "LPSOLVE"

    def __init__(
        self,
        mip: bool = True,
        msg: bool = True,
        timeLimit: float | None = None,
        options: Sequence[str] | None = None,
        **keywords: Any,
    ) -> None:
        listed = [options] if isinstance(options, str) else list(options or [])
        super().__init__(mip=mip, msg=msg, timeLimit=timeLimit, options=listed, **keywords)
        refuse_unknown(self.optionsDict.keys() - _WITHOUT_EFFECT - {"logPath", "warmStart"})

    def available(self) -> bool:
        return True

    def copy(self) -> "LPSOLVE":
        twin = copy.copy(self)
        twin.options, twin.optionsDict = list(self.options), dict(self.optionsDict)
        return twin

    def actualSolve(self, lp: pulp.LpProblem, **keywords: Any) -> Any:
        started = pulp.apis.core.clocks() if _IS_PULP_4 else None
        if self.mip:
            pulp_model.refuse_discrete(lp)
        program = pulp_model.as_lp(lp)
        options = {"vertex": True, "time_limit": self.timeLimit}
        options |= _parse(self.options) | self.optionsDict | keywords
        options = {name: value for name, value in options.items() if name not in _WITHOUT_EFFECT}
        if options.pop("warmStart", False):
            options.setdefault("start", pulp_model.start(lp, program))
        with ExitStack() as files:
            logs = [sys.stdout] if self.msg else []
            if path := options.pop("logPath", None):
                logs.append(files.enter_context(open(str(path), "w", encoding="utf-8")))
            result = solve_from_start(program, logs, options)
        pulp_model.assign(lp, program, result)
        lp.solverModel = result
        status = _STATUSES[result.status]
        if not _IS_PULP_4:
            return _assign_status(lp, status)
        feasible = has_feasible_point(program, result)
        return self.buildStats(lp, pulp.LpSolveStatus[status], feasible, start=started)

    def actualResolve(self, lp: pulp.LpProblem, **keywords: Any) -> Any:
        lp.solver = self
        if isinstance(lp.solverModel, Result) and lp.solverModel.status == Status.OPTIMAL:
            keywords.setdefault("start", lp.solverModel)
        return self.actualSolve(lp, **keywords)


if hasattr(pulp.apis, "addSolver"):
    pulp.apis.addSolver(LPSOLVE)  # for pulp.getSolver("LPSOLVE")


def _assign_status(problem: pulp.LpProblem, status: str) -> int:
    """PuLP 3 keeps the status in the problem."""
    problem.assignStatus(getattr(pulp, f"LpStatus{status}", pulp.LpStatusNotSolved))
    return int(problem.status)


def _parse(options: Sequence[str]) -> dict[str, Any]:
    """Texts such as "tolerance=1e-9" or "presolve off". Another solver's give a warning."""
    parsed = {}
    for option in options:
        name, text = [*re.split(r"[\s=]+", str(option).lstrip("- "), maxsplit=1), "on"][:2]
        if name in OPTIONS:
            parsed[name] = _value(text.strip())
        else:
            warnings.warn(f"lpsolve ignores the option {option!r}", stacklevel=2)
    return parsed


def _value(text: str) -> Any:
    with suppress(ValueError, SyntaxError):
        return ast.literal_eval(text)
    return {"on": True, "true": True, "off": False, "false": False}.get(text.lower(), text)
