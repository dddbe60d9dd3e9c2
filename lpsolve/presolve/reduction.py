"""Run the rules on an LP, build the reduced LP, and check whatever presolve claims to know."""

import math
from collections.abc import Sequence
from typing import Any

import numpy as np

from lpsolve.model.inputs import with_entries
from lpsolve.model.screening import first_not_finite
from lpsolve.model.sharing import share_vectors
from lpsolve.postsolve import postsolve, restore_dual_ray, restore_primal_ray
from lpsolve.postsolve.presolved import Presolved
from lpsolve.postsolve.trail import Trail
from lpsolve.presolve.driver import Driver
from lpsolve.presolve.matrix import marked, taken
from lpsolve.presolve.model import Model
from lpsolve.problem import LinearProgram
from lpsolve.proof import verification
from lpsolve.proof.candidates import FeasiblePoint, Solution
from lpsolve.proof.judging import Judge
from lpsolve.result import RuleStats, Status
from lpsolve.runtime.arrays import Floats, Ints
from lpsolve.runtime.clock import Clock

TOLERANCE = 1e-8


def reduce(
    lp: LinearProgram, names: Sequence[str], clock: Clock, observer: Any = None, alone: bool = True
) -> Presolved:
    """Presolve a checked LP.

    `solve` needs no names in the reduced LP, and checks an optimum itself, so these two are
    left out unless presolve stands `alone`. Then the result also shares nothing with `lp`.
    An `observer` hears `start` once, and for each run of a rule `sweep`, each `step`, `swept`.
    Of a user's rule it hears `own_step` in place of `step`.
    """
    if not alone:
        return _reduced(lp, names, clock, observer, alone)
    presolved = _reduced(lp.copy(), names, clock, observer, alone)
    presolved._hand_over()
    return presolved


def _reduced(
    lp: LinearProgram, names: Sequence[str], clock: Clock, observer: Any, alone: bool
) -> Presolved:
    if verification.crossed_limit(lp):
        return _unreduced(lp, names, Status.INFEASIBLE)
    if not names:
        return _unreduced(lp, names)
    with np.errstate(all="ignore"):
        model = Model(lp, clock, observer)
        stats = _run_rules(model, names)
        rows, columns = marked(model.rows.alive), marked(model.columns.alive)
        problem = remainder(lp, model, rows, columns) if model.steps else lp
        if problem is None:
            return _unreduced(lp, names)
        if not alone and problem is not lp:
            share_vectors(problem, lp)
        if alone and problem is not lp:
            problem.row_names = _kept(lp.row_names, rows)
            problem.col_names = _kept(lp.col_names, columns)
        presolved = Presolved(lp, problem, rows, columns, model.trail.records(), stats)
        _settle(presolved, model, alone)
    return presolved


def _run_rules(model: Model, names: Sequence[str]) -> dict[str, RuleStats]:
    """The rules' work arrays are freed on return, before the reduced LP is built."""
    driver = Driver(model, names)
    driver.run()
    return {
        rule.NAME: RuleStats(
            rule.fired, rule.rows_removed, rule.columns_removed, rule.nonzeros_removed, rule.seconds
        )
        for rule in driver.rules
    }


def _unreduced(lp: LinearProgram, names: Sequence[str], status: Status | None = None) -> Presolved:
    rows, columns = (np.arange(count, dtype=np.int32) for count in lp.A.shape)
    stats = {str(name): RuleStats() for name in names}
    return Presolved(lp, lp, rows, columns, Trail(0, 0).records(), stats, status)


def remainder(lp: LinearProgram, model: Model, rows: Ints, columns: Ints) -> LinearProgram | None:
    """What is left of the model, or None if its numbers have grown past what an LP may hold."""
    if not (model.rows.limits_are_in_range() and model.columns.limits_are_in_range()):
        return None
    cost = taken(model.cost, columns)
    reduced = LinearProgram.__new__(LinearProgram)
    vars(reduced).update(
        A=with_entries(model.extract(rows, columns), len(rows)),
        c=0.0 - cost if lp.maximize else cost,
        row_lower=taken(model.rows.lower, rows),
        row_upper=taken(model.rows.upper, rows),
        col_lower=taken(model.columns.lower, columns),
        col_upper=taken(model.columns.upper, columns),
        offset=float(0.0 - model.offset if lp.maximize else model.offset),
        maximize=lp.maximize,
        row_names=None,
        col_names=None,
    )
    finite = first_not_finite(reduced.A.data) < 0 and first_not_finite(cost) < 0
    return reduced if finite and math.isfinite(model.offset) else None


def _kept(names: list[str] | None, indices: Ints) -> list[str] | None:
    return None if names is None else list(map(names.__getitem__, indices.tolist()))


def _settle(presolved: Presolved, model: Model, alone: bool) -> None:
    """Carry a finding back to the original LP. Only one that passes there is reported."""
    lp, reduced = presolved.original, presolved.problem
    if model.dual_ray:
        y = restore_dual_ray(presolved, _dense(model.dual_ray, presolved.rows))
        farkas = Judge(lp, TOLERANCE).infeasible(y)
        if farkas.holds and not (alone and farkas.doubt):
            presolved.status, presolved.dual_ray = Status.INFEASIBLE, farkas.vector
    elif model.primal_ray:
        d = restore_primal_ray(presolved, _dense(model.primal_ray, presolved.columns))
        judge = Judge(lp, TOLERANCE)
        if (ray := judge.improving(d)).holds:
            presolved.primal_ray = ray.vector
            guess = np.clip(0.0, reduced.col_lower, reduced.col_upper)
            x = postsolve(presolved, guess, np.zeros(len(presolved.rows)))[0]
            if alone and not ray.doubt and _is_plainly_feasible(reduced, guess):
                feasible = judge.feasible(FeasiblePoint(x))
                if feasible.holds and not feasible.doubt:
                    presolved.status, presolved.x = Status.UNBOUNDED, feasible.vector
    elif alone and reduced.A.shape == (0, 0):
        optimum = Judge(lp, TOLERANCE).optimum(Solution(*postsolve(presolved, [], [])))
        if optimum.holds and not optimum.doubt:
            presolved.status = Status.OPTIMAL


def _is_plainly_feasible(lp: LinearProgram, x: Floats) -> bool:
    """A guess gets no tolerance: one that nearly fits says nothing of a narrowly infeasible LP."""
    return bool(verification.primal_error(lp, x) <= 0)


def _dense(entries: dict[int, float], kept: Ints) -> Floats:
    vector = np.zeros(len(kept))
    vector[np.searchsorted(kept, list(entries))] = list(entries.values())
    return vector
