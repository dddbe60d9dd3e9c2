"""lpsolve as a Pyomo solver. After this import, `SolverFactory("lpsolve")` finds it."""

import io
import math
import time
from collections.abc import Sequence
from datetime import UTC, datetime
from typing import Any

from pyomo.common.collections import ComponentMap
from pyomo.common.timing import HierarchicalTimer
from pyomo.contrib.solver.common import util
from pyomo.contrib.solver.common.base import Availability, SolverBase
from pyomo.contrib.solver.common.factory import SolverFactory
from pyomo.contrib.solver.common.results import Results, SolutionStatus, TerminationCondition
from pyomo.contrib.solver.common.solution_loader import SolutionLoader
from pyomo.core.staleflag import StaleFlagManager

from lpsolve.interfaces.hosted import has_feasible_point, outcome, solve_hosted
from lpsolve.interfaces.pyomo_model import Translation
from lpsolve.result import Result, Status
from lpsolve.runtime.arrays import Floats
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


@SolverFactory.register("lpsolve", doc="Presolve and an interior-point method for LPs")
class LPSOLVE(SolverBase):
    """Takes Pyomo's usual settings, and the options of `lpsolve.solve` in `solver_options`.

    It returns a vertex unless `vertex=False`. `results.extra_info.result` is the `lpsolve.Result`.
    """

    def available(self) -> Availability:
        return Availability.FullLicense

    def version(self) -> tuple[int, ...]:
        return tuple(map(int, VERSION.split(".")))

    def solve(self, model: Any, **settings: Any) -> Results:
        started, clock = datetime.now(UTC), time.perf_counter()
        config = self.config(value=settings, preserve_implicit=True)
        timer, log = config.timer or HierarchicalTimer(), io.StringIO()
        options = {"vertex": True, "time_limit": config.time_limit}
        options |= {"threads": config.threads or None, **config.solver_options.value()}
        StaleFlagManager.mark_all_as_stale()
        translation = Translation(model)
        timer.start("lpsolve")
        try:
            result = solve_hosted(translation.lp, [log, *config.tee], **options)
        finally:
            timer.stop("lpsolve")

        results = _results(translation, result)
        results.solver_name, results.solver_version = self.name, self.version()
        results.solver_config, results.solver_log = config, log.getvalue()
        if config.raise_exception_on_nonoptimal_result and result.status != Status.OPTIMAL:
            raise _explained(util.NoOptimalSolutionError(), result)
        if config.load_solutions:
            if results.solution_status == SolutionStatus.noSolution:
                raise _explained(util.NoFeasibleSolutionError(), result)
            results.solution_loader.load_solution()
        results.timing_info.start_timestamp, results.timing_info.timer = started, timer
        results.timing_info.wall_time = time.perf_counter() - clock
        return results


def _explained(error: Exception, result: Result) -> Exception:
    error.add_note(f"lpsolve: {outcome(result)}")
    return error


def _results(translation: Translation, result: Result) -> Results:
    results = Results()
    results.termination_condition = _CONDITIONS[result.status]
    results.extra_info.result = result
    feasible = has_feasible_point(translation.lp, result)
    results.solution_loader = _Loader(translation, result if feasible else Result(result.status))
    if feasible:
        optimal = result.status == Status.OPTIMAL
        results.solution_status = SolutionStatus.optimal if optimal else SolutionStatus.feasible
        if translation.objective is not None and not math.isnan(result.objective):
            results.incumbent_objective = result.objective
            results.objective_bound = result.objective if optimal else None
    return results


class _Loader(SolutionLoader):
    """Pyomo's duals and reduced costs are rates of change of the objective, as ours are."""

    def __init__(self, translation: Translation, result: Result) -> None:
        self._pyomo_model = translation.model
        self._columns, self._rows, self._result = translation.columns, translation.rows, result

    def get_number_of_solutions(self) -> int:
        return int(self._result.x is not None)

    def get_vars(self, vars_to_load: Sequence[Any] | None = None) -> Any:
        if self._result.x is None:
            raise util.NoSolutionError()
        return ComponentMap(_pairs(self._columns, self._result.x, vars_to_load))

    def get_reduced_costs(self, vars_to_load: Sequence[Any] | None = None) -> Any:
        if self._result.z is None:
            raise util.NoReducedCostsError()
        return ComponentMap(_pairs(self._columns, self._result.z, vars_to_load))

    def get_duals(self, cons_to_load: Sequence[Any] | None = None) -> dict[Any, float]:
        if self._result.y is None:
            raise util.NoDualsError()
        return dict(_pairs(self._rows, self._result.y, cons_to_load))


def _pairs(places: Any, values: Floats, wanted: Sequence[Any] | None) -> list[tuple[Any, float]]:
    chosen = places if wanted is None else wanted
    return [(component, float(values[places[component]]) + 0.0) for component in chosen]  # no -0.0
