"""Solve an LP from the answer to one that it was changed from.

A new row comes in basic and a new column nonbasic. After a change of costs, or with new columns,
the basis is still primal feasible, and the primal method goes on. After a change of limits, or with
new rows, it is still dual feasible, and the dual method goes on. Either is given up once it has
done as much work as a cold solve is expected to.
"""

from collections.abc import Callable, Iterator

import numpy as np

from lpsolve.postsolve.undo import reduced_costs
from lpsolve.problem import LinearProgram
from lpsolve.proof.candidates import Candidate, FeasiblePoint, PrimalRay
from lpsolve.result import Basis, Details, Result
from lpsolve.runtime.clock import Clock
from lpsolve.runtime.errors import NumericalError
from lpsolve.simplex.crossover import push_to_basis
from lpsolve.simplex.driver import optimise
from lpsolve.simplex.form import Form, all_limits, all_values
from lpsolve.simplex.matching import Matching
from lpsolve.simplex.parameters import (
    COLD_FIXED_WORK,
    COLD_ITERATION_WORK_PER_SIZE,
    COLD_ITERATIONS,
    COLD_PRESOLVE_WORK_PER_SIZE,
    COLD_WORK_PER_FLOP,
    FEASIBILITY_TOLERANCES,
)
from lpsolve.simplex.statuses import BASIC, UNKNOWN, ZERO, from_words, resting_values
from lpsolve.simplex.tableau import Tableau


def warm_start(
    lp: LinearProgram, start: Result | Basis, clock: Clock, note: Callable[[str], None]
) -> Iterator[Candidate]:
    """Candidates from `start`. They end if it does not fit, is singular or costs too much."""
    try:
        tableau = _tableau(lp, start, clock)
        note("the start was used")
        for tolerance in FEASIBILITY_TOLERANCES:
            feasible = None  # a feasible point matters only together with an improving ray
            for candidate in optimise(tableau, tolerance, to_vertex=True):
                if isinstance(candidate, FeasiblePoint):
                    feasible = candidate
                    continue
                if feasible and isinstance(candidate, PrimalRay):
                    yield feasible
                yield candidate
        note("the start was given up: its answer does not pass the proof")
    except NumericalError as error:
        note(f"the start was given up: {error}")
    except MemoryError:
        note("the start was given up: its factors need too much memory")


def _tableau(lp: LinearProgram, start: Result | Basis, clock: Clock) -> Tableau:
    basis = start if isinstance(start, Basis) else start.basis or start._warm
    if basis is not None:
        return _from_basis(lp, start, basis, clock)
    assert isinstance(start, Result)
    if start.x is None:
        raise NumericalError("it has neither a basis nor a point")
    return _from_point(lp, start, clock)


def _from_basis(lp: LinearProgram, start: Result | Basis, basis: Basis, clock: Clock) -> Tableau:
    columns, rows = from_words(basis.columns), from_words(basis.rows)
    matching = Matching(lp, start, len(rows), len(columns))
    status = np.concatenate([matching.columns(columns, ZERO), matching.rows(rows, BASIC)])
    if status.max(initial=0) == UNKNOWN:
        raise NumericalError("its basis has an unknown status")
    value = resting_values(status, *all_limits(lp))
    kept, scaling = basis._warm, None
    if kept is not None and len(kept.unit) == len(columns) + len(rows):
        scaling = matching.variables(kept.unit, 0.0), kept.spread
    tableau = Tableau(Form(lp, value, scaling), clock)
    np.divide(value, tableau.form.value_unit, out=np.asarray(tableau.value))
    if not tableau.form.is_rescaled:
        np.copyto(np.asarray(tableau.edge_weight), matching.variables(kept.edge_weight, 1.0))
    tableau.install((status == BASIC).nonzero()[0])
    tableau.most_work = _cold_work(lp, start, kept and kept.most_work, tableau.work())
    return tableau


def _from_point(lp: LinearProgram, start: Result, clock: Clock) -> Tableau:
    """Cross over. A point with no multipliers, or with some that no longer fit, will do too."""
    x = np.asarray(start.x, float).ravel()
    y = np.asarray(() if start.y is None else start.y, float).ravel()
    matching = Matching(lp, start, len(y), len(x))
    x, y = matching.columns(x, 0.0), matching.rows(y, 0.0)
    if not np.isfinite(x.sum() + y.sum()):
        raise NumericalError("its point is not finite")
    z = np.zeros_like(x) if start.y is None else reduced_costs(lp, y)
    tableau = Tableau(Form(lp, all_values(lp, x)), clock)
    tableau.most_work = _cold_work(lp, start, None, 0.0)
    push_to_basis(tableau, lp, x, y, z)
    return tableau


def _cold_work(
    lp: LinearProgram, start: Result | Basis, known: float | None, factor_work: float
) -> float:
    """The work that a cold solve is expected to take.

    The best guide is the cold solve that gave `start`. If `start` was itself warm, it has passed on
    an earlier estimate as `known`. Failing both, the LP's size and the work of one factorisation of
    the basis give a guess.
    """
    details = start.details if isinstance(start, Result) else Details()
    size = sum(lp.A.shape) + len(lp.A.data)
    presolving = COLD_PRESOLVE_WORK_PER_SIZE * size
    if details.history:
        iterating = COLD_ITERATION_WORK_PER_SIZE * len(details.history) * sum(details.reduced_size)
        return COLD_FIXED_WORK + presolving + iterating + COLD_WORK_PER_FLOP * details.flops
    if known is not None and known < np.inf:
        return max(known, presolving)
    iteration = max(COLD_ITERATION_WORK_PER_SIZE * size, factor_work)
    return COLD_FIXED_WORK + presolving + COLD_ITERATIONS * iteration
