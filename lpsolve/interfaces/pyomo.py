"""lpsolve as a Pyomo solver. After this import, `SolverFactory("lpsolve")` finds it."""

import io
import logging
import math
import sys
import time
from contextlib import ExitStack
from datetime import UTC, datetime
from typing import Any
from weakref import WeakKeyDictionary

import numpy as np
from pyomo.common.config import ConfigValue
from pyomo.common.timing import HierarchicalTimer
from pyomo.contrib.solver.common import util
from pyomo.contrib.solver.common.base import Availability, LegacySolverWrapper, SolverBase
from pyomo.contrib.solver.common.factory import SolverFactory
from pyomo.contrib.solver.common.results import Results, SolutionStatus, TerminationCondition
from pyomo.core.staleflag import StaleFlagManager

from lpsolve.interfaces.hosted import has_feasible_point, outcome
from lpsolve.interfaces.pyomo_loader import Loader
from lpsolve.interfaces.pyomo_model import Translation
from lpsolve.interfaces.reloading import ReloadingSolver
from lpsolve.result import Result, Status
from lpsolve.runtime.environment import VERSION

__all__ = ["LPSOLVE"]

_CONDITIONS = {
    Status.OPTIMAL: TerminationCondition.convergenceCriteriaSatisfied,
    Status.INFEASIBLE: TerminationCondition.provenInfeasible,
    Status.UNBOUNDED: TerminationCondition.unbounded,
    Status.ITERATION_LIMIT: TerminationCondition.iterationLimit,
    Status.TIME_LIMIT: TerminationCondition.maxTimeLimit,
    Status.CUTOFF: TerminationCondition.objectiveLimit,
    Status.INTERRUPTED: TerminationCondition.interrupted,
    Status.NUMERICAL_ERROR: TerminationCondition.error,
}


class LPSOLVE(SolverBase):
    """Takes Pyomo's usual settings, and the options of `lpsolve.solve` in `solver_options`.

    It returns a vertex unless `vertex=False`. `results.extra_info.result` is the `lpsolve.Result`.
    A model that it has solved before starts from its last basis, unless `warmstart=False`.
    """

    CONFIG = SolverBase.CONFIG()
    CONFIG.declare("warmstart", ConfigValue(None, bool, "True also starts from variables' values"))

    def __init__(self, **settings: Any) -> None:
        super().__init__(**settings)
        self._solvers: WeakKeyDictionary[Any, ReloadingSolver] = WeakKeyDictionary()  # by model

    def __getstate__(self) -> dict[str, Any]:
        return {key: value for key, value in vars(self).items() if key != "_solvers"}

    def __setstate__(self, state: dict[str, Any]) -> None:
        self.__dict__.update(state, _solvers=WeakKeyDictionary())

    def available(self) -> Availability:
        return Availability.FullLicense

    def version(self) -> tuple[int, ...]:
        return tuple(map(int, VERSION.split(".")))

    def solve(self, model: Any, **settings: Any) -> Results:
        started, clock = datetime.now(UTC), time.perf_counter()
        config = self.config(value=settings, preserve_implicit=True)
        timer, log = config.timer or HierarchicalTimer(), io.StringIO()
        options = {"time_limit": config.time_limit, "threads": config.threads or None}
        options |= config.solver_options.value()
        StaleFlagManager.mark_all_as_stale()
        translation = Translation(model)
        timer.start("lpsolve")
        try:
            is_warm = config.warmstart if options.get("vertex", True) else bool(config.warmstart)
            result = self._loaded(translation, is_warm).solve([log, *config.tee], options)
        finally:
            timer.stop("lpsolve")

        results = _results(translation, result)
        results.solver_name, results.solver_version = self.name, self.version()
        results.solver_config, results.solver_log = config, log.getvalue()
        if config.raise_exception_on_nonoptimal_result and result.status != Status.OPTIMAL:
            raise _explained(util.NoOptimalSolutionError(), result)
        if config.load_solutions:
            if results.solution_status == SolutionStatus.noSolution:
                self._without_solution(result)
            else:
                results.solution_loader.load_solution()
        results.timing_info.start_timestamp, results.timing_info.timer = started, timer
        results.timing_info.wall_time = time.perf_counter() - clock
        return results

    def _loaded(self, translation: Translation, is_warm: bool | None) -> ReloadingSolver:
        solver = self._solvers.get(translation.model)
        if solver is None or is_warm is False:
            start = _present_values(translation) if is_warm else None
            solver = self._solvers[translation.model] = ReloadingSolver(translation.lp, start)
        else:
            solver.load(translation.lp)
        return solver

    def _without_solution(self, result: Result) -> None:
        raise _explained(util.NoFeasibleSolutionError(), result)


class _OldLPSOLVE(LegacySolverWrapper, LPSOLVE):
    """For `pyomo.environ.SolverFactory`, whose users test `termination_condition` after a solve."""

    def warm_start_capable(self) -> bool:
        return True

    def solve(
        self,
        model: Any,
        *arguments: Any,
        warmstart: bool | None = None,
        logfile: str | None = None,
        **settings: Any,
    ) -> Any:
        with ExitStack() as undo:
            if logfile is not None:
                logs = [undo.enter_context(open(logfile, "w", encoding="utf-8"))]
                undo.callback(setattr, self.config, "tee", [])
                settings["tee"] = logs + [sys.stdout] * bool(settings.get("tee"))
            if warmstart is not None:
                undo.callback(setattr, self.config, "warmstart", self.config.warmstart)
                self.config.warmstart = warmstart
            return super().solve(model, *arguments, **settings)

    def _without_solution(self, result: Result) -> None:
        logging.getLogger("pyomo.solvers").warning("lpsolve: %s", outcome(result))


SolverFactory.register("lpsolve", doc="Presolve and an interior-point method for LPs")(
    LPSOLVE, _OldLPSOLVE
)


def _present_values(translation: Translation) -> Result | None:
    values = [variable.value for variable in translation.columns]
    if all(value is None for value in values):
        return None
    return Result(Status.INTERRUPTED, x=np.array([value or 0.0 for value in values], dtype=float))


def _explained(error: Exception, result: Result) -> Exception:
    error.add_note(f"lpsolve: {outcome(result)}")
    return error


def _results(translation: Translation, result: Result) -> Results:
    results = Results()
    results.termination_condition = _CONDITIONS[result.status]
    results.extra_info.result = result
    feasible = has_feasible_point(translation.lp, result)
    results.solution_loader = Loader(translation, result if feasible else Result(result.status))
    if feasible:
        optimal = result.status == Status.OPTIMAL
        results.solution_status = SolutionStatus.optimal if optimal else SolutionStatus.feasible
        if translation.objective is not None and not math.isnan(result.objective):
            results.incumbent_objective = result.objective
            results.objective_bound = result.objective if optimal else None
    return results
